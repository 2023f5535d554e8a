package figure

import (
	"bytes"
	"fmt"
	"image"
	"image/draw"
	"image/png"
	"io"
	"strings"
	"unicode"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// pdfCanvas takes the place of gonum's, which garbles all text but ASCII and darkens translucent colours.
type pdfCanvas struct {
	surface
	document *fpdf.Fpdf
	hasFont  map[string]bool
	images   int
}

func newPDF(f *Figure) *pdfCanvas {
	size := fpdf.SizeType{Wd: f.Width.Points(), Ht: f.Height.Points()}
	document := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: size})
	document.AddPage()
	return &pdfCanvas{surface: newSurface(f), document: document, hasFont: map[string]bool{}}
}

func (c *pdfCanvas) useColour() {
	red, green, blue := int(c.colour.R), int(c.colour.G), int(c.colour.B)
	c.document.SetDrawColor(red, green, blue)
	c.document.SetFillColor(red, green, blue)
	c.document.SetTextColor(red, green, blue)
	// A figure without translucent parts then has no transparency at all, which some journals ask for.
	opacity := float64(c.colour.A) / 0xff
	if current, _ := c.document.GetAlpha(); opacity != current {
		c.document.SetAlpha(opacity, "Normal")
	}
}

func (c *pdfCanvas) Stroke(path vg.Path) {
	if c.lineWidth <= 0 {
		return
	}
	dashes := make([]float64, len(c.dashes))
	for i, dash := range c.dashes {
		dashes[i] = dash.Points()
	}
	c.document.SetDashPattern(dashes, 0)
	c.document.SetLineWidth(c.lineWidth.Points())
	c.drawPath(path, "D")
}

func (c *pdfCanvas) Fill(path vg.Path) { c.drawPath(path, "F") }

func (c *pdfCanvas) drawPath(path vg.Path, strokeOrFill string) {
	if len(path) == 0 {
		return
	}
	c.useColour()
	for _, part := range straightened(path) {
		switch part.Type {
		case vg.MoveComp:
			c.document.MoveTo(c.onPage(part.Pos))
		case vg.CloseComp:
			c.document.ClosePath()
		default:
			c.document.LineTo(c.onPage(part.Pos))
		}
	}
	c.document.DrawPath(strokeOrFill)
}

func (c *pdfCanvas) FillString(face font.Face, at vg.Point, text string) {
	if face.Font.Size <= 0 {
		return
	}
	c.useFont(face)
	c.useColour()
	printable := strings.Map(func(r rune) rune {
		if unicode.IsSpace(r) {
			return ' '
		}
		if !hasGlyph(face, r) || r > 0xffff { // the library holds a character in 16 bits
			return '□'
		}
		return r
	}, text)
	x, y := c.onPage(at)
	c.document.TransformBegin()
	c.document.TransformRotate(c.degrees(), x, y)
	c.document.Text(x, y, printable)
	c.document.TransformEnd()
}

func (c *pdfCanvas) useFont(face font.Face) {
	name := face.Name()
	if !c.hasFont[name] {
		var file bytes.Buffer
		_, err := face.Face.WriteSourceTo(nil, &file)
		c.document.SetError(err)
		c.document.AddUTF8FontFromBytes(name, "", file.Bytes())
		c.hasFont[name] = true
	}
	c.document.SetFont(name, "", face.Font.Size.Points())
}

func (c *pdfCanvas) DrawImage(area vg.Rectangle, picture image.Image) {
	var encoded bytes.Buffer
	if png.Encode(&encoded, eightBit(picture)) != nil {
		return // it is empty
	}
	c.images++
	name, options := fmt.Sprint("image ", c.images), fpdf.ImageOptions{ImageType: "png", AllowNegativePosition: true}
	c.document.RegisterImageOptionsReader(name, options, &encoded)
	x, y := c.onPage(vg.Point{X: area.Min.X, Y: area.Max.Y})
	c.document.ImageOptions(name, x, y, area.Size().X.Points(), area.Size().Y.Points(), false, options, 0, "")
}

// eightBit converts a picture, since the library reads no PNG of 16 bits.
func eightBit(picture image.Image) image.Image {
	converted := image.NewNRGBA(picture.Bounds())
	draw.Draw(converted, converted.Rect, picture, converted.Rect.Min, draw.Src)
	return converted
}

func (c *pdfCanvas) WriteTo(w io.Writer) (int64, error) {
	var file bytes.Buffer
	if err := c.document.Output(&file); err != nil {
		return 0, err
	}
	return file.WriteTo(w)
}
