package figure

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
)

const (
	// maxSpokes is the most neighbours that a star shows.
	maxSpokes = 60
	// maxUpright is the most labels that need not be turned.
	maxUpright = 10
)

// spokeKind says which of two networks have an edge.
type spokeKind int

const (
	inBoth spokeKind = iota
	inFirst
	inSecond
)

// spoke is a neighbour of a star's centre, or the centre itself.
type spoke struct {
	label string
	// names are those by which a style knows it.
	names []string
	kind  spokeKind
}

func (k spokeKind) line() draw.LineStyle {
	switch k {
	case inBoth:
		return draw.LineStyle{Color: hue(0), Width: 2.2}
	case inFirst:
		return draw.LineStyle{Color: hue(1), Width: 0.9}
	}
	return draw.LineStyle{Color: hue(2), Width: 0.9, Dashes: []vg.Length{3, 2}}
}

// star draws a node with its neighbours in two networks. keys has the legend's words for each kind of spoke.
func star(title string, centre spoke, spokes []spoke, keys []string) *Figure {
	slices.SortStableFunc(spokes, func(a, b spoke) int { return int(a.kind - b.kind) })
	if len(spokes) > maxSpokes {
		title = fmt.Sprintf("%s: %d of %d neighbours", title, maxSpokes, len(spokes))
		spokes = evenSample(spokes)
	}
	var labels []string
	for _, s := range spokes {
		labels = append(labels, s.label)
	}
	return titled(title, max(400, ringSize(labels)), ringSize(labels)+20, func(c draw.Canvas) {
		c = legend(c, keys, func(kind int, at vg.Point) {
			c.StrokeLine2(spokeKind(kind).line(), at.X-7, at.Y, at.X+7, at.Y)
		})
		for i, p := range ring(c, labels) {
			line := spokes[i].kind.line()
			c.StrokeLines(line, []vg.Point{c.Center(), p})
			node(c, p, 3.2, line.Color, labels[i], spokes[i].names...)
		}
		node(c, c.Center(), 6, ink, centre.label, centre.names...)
	}).described("Its neighbours, those in both networks first: %s.", listed(labels))
}

// evenSample keeps each kind's share of the sorted spokes.
func evenSample(spokes []spoke) []spoke {
	sample := make([]spoke, maxSpokes)
	for i := range sample {
		sample[i] = spokes[i*len(spokes)/maxSpokes]
	}
	return sample
}

// ring places the labels around a circle, pointing outward so that none overlaps, and
// returns the places of their nodes.
func ring(c draw.Canvas, labels []string) []vg.Point {
	s := style(8.5, draw.XLeft)
	radius := max(30, min(c.Size().X, c.Size().Y)/2-widest(s, labels)-8)
	s.Font.Size = min(s.Font.Size, 0.9*2*math.Pi*radius/vg.Length(max(1, len(labels))))
	points := make([]vg.Point, len(labels))
	for i, label := range labels {
		angle := 2 * math.Pi * float64(i) / float64(len(labels))
		outward := vg.Point{X: vg.Length(math.Cos(angle)), Y: vg.Length(math.Sin(angle))}
		points[i] = c.Center().Add(outward.Scale(radius))
		if s.Rotation, s.XAlign = angle, draw.XLeft; outward.X < 0 {
			s.Rotation, s.XAlign = angle+math.Pi, draw.XRight
		}
		if len(labels) <= maxUpright {
			s.Rotation = 0
		}
		c.FillText(s, points[i].Add(outward.Scale(8)), label)
	}
	return points
}

func ringSize(labels []string) vg.Length {
	return 2*widest(style(8.5, draw.XLeft), labels) + max(150, 4*vg.Length(len(labels))) + 50
}
