package network_test

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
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

func TestAroundAndInducedTakeAnyName(t *testing.T) {
	table := names.NewTable([]names.Gene{
		{Symbol: "RAD51", IDs: []string{"1", "YER095W"}}, {Symbol: "RAD52", IDs: []string{"2"}, Synonyms: []string{"OLD"}},
	})
	g := Net("1 2 2 3 3 4 1 5 5 2").WithNameTable(table)
	Equal(t, "by symbol", g.Name(Must(g.Find("rad51"))), "1")
	for radius, want := range []string{"[1] 0", "[1 2 5] 3", "[1 2 3 5] 4", "[1 2 3 4 5] 5", "[1 2 3 4 5] 5"} {
		around := Must(g.Around("yer095w", radius))
		Equal(t, "around", fmt.Sprint(around.Names(), around.NumEdges()), want)
	}
	induced := Must(g.Induced("old", "Rad51p", "4", "RAD52"))
	Prints(t, "induced", []any{induced.Names(), induced.NumEdges(), induced.Symbol(1)}, "[[1 2 4] 1 RAD52]")
	_, err := g.Induced("1", "rda52")
	Fails(t, err, "the nearest are RAD52, RAD51")
	_, err = g.Around("1", -1)
	Fails(t, err, "radius")
}
