package figure

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/network"
)

// maxPivots bounds the nodes to which all others keep their distance, so that a large
// component is laid out in linear time.
const maxPivots = 300

// stress places a connected network so that distances match path lengths, by stochastic
// descent (Zheng, Pawar and Goodman 2019). gonum's spring layout does not untangle
// networks of this size.
func stress(g *network.Network) []r2.Vec {
	type term struct {
		u, v     int32
		distance float64
	}
	rng, n := random.New(1, "layout"), g.NumNodes()
	var terms []term
	longest := 1.0
	for _, root := range rng.Perm(n)[:min(n, maxPivots)] {
		depth, queue := make([]float64, n), []int32{int32(root)}
		for i := 0; i < len(queue); i++ {
			for _, v := range g.Neighbors(int(queue[i])) {
				if depth[v] == 0 && int(v) != root {
					depth[v], queue = depth[queue[i]]+1, append(queue, v)
					terms, longest = append(terms, term{int32(root), v, depth[v]}), max(longest, depth[v])
				}
			}
		}
	}
	for u, v := range g.Edges() {
		terms = append(terms, term{int32(u), int32(v), 1})
	}
	rng.Shuffle(len(terms), func(i, j int) { terms[i], terms[j] = terms[j], terms[i] })
	at := make([]r2.Vec, n)
	for v := range at {
		at[v] = r2.Vec{X: rng.Float64(), Y: rng.Float64()}
	}
	const rounds = 30
	for round := range rounds {
		rate := longest * longest * math.Pow(0.02/(longest*longest), float64(round)/(rounds-1))
		for _, t := range terms {
			gap := r2.Sub(at[t.u], at[t.v])
			length := max(1e-6, math.Sqrt(r2.Norm2(gap)))
			move := r2.Scale(min(1, rate/(t.distance*t.distance))*(length-t.distance)/(2*length), gap)
			at[t.u], at[t.v] = r2.Sub(at[t.u], move), r2.Add(at[t.v], move)
		}
	}
	return at
}

func bounds(points []r2.Vec) r2.Box {
	box := r2.Box{Min: points[0], Max: points[0]}
	for _, p := range points {
		box.Min, box.Max = r2.Vec{X: min(box.Min.X, p.X), Y: min(box.Min.Y, p.Y)}, r2.Vec{X: max(box.Max.X, p.X), Y: max(box.Max.Y, p.Y)}
	}
	return box
}

// pack lays out each component and shelves them, the tallest first, in about the given
// ratio of width to height.
func pack(g *network.Network, ratio float64) []r2.Vec {
	const gap = 0.8
	type piece struct {
		nodes []int
		at    []r2.Vec
		box   r2.Box
	}
	var pieces []piece
	area, width := 0.0, 0.0
	for _, nodes := range g.Components() {
		slices.Sort(nodes)
		at := stress(g.Subgraph(nodes))
		pieces = append(pieces, piece{nodes, at, bounds(at)})
		size := bounds(at).Size()
		area, width = area+(size.X+gap)*(size.Y+gap), max(width, size.X)
	}
	slices.SortStableFunc(pieces, func(a, b piece) int { return cmp.Compare(b.box.Size().Y, a.box.Size().Y) })
	width = max(width, math.Sqrt(area*ratio))
	at := make([]r2.Vec, g.NumNodes())
	// Each shelf is filled in columns, so that small pieces stack beside a large one.
	var shelfTop, shelfHeight, columnLeft, columnWidth, used float64
	for _, p := range pieces {
		size := r2.Add(p.box.Size(), r2.Vec{X: gap, Y: gap})
		if used+size.Y > shelfHeight {
			columnLeft, columnWidth, used = columnLeft+columnWidth, 0, 0
		}
		if shelfHeight == 0 || columnWidth == 0 && columnLeft+size.X > width+gap {
			shelfTop, shelfHeight, columnLeft = shelfTop+shelfHeight, size.Y, 0
		}
		for i, v := range p.nodes {
			at[v] = r2.Vec{X: columnLeft + p.at[i].X - p.box.Min.X, Y: p.at[i].Y - p.box.Max.Y - shelfTop - used}
		}
		used, columnWidth = used+size.Y, max(columnWidth, size.X)
	}
	return at
}
