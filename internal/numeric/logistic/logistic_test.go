package logistic

import (
	"math"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
)

func TestTwoGroupsHaveAClosedForm(t *testing.T) {
	var e, other Examples
	e.Add([]float32{1, 0}, 30, true)
	e.Add([]float32{1, 0}, 90, false)
	other.Add([]float32{1, 1}, 80, true)
	other.Add([]float32{1, 1}, 20, false)
	e.Join(&other)
	w := Must(e.Fit(t.Context(), []float64{0, 0}, 1e-9))
	Near(t, "the first group's log-odds", w[0], math.Log(30.0/90), 1e-3)
	Near(t, "the log of the odds ratio", w[1], math.Log(80.0/20*90/30), 1e-3)
}

func TestKnownWeightsAreRecovered(t *testing.T) {
	rng, truth := random.New(1, "logistic"), []float64{-2, 1.5, 0, -0.7}
	var e Examples
	for range 40 * blockRows {
		row, z := []float32{1, 0, 0, 0}, truth[0]
		for j := 1; j < len(row); j++ {
			row[j] = float32(rng.NormFloat64())
			z += truth[j] * float64(row[j])
		}
		e.Add(row, 1, rng.Float64() < Sigmoid(z))
	}
	w := Must(e.Fit(Threads(3), make([]float64, 4), 1))
	for j := range w {
		Near(t, "weight", w[j], truth[j], 0.08)
	}
	Equal(t, "on one thread", Must(e.Fit(Threads(1), make([]float64, 4), 1)), w)
	_, err := e.Fit(Cancelled(), make([]float64, 4), 1)
	Fails(t, err, "cancel")
}

func TestDegenerateExamples(t *testing.T) {
	var e Examples
	Prints(t, "none", Must(e.Fit(t.Context(), []float64{3, -1}, 1)), "[3 -1]")
	// Two equal columns separate the classes, so that only the ridge holds the weights.
	e.Add([]float32{1, 1}, 1, true)
	e.Add([]float32{-1, -1}, 1, false)
	w := Must(e.Fit(t.Context(), []float64{0, 0}, 1))
	Near(t, "the gradient", w[0], 2*Sigmoid(-w[0]-w[1]), 1e-3)
	Near(t, "the twin", w[1], w[0], 1e-3)
	e.Add([]float32{float32(math.NaN()), 0}, 1, true)
	_, err := e.Fit(t.Context(), []float64{0, 0}, 1)
	Fails(t, err, "not finite")
}
