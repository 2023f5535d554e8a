package figure

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/run/tell"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"
)

// proofreader is a canvas that collects the texts which their font cannot show.
type proofreader struct {
	recorder.Canvas
	unshown []string
}

func (p *proofreader) FillString(face font.Face, _ vg.Point, text string) {
	lacks := func(r rune) bool { return !hasGlyph(face, r) && unicode.IsGraphic(r) && !unicode.IsSpace(r) }
	if strings.ContainsFunc(text, lacks) && !slices.Contains(p.unshown, text) {
		p.unshown = append(p.unshown, text)
	}
}

func hasGlyph(face font.Face, r rune) bool {
	glyph, err := face.Face.GlyphIndex(nil, r)
	return err == nil && glyph != 0
}

// Warning says that a style fits no node, or which labels are in a script that the font lacks. It is empty if all is well.
func (f *Figure) Warning() string {
	var p proofreader
	if f.err == nil {
		f.draw(draw.NewCanvas(&p, f.Width, f.Height))
	}
	if p.unshown == nil || f.warning != "" {
		return f.warning
	}
	return fmt.Sprintf("the figure's font lacks characters of %s, such as %q; save it as SVG, for which the viewer supplies the fonts",
		tell.Counted(len(p.unshown), "label"), p.unshown[0])
}

// legible replaces the control characters in a name, which XML forbids and gonum writes as they are.
type legible struct{ vg.CanvasWriterTo }

func (c legible) FillString(face font.Face, at vg.Point, text string) {
	c.CanvasWriterTo.FillString(face, at, strings.Map(func(r rune) rune {
		if unicode.IsControl(r) || r == '\ufffe' || r == '\uffff' {
			return unicode.ReplacementChar
		}
		return r
	}, text))
}
