package graal

import (
	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/network"
)

// listing is a network as the authors' program holds it: numbered nodes and directed edges.
type listing struct {
	numbers []int32   // of each node
	nodes   []int32   // with each number
	targets [][]int32 // of the edges that leave each node
}

// list follows order, or if that is nil draws one. Each side has its own stream, since two
// networks with the same names must not be given the same order.
func list(g *network.Network, order *fileorder.Order, seed uint64, side string) listing {
	n := g.NumNodes()
	if order == nil {
		order = &fileorder.Order{Numbers: random.Order(n, seed, "file order", side)}
	}
	l := listing{numbers: order.Numbers, nodes: greedy.Invert(order.Numbers), targets: make([][]int32, n)}
	all := make([]int32, 0, g.NumEdges())
	for v := 0; v < n && order.Arcs == nil; v++ {
		start := len(all)
		for _, w := range g.Neighbors(v) {
			if l.numbers[v] < l.numbers[w] {
				all = append(all, w)
			}
		}
		l.targets[v] = all[start:]
	}
	for _, arc := range order.Arcs {
		l.targets[arc[0]] = append(l.targets[arc[0]], arc[1])
	}
	return l
}

func (l listing) targetsOf(v int) []int32 { return l.targets[v] }
