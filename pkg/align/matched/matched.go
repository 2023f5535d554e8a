package matched

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/numeric/assignment"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
)

// Method aligns the two networks that the counterparts were found for, in that order.
type Method struct{ Counterparts *match.Result }

func (Method) String() string { return "matched" }

// Probabilities returns those of the plausible pairs. Run gives them to the alignment.
func (m Method) Probabilities() map[align.Pair]float64 {
	all := map[align.Pair]float64{}
	if m.Counterparts != nil {
		for _, c := range m.Counterparts.Likely(match.Plausible) {
			all[c.Pair] = c.Probability
		}
	}
	return all
}

// Key implements align.Method.
func (m Method) Key() string {
	return fmt.Sprintf("matched %x", sha256.Sum256(fmt.Append(nil, m.Probabilities())))
}

// Prepare implements align.Method. The seed decides only the filling.
func (m Method) Prepare(ctx context.Context, p align.Problem) (align.Solver, error) {
	g, h := p.Small, p.Large
	if p.Swapped {
		g, h = h, g
	}
	if r := m.Counterparts; r == nil || r.Left.Digest != g.Digest() || r.Right.Digest != h.Digest() {
		return nil, errors.New("matched aligns only the two networks that its counterparts were found for, in that order; " +
			"it rests on their proteins' sequences, which a model network or a third species does not have")
	}
	offers := make([][]assignment.Offer, p.Small.NumNodes())
	for _, c := range m.Counterparts.Likely(match.Plausible) {
		u, inG := g.Index(c.Left)
		v, inH := h.Index(c.Right)
		if p.Swapped {
			u, v = v, u
		}
		if inG && inH {
			offers[u] = append(offers[u], assignment.Offer{Column: int32(v), Weight: c.Probability})
		}
	}
	images, err := assignment.Heaviest(ctx, offers, p.Large.NumNodes())
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, seed uint64) ([]int32, error) {
		return fill(ctx, p, slices.Clone(images), seed)
	}, nil
}
