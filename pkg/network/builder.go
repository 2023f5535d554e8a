package network

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/internal/run/tell"
)

// Builder collects nodes and edges. Its zero value is ready to use.
type Builder struct {
	index     map[string]int32
	names     []string
	edges     [][2]int32
	details   []detail // of the edges, up to the last that has a weight or a direction
	selfLoops int

	ordered, directed bool // see KeepOrder
}

// Dropped counts the edges that a simple graph cannot hold.
type Dropped struct {
	SelfLoops int
	Repeats   int // in either direction, unless the edges are directed
}

func (d Dropped) String() string {
	return fmt.Sprintf("%s and %s", tell.Counted(d.SelfLoops, "self-loop"), tell.Counted(d.Repeats, "repeated or reversed edge"))
}

// AddNode adds a node, unless one of that name is there.
func (b *Builder) AddNode(name string) { b.node(name) }

// AddEdge adds an undirected edge without a weight, and its nodes. Of a self-loop only the node is kept.
func (b *Builder) AddEdge(from, to string) {
	u, v := b.node(from), b.node(to)
	if u == v {
		b.selfLoops++
		return
	}
	b.edges = append(b.edges, [2]int32{u, v})
}

// Size returns the number of nodes and of edges added so far, repeats included.
func (b *Builder) Size() (nodes, edges int) { return len(b.names), len(b.edges) }

// KeepOrder makes Build remember the order in which the nodes were added, for graal.Published
// and nothing else. If directed, each edge runs as it was added, as in a LEDA file. Otherwise
// it runs from the earlier node to the later.
func (b *Builder) KeepOrder(directed bool) { b.ordered, b.directed = true, directed }

func (b *Builder) node(name string) int32 {
	v, ok := b.index[name]
	if !ok {
		if b.index == nil {
			b.index = map[string]int32{}
		}
		// A name cut from a line would keep the whole line alive.
		name = strings.Clone(name)
		v = int32(len(b.names))
		b.index[name] = v
		b.names = append(b.names, name)
	}
	return v
}

// Build returns the network of everything added so far.
func (b *Builder) Build(label string) (*Network, Dropped) {
	n := len(b.names)
	names := slices.Clone(b.names)
	slices.Sort(names)
	rank := make([]int32, n)
	for i, name := range names {
		rank[b.index[name]] = int32(i)
	}
	start := make([]int32, n+1)
	for _, e := range b.edges {
		start[rank[e[0]]+1]++
		start[rank[e[1]]+1]++
	}
	for v := range n {
		start[v+1] += start[v]
	}
	unsorted, next := make([]int32, start[n]), slices.Clone(start)
	for _, e := range b.edges {
		u, v := rank[e[0]], rank[e[1]]
		unsorted[next[u]], unsorted[next[v]] = v, u
		next[u]++
		next[v]++
	}
	// Transposing a symmetric list sorts it in linear time.
	sorted := make([]int32, len(unsorted))
	copy(next, start)
	for u := range n {
		for _, v := range unsorted[start[u]:start[u+1]] {
			sorted[next[v]] = int32(u)
			next[v]++
		}
	}
	neighbors := unsorted[:0]
	for v := range n {
		list := slices.Compact(sorted[start[v]:start[v+1]])
		start[v] = int32(len(neighbors))
		neighbors = append(neighbors, list...)
	}
	start[n] = int32(len(neighbors))
	dropped := Dropped{SelfLoops: b.selfLoops, Repeats: len(b.edges) - len(neighbors)/2}
	g := newNetwork(label, names, start, neighbors)
	if b.details != nil {
		dropped.Repeats = b.addArcs(g, rank)
	}
	if b.ordered {
		fileorder.Set(g, b.order(rank))
	}
	return g, dropped
}

// order restates what was added in the network's indices, which rank gives.
func (b *Builder) order(rank []int32) *fileorder.Order {
	o := &fileorder.Order{Numbers: make([]int32, len(rank))}
	for number, v := range rank {
		o.Numbers[v] = int32(number)
	}
	if b.directed {
		for _, e := range b.edges {
			o.Arcs = append(o.Arcs, [2]int32{rank[e[0]], rank[e[1]]})
		}
	}
	return o
}

// FromEdges returns the network of the given pairs of names.
func FromEdges(label string, edges ...[2]string) *Network {
	var b Builder
	for _, e := range edges {
		b.AddEdge(e[0], e[1])
	}
	g, _ := b.Build(label)
	return g
}
