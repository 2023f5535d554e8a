package phylo

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
)

// Comparison holds the conserved edges of every pair among some networks.
type Comparison struct {
	networks  []*network.Network
	conserved []int // the lower triangle, row by row
}

func labelsOf(networks []*network.Network) (labels []string) {
	for _, g := range networks {
		labels = append(labels, g.Label())
	}
	return labels
}

// Compare aligns all pairs in parallel. Each network's signatures are computed once, and
// with a cache the pairs are kept as they are finished.
func Compare(ctx context.Context, m align.Method, networks []*network.Network, seed uint64) (*Comparison, error) {
	if err := checkLabels(labelsOf(networks)); err != nil {
		return nil, err
	}
	var pairs [][2]int32
	for i := range int32(len(networks)) {
		for j := range i {
			pairs = append(pairs, [2]int32{i, j})
		}
	}
	conserved, err := conservedEdges(ctx, m, networks, pairs, seed)
	if err != nil {
		return nil, err
	}
	return &Comparison{networks, conserved}, nil
}

// byLabel orders a pair of places, so that the order of the list changes nothing.
func byLabel(networks []*network.Network, pair [2]int32) (first, second int32) {
	if networks[pair[1]].Label() < networks[pair[0]].Label() {
		return pair[1], pair[0]
	}
	return pair[0], pair[1]
}

// Beyond manyPairs, the cache keeps batches, and not a file for each pair.
const manyPairs, batchSize = 10_000, 1000

func conservedEdges(ctx context.Context, m align.Method, networks []*network.Network, pairs [][2]int32, seed uint64) ([]int, error) {
	methodKey, task := m.Key(), "all pairs by "+m.String()
	digests, err := netkey.Digests(ctx, m, networks...)
	if err != nil {
		return nil, err
	}
	one := func(ctx context.Context, pair [2]int32) (int, error) {
		g, h := byLabel(networks, pair)
		key := cache.Conserved.Key(methodKey, digests[g], digests[h], seed)
		return cache.Get(ctx, key, func(ctx context.Context) (int, error) {
			a, err := align.Run(work.Uncached(ctx), m, networks[g], networks[h], seed)
			if err != nil {
				return 0, err
			}
			return a.Score().ConservedEdges, nil
		})
	}
	each := func(ctx context.Context, pairs [][2]int32) ([]int, error) {
		return work.Map(ctx, task, len(pairs), func(ctx context.Context, i int) (int, error) { return one(ctx, pairs[i]) })
	}
	if len(pairs) <= manyPairs {
		return each(ctx, pairs)
	}
	all, advance := make([]int, 0, len(pairs)), work.Track(ctx, task, len(pairs))
	for batch := range slices.Chunk(pairs, batchSize) {
		depends := []any{methodKey, seed}
		for _, pair := range batch {
			g, h := byLabel(networks, pair)
			depends = append(depends, digests[g]+digests[h])
		}
		counts, err := cache.Get(ctx, cache.ConservedBatch.Key(depends...), func(ctx context.Context) ([]int, error) {
			return each(work.Uncached(work.Quiet(ctx)), batch)
		})
		if err != nil {
			return nil, err
		}
		all = append(all, counts...)
		advance(len(batch))
	}
	return all, nil
}

func (c *Comparison) distances(d Distance) Distances {
	return newDistances(labelsOf(c.networks), func(i, j int) float64 { return d.ofAligned(c.conserved[i*(i-1)/2+j], c.networks[i], c.networks[j]) })
}

func (d Distance) ofAligned(conserved int, g, h *network.Network) float64 {
	if d == Symmetric {
		return jaccard(conserved, g.NumEdges(), h.NumEdges())
	}
	return 1 - float64(conserved)/float64(max(1, align.NewProblem(g, h).Small.NumEdges()))
}

// EC returns the paper's distance, 1 - EC. It is small whenever the smaller network fits
// in the larger, however different their sizes.
func (c *Comparison) EC() Distances { return c.distances(EC) }

// Symmetric returns 1 - k/(m1+m2-k) for k conserved edges: the share of the two networks'
// edges that the alignment does not match.
func (c *Comparison) Symmetric() Distances { return c.distances(Symmetric) }

func jaccard(common, a, b int) float64 { return 1 - float64(common)/float64(max(1, a+b-common)) }

// SizeDistances is a baseline that knows only the numbers of nodes and edges.
func SizeDistances(networks []*network.Network) Distances {
	return newDistances(labelsOf(networks), bySize(networks))
}

func bySize(networks []*network.Network) func(i, j int) float64 {
	gap := func(a, b int) float64 { return math.Log(float64(max(1, a, b)) / float64(max(1, min(a, b)))) }
	return func(i, j int) float64 {
		g, h := networks[i], networks[j]
		return math.Hypot(gap(g.NumNodes(), h.NumNodes()), gap(g.NumEdges(), h.NumEdges()))
	}
}

// NullAgreement builds n trees, by UPGMA on 1 - EC, from model networks of the same sizes,
// and compares each with the accepted tree.
func NullAgreement(ctx context.Context, m align.Method, model randnet.Model, networks []*network.Network, accepted *Tree, n int, seed uint64) ([]Agreement, error) {
	netkey.NoteRandomOrder(ctx, m)
	parts := []any{m.Key(), model, seed}
	for _, g := range networks {
		parts = append(parts, g.Label(), g.Digest())
	}
	return work.Map(ctx, string(model)+" trees", n, func(ctx context.Context, sample int) (Agreement, error) {
		key := cache.NullTree.Key(fmt.Sprint(parts), sample)
		d, err := cache.Get(ctx, key, func(ctx context.Context) (Distances, error) {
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
