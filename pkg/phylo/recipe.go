package phylo

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

// Distance names a way of measuring how far apart two networks are.
type Distance string

// The distances.
const (
	EC        Distance = "ec"        // see Comparison.EC
	Symmetric Distance = "symmetric" // see Comparison.Symmetric
	Signature Distance = "signature" // see SignatureDistances
	Overlap   Distance = "overlap"   // see NameDistances
	Size      Distance = "size"      // see SizeDistances
)

// Recipe says how to get from networks to a tree. With only a Method it is the paper's:
// UPGMA on 1 - EC.
type Recipe struct {
	Method          align.Method
	Distance        Distance
	NeighborJoining bool
	// Runs above 1 repeats the alignments with further seeds. The tree is the first run's,
	// and each branch has its share among all runs as support.
	Runs int
}

// Tree builds the tree whose leaves are the networks' labels.
func (r Recipe) Tree(ctx context.Context, networks []*network.Network, seed uint64) (*Tree, error) {
	build := UPGMA
	if r.NeighborJoining {
		build = NeighborJoining
	}
	trees := make([]*Tree, max(1, r.Runs))
	for run := range trees {
		d, err := r.distances(ctx, networks, seed+uint64(run))
		if err != nil {
			return nil, err
		}
		if trees[run], err = build(d); err != nil {
			return nil, err
		}
	}
	if len(trees) == 1 {
		return trees[0], nil
	}
	return trees[0].Supported(trees)
}

func (r Recipe) distances(ctx context.Context, networks []*network.Network, seed uint64) (Distances, error) {
	switch r.Distance {
	case Signature:
		return SignatureDistances(ctx, networks)
	case Overlap:
		return NameDistances(networks), nil
	case Size:
		return SizeDistances(networks), nil
	}
	if r.Method == nil || r.Distance != "" && r.Distance != EC && r.Distance != Symmetric {
		return Distances{}, fmt.Errorf("a recipe needs a method and a known distance, not %v and %q", r.Method, r.Distance)
	}
	c, err := Compare(ctx, r.Method, networks, seed)
	if err != nil {
		return Distances{}, err
	}
	if r.Distance == Symmetric {
		return c.Symmetric(), nil
	}
	return c.EC(), nil
}
