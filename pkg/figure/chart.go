package figure

import (
	"errors"
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// Axes are a chart's title and labels.
type Axes struct {
	Title, X, Y string
	LogX        bool
	// FromZero starts the Y axis at 0.
	FromZero bool
}

var shapes = []draw.GlyphDrawer{draw.CircleGlyph{}, draw.BoxGlyph{}, draw.PyramidGlyph{}, draw.RingGlyph{}, draw.SquareGlyph{}, draw.TriangleGlyph{}}

func newPlot(a Axes) *plot.Plot {
	p := plot.New()
	p.X.Label.Text, p.Y.Label.Text = a.X, a.Y
	for _, axis := range []*plot.Axis{&p.X, &p.Y} {
		axis.Label.TextStyle.Font, axis.Tick.Label.Font = face(10), face(9)
		axis.Label.Padding, axis.Tick.Marker = 4, roundTicks{}
	}
	grid := plotter.NewGrid()
	grid.Vertical.Color, grid.Horizontal.Color = nil, faint
	p.Add(grid)
	return p
}

// roundTicks steps by 1, 2 or 5 times a power of ten.
type roundTicks struct{}

func (roundTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	step := math.Pow(10, math.Floor(math.Log10((high-low)/6)))
	for _, factor := range []float64{2, 2.5, 2} {
		if (high-low)/step > 7 {
			step *= factor
		}
	}
	for i := math.Ceil(low/step - 1e-9); i*step <= high+1e-9*step && len(ticks) < 20; i++ {
		ticks = append(ticks, plot.Tick{Value: max(low, min(high, i*step)), Label: fmt.Sprintf("%.6g", i*step+0)})
	}
	return ticks
}

type decadeTicks struct{}

func (decadeTicks) Ticks(low, high float64) (ticks []plot.Tick) {
	for power := math.Floor(math.Log10(low)); power <= math.Log10(high); power++ {
		for _, factor := range []float64{1, 3} {
			if value := factor * math.Pow(10, power); low <= value && value <= high {
				ticks = append(ticks, plot.Tick{Value: value, Label: fmt.Sprintf("%.6g", value)})
			}
		}
	}
	return ticks
}

func chart(a Axes, p *plot.Plot, names []string, keys [][]plot.Thumbnailer, err error) *Figure {
	if a.FromZero {
		p.Y.Min = 0
	}
	p.Y.Max += (p.Y.Max - p.Y.Min) / 25
	f := titled(a.Title, 460, 290, func(c draw.Canvas) {
		p.Draw(legend(c, names, func(i int, at vg.Point) {
			box := draw.Canvas{Canvas: c.Canvas, Rectangle: vg.Rectangle{Min: at.Sub(vg.Point{X: 7, Y: 4}), Max: at.Add(vg.Point{X: 7, Y: 4})}}
			for _, key := range keys[i] {
				key.Thumbnail(&box)
			}
		}))
	})
	f.err = err
	return f
}

func (s Series) points() (plotter.XYs, error) {
	if len(s.X) != len(s.Y) {
		return nil, fmt.Errorf("series %q has %d X values and %d Y values", s.Name, len(s.X), len(s.Y))
	}
	points := make(plotter.XYs, len(s.X))
	for i := range points {
		points[i] = plotter.XY{X: s.X[i], Y: s.Y[i]}
	}
	return points, nil
}

// Lines draws each series as a line, with marks if all have few points.
func Lines(a Axes, series ...Series) *Figure {
	p := newPlot(a)
	var names []string
	var keys [][]plot.Thumbnailer
	var colours colours
	shape := 0
	marked := !slices.ContainsFunc(series, func(s Series) bool { return len(s.X) > 20 })
	for _, s := range series {
		points, err := s.points()
		if err == nil && a.LogX && slices.ContainsFunc(s.X, func(x float64) bool { return x <= 0 }) {
			err = errors.New("a logarithmic axis needs values above 0")
		}
		line, marks, invalid := plotter.NewLinePoints(points)
		if err != nil || invalid != nil {
			return &Figure{Title: a.Title, err: errors.Join(err, invalid)}
		}
		if line.Width, line.Color, line.Dashes = 1.4, grey, []vg.Length{4, 3}; !s.Reference {
			line.Color, line.Dashes = colours.of(s.Name), nil
			marks.GlyphStyle = draw.GlyphStyle{Color: line.Color, Radius: 2.8, Shape: shapes[shape%len(shapes)]}
			shape++
		}
		key := []plot.Thumbnailer{line}
		if p.Add(line); !s.Reference && (marked || len(points) == 1) {
			p.Add(marks)
			key = append(key, marks)
		}
		names, keys = append(names, s.Name), append(keys, key)
	}
	if a.LogX && p.X.Min <= p.X.Max {
		p.X.Min, p.X.Max, p.X.Scale, p.X.Tick.Marker = p.X.Min/1.3, p.X.Max*1.3, plot.LogScale{}, decadeTicks{}
	}
	return chart(a, p, names, keys, nil)
}

// Bars draws each series' Y values as a bar in each category.
func Bars(a Axes, categories []string, series ...Series) *Figure {
	p := newPlot(a)
	width := min(28, 260/vg.Length(max(1, len(categories)*len(series))))
	var names []string
	var keys [][]plot.Thumbnailer
	var colours colours
	for i, s := range series {
		bars, err := plotter.NewBarChart(plotter.Values(s.Y), width)
		if err != nil {
			return &Figure{Title: a.Title, err: err}
		}
		bars.Color, bars.LineStyle.Width, bars.Offset = grey, 0, width*(vg.Length(i)-vg.Length(len(series)-1)/2)
		if !s.Reference {
			bars.Color = colours.of(s.Name)
		}
		p.Add(bars)
		names, keys = append(names, s.Name), append(keys, []plot.Thumbnailer{bars})
	}
	nominal(p, categories)
	return chart(a, p, names, keys, nil)
}

func nominal(p *plot.Plot, categories []string) {
	var ticks plot.ConstantTicks
	for i, name := range categories {
		ticks = append(ticks, plot.Tick{Value: float64(i), Label: name})
	}
	p.X.Tick.Marker, p.X.Min, p.X.Max = ticks, -0.5, float64(len(categories))-0.5
	if widest(p.X.Tick.Label, categories)*vg.Length(len(categories)) > 380 {
		p.X.Tick.Label.Rotation, p.X.Tick.Label.XAlign, p.X.Tick.Label.YAlign = math.Pi/5, draw.XRight, draw.YTop
	}
}

// Samples draws each series' Y values as a column of points. A Reference series is
// instead a line across, at its first Y.
func Samples(a Axes, series ...Series) *Figure {
	p := newPlot(a)
	var colours colours
	var categories, names []string
	var keys [][]plot.Thumbnailer
	for _, s := range series {
		if s.Reference {
			if len(s.Y) == 0 {
				continue
			}
			line := plotter.NewFunction(func(float64) float64 { return s.Y[0] })
			line.Color, line.Width, line.Dashes = colours.of(s.Name), 1.5, []vg.Length{5, 3}
			p.Add(line)
			p.Y.Min, p.Y.Max = min(p.Y.Min, s.Y[0]), max(p.Y.Max, s.Y[0])
			names, keys = append(names, s.Name), append(keys, []plot.Thumbnailer{line})
			continue
		}
		points := make(plotter.XYs, len(s.Y))
		for i, y := range s.Y {
			points[i] = plotter.XY{X: float64(len(categories)) + 0.6*((float64(i)+0.5)/float64(len(s.Y))-0.5), Y: y}
		}
		marks, err := plotter.NewScatter(points)
		if err != nil {
			return &Figure{Title: a.Title, err: err}
		}
		marks.GlyphStyle = draw.GlyphStyle{Color: color.Gray{0x66}, Radius: 1.8, Shape: draw.CircleGlyph{}}
		p.Add(marks)
		categories = append(categories, s.Name)
	}
	nominal(p, categories)
	return chart(a, p, names, keys, nil)
}
