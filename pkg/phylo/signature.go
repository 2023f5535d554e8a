package phylo

import (
	"context"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
)

// SignatureDistances needs no alignment. It takes each node's signature over the graphlets
// on up to three nodes, and over those on up to four, as two patterns, and returns the
// Jaccard distance between the networks' multisets of patterns. An enzyme that two species
// share often has just the same pattern in both, so this is a purely topological stand-in
// for the overlap of the enzymes. It suits sparse networks with little noise, and a note says where it saturates.
func SignatureDistances(ctx context.Context, networks []*network.Network) (Distances, error) {
	distance, err := bySignatures(ctx, networks)
	if err != nil {
		return Distances{}, err
	}
	all := newDistances(labelsOf(networks), distance)
	Signature.noteSaturation(ctx, all)
	return all, nil
}

func bySignatures(ctx context.Context, networks []*network.Network) (func(i, j int) float64, error) {
	type pattern struct {
		orbits int
		counts [15]uint64
	}
	bags, err := work.Map(ctx, "signatures", len(networks), func(ctx context.Context, i int) (map[pattern]int, error) {
		signatures, err := signature.Of(ctx, networks[i])
		bag := map[pattern]int{}
		for v := range signatures {
			for _, orbits := range []int{4, 15} {
				p := pattern{orbits: orbits}
				copy(p.counts[:], signatures[v][:orbits])
				bag[p]++
			}
		}
		return bag, err
	})
	return func(i, j int) float64 {
		common := 0
		for p, n := range bags[i] {
			common += min(n, bags[j][p])
		}
		return jaccard(common, 2*networks[i].NumNodes(), 2*networks[j].NumNodes())
	}, err
}
