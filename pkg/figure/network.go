package figure

import (
	"fmt"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/transfer"
)

const (
	// maxLabelled is the most nodes that all get a label.
	maxLabelled = 130
	longestName = 36
)

// fit maps a layout into a canvas without distorting it.
func fit(c draw.Canvas, at []r2.Vec, pad vg.Length) []vg.Point {
	box := bounds(at)
	scale := min(float64(c.Size().X-2*pad)/max(1e-9, box.Size().X), float64(c.Size().Y-2*pad)/max(1e-9, box.Size().Y))
	points := make([]vg.Point, len(at))
	for v, p := range at {
		p = r2.Scale(scale, r2.Sub(p, box.Center()))
		points[v] = c.Center().Add(vg.Point{X: vg.Length(p.X), Y: vg.Length(p.Y)})
	}
	return points
}

func empty(title string) *Figure {
	return titled(title, 300, 70, func(c draw.Canvas) { c.FillText(style(9, draw.XCenter), c.Center(), "nothing to draw") })
}

// Network draws g with each component laid out by itself, and names where they fit. An edge's width shows its
// weight, and an arrow its direction.
func Network(title string, g *network.Network) *Figure { return scattered(title, g, symbols(g)) }

// nodeName is what a figure calls a node, and its colour.
type nodeName struct {
	label, hover string
	// names are those by which a style knows it.
	names  []string
	colour color.Color
}

type naming func(v int) nodeName

func symbols(g *network.Network) naming {
	return func(v int) nodeName {
		return nodeName{shorten(g.Symbol(v)), fullName(g.Symbol(v), g.Name(v)), []string{g.Name(v), g.Symbol(v)}, hue(0)}
	}
}

func fullName(symbol, name string) string {
	if symbol == name {
		return name
	}
	return symbol + " (" + name + ")"
}

func hubsFirst(g *network.Network) []int {
	order := make([]int, g.NumNodes())
	for v := range order {
		order[v] = v
	}
	slices.SortStableFunc(order, func(u, v int) int { return g.Degree(v) - g.Degree(u) })
	return order
}

func describe(f *Figure, g *network.Network, name naming) *Figure {
	var labels []string
	for _, v := range hubsFirst(g) {
		labels = append(labels, name(v).label)
	}
	return f.described("A network of %s and %s. From the best connected, they are %s.",
		tell.Counted(g.NumNodes(), "node"), tell.Counted(g.NumEdges(), "edge"), listed(labels))
}

func scattered(title string, g *network.Network, name naming) *Figure {
	if g.NumNodes() == 0 {
		return empty(title)
	}
	at := pack(g, 1.5)
	size := bounds(at).Size()
	height := vg.Length(max(200, min(480, 560*size.Y/max(1e-9, size.X)+40)))
	radius := vg.Length(max(1.2, min(4, 40/math.Sqrt(float64(g.NumNodes())))))
	edges := newEdgePen(g, color.Gray{0xa8}, 0.4)
	return describe(titled(title, 560, height+edges.legendHeight(), func(c draw.Canvas) {
		c = edges.legend(c)
		points := fit(c, at, 12)
		edges.draw(c, points, radius)
		labelWhereFits(c, points, radius, hubsFirst(g), func(v int) string { return name(v).label })
		for v, p := range points {
			node(c, p, radius, name(v).colour, name(v).hover, name(v).names...)
		}
	}), g, name)
}

func shorten(name string) string { return shortenTo(name, longestName) }

func shortenTo(name string, most int) string {
	if runes := []rune(name); len(runes) > most {
		return string(runes[:most-1]) + "…"
	}
	return name
}

func labelled(title string, g *network.Network, name naming) *Figure {
	if g.NumNodes() == 0 || g.NumNodes() > maxLabelled {
		return scattered(title, g, name)
	}
	widths := make([]vg.Length, g.NumNodes())
	for v := range widths {
		widths[v] = labelWidth(name(v).label)
	}
	layout := newSpread(g, widths, nil)
	width := max(260, layout.size.X+2*margin)
	edges := newEdgePen(g, grey, 0.8*edgeWeight(g.NumEdges()))
	return describe(titled(title, width, layout.size.Y+margin+titleHeight+4+edges.legendHeight(), func(c draw.Canvas) {
		c = edges.legend(c)
		s := layout.on(c)
		edges.draw(c, s.points, spreadRadius*s.scale)
		for v, p := range s.points {
			s.label(c, v, name(v).label)
			node(c, p, spreadRadius*s.scale, name(v).colour, name(v).hover, name(v).names...)
		}
	}), g, name)
}

// Labelled draws a network of up to 130 nodes force-directed, with all its names, or their symbols if it has a
// table of names. No two labels overlap. It draws a larger one as Network does.
func Labelled(title string, g *network.Network) *Figure { return labelled(title, g, symbols(g)) }

func pairLabel(left, right string) string { return shorten(left) + " / " + shorten(right) }

// Pairs draws the conserved edges of an alignment, such as a CCS, as Labelled does, with both names at
// each node.
func Pairs(title string, a *align.Alignment) *Figure {
	g, h := a.Networks()
	common := a.Common()
	return labelled(title, common, func(pair int) nodeName {
		u, _ := g.Index(common.Name(pair))
		v, _ := a.Partner(u)
		names := []string{g.Name(u), g.Symbol(u), h.Name(v), h.Symbol(v)}
		return nodeName{pairLabel(g.Symbol(u), h.Symbol(v)), g.Symbol(u) + " / " + h.Symbol(v), names, hue(0)}
	})
}

// spokes are the neighbours of a protein, of its partner, or of both.
func spokes(a *align.Alignment, u int) (all []spoke) {
	g, h := a.Networks()
	v, aligned := a.Partner(u)
	name := func(n *network.Network, node int, ok bool) string {
		if !ok {
			return "–"
		}
		return n.Symbol(node)
	}
	for _, x := range g.Neighbors(u) {
		y, ok := a.Partner(int(x))
		s := spoke{pairLabel(g.Symbol(int(x)), name(h, y, ok)), symbols(g)(int(x)).names, inFirst}
		if aligned && ok && h.HasEdge(v, y) {
			s.kind = inBoth
		}
		all = append(all, s)
	}
	for i := 0; aligned && i < h.Degree(v); i++ {
		y := int(h.Neighbors(v)[i])
		if x, ok := a.Reversed().Partner(y); !ok || !g.HasEdge(u, x) {
			all = append(all, spoke{pairLabel(name(g, x, ok), h.Symbol(y)), symbols(h)(y).names, inSecond})
		}
	}
	return all
}

// Neighborhood draws a protein and its partner, with the neighbours of both.
func Neighborhood(a *align.Alignment, protein transfer.Node) *Figure {
	if protein.Side == transfer.Right {
		a = a.Reversed()
	}
	g, h := a.Networks()
	u, err := g.Find(protein.Name)
	if err != nil {
		return &Figure{Title: protein.Name, err: err}
	}
	title := g.Symbol(u) + ", which is not aligned"
	if v, ok := a.Partner(u); ok {
		title = fmt.Sprintf("%s (%s) aligned to %s (%s)", g.Symbol(u), g.Label(), h.Symbol(v), h.Label())
	}
	centre := spoke{label: g.Symbol(u), names: symbols(g)(u).names}
	return star(title, centre, spokes(a, u), []string{"conserved edge", "only in " + g.Label(), "only in " + h.Label()})
}

// Graphlets draws the 30 graphlets, with each node's orbit.
func Graphlets() *Figure {
	return titled("The 30 graphlets and their 73 orbits", 620, 500, func(c draw.Canvas) {
		tiles, number := draw.Tiles{Rows: 5, Cols: 6, PadX: 8, PadY: 6}, style(8, draw.XCenter)
		number.Color = color.White
		for i, g := range graphlet.Catalog() {
			tile := tiles.At(c, i%tiles.Cols, i/tiles.Cols)
			tile.FillText(style(9, draw.XLeft), vg.Point{X: tile.Min.X, Y: tile.Max.Y - 5}, fmt.Sprint("G", i))
			at := make([]r2.Vec, len(g.Orbits))
			for v := range at {
				angle := 2 * math.Pi * float64(v) / float64(len(at))
				at[v] = r2.Vec{X: math.Sin(angle), Y: math.Cos(angle)}
			}
			points := fit(tile, at, 14)
			for _, e := range g.Edges {
				stroke(tile, ink, 1, points[e[0]], points[e[1]])
			}
			for v, orbit := range g.Orbits {
				dot(tile, points[v], 7.5, hue(orbit-slices.Min(g.Orbits)))
				tile.FillText(number, points[v], fmt.Sprint(orbit))
			}
		}
	})
}
