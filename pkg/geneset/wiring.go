package geneset

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// Wiring says whether a list's genes interact more than those of random lists with the same degrees do.
type Wiring struct {
	// InNetwork counts the list's genes that the network has, and Edges their interactions.
	InNetwork, Edges int
	// Expected is the mean of the random lists.
	Expected float64
	// P is the chance of so many interactions, and is at least 1/(Samples+1). It is 1 with fewer than two genes.
	P       float64
	Samples int
}

const (
	wiringSamples = 999
	// leastStratum is the fewest proteins of about one degree, among which a gene's stand-in is drawn.
	leastStratum = 10
)

// stratum is proteins of about one degree, of which the list has some.
type stratum struct {
	nodes  []int32
	listed int
}

func (a *analysis) addWiring(ctx context.Context) error {
	g := a.atlas.Networks[0]
	w := &a.result.Wiring
	w.P = 1
	var pool []int32
	isListed := make([]bool, g.NumNodes())
	for gene, p := range a.genes[:a.compared] {
		if u, ok := g.Index(p.Name); ok && p.InNetwork && a.isBackground[gene] {
			pool = append(pool, int32(u))
			if isListed[u] = a.listed[gene] >= 0; isListed[u] {
				w.InNetwork++
			}
		}
	}
	if w.InNetwork < 2 {
		return nil
	}
	counts, err := randomEdges(ctx, g, stratify(pool, g.Degree, isListed), a.Seed)
	reached, sum := 0, 0
	for _, edges := range counts {
		sum += edges
		if edges >= w.Edges {
			reached++
		}
	}
	w.Samples = len(counts)
	w.Expected = float64(sum) / float64(w.Samples)
	w.P = float64(1+reached) / float64(1+w.Samples)
	return err
}

// stratify never parts two nodes of one degree.
func stratify(pool []int32, degree func(int) int, isListed []bool) (strata []stratum) {
	slices.SortFunc(pool, func(u, v int32) int { return cmp.Or(degree(int(u))-degree(int(v)), cmp.Compare(u, v)) })
	for len(pool) > 0 {
		end := min(leastStratum, len(pool))
		for end < len(pool) && (len(pool)-end < leastStratum || degree(int(pool[end])) == degree(int(pool[end-1]))) {
			end++
		}
		s := stratum{nodes: pool[:end]}
		for _, u := range s.nodes {
			if isListed[u] {
				s.listed++
			}
		}
		if s.listed > 0 {
			strata = append(strata, s)
		}
		pool = pool[end:]
	}
	return strata
}

// randomEdges counts the interactions within each random list.
func randomEdges(ctx context.Context, g *network.Network, strata []stratum, seed uint64) ([]int, error) {
	counts := make([]int, wiringSamples)
	err := work.Chunks(ctx, len(counts), 50, func(_, lo, hi int) {
		isDrawn := make([]uint8, g.NumNodes())
		var drawn []int32
		for sample := lo; sample < hi; sample++ {
			rng := random.New(seed, "random list", sample)
			drawn = drawn[:0]
			for _, s := range strata {
				drawn = s.draw(drawn, isDrawn, rng)
			}
			ends := 0
			for _, u := range drawn {
				for _, v := range g.Neighbors(int(u)) {
					ends += int(isDrawn[v])
				}
			}
			counts[sample] = ends / 2
			clear(isDrawn)
		}
	})
	return counts, err
}

// draw adds as many nodes as the list has here, by Floyd's method, which needs no shuffle.
func (s stratum) draw(drawn []int32, isDrawn []uint8, rng *rand.Rand) []int32 {
	for last := len(s.nodes) - s.listed; last < len(s.nodes); last++ {
		u := s.nodes[rng.IntN(last+1)]
		if isDrawn[u] == 1 {
			u = s.nodes[last]
		}
		isDrawn[u] = 1
		drawn = append(drawn, u)
	}
	return drawn
}
