package network

import (
	"iter"
	"math"
	"slices"
)

// Edge is an edge as a file or a table lists it.
type Edge struct {
	From, To string
	// Weight counts only if Weighted is set. It may be 0 or negative.
	Weight   float64
	Weighted bool
	// Directed means that the edge runs from From to To, and not back.
	Directed bool
}

// arcs is what a network knows beyond its neighbours. Both lists have an item for each item of Network.neighbors.
type arcs struct {
	weights []float64 // nil if no edge has one, and NaN for an edge that has none
	runs    []bool    // whether an edge runs to that neighbour; nil if the network is undirected
}

// Weighted reports whether the edges have weights. A network whose weights would all be 1 is built without any.
func (g *Network) Weighted() bool { return g.arcs.weights != nil }

// Directed reports whether the edges have directions. An undirected edge among directed ones runs both ways.
func (g *Network) Directed() bool { return g.arcs.runs != nil }

// Edge returns the edge that runs from u to v, if there is one. Unlike HasEdge, it heeds directions.
func (g *Network) Edge(u, v int) (e Edge, ok bool) {
	at, ok := g.arc(int32(u), int32(v))
	if !ok || g.Directed() && !g.arcs.runs[at] {
		return Edge{}, false
	}
	e = Edge{From: g.names[u], To: g.names[v], Directed: g.Directed()}
	if g.Weighted() && !math.IsNaN(g.arcs.weights[at]) {
		e.Weight, e.Weighted = g.arcs.weights[at], true
	}
	return e, true
}

// EdgeList yields the edges with their weights and directions, in the order of Edges. In a directed network, two
// nodes that are joined both ways have two edges.
func (g *Network) EdgeList() iter.Seq[Edge] {
	return func(yield func(Edge) bool) {
		for u, v := range g.Edges() {
			if e, ok := g.Edge(u, v); ok && !yield(e) {
				return
			}
			if e, ok := g.Edge(v, u); ok && g.Directed() && !yield(e) {
				return
			}
		}
	}
}

// arc returns the place of v, as a neighbour of u, in g.neighbors.
func (g *Network) arc(u, v int32) (at int, ok bool) {
	i, ok := slices.BinarySearch(g.Neighbors(int(u)), v)
	return int(g.start[u]) + i, ok
}

// copyArcs gives a subgraph the weights and directions that its edges have in the whole.
func (g *Network) copyArcs(whole *Network) {
	if !whole.Weighted() && !whole.Directed() {
		return
	}
	inWhole := make([]int32, len(g.names))
	for v, name := range g.names {
		index, _ := whole.Index(name)
		inWhole[v] = int32(index)
	}
	for u := range g.names {
		for _, v := range g.Neighbors(u) {
			at, _ := whole.arc(inWhole[u], inWhole[v])
			if whole.Weighted() {
				g.arcs.weights = append(g.arcs.weights, whole.arcs.weights[at])
			}
			if whole.Directed() {
				g.arcs.runs = append(g.arcs.runs, whole.arcs.runs[at])
			}
		}
	}
}

// detail is what Builder.Add was told about an edge.
type detail struct {
	weight   float64 // NaN for none
	directed bool
}

var noDetail = detail{weight: math.NaN()}

// Add adds an edge with its weight and direction. A weight that is NaN or infinite counts as missing.
// Of an edge that is repeated, the weight farthest from 0 is kept.
func (b *Builder) Add(e Edge) {
	b.AddEdge(e.From, e.To)
	d := detail{weight: math.NaN(), directed: e.Directed}
	if e.Weighted && !math.IsInf(e.Weight, 0) {
		d.weight = e.Weight
	}
	if e.From == e.To || !d.directed && math.IsNaN(d.weight) {
		return
	}
	for len(b.details) < len(b.edges)-1 {
		b.details = append(b.details, noDetail)
	}
	b.details = append(b.details, d)
}

// addArcs gives g the weights and directions, and returns how many edges said nothing new.
// rank has the network's index of each of the builder's nodes.
func (b *Builder) addArcs(g *Network, rank []int32) (repeats int) {
	weights := slices.Repeat([]float64{math.NaN()}, len(g.neighbors))
	runs := make([]bool, len(g.neighbors))
	add := func(u, v int32, weight float64) (isNew bool) {
		at, _ := g.arc(u, v)
		isNew = !runs[at]
		runs[at] = true
		weights[at] = stronger(weights[at], weight)
		return isNew
	}
	for i, ends := range b.edges {
		d := noDetail
		if i < len(b.details) {
			d = b.details[i]
		}
		u, v := rank[ends[0]], rank[ends[1]]
		forward := add(u, v, d.weight)
		backward := !d.directed && add(v, u, d.weight)
		if !forward && !backward {
			repeats++
		}
		if d.directed {
			g.arcs.runs = runs
		}
		if !math.IsNaN(d.weight) && d.weight != 1 {
			g.arcs.weights = weights
		}
	}
	return repeats
}

// stronger returns the weight farther from 0, or of two opposites the positive one. Any weight beats NaN.
func stronger(a, b float64) float64 {
	if math.IsNaN(a) || math.Abs(b) > math.Abs(a) || b == math.Abs(a) {
		return b
	}
	return a
}
