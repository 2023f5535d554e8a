package figure

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

// support is the number that belongs to a node of a tree.
type support struct {
	at   vg.Point
	text string
}

func boxOf(a, b vg.Point) vg.Rectangle {
	return vg.Rectangle{Min: vg.Point{X: min(a.X, b.X), Y: min(a.Y, b.Y)}, Max: vg.Point{X: max(a.X, b.X), Y: max(a.Y, b.Y)}}
}

func overlap(a, b vg.Rectangle) bool {
	return a.Min.X <= b.Max.X && b.Min.X <= a.Max.X && a.Min.Y <= b.Max.Y && b.Min.Y <= a.Max.Y
}

// drawSupports sets each number in the free place nearest to its node, by preference above the branch that leads there.
func drawSupports(c draw.Canvas, supports []support, taken []vg.Rectangle) {
	const reach = 40
	number := style(7, draw.XCenter)
	var offsets []vg.Point
	for i := range (2*reach + 1) * (2*reach + 1) {
		offsets = append(offsets, vg.Point{X: vg.Length(i/(2*reach+1) - reach), Y: vg.Length(i%(2*reach+1) - reach)})
	}
	far := func(p vg.Point) float64 { return math.Hypot(float64(p.X+2), 1.5*float64(p.Y-1)) }
	slices.SortStableFunc(offsets, func(a, b vg.Point) int { return cmp.Compare(far(a), far(b)) })
	for _, s := range supports {
		half := vg.Point{X: number.Width(s.text)/2 + 1.5, Y: 4.5}
		for _, offset := range offsets {
			at := s.at.Add(offset)
			if box := boxOf(at.Sub(half), at.Add(half)); box.Min.X > c.Min.X-margin && !slices.ContainsFunc(taken, func(r vg.Rectangle) bool { return overlap(box, r) }) {
				c.FillText(number, at, s.text)
				taken = append(taken, box)
				break
			}
		}
	}
}
