package isorank

import (
	"context"
	"errors"
	"fmt"
	"math"

	"github.com/graal-go/graal/internal/numeric/dense"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// MaxPairs is the most node pairs that IsoRank accepts. It holds 12 bytes for each.
const MaxPairs = 160_000_000

const (
	tolerance     = 1e-5 // on the sum of the changes, where R sums to 1
	maxIterations = 400
)

// Method is IsoRank.
type Method struct {
	// Alpha, in [0, 1], is the weight of topology against the uniform prior. Below 1
	// R is unique even when a network is disconnected. At 1 it follows the degrees.
	Alpha float64
	// Sequence makes the scores the prior, and its beta then takes Alpha's place.
	Sequence sequence.Blend
}

func (m Method) String() string {
	if m.Sequence.Scores() != nil {
		return fmt.Sprintf("IsoRank (beta %g)", m.Sequence.Beta())
	}
	return fmt.Sprintf("IsoRank (alpha %g)", m.Alpha)
}

// Key implements align.Method.
func (m Method) Key() string { return m.String() + m.Sequence.Scores().Digest() }

// Prepare implements align.Method.
func (m Method) Prepare(ctx context.Context, p align.Problem) (align.Solver, error) {
	r, err := m.rank(ctx, p)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, seed uint64) ([]int32, error) {
		costs := make([]float32, r.Columns)
		matching := greedy.New(r.Rows, r.Columns, seed, 1, func(_ int, columns []int32) greedy.Rows {
			return func(rows []int32, visit func(int32, []float32)) {
				for i, v := range columns {
					costs[i] = -*r.At(int(rows[0]), int(v))
				}
				visit(rows[0], costs[:len(columns)])
			}
		})
		matching.Queue(greedy.All(r.Rows), greedy.All(r.Columns), nil).Drain(ctx)
		if matching.Size < r.Rows {
			return nil, ctx.Err()
		}
		return matching.Partner, nil
	}, nil
}

// iteration holds R times the number of pairs, which keeps it far from underflow.
type iteration struct {
	align.Problem
	r, spread, turned *dense.Matrix
	alpha             float32
	uniform           float32
	links             [][]sequence.Link
	perScore          float32
}

func (m Method) rank(ctx context.Context, p align.Problem) (*dense.Matrix, error) {
	it, err := m.start(p)
	if err != nil {
		return nil, err
	}
	expected := int(min(maxIterations, 1+math.Log(tolerance)/math.Log(min(float64(it.alpha), 0.999))))
	advance := work.Track(ctx, "IsoRank", expected)
	for range maxIterations {
		change, err := it.step(ctx)
		if err != nil {
			return nil, err
		}
		if change < tolerance {
			advance(expected)
			return it.r, nil
		}
		advance(1)
	}
	tell.Notice(ctx, "IsoRank had not converged after %d iterations; less weight on topology converges sooner", maxIterations)
	return it.r, nil
}

func (m Method) start(p align.Problem) (*iteration, error) {
	rows, columns := p.Small.NumNodes(), p.Large.NumNodes()
	if rows*columns > MaxPairs {
		return nil, fmt.Errorf("%d by %d nodes is past IsoRank's limit of %d node pairs; GRAAL has no such limit", rows, columns, MaxPairs)
	}
	if !(0 <= m.Alpha && m.Alpha <= 1) {
		return nil, errors.New("alpha must be between 0 and 1")
	}
	links, err := p.Links(m.Sequence)
	if err != nil {
		return nil, err
	}
	it := &iteration{Problem: p, alpha: float32(m.Alpha), uniform: float32(1 - m.Alpha), links: links}
	if links != nil {
		total := 0.0
		for _, row := range links {
			for _, l := range row {
				total += float64(l.Score)
			}
		}
		if total == 0 {
			return nil, errors.New("IsoRank needs at least one sequence score above 0")
		}
		beta := m.Sequence.Beta()
		it.alpha, it.uniform, it.perScore = float32(beta), 0, float32((1-beta)*float64(rows*columns)/total)
	}
	it.r, it.spread, it.turned = dense.New(rows, columns), dense.New(rows, columns), dense.New(columns, rows)
	for s := range it.r.Strips() {
		for u := range rows {
			for l := range it.r.Width(s) {
				it.r.Strip(s)[u][l] = 1
			}
		}
	}
	return it, nil
}

func share(g *network.Network, v int) float32 { return 1 / float32(max(1, g.Degree(v))) }

// step applies the formula once, and returns how much R changed.
func (it *iteration) step(ctx context.Context) (float64, error) {
	err := it.r.EachStrip(ctx, func(s int, strip []dense.Vector) {
		var columns dense.Vector
		for l := range it.r.Width(s) {
			columns[l] = it.alpha * share(it.Large, s*dense.Lanes+l)
		}
		out := it.spread.Strip(s)
		for u := range strip {
			from, to, row := &strip[u], &out[u], share(it.Small, u)
			for l := range columns {
				to[l] = from[l] * row * columns[l]
			}
		}
	})
	if err == nil {
		err = dense.MultiplyTransposed(ctx, it.turned, it.Small, it.spread)
	}
	if err == nil {
		err = dense.MultiplyTransposed(ctx, it.spread, it.Large, it.turned)
	}
	if err != nil {
		return 0, err
	}
	for u, row := range it.links {
		for _, l := range row {
			*it.spread.At(u, int(l.Node)) += float32(it.perScore * l.Score)
		}
	}
	// Near alpha 1 a bipartite part would swing for ever; half a step settles it.
	stride := float32(1)
	if it.alpha > 0.95 {
		stride = 0.5
	}
	changes := make([]float64, it.r.Strips())
	err = it.r.EachStrip(ctx, func(s int, strip []dense.Vector) {
		next, width, uniform := it.spread.Strip(s), it.r.Width(s), it.uniform
		for u := range strip {
			var change float32
			from := &next[u]
			for l, old := range strip[u][:width] {
				delta := from[l] + uniform - old
				strip[u][l] = old + float32(stride*delta)
				change += math.Float32frombits(math.Float32bits(delta) &^ (1 << 31))
			}
			changes[s] += float64(change)
		}
	})
	total := 0.0
	for _, change := range changes {
		total += change
	}
	return total / float64(it.r.Rows*it.r.Columns), err
}
