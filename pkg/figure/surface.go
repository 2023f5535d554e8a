package figure

import (
	"image/color"
	"math"
	"math/cmplx"
	"slices"

	"gonum.org/v1/plot/vg"
)

// surface is the part of a canvas that SVG and PDF share: the size, the pen and the coordinates.
type surface struct {
	pen
	saved         []pen
	width, height vg.Length
}

// pen is what Push saves. A point p of the drawing lies at origin + p × turn, as complex numbers.
type pen struct {
	colour       color.NRGBA
	lineWidth    vg.Length
	dashes       []vg.Length
	origin, turn complex128
}

func newSurface(f *Figure) surface {
	return surface{pen: pen{colour: color.NRGBA{A: 0xff}, lineWidth: 1, turn: 1}, width: f.Width, height: f.Height}
}

func (s *surface) Size() (width, height vg.Length) { return s.width, s.height }
func (s *surface) SetLineWidth(width vg.Length)    { s.lineWidth = width }
func (s *surface) Push()                           { s.saved = append(s.saved, s.pen) }

func (s *surface) SetLineDash(dashes []vg.Length, _ vg.Length) { s.dashes = dashes }

func (s *surface) SetColor(colour color.Color) {
	if colour == nil {
		colour = color.Black
	}
	s.colour = color.NRGBAModel.Convert(colour).(color.NRGBA)
}

func (s *surface) Pop() {
	s.pen = s.saved[len(s.saved)-1]
	s.saved = s.saved[:len(s.saved)-1]
}

func (s *surface) Rotate(angle float64) { s.turn *= cmplx.Rect(1, angle) }

// Scale takes only the first factor, since no figure is stretched.
func (s *surface) Scale(factor, _ float64) { s.turn *= complex(factor, 0) }

func (s *surface) Translate(p vg.Point) { s.origin += complex(float64(p.X), float64(p.Y)) * s.turn }

// onPage returns a point's distances from the left and from the top of the page.
func (s *surface) onPage(p vg.Point) (x, y float64) {
	at := s.origin + complex(float64(p.X), float64(p.Y))*s.turn
	return real(at), float64(s.height) - imag(at)
}

// degrees is the pen's rotation, counter-clockwise.
func (s *surface) degrees() float64 { return cmplx.Phase(s.turn) * 180 / math.Pi }

// straightened returns the path with short lines in place of its arcs and curves. It starts with a move.
func straightened(path vg.Path) (lines vg.Path) {
	const steps = 48
	for _, part := range path {
		switch {
		case part.Type == vg.ArcComp:
			for step := range steps + 1 {
				sin, cos := math.Sincos(part.Start + part.Angle*float64(step)/steps)
				lines.Line(part.Pos.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(part.Radius)))
			}
		case part.Type == vg.CurveComp && len(lines) > 0:
			controls := slices.Concat([]vg.Point{lines[len(lines)-1].Pos}, part.Control, []vg.Point{part.Pos})
			for step := range steps {
				lines.Line(onCurve(controls, vg.Length(step+1)/steps))
			}
		default:
			lines = append(lines, part)
		}
	}
	if len(lines) > 0 {
		lines[0].Type = vg.MoveComp
	}
	return lines
}

// onCurve is the point of a Bézier curve at t, from 0 to 1.
func onCurve(controls []vg.Point, t vg.Length) vg.Point {
	if len(controls) == 1 {
		return controls[0]
	}
	from, to := onCurve(controls[:len(controls)-1], t), onCurve(controls[1:], t)
	return from.Scale(1 - t).Add(to.Scale(t))
}
