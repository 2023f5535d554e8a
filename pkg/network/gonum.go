package network

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
)

// Graph returns a view for gonum's algorithms, whose ids are the node numbers.
func (g *Network) Graph() graph.Undirected { return view{g} }

type view struct{ g *Network }

func (w view) has(id int64) bool { return 0 <= id && id < int64(w.g.NumNodes()) }

func (w view) Node(id int64) graph.Node {
	if !w.has(id) {
		return nil
	}
	return simple.Node(id)
}

func (w view) Nodes() graph.Nodes {
	return iterator.NewImplicitNodes(0, w.g.NumNodes(), func(id int) graph.Node { return simple.Node(id) })
}

func (w view) From(id int64) graph.Nodes {
	if !w.has(id) {
		return graph.Empty
	}
	var nodes []graph.Node
	for _, v := range w.g.Neighbors(int(id)) {
		nodes = append(nodes, simple.Node(v))
	}
	return iterator.NewOrderedNodes(nodes)
}

func (w view) HasEdgeBetween(u, v int64) bool {
	return w.has(u) && w.has(v) && w.g.HasEdge(int(u), int(v))
}

func (w view) Edge(u, v int64) graph.Edge {
	if !w.HasEdgeBetween(u, v) {
		return nil
	}
	return simple.Edge{F: simple.Node(u), T: simple.Node(v)}
}

func (w view) EdgeBetween(u, v int64) graph.Edge { return w.Edge(u, v) }
