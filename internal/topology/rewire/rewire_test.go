package rewire_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/internal/topology/rewire"
)

func TestDegreesStayAndEdgesGo(t *testing.T) {
	for seed := range uint64(10) {
		g := Random(80, 0.1, seed)
		c, degrees, seen, kept := rewire.New(g), make([]int, g.NumNodes()), map[[2]int32]bool{}, 0
		c.Swap(t.Context(), rewire.Mixing, random.New(seed))
		for _, e := range c.Edges {
			if e[0] >= e[1] || seen[e] {
				t.Fatalf("%v is a loop, out of order or repeated", e)
			} else if g.HasEdge(int(e[0]), int(e[1])) {
				kept++
			}
			seen[e], degrees[e[0]], degrees[e[1]] = true, degrees[e[0]]+1, degrees[e[1]]+1
		}
		for u, degree := range degrees {
			Equal(t, "degree", degree, g.Degree(u))
		}
		Near(t, "share kept", float64(kept)/float64(g.NumEdges()), 0.12, 0.08)
	}
}

// There are 70 graphs on six nodes in which every degree is two.
func TestEveryGraphIsAsLikely(t *testing.T) {
	c, rng, counts := rewire.New(Net("a b b c c d d e e f f a")), random.New(1), map[string]float64{}
	for range 70 * 200 {
		c.Swap(t.Context(), rewire.Mixing, rng)
		counts[fmt.Sprint(slices.SortedFunc(slices.Values(c.Edges), func(a, b [2]int32) int { return slices.Compare(a[:], b[:]) }))]++
	}
	Equal(t, "graphs", len(counts), 70)
	for graph, count := range counts {
		Near(t, graph, count, 200, 60)
	}
}
