package phylo

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/netdist"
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

	// These are package netdist's.
	GCD11 = Distance(netdist.GCD11)
	GCD73 = Distance(netdist.GCD73)
	GDD   = Distance(netdist.GDD)
	RGF   = Distance(netdist.RGF)
)

// Recipe says how to get from networks to a tree. With only a Method it is the paper's:
// UPGMA on 1 - EC.
type Recipe struct {
	Method          align.Method
	Distance        Distance
	NeighborJoining bool
	// Runs above 1 repeats the alignments with further seeds. The tree is the first run's,
	// and each branch has its share among all runs as support. That measures only the aligner's ties.
	Runs int
}

// Tree builds the tree whose leaves are the networks' labels.
func (r Recipe) Tree(ctx context.Context, networks []*network.Network, seed uint64) (*Tree, error) {
	runs, err := r.Distances(ctx, networks, seed)
	if err != nil {
		return nil, err
	}
	return r.TreeOf(ctx, runs)
}

// TreeOf is the second half of Tree, for distances that are at hand.
func (r Recipe) TreeOf(ctx context.Context, runs []Distances) (*Tree, error) {
	build := UPGMA
	if r.NeighborJoining {
		build = func(d Distances) (*Tree, error) { return neighborJoining(ctx, d) }
	}
	trees, err := work.Map(work.Quiet(work.Limit(ctx, 1)), "", len(runs), func(_ context.Context, run int) (*Tree, error) { return build(runs[run]) })
	switch {
	case err != nil:
		return nil, err
	case len(trees) == 0:
		return nil, errors.New("a tree needs distances")
	case len(trees) == 1:
		return trees[0], nil
	}
	return trees[0].Supported(trees)
}

func (r Recipe) aligns() bool { return r.Distance == "" || r.Distance == EC || r.Distance == Symmetric }

func (r Recipe) check() error {
	isUnaligned := slices.Contains([]Distance{Signature, Overlap, Size}, r.Distance) || r.Distance.isByGraphlets()
	if r.aligns() && r.Method == nil || !r.aligns() && !isUnaligned {
		return fmt.Errorf("a recipe needs a method and a known distance, not %v and %q", r.Method, r.Distance)
	}
	return nil
}

// Distances is the first half of Tree, and returns a matrix for each run.
func (r Recipe) Distances(ctx context.Context, networks []*network.Network, seed uint64) (runs []Distances, err error) {
	if err := r.check(); err != nil {
		return nil, err
	}
	if !r.aligns() {
		distance, err := r.unaligned(ctx, networks)
		if err != nil {
			return nil, err
		}
		all := newDistances(labelsOf(networks), distance)
		r.Distance.noteSaturation(ctx, all)
		return slices.Repeat([]Distances{all}, max(1, r.Runs)), nil
	}
	r.noteLimits(ctx, networks)
	for run := range max(1, r.Runs) {
		c, err := Compare(ctx, r.Method, networks, seed+uint64(run))
		if err != nil {
			return nil, err
		}
		runs = append(runs, c.distances(r.Distance))
	}
	r.Distance.noteSaturation(ctx, runs[0])
	return runs, nil
}

func (r Recipe) unaligned(ctx context.Context, networks []*network.Network) (func(i, j int) float64, error) {
	switch r.Distance {
	case Overlap:
		return byNames(networks), nil
	case Size:
		return bySize(networks), nil
	case Signature:
		return bySignatures(ctx, networks)
	}
	return byGraphlets(ctx, r.Distance, networks)
}

// measure is one run of Distances, for some of the pairs.
func (r Recipe) measure(ctx context.Context, networks []*network.Network, pairs [][2]int32, seed uint64) ([]float64, error) {
	distances := make([]float64, len(pairs))
	if r.aligns() {
		conserved, err := conservedEdges(ctx, r.Method, networks, pairs, seed)
		for at, k := range conserved {
			distances[at] = r.Distance.ofAligned(k, networks[pairs[at][0]], networks[pairs[at][1]])
		}
		return distances, err
	}
	distance, err := r.unaligned(ctx, networks)
	if err != nil {
		return nil, err
	}
	return distances, work.Chunks(ctx, len(pairs), batchSize, func(_, lo, hi int) {
		for at := lo; at < hi; at++ {
			distances[at] = distance(int(pairs[at][0]), int(pairs[at][1]))
		}
	})
}
