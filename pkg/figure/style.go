package figure

import (
	"errors"
	"image/color"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/graal-go/graal/internal/run/tell"
)

// Style colours, sizes and highlights the nodes of any figure of a network. It names a node by its symbol or its id.
// Any field may be left out.
type Style struct {
	// ColorBy heads the legend of either Values or Categories. The colours are safe for colour-blind readers.
	// If it names a plain ratio, such as "fold change" or "H/L ratio", the scale is centred on 1.
	ColorBy    string
	Values     map[string]float64
	Categories map[string]string
	// SizeBy heads the legend of Sizes.
	SizeBy string
	Sizes  map[string]float64
	// Highlight are the nodes that get a ring.
	Highlight []string
}

// A node's radius is from smallest to largest times its usual one.
const smallest, largest = 0.6, 1.5

// With returns the figure in a style, with its legend.
func (f *Figure) With(s Style) *Figure {
	styled := *f
	if s.Values != nil && s.Categories != nil {
		styled.err = errors.New("a style has either Values or Categories")
	}
	if styled.err != nil {
		return &styled
	}
	p := newPainter(s)
	if s.Values != nil || s.Categories != nil {
		p.note = f.colourNote
	}
	trial := draw.NewCanvas(&recorder.Canvas{}, f.Width, f.Height)
	f.draw(p.over(trial))
	if p.named == 0 && len(s.Values)+len(s.Categories)+len(s.Sizes)+len(s.Highlight) > 0 {
		styled.warning = "the style names none of the figure's nodes"
	}
	styled.Height += p.legend(trial).Min.Y
	styled.draw = func(c draw.Canvas) { f.draw(p.over(p.legend(c))) }
	if s.ColorBy != "" && f.Description != "" {
		styled.Description += strings.TrimSuffix(" Colours show "+s.ColorBy+". "+p.note, " ")
	}
	return &styled
}

// painter applies a style.
type painter struct {
	Style
	colours    colourScale
	categories []string
	sizes      extent
	note       string
	// What the figure turned out to have, which the legend follows.
	named        int
	hasValueless bool
	usualRadius  vg.Length
}

func newPainter(s Style) *painter {
	return &painter{Style: s, colours: newColourScale(s.ColorBy, s.Values), categories: commonest(s.Categories), sizes: extentOf(s.Sizes)}
}

// styledCanvas lets node find the style, however a figure has cropped its canvas.
type styledCanvas struct {
	vg.Canvas
	*painter
}

func (p *painter) over(c draw.Canvas) draw.Canvas {
	return draw.Canvas{Canvas: styledCanvas{c, p}, Rectangle: c.Rectangle}
}

func valueOf[T any](values map[string]T, names []string) (value T, ok bool) {
	for _, name := range names {
		if value, ok = values[name]; ok {
			break
		}
	}
	return value, ok
}

// paint draws a node that has names.
func (p *painter) paint(c draw.Canvas, at vg.Point, radius vg.Length, fill color.Color, hover string, names []string) {
	if p.usualRadius == 0 {
		p.usualRadius = radius
	}
	if size, ok := valueOf(p.Sizes, names); ok && !math.IsNaN(size) {
		radius *= p.growth(size)
		p.named++
	} else if p.Sizes != nil {
		radius *= smallest
	}
	if slices.ContainsFunc(names, func(name string) bool { return slices.Contains(p.Highlight, name) }) {
		highlight(c, at, radius)
		p.named++
	}
	if p.Values == nil && p.Categories == nil {
		node(c, at, radius, fill, hover, names...)
		return
	}
	fill, text := p.colourOf(names)
	if text == "" {
		p.hasValueless = true
	} else {
		hover += "; " + strings.TrimSpace(p.ColorBy+" "+text)
		p.named++
	}
	outlined(c, at, radius, fill, hover, names...)
}

// colourOf also returns the node's value in words, or "" if it has none.
func (p *painter) colourOf(names []string) (color.Color, string) {
	if value, ok := valueOf(p.Values, names); ok && !math.IsNaN(value) {
		return p.colours.at(p.colours.share(value)), threeDigits(value)
	}
	if category, _ := valueOf(p.Categories, names); category != "" {
		return categoryColour(slices.Index(p.categories, category)), category
	}
	return valueless, ""
}

// growth makes a node's area, and not its radius, follow the size.
func (p *painter) growth(size float64) vg.Length {
	return vg.Length(math.Sqrt(smallest*smallest + p.sizes.share(size)*(largest*largest-smallest*smallest)))
}

// outlined keeps a pale node visible.
func outlined(c draw.Canvas, at vg.Point, radius vg.Length, fill color.Color, hover string, names ...string) {
	dot(c, at, radius+0.45, ink)
	node(c, at, radius, fill, hover, names...)
}

func highlight(c draw.Canvas, at vg.Point, radius vg.Length) {
	dot(c, at, radius+2.4, ink)
	dot(c, at, radius+1.3, color.White)
}

// legend returns what is left of the canvas.
func (p *painter) legend(c draw.Canvas) draw.Canvas {
	var names []string
	var keys []func(at vg.Point)
	add := func(name string, key func(at vg.Point)) {
		names = append(names, name)
		keys = append(keys, key)
	}
	swatch := func(name string, radius vg.Length, fill color.Color) {
		add(name, func(at vg.Point) { outlined(c, at, radius, fill, "") })
	}
	prefixed := func(heading, text string) string { return strings.TrimPrefix(shorten(heading)+": "+text, ": ") }
	for i, category := range p.categories[:min(len(p.categories), len(categoryColours))] {
		swatch(prefixed(p.ColorBy, shorten(category)), 4, categoryColour(i))
	}
	if others := len(p.categories) - len(categoryColours); others > 0 {
		swatch(tell.Counted(others, "other"), 4, categoryColour(-1))
	}
	if p.hasValueless {
		swatch("no value", 4, valueless)
	}
	for _, size := range p.sizes.ends() {
		swatch(prefixed(p.SizeBy, threeDigits(size)), min(6.5, p.usualRadius*p.growth(size)), color.White)
	}
	if len(p.Highlight) > 0 {
		add("highlighted", func(at vg.Point) { highlight(c, at, 2.5) })
	}
	if names == nil && p.colours.ends() == nil {
		return c
	}
	rest := legend(draw.Crop(c, margin, -margin, margin, 0), []string{p.note}, func(int, vg.Point) {})
	rest = legend(rest, names, func(i int, at vg.Point) { keys[i](at) })
	rest = p.colours.bar(rest, p.ColorBy)
	return draw.Crop(rest, -margin, margin, -margin/2, 0)
}
