package refine

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/numeric/dense"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/internal/topology/simtable"
)

const (
	// maxRelaxNodes bounds the relaxation's five square matrices to 845 MB.
	maxRelaxNodes = 6500
	// relaxCells is the size of matrix past which the number of steps shrinks.
	relaxCells = 2e6
	faintest   = 1e-20 // keeps cells clear of zero and of slow denormal numbers
)

const (
	priorSharpness = 10  // the prior is exp(10 S)
	stepSize       = 5   // over the degrees, which scale the gradient
	convexShare    = 0.3 // of the steps, before μ starts to fall
)

// relaxation minimises μ(|AX|² + |XB|²) - 2<AX, XB> over doubly stochastic X by mirror
// descent. At μ = 1 that is the convex |AX - XB|², and at μ = 0 the indefinite number of
// conserved edges. The smaller network is padded with isolated nodes.
type relaxation struct {
	problem              *problem
	x, a, b, c, gradient *dense.Matrix
}

// fitRelaxSteps fits an effort's steps to the problem. It is 0 where the networks are too
// unlike in size or too large for the relaxation to help.
func (p *problem) fitRelaxSteps(steps int) int {
	n := p.large.NumNodes()
	edges := []int{p.small.NumEdges(), p.large.NumEdges()}
	if n > maxRelaxNodes || 2*n > 3*p.small.NumNodes() || slices.Max(edges) > 3*slices.Min(edges) ||
		max(p.small.MaxDegree(), p.large.MaxDegree()) == 0 {
		return 0
	}
	return max(steps/5, int(float64(steps)*min(1, relaxCells/float64(n*n))))
}

// sharedRelaxation keeps the relaxed alignment once a search has needed it. It takes no seed, so one serves all.
type sharedRelaxation struct {
	threads int // of all the searches together
	mu      sync.Mutex
	soft    *dense.Matrix
}

func (s *sharedRelaxation) get(ctx context.Context, p *problem, steps int, advance func(steps int)) (*dense.Matrix, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.soft != nil {
		advance(steps)
		return s.soft, nil
	}
	ctx = work.WithThreads(ctx, s.threads) // the other searches are waiting
	n := p.large.NumNodes()
	r := relaxation{problem: p, x: dense.New(n, n), a: dense.New(n, n), b: dense.New(n, n), c: dense.New(n, n), gradient: dense.New(n, n)}
	if err := r.setPrior(ctx); err != nil {
		return nil, err
	}
	for step := range steps {
		convexity := min(1, (1-float64(step)/float64(steps))/(1-convexShare))
		if err := r.descend(ctx, float32(convexity)); err != nil {
			return nil, err
		}
		advance(1)
	}
	s.soft = r.x
	return r.x, nil
}

func (r *relaxation) setPrior(ctx context.Context) error {
	table, err := simtable.New(ctx, r.problem.small, r.problem.large, 0)
	if err != nil {
		return err
	}
	rows := greedy.All(r.x.Rows)
	aligned := rows[:r.problem.small.NumNodes()]
	err = work.Chunks(ctx, len(aligned), simtable.Batch, func(_, lo, hi int) {
		table.Rows(aligned[lo:hi], func(u int32, similarities []float32) {
			for v, column := range table.Column {
				*r.x.At(int(u), v) = exp(priorSharpness * (similarities[column] - 1))
			}
			for _, l := range r.problem.links[u] {
				*r.x.At(int(u), int(l.Node)) *= exp(float32(priorSharpness*(1-r.problem.beta)) * l.Score)
			}
		})
	})
	for _, u := range rows[len(aligned):] {
		for v := range r.x.Columns {
			*r.x.At(int(u), v) = 1
		}
	}
	for i := 0; i < 20 && err == nil; i++ {
		err = r.balance(ctx)
	}
	return err
}

// exp is (1 + x/256)^256, which is close enough and the same on every CPU.
func exp(x float32) float32 {
	y := 1 + x/256
	y *= y
	y *= y
	y *= y
	y *= y
	y *= y
	y *= y
	y *= y
	return y * y
}

// differentiate sets the gradient to A(μAX - 2XB) + μXB².
func (r *relaxation) differentiate(ctx context.Context, mu float32) error {
	combine := func(to, from *dense.Matrix, own, other float32) error {
		return to.EachStrip(ctx, func(s int, strip []dense.Vector) {
			added := from.Strip(s)
			for u := range strip {
				row, more := &strip[u], &added[u]
				for l := range row {
					row[l] = float32(own*row[l]) + float32(other*more[l])
				}
			}
		})
	}
	return cmp.Or(
		dense.MultiplyTransposed(ctx, r.a, nil, r.x),
		dense.Multiply(ctx, r.b, r.problem.large, r.a),           // (XB)ᵀ
		dense.MultiplyTransposed(ctx, r.a, nil, r.b),             // XB
		dense.MultiplyTransposed(ctx, r.c, r.problem.large, r.b), // XB²
		dense.Multiply(ctx, r.b, r.problem.small, r.x),
		combine(r.b, r.a, mu, -2),
		dense.Multiply(ctx, r.gradient, r.problem.small, r.b),
		combine(r.gradient, r.c, 1, mu),
	)
}

// descend takes one step.
func (r *relaxation) descend(ctx context.Context, mu float32) error {
	if err := r.differentiate(ctx, mu); err != nil {
		return err
	}
	rate := float32(stepSize / (endDegree(r.problem.small) + endDegree(r.problem.large)))
	err := r.x.EachStrip(ctx, func(s int, strip []dense.Vector) {
		slopes, width := r.gradient.Strip(s), r.x.Width(s)
		var mean dense.Vector // taking off a column's mean changes nothing but keeps exp in range
		for u := range strip {
			row, slope := &strip[u], &slopes[u]
			for l := range row {
				mean[l] += float32(row[l] * slope[l])
			}
		}
		for u := range strip {
			row, slope := &strip[u], &slopes[u]
			for l := range row[:width] {
				change := rate * (mean[l] - slope[l])
				if change > 4 {
					change = 4
				} else if change < -4 {
					change = -4
				}
				if row[l] *= exp(change); row[l] < faintest {
					row[l] = faintest
				}
			}
		}
	})
	return cmp.Or(err, r.balance(ctx), r.balance(ctx))
}

// balance is one Sinkhorn step: it scales the rows to sum to 1, and then the columns.
func (r *relaxation) balance(ctx context.Context) error {
	scale := make([]float32, r.x.Rows)
	err := work.Chunks(ctx, r.x.Rows, 128, func(_, lo, hi int) {
		for s := range r.x.Strips() {
			strip := r.x.Strip(s)
			for u := lo; u < hi; u++ {
				row := &strip[u]
				var a, b, c, d float32
				for l := 0; l < dense.Lanes; l += 4 {
					a, b, c, d = a+row[l], b+row[l+1], c+row[l+2], d+row[l+3]
				}
				scale[u] += (a + b) + (c + d)
			}
		}
	})
	return cmp.Or(err, r.x.EachStrip(ctx, func(_ int, strip []dense.Vector) {
		var sums dense.Vector
		for u := range strip {
			row, by := &strip[u], 1/scale[u]
			for l := range row {
				row[l] *= by
				sums[l] += row[l]
			}
		}
		for l, sum := range sums {
			sums[l] = 1 / max(sum, faintest)
		}
		for u := range strip {
			row := &strip[u]
			for l := range row {
				row[l] *= sums[l]
			}
		}
	}))
}
