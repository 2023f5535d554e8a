package figure

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/internal/numeric/scaling"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/netdist"
	"github.com/graal-go/graal/pkg/phylo"
	"github.com/graal-go/graal/pkg/role"
)

// Correlations draws a graphlet correlation matrix, from blue for -1 to red for 1.
func Correlations(m netdist.Matrix) *Figure {
	n := len(m.Orbits)
	if n == 0 {
		return empty("No correlations")
	}
	const axis = 16
	side := vg.Length(min(18*n, 440))
	scale := newColourScale("", map[string]float64{"least": -1, "most": 1})
	return titled("Orbits of "+shorten(m.Network), max(300, side+axis+2*margin), side+axis+62, func(c draw.Canvas) {
		c = scale.bar(c, "correlation")
		cell := (min(c.Size().X, c.Size().Y) - axis) / vg.Length(n)
		corner := vg.Point{X: c.Center().X - (cell*vg.Length(n)-axis)/2, Y: c.Max.Y}
		centre := func(row, column int) vg.Point {
			return corner.Add(vg.Point{X: vg.Length(column) + 0.5, Y: -vg.Length(row) - 0.5}.Scale(cell))
		}
		for i, orbit := range m.Orbits {
			if cell >= 12 || i%5 == 0 {
				c.FillText(style(8, draw.XRight), vg.Point{X: corner.X - 3, Y: centre(i, 0).Y}, fmt.Sprint(orbit))
				c.FillText(style(8, draw.XCenter), centre(n-1, i).Sub(vg.Point{Y: cell/2 + 7}), fmt.Sprint(orbit))
			}
			for j, value := range m.Values[i] {
				c.SetColor(scale.at(scale.share(value)))
				c.Fill(boxAround(centre(i, j), vg.Point{X: cell/2 + 0.1, Y: cell/2 + 0.1}).Path())
			}
		}
	})
}

// scatter is points in a plane, in groups.
type scatter struct {
	points []plotter.XY
	groups []int // of each point
	names  []string
	radius vg.Length
	// over draws on top, given where the points lie.
	over func(c draw.Canvas, points []vg.Point)
}

func (s scatter) glyph(group int, radius vg.Length) draw.GlyphStyle {
	return draw.GlyphStyle{Color: hue(group), Radius: radius, Shape: shapes[group/len(palette)%len(shapes)]}
}

func (s scatter) Plot(c draw.Canvas, p *plot.Plot) {
	x, y := p.Transforms(&c)
	points := make([]vg.Point, len(s.points))
	for i, point := range s.points {
		points[i] = vg.Point{X: x(point.X), Y: y(point.Y)}
		c.DrawGlyphNoClip(s.glyph(s.groups[i], s.radius), points[i])
	}
	s.over(c, points)
}

func (s scatter) figure(title string, shares [2]float64) *Figure {
	axis := func(i int) string {
		return fmt.Sprintf("axis %d, with %.0f%% of the variance", i+1, 100*shares[i])
	}
	p := newPlot(Axes{X: axis(0), Y: axis(1)})
	left, right, bottom, top := plotter.XYRange(plotter.XYs(s.points))
	pad := max(right-left, top-bottom, 1e-9) / 16
	p.X.Min, p.X.Max, p.Y.Min, p.Y.Max = left-pad, right+pad, bottom-pad, top+pad
	p.Add(s)
	return titled(title, 560, 400, func(c draw.Canvas) {
		p.Draw(legend(c, s.names, func(i int, at vg.Point) { c.DrawGlyphNoClip(s.glyph(i, 3.5), at) }))
	})
}

// NetworkMap places networks in a plane so that their distances are about kept, by classical scaling. groups, which
// may be nil, gives some labels a group. Those are coloured, and the others are named where there is room.
func NetworkMap(title string, d phylo.Distances, groups map[string]string) *Figure {
	const mostLandmarks = 300
	n := len(d.Labels)
	if n == 0 {
		return empty(title)
	}
	landmarks := min(n, mostLandmarks)
	landmark := func(i int) int { return i * n / landmarks }
	plane := scaling.New(landmarks, func(i, j int) float64 { return d.Values[landmark(i)][landmark(j)] })
	s := scatter{names: slices.Insert(commonest(groups), 0, ""), radius: 3}
	var named []int
	for i, label := range d.Labels {
		at := plane.Place(func(j int) float64 { return d.Values[i][landmark(j)] })
		s.points = append(s.points, plotter.XY{X: at[0], Y: at[1]})
		s.groups = append(s.groups, slices.Index(s.names, groups[label]))
		if groups[label] == "" {
			named = append(named, i)
		}
	}
	s.over = func(c draw.Canvas, points []vg.Point) {
		labelWhereFits(c, points, s.radius, named, func(i int) string { return shorten(d.Labels[i]) })
	}
	return s.figure(title, plane.Shares)
}

// Roles draws each node where those with similar signatures lie, in its role's colour. The numbers stand at the medoids.
func Roles(r *role.Result) *Figure {
	const mostInLegend = 24
	s := scatter{radius: vg.Length(max(0.9, min(3, 60/math.Sqrt(float64(len(r.Nodes))))))}
	for _, node := range r.Nodes {
		s.points = append(s.points, plotter.XY{X: node.X, Y: node.Y})
		s.groups = append(s.groups, node.Role-1)
	}
	for i := 0; len(r.Medoids) <= mostInLegend && i < len(r.Medoids); i++ {
		s.names = append(s.names, fmt.Sprintf("%d, like %s", i+1, shorten(r.Network.Symbol(r.Medoids[i]))))
	}
	s.over = func(c draw.Canvas, points []vg.Point) {
		for i, medoid := range r.Medoids {
			outlined(c, points[medoid], 6, color.White, "")
			c.FillText(style(8, draw.XCenter), points[medoid], fmt.Sprint(i+1))
		}
	}
	return s.figure(fmt.Sprintf("The roles of %s in %s", tell.Counted(len(r.Nodes), "node"), shorten(r.Network.Label())), r.Shares)
}
