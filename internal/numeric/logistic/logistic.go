// Package logistic fits a ridge-penalised logistic regression by Newton's method.
package logistic

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/blas/blas32"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/graal-go/graal/internal/run/work"
)

// Sigmoid turns log-odds into a probability.
func Sigmoid(z float64) float64 { return 1 / (1 + math.Exp(-z)) }

// Logit turns a probability into log-odds.
func Logit(p float64) float64 { return math.Log(p / (1 - p)) }

// blockRows keeps a block in the processor's cache, and its sums accurate in 32 bits.
const blockRows = 512

// block stores its examples by column, so that every sum is a vector kernel's dot product.
type block struct {
	columns []float32
	weight  []float32
	holds   []bool
}

func (b *block) vector(values []float32) blas32.Vector {
	return blas32.Vector{N: len(b.holds), Inc: 1, Data: values}
}

func (b *block) column(j int) blas32.Vector { return b.vector(b.columns[j*blockRows:][:blockRows]) }

// Examples are weighted rows of equal length. The zero value is empty.
type Examples struct{ blocks []*block }

// Add copies a row.
func (e *Examples) Add(row []float32, weight float32, holds bool) {
	if len(e.blocks) == 0 || len(e.blocks[len(e.blocks)-1].holds) == blockRows {
		e.blocks = append(e.blocks, &block{columns: make([]float32, len(row)*blockRows)})
	}
	b := e.blocks[len(e.blocks)-1]
	for j, x := range row {
		b.columns[j*blockRows+len(b.holds)] = x
	}
	b.weight, b.holds = append(b.weight, weight), append(b.holds, holds)
}

// Join adds all of another's rows, which the two then share.
func (e *Examples) Join(other *Examples) { e.blocks = append(e.blocks, other.blocks...) }

// expansion is the loss with its first two derivatives. Only the Hessian's upper triangle is filled.
type expansion struct {
	loss              float64
	gradient, hessian []float64
}

func newExpansion(width int) expansion {
	return expansion{gradient: make([]float64, width), hessian: make([]float64, width*width)}
}

func (b *block) addTo(sum *expansion, w []float64) {
	var z, residual, curvature, scaled [blockRows]float32
	for j := range w {
		blas32.Axpy(float32(w[j]), b.column(j), b.vector(z[:]))
	}
	for i, holds := range b.holds {
		sign := 1.0
		if holds {
			sign = -1
		}
		margin := sign * float64(z[i])
		small := math.Exp(-math.Abs(margin))
		wrong := 1 / (1 + small)
		if margin < 0 {
			wrong *= small
		}
		sum.loss += float64(b.weight[i]) * (max(margin, 0) + math.Log(1+small))
		residual[i], curvature[i] = b.weight[i]*float32(sign*wrong), b.weight[i]*float32(max(wrong*(1-wrong), 1e-12))
	}
	for j := range w {
		sum.gradient[j] += float64(blas32.Dot(b.column(j), b.vector(residual[:])))
		for i, x := range b.column(j).Data {
			scaled[i] = x * curvature[i]
		}
		for k := j; k < len(w); k++ {
			sum.hessian[j*len(w)+k] += float64(blas32.Dot(b.column(k), b.vector(scaled[:])))
		}
	}
}

// expand adds up fixed groups of blocks in order, so that the threads do not change the result.
func (e *Examples) expand(ctx context.Context, w, centre []float64, ridge float64) (expansion, error) {
	const group = 16
	parts := make([]expansion, (len(e.blocks)+group-1)/group)
	err := work.Chunks(ctx, len(e.blocks), group, func(_, lo, hi int) {
		parts[lo/group] = newExpansion(len(w))
		for _, b := range e.blocks[lo:hi] {
			b.addTo(&parts[lo/group], w)
		}
	})
	sum := newExpansion(len(w))
	if err != nil {
		return sum, err
	}
	for _, part := range parts {
		sum.loss += part.loss
		floats.Add(sum.gradient, part.gradient)
		floats.Add(sum.hessian, part.hessian)
	}
	for j := range w {
		offset := w[j] - centre[j]
		sum.loss += ridge * offset * offset / 2
		sum.gradient[j] += ridge * offset
		sum.hessian[j*len(w)+j] += ridge
	}
	return sum, nil
}

// direction is Newton's. Rounding can make the Hessian of like columns indefinite, and it is then damped.
func (x expansion) direction() ([]float64, error) {
	width := len(x.gradient)
	step := make([]float64, width)
	for damping := 1e-6; damping < 1; damping *= 10 {
		for j := range width {
			x.hessian[j*width+j] *= 1 + damping
		}
		var factor mat.Cholesky
		if factor.Factorize(mat.NewSymDense(width, x.hessian)) && factor.SolveVecTo(mat.NewVecDense(width, step), mat.NewVecDense(width, x.gradient)) == nil {
			return step, nil
		}
	}
	return nil, errors.New("the regression's inputs are not finite")
}

// Fit returns the weights with the least log loss plus ridge/2 times their squared distance from centre.
// ridge must be above 0.
func (e *Examples) Fit(ctx context.Context, centre []float64, ridge float64) ([]float64, error) {
	const maxPasses, tolerance = 100, 1e-4
	w := slices.Clone(centre)
	at, err := e.expand(ctx, w, centre, ridge)
	for pass, length := 0, 1.0; err == nil && pass < maxPasses; pass++ {
		var step []float64
		if step, err = at.direction(); err != nil {
			break
		}
		next := floats.AddScaledTo(make([]float64, len(w)), w, -length, step)
		if length*floats.Dot(step, at.gradient) <= tolerance*at.loss {
			return next, nil
		}
		var there expansion
		if there, err = e.expand(ctx, next, centre, ridge); there.loss < at.loss {
			w, at, length = next, there, min(1, 4*length)
		} else {
			length /= 3
		}
	}
	return w, err
}
