package figure

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/pkg/network"
)

// An edge is from thinnest to thickest times the usual width.
const thinnest, thickest = 0.5, 3.5

// edgePen draws a network's edges, with widths for their weights and arrows for their directions.
type edgePen struct {
	g       *network.Network
	colour  color.Color
	width   vg.Length
	weights []float64 // the distinct ones, in order
}

func newEdgePen(g *network.Network, colour color.Color, width vg.Length) edgePen {
	p := edgePen{g: g, colour: colour, width: width}
	for e := range g.EdgeList() {
		if e.Weighted {
			p.weights = append(p.weights, e.Weight)
		}
	}
	slices.Sort(p.weights)
	p.weights = slices.Compact(p.weights)
	return p
}

func (p edgePen) showsWeights() bool { return len(p.weights) > 1 }

// widthOf goes by the weight's rank, which suits any scale and sign.
func (p edgePen) widthOf(e network.Edge) vg.Length {
	if !e.Weighted || !p.showsWeights() {
		return p.width
	}
	rank, _ := slices.BinarySearch(p.weights, e.Weight)
	share := float64(rank) / float64(len(p.weights)-1)
	return p.width * vg.Length(thinnest+share*(thickest-thinnest))
}

// draw takes the places of the nodes, and their radius, at which an arrow ends.
func (p edgePen) draw(c draw.Canvas, points []vg.Point, radius vg.Length) {
	for e := range p.g.EdgeList() {
		u, _ := p.g.Index(e.From)
		v, _ := p.g.Index(e.To)
		stroke(c, p.colour, p.widthOf(e), points[u], points[v])
		if e.Directed {
			p.arrowhead(c, points[u], points[v], radius, p.widthOf(e))
		}
	}
}

func (p edgePen) arrowhead(c draw.Canvas, from, to vg.Point, radius, width vg.Length) {
	line := to.Sub(from)
	length := vg.Length(math.Hypot(float64(line.X), float64(line.Y)))
	if length <= 2*radius {
		return
	}
	along := line.Scale(1 / length)
	across := vg.Point{X: -along.Y, Y: along.X}.Scale(0.4*radius + width/2)
	tip := to.Sub(along.Scale(radius + width))
	base := tip.Sub(along.Scale(radius + width))
	stroke(c, p.colour, width, base.Add(across), tip, base.Sub(across))
}

func (p edgePen) legendHeight() vg.Length {
	if !p.showsWeights() {
		return 0
	}
	return 17
}

// legend shows the least and the greatest weight, and returns what is left of the canvas.
func (p edgePen) legend(c draw.Canvas) draw.Canvas {
	if !p.showsWeights() {
		return c
	}
	ends := []float64{p.weights[0], p.weights[len(p.weights)-1]}
	names := []string{"weight " + threeDigits(ends[0]), "weight " + threeDigits(ends[1])}
	return legend(c, names, func(i int, at vg.Point) {
		width := p.widthOf(network.Edge{Weight: ends[i], Weighted: true})
		stroke(c, p.colour, width, at.Sub(vg.Point{X: 7}), at.Add(vg.Point{X: 7}))
	})
}
