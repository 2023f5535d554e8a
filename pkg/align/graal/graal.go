package graal

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/advice"
	"github.com/graal-go/graal/internal/greedy"
	"github.com/graal-go/graal/internal/simtable"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// PaperAlpha is the alpha that the paper found best.
const PaperAlpha = 0.8

const maxPower = 3

// Method is GRAAL.
type Method struct {
	// Alpha, in [0, 1], is the weight of signature similarity against degree.
	Alpha float64
	// Sequence adds sequence scores to the cost.
	Sequence sequence.Blend

	table func() (*simtable.Table, error) // set where several methods share one
}

func (m Method) String() string {
	if m.Sequence.Scores() != nil {
		return fmt.Sprintf("GRAAL (alpha %g, beta %g)", m.Alpha, m.Sequence.Beta())
	}
	return fmt.Sprintf("GRAAL (alpha %g)", m.Alpha)
}

// Key implements align.Method.
func (m Method) Key() string { return m.String() + m.Sequence.Scores().Digest() }

// Prepare implements align.Method.
func (m Method) Prepare(ctx context.Context, p align.Problem) (align.Solver, error) {
	if !(0 <= m.Alpha && m.Alpha <= 1) {
		return nil, errors.New("alpha must be between 0 and 1")
	}
	if m.Sequence.Scores() != nil {
		work.Note(ctx, "%s", advice.UseMatched)
	}
	c, err := newCosts(ctx, m, p)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, seed uint64) ([]int32, error) { return solve(ctx, p, c, seed) }, nil
}

func solve(ctx context.Context, p align.Problem, c *costs, seed uint64) ([]int32, error) {
	n, columns := p.Small.NumNodes(), p.Large.NumNodes()
	m := greedy.New(n, columns, seed, c.batch(), c.against)
	seeds := m.Queue(greedy.All(n), greedy.All(columns), c.floor)
	small := newSpheres(p.Small, func(u int32) bool { return m.Partner[u] < 0 })
	large := newSpheres(p.Large, func(v int32) bool { return !m.Taken[v] })
	advance, reported := work.Track(ctx, "GRAAL", n), 0
	for power := 1; m.Size < n; {
		u, v, ok := seeds.Next(ctx)
		if !ok {
			return nil, ctx.Err()
		}
		small.centre(u)
		large.centre(v)
		radius := 0
		for ; !work.Stopped(ctx); radius++ {
			advance(m.Size - reported)
			reported = m.Size
			rows := small.next(power)
			if len(rows) == 0 {
				break
			}
			others := large.next(power)
			if len(others) == 0 {
				break
			}
			m.Queue(rows, others, c.floor).Drain(ctx)
		}
		if radius > 0 && power < maxPower {
			power++
		}
	}
	return m.Partner, nil
}

// spheres is a breadth-first search that goes only as far as it is asked to.
type spheres struct {
	g       *network.Network
	free    func(int32) bool
	seen    []bool
	visited []int32
	rim     int // where the outermost level starts in visited
}

func newSpheres(g *network.Network, free func(int32) bool) *spheres {
	return &spheres{g: g, free: free, seen: make([]bool, g.NumNodes())}
}

func (s *spheres) centre(v int32) {
	for _, w := range s.visited {
		s.seen[w] = false
	}
	s.visited, s.rim, s.seen[v] = append(s.visited[:0], v), 0, true
}

// next returns the free nodes of the next sphere in the given power of the network,
// which is that many levels of the network itself.
func (s *spheres) next(power int) []int32 {
	first := len(s.visited)
	for range power {
		level := s.visited[s.rim:]
		s.rim = len(s.visited)
		for _, v := range level {
			for _, w := range s.g.Neighbors(int(v)) {
				if !s.seen[w] {
					s.seen[w] = true
					s.visited = append(s.visited, w)
				}
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(s.visited[first:]), func(v int32) bool { return !s.free(v) })
}

// Sweep makes runs alignments at each alpha, in place of m's own, and computes the
// signatures and similarities once. The result has a list for each alpha.
func (m Method) Sweep(ctx context.Context, g, h *network.Network, alphas []float64, runs int, seed uint64) ([][]*align.Alignment, error) {
	p := align.NewProblem(g, h)
	m.table = sync.OnceValues(func() (*simtable.Table, error) {
		return simtable.New(ctx, p.Small, p.Large, simtable.MaxStored)
	})
	return work.Map(ctx, "alpha sweep", len(alphas), func(ctx context.Context, i int) ([]*align.Alignment, error) {
		at := m
		at.Alpha = alphas[i]
		return align.Runs(ctx, at, g, h, runs, seed)
	})
}
