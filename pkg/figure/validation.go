package figure

import (
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/validate"
)

// PrecisionRecall draws each trial's curve, in a panel for each aspect.
func PrecisionRecall(trials ...validate.Trial) *Figure {
	var panels []*Figure
	for _, aspect := range ontology.Aspects() {
		var curves []Series
		for _, t := range trials {
			precision, recall := t.Curve(aspect)
			curves = append(curves, Series{Name: t.Predictor, X: recall, Y: precision})
		}
		panels = append(panels, Lines(Axes{Title: string(aspect), X: "recall", Y: "precision", FromZero: true}, curves...))
	}
	return Row(panels...)
}

// Reliability draws how often each trial's predictions are true against their probability.
func Reliability(trials ...validate.Trial) *Figure {
	curves := []Series{{Name: "perfect", X: []float64{0, 1}, Y: []float64{0, 1}, Reference: true}}
	for _, t := range trials {
		r := t.Reliability(0.01)
		curves = append(curves, Series{Name: t.Predictor, X: r.Predicted, Y: r.Observed})
	}
	return Lines(Axes{Title: "Reliability", X: "predicted probability", Y: "share that is true"}, curves...)
}
