package figure

import (
	"fmt"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
	"github.com/graal-go/graal/pkg/significance"
	"github.com/graal-go/graal/pkg/transfer"
)

// Spread draws the runs' edge correctness, and how their core shrinks as they are added.
func Spread(e align.Ensemble) *Figure {
	var percents, shrinking Series
	for i, ec := range e.ECs() {
		core, err := align.Core(e.Runs[:i+1])
		if err != nil {
			return &Figure{Title: "spread", err: err}
		}
		percents.Add(float64(i+1), 100*ec)
		shrinking.Add(float64(i+1), float64(core.Len()))
	}
	return Row(Samples(Axes{Title: "Each run's edge correctness", X: fmt.Sprint(len(e.Runs), " runs"), Y: "EC (%)"}, percents),
		Lines(Axes{Title: "The core as runs are added", X: "runs", Y: "pairs in every run", FromZero: true}, shrinking))
}

// Tail draws the chance that a random alignment conserves at least so many edges, up to the given number.
func Tail(g, h *network.Network, conserved int) *Figure {
	var curve Series
	for step := range 61 {
		curve.Add(float64(conserved*step/60), significance.Log10Tail(g, h, conserved*step/60))
	}
	return Lines(Axes{Title: "The chance of conserving at least so many edges", X: "conserved edges", Y: "log10 P"}, curve)
}

// Survey draws each null model's scores, and the observed one as a line.
func Survey(s significance.Survey) *Figure {
	series := []Series{{Name: fmt.Sprintf("%s on %s and %s", s.Procedure, s.Left.Network, s.Right.Network), Y: []float64{s.Fitted.Observed}, Reference: true}}
	for _, o := range s.Outcomes {
		series = append(series, Series{Name: string(o.Model), Y: o.Scores})
	}
	return Samples(Axes{Title: s.Procedure + " on random networks", X: "model", Y: string(s.Measure), FromZero: true}, series...)
}

// Fits draws how far each network lies from each model.
func Fits(fits ...significance.Fits) *Figure {
	var models []string
	series := make([]Series, len(fits))
	for _, model := range randnet.Models() {
		models = append(models, string(model))
		for i, f := range fits {
			series[i].Name, series[i].Y = f.Network, append(series[i].Y, f.Distances[model])
		}
	}
	return Bars(Axes{Title: "How far each model is from the data", X: "model", Y: "relative graphlet frequency distance"}, models, series...)
}

// Assessments draws the share of each alignment's pairs with at least so many terms in common, beside both nulls.
func Assessments(terms int, all ...transfer.Assessment) *Figure {
	title := fmt.Sprintf("Pairs with %d or more GO terms in common", terms)
	if terms < 1 || terms > transfer.Levels {
		return &Figure{Title: title, err: fmt.Errorf("the number of terms must be from 1 to %d", transfer.Levels)}
	}
	var names []string
	seen, alike, chance := Series{Name: "aligned pairs"}, Series{Name: "chance, among partners as well studied"}, Series{Name: "chance, among all", Reference: true}
	for i, a := range all {
		names = append(names, a.Name)
		seen.Add(float64(i), a.Terms(terms).Share)
		alike.Add(float64(i), a.Alike.Terms(terms).Chance)
		chance.Add(float64(i), a.Terms(terms).Chance)
	}
	return Bars(Axes{Title: title, X: "alignment", Y: "share of pairs"}, names, seen, alike, chance)
}

// Signals draws how often a protein shares two terms with its best match, beside the share that chance gives.
func Signals(chance float64, signals ...transfer.Signal) *Figure {
	var curves []Series
	floor := Series{Name: "chance", X: []float64{0, 0}, Y: []float64{chance, chance}, Reference: true}
	for _, s := range signals {
		curve := Series{Name: s.Name, Y: s.Share}
		for _, top := range s.Top {
			curve.X, floor.X[1] = append(curve.X, float64(top)), max(floor.X[1], float64(top))
		}
		curves = append(curves, curve)
	}
	return Lines(Axes{Title: "Best matches that share two terms", X: "proteins taken, the most similar first", Y: "share", FromZero: true}, append(curves, floor)...)
}
