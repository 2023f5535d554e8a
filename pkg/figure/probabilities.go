package figure

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match/accuracy"
)

// mostDrawnPairs is the most nodes that Probabilities draws as a network.
const mostDrawnPairs = 1000

// A grade is a range of probabilities.
type grade struct {
	name   string
	least  float64
	colour color.Color
}

var grades = []grade{
	{"sure (0.9 or more)", align.Sure, hue(0)},
	{"likely (0.5 to 0.9)", 0.5, color.NRGBA{0x9e, 0xd3, 0xf0, 0xff}},
	{"unsure (below 0.5)", 0, hue(1)},
	{"no partner", -1, color.Gray{0xc8}},
}

func gradeOf(a *align.Alignment, u int) grade {
	p, hasPartner := a.Probability(u)
	if !hasPartner {
		p = -1
	}
	return grades[slices.IndexFunc(grades, func(g grade) bool { return p >= g.least })]
}

// Probabilities draws the first network of an alignment from package probable, with each node coloured by how sure
// its pair is. For a network of over 1,000 nodes it draws the pairs' probabilities in falling order.
func Probabilities(a *align.Alignment) *Figure {
	g, h := a.Networks()
	title := g.Label() + " aligned to " + h.Label()
	if g.NumNodes() == 0 || g.NumNodes() > mostDrawnPairs {
		return fallingProbabilities(title, a)
	}
	f := labelled(title, g, func(u int) nodeName {
		name := symbols(g)(u)
		name.colour = gradeOf(a, u).colour
		if v, ok := a.Partner(u); ok {
			p, _ := a.Probability(u)
			name.label = pairLabel(g.Symbol(u), h.Symbol(v))
			name.hover = g.Symbol(u) + " / " + h.Symbol(v) + ": " + threeDigits(p)
		}
		return name
	})
	var names []string
	for _, each := range grades {
		names = append(names, each.name)
	}
	keyed := *f
	keyed.Width, keyed.Height = max(f.Width, 420), f.Height+20
	keyed.Description += " Colours show how sure each pair is."
	keyed.draw = func(c draw.Canvas) {
		rest := legend(draw.Crop(c, margin, -margin, 3, 0), names, func(i int, at vg.Point) { dot(c, at, 4, grades[i].colour) })
		f.draw(draw.Crop(rest, -margin, margin, 0, 0))
	}
	return &keyed
}

func fallingProbabilities(title string, a *align.Alignment) *Figure {
	const mostPoints = 300
	var all []float64
	for _, c := range accuracy.Candidates(a) {
		all = append(all, c.Probability)
	}
	if len(all) == 0 {
		return empty(title)
	}
	slices.Sort(all)
	slices.Reverse(all)
	curve := Series{Name: "probable"}
	for i, p := range all {
		if i%(len(all)/mostPoints+1) == 0 || i == len(all)-1 {
			curve.Add(float64(i+1), p)
		}
	}
	sure := Series{Name: "sure", X: []float64{1, float64(len(all))}, Y: []float64{align.Sure, align.Sure}, Reference: true}
	return Lines(Axes{Title: title, X: "pairs, the surest first", Y: "probability", FromZero: true}, curve, sure)
}

// Calibration draws how often pairs are right against their probability.
func Calibration(title string, bins []accuracy.Bin) *Figure {
	return calibration(Axes{Title: title, X: "probability", Y: "share that are right"}, bins)
}

// OrthologReliability is Calibration for counterparts.
func OrthologReliability(title string, bins []accuracy.Bin) *Figure {
	return calibration(Axes{Title: title, X: "probability", Y: "share that are listed orthologs"}, bins)
}

func calibration(axes Axes, bins []accuracy.Bin) *Figure {
	observed := Series{Name: "pairs in a tenth of the probabilities"}
	for _, b := range bins {
		observed.Add(b.Probability, b.True)
	}
	exact := Series{Name: "exact probabilities", X: []float64{0, 1}, Y: []float64{0, 1}, Reference: true}
	return Lines(axes, exact, observed)
}
