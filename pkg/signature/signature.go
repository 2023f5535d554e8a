package signature

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/memo"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
)

// dependencies counts, for each orbit, the orbits that it depends on.
var dependencies = [graphlet.NumOrbits]float64{
	1, 2, 2, 2, 3, 4, 3, 3, 4, 3, 4, 4, 4, 4, 3, 4, 6, 5, 4, 5, 6, 6, 4, 4, 4, 5, 7, 4, 6, 6, 7, 4, 6, 6, 6, 5, 6,
	7, 7, 5, 7, 6, 7, 6, 5, 5, 6, 8, 7, 6, 6, 8, 6, 9, 5, 6, 4, 6, 6, 7, 8, 6, 6, 8, 7, 6, 7, 7, 8, 5, 6, 6, 4,
}

var weights = func() (w [graphlet.NumOrbits]float64) {
	for i, o := range dependencies {
		w[i] = 1 - math.Log(o)/math.Log(graphlet.NumOrbits)
	}
	return w
}()

// Weights returns w_i = 1 - log(o_i)/log(73), where orbit i depends on o_i orbits.
func Weights() [graphlet.NumOrbits]float64 { return weights }

// Similarity returns S, which is in (0, 1] and is 1 for equal signatures.
func Similarity(u, v graphlet.Signature) float64 {
	var distance, total float64
	for i, w := range weights {
		total += w
		if u[i] != v[i] {
			a, b := float64(u[i]), float64(v[i])
			distance += w * math.Abs(math.Log((a+1)/(b+1))) / math.Log(max(a, b)+2)
		}
	}
	return 1 - distance/total
}

// Below this many edges, counting is as quick as reading a cache entry.
const worthCaching = 10_000

var known memo.Table[[]graphlet.Signature]

// Of returns g's signatures, counting them once however often it is asked. The slice
// is shared and must not be changed.
func Of(ctx context.Context, g *network.Network) ([]graphlet.Signature, error) {
	count := func(ctx context.Context) ([]graphlet.Signature, error) { return graphlet.Count(ctx, g) }
	return known.Get(g, func() ([]graphlet.Signature, error) {
		if g.NumEdges() < worthCaching {
			return count(ctx)
		}
		return cache.Get(ctx, cache.Signatures.Key(g.Digest()), count)
	})
}

// Match is a node and its similarity to another.
type Match struct {
	Name       string
	Degree     int
	Similarity float64
}

// Nearest returns the k nodes of h most similar to the named node of g, best first.
// When h is g the node itself is left out.
func Nearest(ctx context.Context, g *network.Network, name string, h *network.Network, k int) ([]Match, error) {
	u, err := g.Find(name)
	if err != nil {
		return nil, err
	}
	own, err := Of(ctx, g)
	if err != nil {
		return nil, err
	}
	others, err := Of(ctx, h)
	if err != nil {
		return nil, err
	}
	matches := make([]Match, 0, len(others))
	for v := range others {
		if g != h || v != u {
			matches = append(matches, Match{h.Name(v), h.Degree(v), Similarity(own[u], others[v])})
		}
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return cmp.Compare(b.Similarity, a.Similarity) })
	return matches[:max(0, min(k, len(matches)))], nil
}

// Quantile picks from what Nearest returned: the most similar match at 1, and the median one at 0.5.
func Quantile(matches []Match, q float64) (m Match) {
	if len(matches) > 0 {
		m = matches[max(0, min(len(matches)-1, int((1-q)*float64(len(matches)))))]
	}
	return m
}
