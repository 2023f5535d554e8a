package align_test

import (
	"context"
	"fmt"
	"os"
	"sync/atomic"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
)

func TestScoresMatchAllPairsOfNodes(t *testing.T) {
	for seed := range uint64(30) {
		g, h := Random(15, 0.3, seed), Random(22, 0.4, seed+50)
		a := Must(align.Run(t.Context(), align.Random{}, g, h, seed))
		var conserved, induced float64
		for u := range g.NumNodes() {
			for x := range u {
				v, _ := a.Partner(u)
				if y, _ := a.Partner(x); h.HasEdge(v, y) {
					if induced++; g.HasEdge(u, x) {
						conserved++
					}
				}
			}
		}
		s, m, inCCSs := a.Score(), float64(g.NumEdges()), 0
		Equal(t, "EC, ICS, S3", []float64{s.EC, s.ICS, s.S3}, []float64{conserved / m, conserved / induced, conserved / (m + induced - conserved)})
		Equal(t, "reversed", a.Reversed().Score(), s)
		for _, c := range a.CCSs() {
			inCCSs += c.Edges
			Equal(t, "a CCS's own edges", c.Alignment.Score().ConservedEdges, c.Edges)
		}
		Equal(t, "edges in CCSs", inCCSs, s.ConservedEdges)
	}
}

func TestReferenceAlignment(t *testing.T) {
	f := Must(os.Open(Data(t, "../reference/yeast2-human1.aln")))
	defer f.Close()
	a := Must(format.ReadAlignment(t.Context(), f, "reference", PPI(t, "yeast2"), PPI(t, "human1"), format.Options{}))
	s, c := a.Score(), a.CCSs()
	Prints(t, "counts", []int{s.ConservedEdges, s.ConservedNodes, s.InducedEdges, len(c)}, "[6740 2292 7765 307]")
	Equal(t, "ratios", fmt.Sprintf("%.6f %.6f %.6f", s.EC, s.ICS, s.S3), "0.417933 0.867997 0.392957")
	Prints(t, "CCSs", []int{c[0].Nodes, c[0].Edges, c[1].Nodes, c[1].Edges, c[2].Nodes, c[2].Edges}, "[933 4005 63 480 89 441]")
}

func TestCoreAndRefusals(t *testing.T) {
	g, h := Net("a b b c"), Net("x y y z")
	one := Must(align.New(g, h, []align.Pair{{"a", "x"}, {"b", "y"}, {"c", "z"}}))
	two := Must(align.New(g, h, []align.Pair{{"a", "z"}, {"b", "y"}, {"c", "x"}}))
	Prints(t, "core", Must(align.Core([]*align.Alignment{one, two})).Pairs(), "[{b y}]")
	_, err := align.Core([]*align.Alignment{one, two.Reversed()})
	Fails(t, err, "same two networks")
	_, err = align.New(g, h, []align.Pair{{"a", "x"}, {"b", "x"}})
	Fails(t, err, "pair 2", "twice")
}

type counted struct {
	align.Random
	prepared *atomic.Int32
}

func (c counted) Prepare(ctx context.Context, p align.Problem) (align.Solver, error) {
	c.prepared.Add(1)
	return c.Random.Prepare(ctx, p)
}

func TestRunsPrepareOnceAndAreCached(t *testing.T) {
	ctx, _ := Listening(t)
	g, m := Random(20, 0.2, 1), counted{prepared: new(atomic.Int32)}
	runs := Must(align.Runs(ctx, m, g, g, 5, 1))
	Equal(t, "run 3", Must(align.Run(ctx, m, g, g, 3)).Pairs(), runs[2].Pairs())
	Equal(t, "preparations", m.prepared.Load(), 1)
}

func Example() {
	path := network.FromEdges("path", [2]string{"a", "b"}, [2]string{"b", "c"})
	triangle := network.FromEdges("triangle", [2]string{"x", "y"}, [2]string{"y", "z"}, [2]string{"z", "x"})
	a, _ := align.New(path, triangle, []align.Pair{{Left: "a", Right: "x"}, {Left: "b", Right: "y"}, {Left: "c", Right: "z"}})
	fmt.Printf("EC %.2f, S3 %.2f\n", a.Score().EC, a.Score().S3)
	// Output: EC 1.00, S3 0.67
}
