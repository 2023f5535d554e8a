package network

import (
	"fmt"

	"github.com/graal-go/graal/internal/run/random"
)

// Components returns the connected components, in the order of their lowest nodes.
func (g *Network) Components() [][]int {
	var components [][]int
	seen := make([]bool, g.NumNodes())
	for root := range seen {
		if seen[root] {
			continue
		}
		seen[root] = true
		members := []int{root}
		for i := 0; i < len(members); i++ {
			for _, w := range g.Neighbors(members[i]) {
				if !seen[w] {
					seen[w] = true
					members = append(members, int(w))
				}
			}
		}
		components = append(components, members)
	}
	return components
}

// Subgraph returns the network induced on the given nodes, with its weights and directions.
func (g *Network) Subgraph(nodes []int) *Network {
	var b Builder
	kept := make(map[int]bool, len(nodes))
	for _, v := range nodes {
		kept[v] = true
		b.AddNode(g.names[v])
		for _, w := range g.Neighbors(v) {
			if kept[int(w)] {
				b.AddEdge(g.names[v], g.names[w])
			}
		}
	}
	sub, _ := b.Build(g.label)
	sub.table = g.table
	sub.copyArcs(g)
	return sub
}

// Shuffled returns a copy whose nodes have random new names, and the map from old
// names to new. Measure node correctness on such a copy: with equal names, an
// aligner that breaks ties by name would find the truth for free.
func (g *Network) Shuffled(seed uint64) (*Network, map[string]string) {
	var b Builder
	renamed := make(map[string]string, g.NumNodes())
	for v, number := range random.Order(g.NumNodes(), seed, "shuffled names") {
		renamed[g.names[v]] = fmt.Sprint("n", number)
		b.AddNode(renamed[g.names[v]])
	}
	for e := range g.EdgeList() {
		e.From, e.To = renamed[e.From], renamed[e.To]
		b.Add(e)
	}
	shuffled, _ := b.Build(g.label)
	return shuffled, renamed
}
