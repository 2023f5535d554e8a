package figure

import (
	"bytes"
	"encoding/base64"
	"encoding/xml"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// svgCanvas takes the place of gonum's for networks. It can name a node for hovering, and it writes all the edges
// of one style as one path, which keeps a notebook small.
type svgCanvas struct {
	surface
	body      bytes.Buffer
	openStyle string // of the path that further strokes may join
}

func newSVG(f *Figure) *svgCanvas {
	c := &svgCanvas{surface: newSurface(f)}
	c.body.WriteString(xml.Header)
	fmt.Fprintf(&c.body, `<svg xmlns="http://www.w3.org/2000/svg" width="%spt" height="%spt" viewBox="0 0 %[1]s %[2]s" `+
		`font-family="Liberation Sans,Arial,Helvetica,sans-serif" role="img" aria-label="%s"><desc>%[3]s</desc>`,
		tenths(float64(f.Width)), tenths(float64(f.Height)), escaped(f.alternative()))
	return c
}

func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a builder cannot fail
	return b.String()
}

func tenths(x float64) string { return strconv.FormatFloat(math.Round(10*x)/10, 'f', -1, 64) }

func (c *svgCanvas) place(p vg.Point) (x, y string) {
	fromLeft, fromTop := c.onPage(p)
	return tenths(fromLeft), tenths(fromTop)
}

func (c *svgCanvas) paint() string {
	rgb := c.colour
	if rgb.A < 0xff {
		return fmt.Sprintf("rgba(%d,%d,%d,%.2f)", rgb.R, rgb.G, rgb.B, float64(rgb.A)/0xff)
	}
	return fmt.Sprintf("#%02x%02x%02x", rgb.R, rgb.G, rgb.B)
}

func (c *svgCanvas) outline(path vg.Path) string {
	var d strings.Builder
	for _, part := range straightened(path) {
		x, y := c.place(part.Pos)
		switch part.Type {
		case vg.MoveComp:
			d.WriteString("M" + x + " " + y)
		case vg.CloseComp:
			d.WriteString("Z")
		default:
			d.WriteString("L" + x + " " + y)
		}
	}
	return d.String()
}

func (c *svgCanvas) element(format string, args ...any) {
	if c.openStyle != "" {
		c.body.WriteString(`"/>`)
		c.openStyle = ""
	}
	fmt.Fprintf(&c.body, "\n"+format, args...)
}

func (c *svgCanvas) Stroke(path vg.Path) {
	style := fmt.Sprintf(`fill="none" stroke="%s" stroke-width="%.2g"`, c.paint(), c.lineWidth)
	if len(c.dashes) > 0 {
		style += fmt.Sprintf(` stroke-dasharray="%s"`, strings.Trim(fmt.Sprint(c.dashes), "[]"))
	}
	if style != c.openStyle {
		c.element(`<path %s d="`, style)
		c.openStyle = style
	}
	c.body.WriteString(c.outline(path))
}

func (c *svgCanvas) Fill(path vg.Path) {
	c.element(`<path fill="%s" d="%s"/>`, c.paint(), c.outline(path))
}

func (c *svgCanvas) FillString(face font.Face, at vg.Point, text string) {
	x, y := c.place(at)
	rotation := ""
	if degrees := tenths(-c.degrees()); degrees != "0" && degrees != "-0" {
		rotation = fmt.Sprintf(` transform="rotate(%s %s %s)"`, degrees, x, y)
	}
	c.element(`<text x="%s" y="%s" font-size="%s" fill="%s"%s>%s</text>`, x, y, tenths(float64(face.Font.Size)), c.paint(), rotation, escaped(text))
}

func (c *svgCanvas) DrawImage(area vg.Rectangle, picture image.Image) {
	var encoded bytes.Buffer
	if png.Encode(&encoded, picture) != nil {
		return // it is empty
	}
	x, y := c.place(vg.Point{X: area.Min.X, Y: area.Max.Y})
	c.element(`<image x="%s" y="%s" width="%.1f" height="%.1f" preserveAspectRatio="none" href="data:image/png;base64,%s"/>`,
		x, y, area.Size().X, area.Size().Y, base64.StdEncoding.EncodeToString(encoded.Bytes()))
}

func (c *svgCanvas) circle(at vg.Point, radius vg.Length, fill color.Color, name string) {
	c.SetColor(fill)
	x, y := c.place(at)
	end := "/>"
	if name != "" {
		end = "><title>" + escaped(name) + "</title></circle>"
	}
	c.element(`<circle cx="%s" cy="%s" r="%s" fill="%s"%s`, x, y, tenths(float64(radius)), c.paint(), end)
}

func (c *svgCanvas) WriteTo(w io.Writer) (int64, error) {
	c.element("</svg>\n")
	return c.body.WriteTo(w)
}

// node draws a dot which, in SVG, shows the hover text when the pointer is over it. A Style knows it by its names.
func node(c draw.Canvas, at vg.Point, radius vg.Length, fill color.Color, hover string, names ...string) {
	switch beneath := c.Canvas.(type) {
	case draw.Canvas:
		node(beneath, at, radius, fill, hover, names...)
	case styledCanvas:
		c.Canvas = beneath.Canvas
		if names == nil {
			node(c, at, radius, fill, hover)
		} else {
			beneath.paint(c, at, radius, fill, hover, names)
		}
	case *svgCanvas:
		beneath.circle(at, radius, fill, hover)
	default:
		c.DrawGlyphNoClip(draw.GlyphStyle{Color: fill, Radius: radius, Shape: draw.CircleGlyph{}}, at)
	}
}
