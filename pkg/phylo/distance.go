package phylo

import (
	"context"
	"math"

	"github.com/graal-go/graal/internal/cache"
	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
)

// Comparison holds the conserved edges of every pair among some networks.
type Comparison struct {
	networks  []*network.Network
	conserved [][]int
}

func labelsOf(networks []*network.Network) (labels []string) {
	for _, g := range networks {
		labels = append(labels, g.Label())
	}
	return labels
}

// Compare aligns all pairs in parallel. Each network's signatures are computed once, and
// with a cache each pair is kept as soon as it is finished.
func Compare(ctx context.Context, m align.Method, networks []*network.Network, seed uint64) (*Comparison, error) {
	if err := checkLabels(labelsOf(networks)); err != nil {
		return nil, err
	}
	c := &Comparison{networks: networks}
	var pairs [][2]int
	for i := range networks {
		c.conserved = append(c.conserved, make([]int, i))
		for j := range i {
			pairs = append(pairs, [2]int{i, j})
		}
	}
	methodKey := m.Key()
	err := work.Each(ctx, "all pairs by "+m.String(), len(pairs), func(ctx context.Context, at int) (err error) {
		i, j := pairs[at][0], pairs[at][1]
		g, h := networks[i], networks[j]
		if h.Label() < g.Label() {
			g, h = h, g
		}
		c.conserved[i][j], err = cache.Get(ctx, cache.NewKey("conserved", methodKey, g.Digest(), h.Digest(), seed), func() (int, error) {
			a, err := align.Run(work.Uncached(ctx), m, g, h, seed)
			if err != nil {
				return 0, err
			}
			return a.Score().ConservedEdges, nil
		})
		return err
	})
	if err != nil {
		return nil, err
	}
	return c, nil
}

// EC returns the paper's distance, 1 - EC. It is small whenever the smaller network fits
// in the larger, however different their sizes.
func (c *Comparison) EC() Distances {
	return newDistances(labelsOf(c.networks), func(i, j int) float64 {
		return 1 - float64(c.conserved[i][j])/float64(max(1, align.NewProblem(c.networks[i], c.networks[j]).Small.NumEdges()))
	})
}

// Symmetric returns 1 - k/(m1+m2-k) for k conserved edges: the share of the two networks'
// edges that the alignment does not match.
func (c *Comparison) Symmetric() Distances {
	return newDistances(labelsOf(c.networks), func(i, j int) float64 {
		return jaccard(c.conserved[i][j], c.networks[i].NumEdges(), c.networks[j].NumEdges())
	})
}

func jaccard(common, a, b int) float64 { return 1 - float64(common)/float64(max(1, a+b-common)) }

// SizeDistances is a baseline that knows only the numbers of nodes and edges.
func SizeDistances(networks []*network.Network) Distances {
	gap := func(a, b int) float64 { return math.Log(float64(max(1, a)) / float64(max(1, b))) }
	return newDistances(labelsOf(networks), func(i, j int) float64 {
		g, h := networks[i], networks[j]
		return math.Hypot(gap(g.NumNodes(), h.NumNodes()), gap(g.NumEdges(), h.NumEdges()))
	})
}

// NameDistances knows only the nodes' names: it is the Jaccard distance of the sets of enzymes.
// Where networks share their names, it recovers more clades than any distance by topology.
func NameDistances(networks []*network.Network) Distances {
	return newDistances(labelsOf(networks), func(i, j int) float64 {
		common := 0
		for u := range networks[i].NumNodes() {
			if _, ok := networks[j].Index(networks[i].Name(u)); ok {
				common++
			}
		}
		return jaccard(common, networks[i].NumNodes(), networks[j].NumNodes())
	})
}

// NullAgreement builds n trees, by UPGMA on 1 - EC, from model networks of the same sizes,
// and compares each with the accepted tree.
func NullAgreement(ctx context.Context, m align.Method, model randnet.Model, networks []*network.Network, accepted *Tree, n int, seed uint64) ([]Agreement, error) {
	parts := []any{m.Key(), model, seed}
	for _, g := range networks {
		parts = append(parts, g.Label(), g.Digest())
	}
	return work.Map(ctx, string(model)+" trees", n, func(ctx context.Context, sample int) (Agreement, error) {
		d, err := cache.Get(ctx, cache.NewKey("null-tree", parts, sample), func() (Distances, error) {
			var drawn []*network.Network
			for _, g := range networks {
				like, err := model.Like(ctx, g, random.Derive(seed, g.Label(), sample))
				if err != nil {
					return Distances{}, err
				}
				drawn = append(drawn, like.WithLabel(g.Label()))
			}
			c, err := Compare(work.Uncached(ctx), m, drawn, seed)
			if err != nil {
				return Distances{}, err
			}
			return c.EC(), nil
		})
		if err != nil {
			return Agreement{}, err
		}
		tree, err := UPGMA(d)
		if err != nil {
			return Agreement{}, err
		}
		return Agree(tree, accepted)
	})
}
