package figure

import (
	"fmt"
	"image/color"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/signature"
)

const maxRanked = 20

// ranked is a row of a ranking, whose bar has a part for each key.
type ranked struct {
	label string
	parts []float64
}

// ranking draws the first rows as stacked bars, from the top down. A single part needs no key.
func ranking(a Axes, rows []ranked, keys ...string) *Figure {
	if len(rows) == 0 {
		return empty(a.Title)
	}
	rows = rows[:min(maxRanked, len(rows))]
	p := newPlot(a)
	var ticks plot.ConstantTicks
	var labels []string
	for i, row := range rows {
		ticks = append(ticks, plot.Tick{Value: float64(len(rows) - 1 - i), Label: shortenTo(row.label, 48)})
		labels = append(labels, row.label)
	}
	var below *plotter.BarChart
	for part := range rows[0].parts {
		values := make(plotter.Values, len(rows))
		for i, row := range rows {
			values[len(rows)-1-i] = row.parts[part]
		}
		bars, err := plotter.NewBarChart(values, 10)
		if err != nil {
			return &Figure{Title: a.Title, err: err}
		}
		bars.Horizontal, bars.Color, bars.LineStyle = true, hue(part), draw.LineStyle{Color: color.Transparent}
		if below != nil {
			bars.StackOn(below)
		}
		p.Add(bars)
		below = bars
	}
	p.X.Min = 0
	p.Y.Min, p.Y.Max, p.Y.Tick.Marker = -0.6, float64(len(rows))-0.4, ticks
	return titled(a.Title, 520, vg.Length(len(rows))*14+90, func(c draw.Canvas) {
		p.Draw(legend(c, keys, func(i int, at vg.Point) { dot(c, at, 4, hue(i)) }))
	}).described("A bar chart of %s. From the top, the rows are: %s.", a.X, listed(labels))
}

// Matches draws the similarities of the first 20 nodes that signature.Nearest found.
func Matches(title string, matches []signature.Match) *Figure {
	var rows []ranked
	for _, m := range matches {
		rows = append(rows, ranked{fmt.Sprintf("%s (degree %d)", m.Name, m.Degree), []float64{m.Similarity}})
	}
	return ranking(Axes{Title: title, X: "signature similarity"}, rows)
}

// Suggestions draws the scores of the first 20 genes that may belong with a list, with each species' part.
func Suggestions(s geneset.Suggestions) *Figure {
	var rows []ranked
	for _, gene := range s.Genes {
		rows = append(rows, ranked{gene.Symbol, gene.Parts})
	}
	var keys []string
	for _, species := range s.Species {
		keys = append(keys, "from "+species)
	}
	return ranking(Axes{Title: "Genes that may belong with the list", X: "score"}, rows, keys...)
}
