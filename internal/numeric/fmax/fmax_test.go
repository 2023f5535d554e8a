package fmax_test

import (
	"testing"

	"github.com/graal-go/graal/internal/numeric/fmax"
	. "github.com/graal-go/graal/internal/testkit"
)

func TestPrecisionIsOfTheAnsweredAndRecallOfAll(t *testing.T) {
	curve := make(fmax.Curve, 3)
	// One protein has one of its two terms at the top, and three wrong ones below. Another has its only term below.
	curve.Add(fmax.Gains(nil, []float64{9, 3, 1}, []float64{1, 0, 1}, 2), 1)
	curve.Add(fmax.Gains(nil, []float64{0, 1, 0}, []float64{0, 1, 0}, 1), 1)
	precision, recall := curve.Points(3) // a third has no prediction
	Equal(t, "precision", precision, []float64{1, (0.25 + 1) / 2})
	Equal(t, "recall", recall, []float64{0.5 / 3, 1.5 / 3})
	Near(t, "Fmax", curve.Fmax(3), 2*0.625*0.5/1.125, 1e-12)
}
