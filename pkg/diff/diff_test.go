package diff_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/diff"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

func Example() {
	before := network.FromEdges("before", [2]string{"a", "b"}, [2]string{"b", "c"})
	after := network.FromEdges("after", [2]string{"a", "b"}, [2]string{"a", "c"})
	r, _ := diff.Networks(context.Background(), before, after)
	fmt.Println(r.Summary()[0])
	// Output: From before to after, 1 edge is kept, 1 lost and 1 gained.
}

func edgeText(r *diff.Result) string {
	var all []string
	for _, e := range r.Edges {
		all = append(all, fmt.Sprint(r.Nodes[e.From].Name, r.Nodes[e.To].Name, " ", e.Change, e.Weights))
	}
	slices.Sort(all)
	return strings.Join(all, ", ")
}

func TestEdgesKeepTheirWeightsAndDirections(t *testing.T) {
	for _, c := range [][3]string{
		{"a-b:2 b-c:3", "b-a:5 c-d:0", "ab kept[2 5], bc lost[3 NaN], cd gained[NaN 0]"},
		{"a>b:2 b>c:3", "b>a:5 b>c:4", "ab lost[2 NaN], ba gained[NaN 5], bc kept[3 4]"},
		{"b>a:2 b>c:3", "a-b b-c", "ab kept[2 NaN], bc kept[3 NaN]"},
	} {
		Equal(t, c[0]+" to "+c[1], edgeText(Must(diff.Networks(t.Context(), Edges(c[0]), Edges(c[1])))), c[2])
	}
}

func TestCountsAgreeWithBruteForce(t *testing.T) {
	for seed := range uint64(10) {
		g, h := Random(25, 0.2, seed), Random(30, 0.15, seed+100)
		r := Must(diff.Networks(t.Context(), g, h))
		joins := func(g *network.Network, a, b string) bool {
			u, hasA := g.Index(a)
			v, hasB := g.Index(b)
			return hasA && hasB && g.HasEdge(u, v)
		}
		for _, n := range r.Nodes {
			counts := map[[2]bool]int{}
			for _, other := range r.Nodes {
				counts[[2]bool{joins(g, n.Name, other.Name), joins(h, n.Name, other.Name)}]++
			}
			want := diff.Counts{Kept: counts[[2]bool{true, true}], Lost: counts[[2]bool{true, false}], Gained: counts[[2]bool{false, true}]}
			Equal(t, n.Name, n.Counts, want)
		}
		Equal(t, "edges", [2]int{r.Kept + r.Lost, r.Kept + r.Gained}, [2]int{g.NumEdges(), h.NumEdges()})
		Equal(t, "rewired, of unrelated networks", len(r.Rewired()), 0)
	}
}

func TestUnrelatedNetworksPointToAlign(t *testing.T) {
	_, err := diff.Networks(t.Context(), Net("a b b c"), Net("x y y z"))
	Fails(t, err, "share 0 names", "graal align")
	r := Must(diff.Networks(t.Context(), Random(200, 0.05, 1), Random(200, 0.05, 2)))
	Contains(t, r.Summary()[2], "than chance", "graal align")
}

func TestTheSameNetworkHasNoChange(t *testing.T) {
	for _, g := range []*network.Network{Net("a b"), Net("a b b c").Subgraph([]int{0, 2}), Random(50, 0.2, 1)} {
		r := Must(diff.Networks(t.Context(), g, g))
		Equal(t, "the lowest p", r.Nodes[0].P, 1.0)
		Equal(t, "labels", r.Labels, [2]string{"first", "second"})
		Contains(t, r.Summary()[2], "No node is rewired")
		Equal(t, "the farthest move", slices.Max(Must(r.SignatureDistances(t.Context()))), 0.0)
	}
}

func TestATableJoinsAGenesNames(t *testing.T) {
	table := names.NewTable([]names.Gene{{Symbol: "ONE", IDs: []string{"id1"}}, {Symbol: "TWO", IDs: []string{"id2"}, Synonyms: []string{"old"}}})
	ctx, notes := Listening(t)
	r := Must(diff.Networks(ctx, Net("ONE x old x"), Net("id1 x id2 x").WithNameTable(table)))
	Equal(t, "a synonym is not enough", r.Counts, diff.Counts{Kept: 1, Lost: 1, Gained: 1})
	Contains(t, notes(), "ONE with id1")
	Equal(t, "found by the second's name", r.Nodes[Must(r.Find("id1"))].Name, "ONE")
	r = Must(diff.Networks(ctx, Net("ONE x id1 x"), Net("id1 x").WithNameTable(table)))
	Equal(t, "a node has one partner", r.Counts, diff.Counts{Kept: 1, Lost: 1})
}

func TestAnAlignmentPairsTheNodes(t *testing.T) {
	g, h := Net("a b b c").WithLabel("g"), Net("b a a z").WithLabel("h")
	r := Must(diff.Aligned(t.Context(), Must(align.New(g, h, []align.Pair{{Left: "a", Right: "b"}, {Left: "b", Right: "a"}}))))
	Equal(t, "edges", r.Counts, diff.Counts{Kept: 1, Lost: 1, Gained: 1})
	Equal(t, "the first network's a", r.Nodes[Must(r.Find("a"))].Names, [2]string{"a", "b"})
	Equal(t, "z", r.Nodes[Must(r.Find("z"))].OnlyIn, "h")
	distances := Must(r.SignatureDistances(t.Context()))
	Equal(t, "b is a path's middle in both", distances[Must(r.Find("b"))], 0.0)
	Equal(t, "c has lost its edge", distances[Must(r.Find("c"))] > 0, true)
}

// organism has the enzymes a to d on one pathway, and the rest on another.
func organism(label, enzymes string) *network.Metabolism {
	var b network.Builder
	pathways := []network.Pathway{{Number: "1", Title: "early"}, {Number: "2", Title: "late"}}
	for _, enzyme := range strings.Fields(enzymes) {
		b.AddNode(enzyme)
		p := &pathways[1]
		if enzyme <= "d" {
			p = &pathways[0]
		}
		p.Enzymes = append(p.Enzymes, enzyme)
	}
	g, _ := b.Build(label)
	return &network.Metabolism{Network: g, Pathways: pathways, Genes: map[string][]string{"a": {label + ":1"}}}
}

func TestMetabolisms(t *testing.T) {
	r := Must(diff.Metabolisms(t.Context(), organism("one", "a b x y"), organism("two", "a b c x y z w v u")))
	Prints(t, "pathways", r.Pathways, "[{2 late [x y] [] [u v w z] two} {1 early [a b] [] [c] }]")
	a := r.Nodes[Must(r.Find("a"))]
	Prints(t, "genes and pathways", []any{a.Genes, a.Pathways}, "[[one:1 two:1] [early]]")
	Contains(t, strings.Join(r.Summary(), " "), "share 4 enzymes", "Only in two: 5", "two has and one mostly lacks: late.")
}

func TestWhatSetsACladeApart(t *testing.T) {
	all := []*network.Metabolism{organism("in1", "a b y"), organism("in2", "a b c y"), organism("out1", "b x c"), organism("out2", "b x y")}
	Prints(t, "markers", Must(diff.Clade(all, "in1", "in2")), "[{a 1 0 [early]} {x 0 1 [late]} {y 1 0.5 [late]}]")
	_, err := diff.Clade(all, "in1", "in3")
	Fails(t, err, `"in3"`)
	_, err = diff.Clade(all)
	Fails(t, err, "inside and outside")
}
