package figure

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
)

const (
	maxBeside   = 22  // neighbours in one column
	leastJoined = 0.5 // the probability from which neighbours are joined
)

// column is the neighbours of one protein, those with a counterpart opposite first.
type column struct {
	protein    match.Protein
	side       *match.Side
	all, shown []string
}

func newColumn(side *match.Side, g *network.Network, name string) *column {
	c := &column{protein: side.Protein(name), side: side}
	if u, ok := g.Index(name); ok {
		for _, x := range g.Neighbors(u) {
			c.all = append(c.all, g.Name(int(x)))
		}
	}
	return c
}

func (c *column) fits(name string) bool {
	return len(c.shown) < maxBeside || slices.Contains(c.shown, name)
}

func (c *column) show(name string) {
	if len(c.shown) < maxBeside && !slices.Contains(c.shown, name) {
		c.shown = append(c.shown, name)
	}
}

func (c *column) caption() string {
	switch {
	case !c.protein.InNetwork:
		return c.side.Label + ": not in the network"
	case len(c.shown) < len(c.all):
		return fmt.Sprintf("%s: %d of %d neighbours", c.side.Label, len(c.shown), len(c.all))
	}
	return c.side.Label + ": " + tell.Counted(len(c.all), "neighbour")
}

// joinColumns chooses the neighbours to show, and returns the likely pairs among them.
func joinColumns(r *match.Result, left, right *column) (joined []match.Candidate) {
	likely := slices.DeleteFunc(r.Likely(leastJoined), func(c match.Candidate) bool {
		return !slices.Contains(left.all, c.Left) || !slices.Contains(right.all, c.Right)
	})
	slices.SortStableFunc(likely, func(a, b match.Candidate) int { return cmp.Compare(b.Probability, a.Probability) })
	for _, c := range likely {
		if left.fits(c.Left) && right.fits(c.Right) {
			left.show(c.Left)
			right.show(c.Right)
			joined = append(joined, c)
		}
	}
	for _, c := range []*column{left, right} {
		for _, name := range c.all {
			c.show(name)
		}
	}
	return joined
}

// Counterparts draws a protein and its first candidate with their neighbourhoods side by side,
// and joins the neighbours that are likely counterparts too.
func Counterparts(r *match.Result, a match.Answer, networks [2]*network.Network) *Figure {
	if len(a.Candidates) == 0 {
		return empty(shorten(a.Protein.Symbol) + " has no candidate")
	}
	pair := a.Candidates[0]
	columns := [2]*column{newColumn(&r.Left, networks[0], pair.Left), newColumn(&r.Right, networks[1], pair.Right)}
	joined := joinColumns(r, columns[0], columns[1])
	const step, width, inset = 13, 560, 60
	rows := max(len(columns[0].shown), len(columns[1].shown))
	title := fmt.Sprintf("%s and %s: probability %s, and %s without the networks", shorten(columns[0].protein.Symbol),
		shorten(columns[1].protein.Symbol), tell.Probability(pair.Probability), tell.Probability(pair.WithoutNetwork))
	return titled(title, width, vg.Length(rows)*step+115, func(c draw.Canvas) {
		join := func(probability float64, from, to vg.Point) {
			stroke(c, hue(2), vg.Length(0.4+2*probability), from, to)
		}
		c = legend(c, []string{"interaction", "counterparts; the thicker, the likelier"}, func(i int, at vg.Point) {
			if from, to := at.Sub(vg.Point{X: 7}), at.Add(vg.Point{X: 7}); i == 0 {
				stroke(c, grey, 0.6, from, to)
			} else {
				join(0.8, from, to)
			}
		})
		outward := [2]vg.Length{-1, 1}
		centre := func(side int) vg.Point {
			return vg.Point{X: c.Center().X + outward[side]*(c.Size().X/2-inset), Y: c.Max.Y - 34}
		}
		// A neighbour's label lies between the end of its interaction and its node.
		place := func(side int, name string) vg.Point {
			return vg.Point{X: c.Center().X + outward[side]*45, Y: c.Max.Y - 56 - step*vg.Length(slices.Index(columns[side].shown, name))}
		}
		join(pair.Probability, centre(0), centre(1))
		for _, p := range joined {
			join(p.Probability, place(0, p.Left), place(1, p.Right))
		}
		for side, own := range columns {
			label := style(8.5, []draw.XAlignment{draw.XRight, draw.XLeft}[side])
			for _, name := range own.shown {
				at, text := place(side, name), shorten(own.side.Protein(name).Symbol)
				elbow := vg.Point{X: centre(side).X, Y: at.Y}
				stroke(c, grey, 0.6, centre(side), elbow, at.Add(vg.Point{X: outward[side] * (label.Width(text) + 11)}))
				c.FillText(label, at.Add(vg.Point{X: outward[side] * 7}), text)
				node(c, at, 3.2, hue(side), hoverText(own.side.Protein(name)), name, own.side.Protein(name).Symbol)
			}
			node(c, centre(side), 6, hue(side), hoverText(own.protein), own.protein.Name, own.protein.Symbol)
			c.FillText(style(10, draw.XCenter), centre(side).Add(vg.Point{Y: 14}), shorten(own.protein.Symbol))
			c.FillText(label, vg.Point{X: place(side, "").X, Y: c.Max.Y - 8}, own.caption())
		}
	}).described("Each stands above its neighbours (%s; %s). %s", columns[0].caption(), columns[1].caption(), describeJoined(r, joined))
}

func hoverText(p match.Protein) string {
	if p.Description == "" {
		return fullName(p.Symbol, p.Name)
	}
	return p.Symbol + ": " + p.Description
}

func describeJoined(r *match.Result, joined []match.Candidate) string {
	if joined == nil {
		return "None of those are likely counterparts."
	}
	var pairs []string
	for _, c := range joined {
		pairs = append(pairs, pairLabel(r.Left.Protein(c.Left).Symbol, r.Right.Protein(c.Right).Symbol))
	}
	return "Likely counterparts among those: " + listed(pairs) + "."
}

// OrthologCurves draws each named list of scores as a curve, or as a mark if it has one score.
func OrthologCurves(title string, names []string, curves [][]accuracy.Score) *Figure {
	if len(names) != len(curves) {
		return &Figure{Title: title, err: fmt.Errorf("%d names for %d curves", len(names), len(curves))}
	}
	series := make([]Series, len(curves))
	for i, curve := range curves {
		series[i].Name = names[i]
		for _, s := range curve {
			if s.Pairs > 0 {
				series[i].Add(s.Recall, s.Precision)
			}
		}
	}
	f := Lines(Axes{Title: title, X: "recall", Y: "precision", FromZero: true}, series...)
	f.Width, f.Height = 560, 400
	return f
}
