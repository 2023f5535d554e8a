package diff

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// union is two networks laid over each other.
type union struct {
	*Result
	// members has each node's number in both networks, or none. places is the way back.
	members [][2]int
	places  [2][]int
}

// compare takes each node of the first network's partner in the second.
func compare(ctx context.Context, first, second *network.Network, partners []int) (*Result, error) {
	r := &Result{Labels: [2]string{first.Label(), second.Label()}, networks: [2]*network.Network{first, second}}
	if r.Labels[0] == r.Labels[1] {
		r.Labels = [2]string{"first", "second"}
	}
	if first.Directed() != second.Directed() {
		tell.Notice(ctx, "only one of the networks has directions, so they are compared without any")
	}
	both := union{Result: r}
	both.addNodes(partners)
	both.addEdges()
	r.test()
	r.sortNodes()
	return r, ctx.Err()
}

func (x *union) addNodes(partners []int) {
	x.Nodes = make([]Node, 0, len(partners)+x.networks[1].NumNodes())
	x.places = [2][]int{make([]int, len(partners)), slices.Repeat([]int{none}, x.networks[1].NumNodes())}
	for u, v := range partners {
		x.addNode([2]int{u, v})
	}
	for v, place := range x.places[1] {
		if place == none {
			x.addNode([2]int{none, v})
		}
	}
}

func (x *union) addNode(members [2]int) {
	var n Node
	for side, u := range members {
		if u == none {
			n.OnlyIn = x.Labels[1-side]
			continue
		}
		x.places[side][u] = len(x.Nodes)
		n.Names[side] = x.networks[side].Name(u)
		n.Symbol = cmp.Or(n.Symbol, x.networks[side].Symbol(u))
	}
	n.Name = cmp.Or(n.Names[0], n.Names[1])
	x.Nodes = append(x.Nodes, n)
	x.members = append(x.members, members)
}

// addEdges visits each two nodes that either network joins, once.
func (x *union) addEdges() {
	first, second := x.networks[0], x.networks[1]
	x.Edges = make([]Edge, 0, first.NumEdges()+second.NumEdges())
	for u, v := range first.Edges() {
		from, to := x.places[0][u], x.places[0][v]
		x.addPair(from, to)
		if a, b := x.members[from][1], x.members[to][1]; a != none && b != none {
			x.keptByChance += min(1, float64(second.Degree(a))*float64(second.Degree(b))/float64(max(1, 2*second.NumEdges())))
		}
	}
	for u, v := range second.Edges() {
		from, to := x.places[1][u], x.places[1][v]
		a, b := x.members[from][0], x.members[to][0]
		if a == none || b == none || !first.HasEdge(a, b) {
			x.addPair(from, to)
		}
	}
}

// addPair counts the two as partners that were kept if an edge was kept in either direction.
func (x *union) addPair(a, b int) {
	change := x.addEdge(a, b)
	if x.Directed() {
		back := x.addEdge(b, a)
		if back == Kept || change == "" {
			change = back
		}
	}
	x.Nodes[a].partners.add(change)
	x.Nodes[b].partners.add(change)
}

// addEdge returns "" if neither network has the edge.
func (x *union) addEdge(from, to int) Change {
	e := Edge{From: from, To: to}
	var has [2]bool
	for side := range has {
		e.Weights[side], has[side] = x.weight(side, from, to)
	}
	switch {
	case has[0] && has[1]:
		e.Change = Kept
	case has[0]:
		e.Change = Lost
	case has[1]:
		e.Change = Gained
	default:
		return ""
	}
	x.Edges = append(x.Edges, e)
	x.add(e.Change)
	x.Nodes[from].add(e.Change)
	x.Nodes[to].add(e.Change)
	return e.Change
}

// weight also reports whether a network has the edge.
func (x *union) weight(side, from, to int) (float64, bool) {
	g, u, v := x.networks[side], x.members[from][side], x.members[to][side]
	if u == none || v == none {
		return math.NaN(), false
	}
	e, ok := g.Edge(u, v)
	if !ok && g.Directed() && !x.Directed() {
		e, ok = g.Edge(v, u)
	}
	if !e.Weighted {
		return math.NaN(), ok
	}
	return e.Weight, true
}

// Directed reports whether the edges have directions, which takes two directed networks.
func (r *Result) Directed() bool { return r.networks[0].Directed() && r.networks[1].Directed() }
