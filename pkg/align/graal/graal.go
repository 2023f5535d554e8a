package graal

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// PaperAlpha is the alpha that the paper found best.
const PaperAlpha = 0.8

// Method is GRAAL as the paper's text describes it. Published is the authors' program.
type Method struct {
	// Alpha, in [0, 1], is the weight of signature similarity against degree. Set it to PaperAlpha: at 0, signatures
	// do not count, and a note says so.
	Alpha float64
	// Sequence adds sequence scores to the cost.
	Sequence sequence.Blend

	tables *sharedTable // set where several methods share their similarities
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
	c, err := newCosts(ctx, m, 0, p)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, seed uint64) ([]int32, error) { return solve(ctx, p, c, rules{}, seed) }, nil
}

// Sweep makes runs alignments at each alpha, in place of m's own, and computes the
// signatures and similarities once. The result has a list for each alpha.
func (m Method) Sweep(
	ctx context.Context, g, h *network.Network, alphas []float64, runs int, seed uint64,
) ([][]*align.Alignment, error) {
	m.tables = new(sharedTable)
	return sweep(ctx, g, h, alphas, runs, seed, func(alpha float64) align.Method {
		at := m
		at.Alpha = alpha
		return at
	})
}

func sweep(
	ctx context.Context, g, h *network.Network, alphas []float64, runs int, seed uint64, at func(float64) align.Method,
) ([][]*align.Alignment, error) {
	return work.Map(ctx, "alpha sweep", len(alphas), func(ctx context.Context, i int) ([]*align.Alignment, error) {
		return align.Runs(ctx, at(alphas[i]), g, h, runs, seed)
	})
}
