package network

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/naming/lookup"
)

// Find returns the node that a name, symbol, id or synonym means, in any case. The error lists the choices
// for a name that could mean several nodes, and the nearest names for one that means none.
func (g *Network) Find(name string) (v int, err error) {
	nodes, err := g.findAll([]string{name})
	if err != nil {
		return 0, err
	}
	return nodes[0], nil
}

func (g *Network) findAll(names []string) ([]int, error) {
	var index *lookup.Index
	nodes := make([]int, len(names))
	for i, name := range names {
		if _, isExact := g.Index(name); !isExact {
			if index == nil {
				index = lookup.NewIndex(g.label, lookup.Nodes(g.names, g.table), nil)
			}
			found, err := lookup.Find(context.Background(), name, index)
			if err != nil {
				return nil, err
			}
			name = found[0].Name
		}
		nodes[i], _ = g.Index(name)
	}
	return nodes, nil
}

// Induced returns the proteins that Find takes the names for, with the edges among them.
func (g *Network) Induced(names ...string) (*Network, error) {
	nodes, err := g.findAll(names)
	if err != nil {
		return nil, err
	}
	return g.Subgraph(nodes), nil
}

// Around returns a protein and those at most radius edges from it, with the edges among them.
func (g *Network) Around(name string, radius int) (*Network, error) {
	if radius < 0 {
		return nil, fmt.Errorf("the radius must be 0 or more, not %d", radius)
	}
	centre, err := g.Find(name)
	if err != nil {
		return nil, err
	}
	nodes := []int{centre}
	distance := slices.Repeat([]int{-1}, g.NumNodes())
	distance[centre] = 0
	for i := 0; i < len(nodes) && distance[nodes[i]] < radius; i++ {
		for _, w := range g.Neighbors(nodes[i]) {
			if distance[w] < 0 {
				distance[w] = distance[nodes[i]] + 1
				nodes = append(nodes, int(w))
			}
		}
	}
	return g.Subgraph(nodes).WithLabel(g.label + " around " + g.Symbol(centre)), nil
}
