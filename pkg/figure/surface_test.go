package figure

import (
	"math"
	"testing"

	"gonum.org/v1/plot/vg"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestASurfaceMovesTurnsAndScalesAPoint(t *testing.T) {
	s := newSurface(&Figure{Width: 100, Height: 50})
	s.Push()
	s.Translate(vg.Point{X: 10, Y: 20})
	s.Rotate(math.Pi / 2)
	s.Scale(2, 2)
	x, y := s.onPage(vg.Point{X: 3, Y: 1})
	Near(t, "from the left", x, 10-2*1, 1e-9)
	Near(t, "from the top", y, 50-(20+2*3), 1e-9)
	Near(t, "degrees", s.degrees(), 90, 1e-9)
	s.Pop()
	x, y = s.onPage(vg.Point{X: 3, Y: 1})
	Prints(t, "after Pop", []float64{x, y}, "[3 49]")
}

func TestAStraightenedCurveLiesOnItsParabola(t *testing.T) {
	var path vg.Path
	path.Move(vg.Point{})
	path.QuadTo(vg.Point{X: 0.5}, vg.Point{X: 1, Y: 1}) // y = x²
	lines := straightened(path)
	Equal(t, "has points between its ends", len(lines) > 10, true)
	Equal(t, "its end", lines[len(lines)-1].Pos, vg.Point{X: 1, Y: 1})
	for _, part := range lines {
		Near(t, "y", float64(part.Pos.Y), float64(part.Pos.X*part.Pos.X), 1e-9)
	}
}
