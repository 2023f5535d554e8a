package align

import (
	"context"
	"errors"
	"fmt"
	"sync"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Method is a way of aligning. Use one through Run or Runs. One that uses the edges' weights or directions must
// also have a method ReadsWeights() bool, so that they become part of its cache key.
type Method interface {
	// String names the method and its settings for a reader.
	fmt.Stringer
	// Key differs between any two methods whose results may differ. It keys the cache.
	Key() string
	// Prepare does the work that all seeds share.
	Prepare(ctx context.Context, p Problem) (Solver, error)
}

// Solver returns a distinct node of the large network for each node of the small one.
// It may be called from several goroutines. When ctx ends, it may return its best so
// far along with the error.
type Solver func(ctx context.Context, seed uint64) ([]int32, error)

// Problem is two networks in the order in which methods want them.
type Problem struct {
	Small, Large *network.Network
	Swapped      bool // Small was given second
}

// NewProblem orders g and h. The smaller has fewer nodes, then fewer edges, and else is g.
func NewProblem(g, h *network.Network) Problem {
	if h.NumNodes() < g.NumNodes() || h.NumNodes() == g.NumNodes() && h.NumEdges() < g.NumEdges() {
		return Problem{h, g, true}
	}
	return Problem{g, h, false}
}

// Links returns the blend's hits for each node of Small, or nil for topology alone.
func (p Problem) Links(b sequence.Blend) ([][]sequence.Link, error) {
	if err := b.Validate(); err != nil || b.Scores() == nil {
		return nil, err
	}
	if p.Swapped {
		_, links, err := b.Scores().Links(p.Large, p.Small)
		return links, err
	}
	links, _, err := b.Scores().Links(p.Small, p.Large)
	return links, err
}

func (p Problem) alignment(images []int32) (*Alignment, error) {
	a := empty(p.Small, p.Large)
	if len(images) != len(a.toH) {
		return nil, errors.New("the method did not align every node")
	}
	for u, v := range images {
		if v < 0 || int(v) >= len(a.toG) || a.toG[v] >= 0 {
			return nil, errors.New("the method's result is not one-to-one")
		}
		a.join(int32(u), v)
	}
	if p.Swapped {
		return a.Reversed(), nil
	}
	return a, nil
}

// Run aligns every node of the smaller network, whichever that is; only an Estimator may leave some out.
// The same seed gives the same alignment. If ctx ends and the method has a best so far, Run returns
// that together with the error.
func Run(ctx context.Context, m Method, g, h *network.Network, seed uint64) (*Alignment, error) {
	return runner(ctx, m, g, h)(ctx, seed)
}

// Runs makes n alignments in parallel, with the seeds seed, seed+1 and so on, and
// prepares only once. With a cache, an interrupted call keeps its finished runs.
func Runs(ctx context.Context, m Method, g, h *network.Network, n int, seed uint64) ([]*Alignment, error) {
	if n < 1 {
		return nil, errors.New("the number of runs must be at least 1")
	}
	ctx = tell.Distinct(ctx)
	run := runner(ctx, m, g, h)
	return work.Map(ctx, m.String(), n, func(ctx context.Context, i int) (*Alignment, error) {
		return run(ctx, seed+uint64(i))
	})
}

// runner prepares at most once, and not at all if every run is in the cache.
func runner(outer context.Context, m Method, g, h *network.Network) func(context.Context, uint64) (*Alignment, error) {
	p := NewProblem(g, h)
	// Each run is cached by itself, so each repeats the notes of the preparation that they share.
	var notes []tell.Note
	keep := func(note tell.Note) bool {
		notes = append(notes, note)
		return false
	}
	prepare := sync.OnceValues(func() (Solver, error) { return m.Prepare(tell.Filter(outer, keep), p) })
	methodKey := m.Key()
	digests, unreadable := netkey.Digests(outer, m, g, h)
	return func(ctx context.Context, seed uint64) (*Alignment, error) {
		if unreadable != nil {
			return nil, unreadable
		}
		if p.Small.NumNodes() == 0 {
			return nil, fmt.Errorf("%s has no nodes to align", p.Small.Label())
		}
		if estimator, ok := m.(Estimator); ok {
			return p.estimate(ctx, estimator, cache.Estimate.Key(methodKey, digests[0], digests[1], seed), seed)
		}
		key := cache.Alignment.Key(methodKey, digests[0], digests[1], seed)
		images, err := cache.Get(ctx, key, func(ctx context.Context) ([]int32, error) {
			solve, err := prepare()
			tell.Send(ctx, notes...)
			if err != nil {
				return nil, err
			}
			return solve(ctx, seed)
		})
		if err != nil && images == nil {
			return nil, err
		}
		a, invalid := p.alignment(images)
		if sure, ok := m.(interface{ Probabilities() map[Pair]float64 }); ok && a != nil {
			a.setProbabilities(sure.Probabilities())
		}
		return a, errors.Join(err, invalid)
	}
}

// Random aligns by chance alone. It is the floor for every other method.
type Random struct{}

func (Random) String() string { return "random" }

// Key implements Method.
func (Random) Key() string { return "random" }

// Prepare implements Method.
func (Random) Prepare(_ context.Context, p Problem) (Solver, error) {
	return func(_ context.Context, seed uint64) ([]int32, error) {
		return random.Order(p.Large.NumNodes(), seed, "random alignment")[:p.Small.NumNodes()], nil
	}, nil
}
