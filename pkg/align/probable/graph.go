package probable

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/network"
)

// none stands for no node.
const none = -1

// graph is a network made ready for the search. Its nodes are numbered anew, at random where the wiring leaves a
// choice, so that neither equal names nor equal positions break a tie. An arc is an edge as one of its two ends sees it.
type graph struct {
	node  []int32 // in the network
	place []int32 // the inverse of node

	start []int32 // of each node's arcs
	arcs  []arc
	kinds edgeKinds
	// exposure is the number of edges that a node would have by chance.
	exposure      []float32
	meanLogRarity float64

	descriptors []descriptor
	// twin is the same for nodes that nothing tells apart, and twins counts them.
	twin, twins []int32
}

type arc struct {
	to   int32
	back int32 // the place of the opposite arc among those of the node that this leads to
	// rarity is 1/√p, where p is the chance of such an edge. The two networks each give a root.
	rarity, logRarity float32
	kind              uint8
}

func newGraph(g *network.Network, seed uint64, side string) *graph {
	n := g.NumNodes()
	out := &graph{node: breadthFirst(g, random.Order(n, seed, "probable", side)), place: make([]int32, n), start: make([]int32, 1, n+1)}
	for u, node := range out.node {
		out.place[node] = int32(u)
	}
	out.arcs = make([]arc, 0, 2*g.NumEdges())
	for _, node := range out.node {
		first := len(out.arcs)
		for _, neighbour := range g.Neighbors(int(node)) {
			out.arcs = append(out.arcs, arc{to: out.place[neighbour]})
		}
		slices.SortFunc(out.arcs[first:], func(a, b arc) int { return int(a.to - b.to) })
		out.start = append(out.start, int32(len(out.arcs)))
	}
	seen := make([]int32, n)
	for i, a := range out.arcs {
		out.arcs[i].back = seen[a.to]
		seen[a.to]++
	}
	out.classify(g)
	return out
}

// breadthFirst orders the nodes from the hubs outward, which keeps neighbours close in memory.
// Ties follow the shuffled order.
func breadthFirst(g *network.Network, shuffled []int32) []int32 {
	rank := make([]int32, len(shuffled))
	for i, node := range shuffled {
		rank[node] = int32(i)
	}
	hubsFirst := func(a, b int32) int { return cmp.Or(g.Degree(int(b))-g.Degree(int(a)), int(rank[a]-rank[b])) }
	slices.SortFunc(shuffled, hubsFirst)
	order, seen := make([]int32, 0, len(shuffled)), make([]bool, len(shuffled))
	reach := func(node int32) {
		if !seen[node] {
			seen[node] = true
			order = append(order, node)
		}
	}
	next := 0
	for _, root := range shuffled {
		for reach(root); next < len(order); next++ {
			first := len(order)
			for _, neighbour := range g.Neighbors(int(order[next])) {
				reach(neighbour)
			}
			slices.SortFunc(order[first:], hubsFirst)
		}
	}
	return order
}

func (g *graph) size() int32 { return int32(len(g.node)) }

func (g *graph) degree(u int32) int { return int(g.start[u+1] - g.start[u]) }

func (g *graph) arcsOf(u int32) []arc { return g.arcs[g.start[u]:g.start[u+1]] }

// opposite returns the same edge as the other end sees it.
func (g *graph) opposite(a arc) *arc { return &g.arcs[g.start[a.to]+a.back] }

// unweighted returns the same graph with edges of one kind.
func (g *graph) unweighted() *graph {
	plain := *g
	plain.kinds = edgeKinds{bins: 1, directions: 1, share: []float64{1}}
	plain.arcs = slices.Clone(g.arcs)
	for i := range plain.arcs {
		plain.arcs[i].kind = 0
	}
	return &plain
}

// window returns u's arcs, or of a hub at most so many, from a random one on. first is the place of that one.
func (g *graph) window(u int32, most int, rng *rand.Rand) (arcs []arc, first int) {
	arcs = g.arcsOf(u)
	if len(arcs) <= most {
		return arcs, 0
	}
	// Drawing beyond both ends gives the first and the last arcs their share.
	first = rng.IntN(len(arcs)+most) - most
	first = max(0, min(first, len(arcs)-most))
	return arcs[first : first+most], first
}
