package figure

import (
	"errors"
	"fmt"
	"image/color"
	"io"
	"path/filepath"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/graal-go/graal/internal/files/atomicfile"
)

// Figure is a drawing with a size. What went wrong in making it is reported on writing it.
type Figure struct {
	Title         string
	Width, Height vg.Length
	// Description says what a figure of a network shows, for those who cannot see it. A notebook shows
	// a figure that has one as SVG.
	Description string

	draw    func(draw.Canvas)
	err     error
	warning string
	// colourNote goes into the legend of a style that has colours.
	colourNote string
}

// Write renders the figure as "svg", "pdf" or "png". A PNG has 120 dots per inch, which suits a screen.
func (f *Figure) Write(w io.Writer, format string) error { return f.write(w, format, screenDPI) }

func (f *Figure) write(w io.Writer, format string, dpi int) error {
	if f.err != nil {
		return fmt.Errorf("figure %q: %w", f.Title, f.err)
	}
	var canvas vg.CanvasWriterTo
	switch format {
	case "svg":
		canvas = legible{vgsvg.New(f.Width, f.Height)}
		if f.Description != "" {
			canvas = newSVG(f)
		}
	case "pdf":
		canvas = newPDF(f)
	case "png":
		canvas = newPNG(f, dpi)
	default:
		return fmt.Errorf("a figure is written as svg, pdf or png, not %q", format)
	}
	c := draw.New(canvas)
	c.SetColor(color.White)
	c.Fill(c.Path())
	f.draw(c)
	_, err := canvas.WriteTo(w)
	return err
}

// Save writes the figure in the format of the path's extension. A PNG has 300 dots per inch, which suits print.
func (f *Figure) Save(path string) error {
	return atomicfile.Write(path, func(w io.Writer) error {
		return f.write(w, strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")), printDPI)
	})
}

const (
	margin      vg.Length = 8
	titleHeight vg.Length = 22
)

// titled returns a figure whose body is drawn below its title.
func titled(title string, width, height vg.Length, body func(draw.Canvas)) *Figure {
	return &Figure{Title: title, Width: width, Height: height, draw: func(c draw.Canvas) {
		heading := style(11, draw.XCenter)
		heading.Font.Size *= min(1, (c.Size().X-margin)/max(1, heading.Width(title)))
		c.FillText(heading, vg.Point{X: c.Center().X, Y: c.Max.Y - titleHeight/2 - 2}, title)
		body(draw.Crop(c, margin, -margin, margin, -titleHeight-4))
	}}
}

func (f *Figure) described(format string, args ...any) *Figure {
	f.Description = fmt.Sprintf(format, args...)
	return f
}

// FromPlot wraps a plot of your own, so that it can be shown and saved like the others.
func FromPlot(p *plot.Plot) *Figure {
	return &Figure{Title: p.Title.Text, Width: 460, Height: 300, draw: p.Draw}
}

// Row sets figures side by side, at most as wide as a notebook's page.
func Row(figures ...*Figure) *Figure {
	const widest = 680
	row, total := &Figure{}, vg.Length(0)
	var titles []string
	for _, f := range figures {
		total, row.Height, row.err = total+f.Width, max(row.Height, f.Height), errors.Join(row.err, f.err)
		titles = append(titles, f.Title)
		row.Description = strings.TrimSpace(row.Description + " " + f.Description)
	}
	row.Title, row.Width = strings.Join(titles, "; "), max(1, min(total, widest))
	row.draw = func(c draw.Canvas) {
		part := c
		for _, f := range figures {
			part.Max.X = part.Min.X + c.Size().X*f.Width/total
			f.draw(part)
			part.Min.X = part.Max.X
		}
	}
	return row
}

var (
	palette = []color.NRGBA{
		{0x00, 0x72, 0xb2, 0xff}, {0xd5, 0x5e, 0x00, 0xff}, {0x00, 0x9e, 0x73, 0xff}, {0xcc, 0x79, 0xa7, 0xff},
		{0xe6, 0x9f, 0x00, 0xff}, {0x56, 0xb4, 0xe9, 0xff}, {0x00, 0x00, 0x00, 0xff}, {0x99, 0x99, 0x99, 0xff},
	}
	ink   = color.Gray{0x22}
	grey  = color.Gray{0x99}
	faint = color.Gray{0xe4}
)

func hue(i int) color.NRGBA { return palette[i%len(palette)] }

func face(size vg.Length) font.Font {
	return font.Font{Typeface: "Liberation", Variant: "Sans", Size: size}
}

func style(size vg.Length, x text.XAlignment) text.Style {
	return text.Style{Color: ink, Font: face(size), XAlign: x, YAlign: draw.YCenter, Handler: text.Plain{Fonts: font.DefaultCache}}
}

func widest(s text.Style, texts []string) (width vg.Length) {
	for _, t := range texts {
		width = max(width, s.Width(t))
	}
	return width
}

func dot(c draw.Canvas, at vg.Point, radius vg.Length, fill color.Color) {
	node(c, at, radius, fill, "")
}

func stroke(c draw.Canvas, colour color.Color, width vg.Length, points ...vg.Point) {
	c.StrokeLines(draw.LineStyle{Color: colour, Width: width}, points)
}

// legend draws keys below the drawing, so that they hide nothing, and returns what is
// left of the canvas. key draws the mark of entry i.
func legend(c draw.Canvas, names []string, key func(i int, at vg.Point)) draw.Canvas {
	const lineHeight, keyWidth, gap = 13, 20, 10
	s := style(9, draw.XLeft)
	places, line, x := make([]vg.Point, len(names)), vg.Length(0), vg.Length(0)
	for i, name := range names {
		if name == "" {
			continue
		}
		width := keyWidth + s.Width(name) + gap
		if line == 0 || x+width > c.Size().X {
			line, x = line+1, 0
		}
		places[i], x = vg.Point{X: x, Y: line}, x+width
	}
	for i, place := range places {
		if names[i] != "" {
			at := vg.Point{X: c.Min.X + place.X + keyWidth/2, Y: c.Min.Y + (line-place.Y+0.4)*lineHeight}
			key(i, at)
			c.FillText(s, at.Add(vg.Point{X: keyWidth / 2}), names[i])
		}
	}
	return draw.Crop(c, 0, 0, line*lineHeight+min(line, 1)*4, 0)
}
