package network_test

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/graal-go/graal/internal/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/network"
)

func TestLineOrderChangesNothing(t *testing.T) {
	for seed := range uint64(20) {
		g := Random(40, 0.3, seed)
		var edges [][2]string
		for u, v := range g.Edges() {
			edges = append(edges, [2]string{g.Name(v), g.Name(u)}, [2]string{g.Name(u), g.Name(v)}, [2]string{g.Name(u), g.Name(u)})
		}
		var b network.Builder
		for _, i := range random.Order(len(edges), seed) {
			b.AddEdge(edges[i][0], edges[i][1])
		}
		again, dropped := b.Build("again")
		Equal(t, "digest", again.Digest(), g.Digest())
		Equal(t, "dropped", dropped, network.Dropped{SelfLoops: g.NumEdges(), Repeats: g.NumEdges()})
	}
	Equal(t, "other edges, same digest", Net("a b c d").Digest() == Net("a c b d").Digest(), false)
}

func TestComponentsAgreeWithGonum(t *testing.T) {
	for seed := range uint64(20) {
		g, edges := Random(60, 0.025, seed), 0
		Equal(t, "components", len(g.Components()), len(topo.ConnectedComponents(g.Graph())))
		for _, nodes := range g.Components() {
			edges += g.Subgraph(nodes).NumEdges()
		}
		Equal(t, "edges", edges, g.NumEdges())
	}
}

func Example() {
	g := network.FromEdges("path", [2]string{"b", "c"}, [2]string{"a", "b"})
	b, _ := g.Index("b")
	fmt.Println(g, g.Degree(b))
	// Output: path: 3 nodes, 2 edges 2
}
