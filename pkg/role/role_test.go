package role

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/signature"
)

// shapes has so many copies of a triangle (t), a square (s) and a star with its centre (c) and leaves (l).
func shapes(copies int) *network.Network {
	var edges string
	for i := range copies {
		edges += fmt.Sprintf("t%da t%[1]db t%[1]db t%[1]dc t%[1]dc t%[1]da ", i)
		edges += fmt.Sprintf("s%da s%[1]db s%[1]db s%[1]dc s%[1]dc s%[1]dd s%[1]dd s%[1]da ", i)
		edges += fmt.Sprintf("c%d l%[1]da c%[1]d l%[1]db c%[1]d l%[1]dc ", i)
	}
	return Net(edges)
}

func TestEqualPlacesAreOneRole(t *testing.T) {
	for _, copies := range []int{3, 250} { // the second is more than is sampled
		g := shapes(copies)
		r := Must(Find(t.Context(), g, Options{}))
		Equal(t, "roles", len(r.Medoids), 4)
		for v, node := range r.Nodes {
			medoid := r.Medoids[node.Role-1]
			Equal(t, g.Name(v), g.Name(medoid)[0], g.Name(v)[0])
			Near(t, "its place", math.Hypot(node.X-r.Nodes[medoid].X, node.Y-r.Nodes[medoid].Y), 0, 1e-6)
		}
		Equal(t, "the leaves", len(r.Members(1)), 3*copies)
		Contains(t, r.Verdict(), "They are distinct")
	}
	Contains(t, Must(Find(t.Context(), Net("a b b c c a"), Options{})).Verdict(), "one role")
	Contains(t, Must(Find(t.Context(), Random(300, 0.03, 1), Options{})).Verdict(), "continuum")
}

func TestNoExchangeOfAMedoidHelps(t *testing.T) {
	for seed := range uint64(3) {
		g := Random(50, 0.1, seed)
		signatures := Must(signature.Of(t.Context(), g))
		cost := func(medoids []int) (sum float64) {
			for _, own := range signatures {
				best := 0.0
				for _, m := range medoids {
					best = max(best, signature.Similarity(own, signatures[m]))
				}
				sum += 1 - best
			}
			return sum
		}
		r := Must(Find(Threads(1), g, Options{Roles: 3}))
		Equal(t, "on more threads", Must(Find(Threads(3), g, Options{Roles: 3})).Nodes, r.Nodes)
		reported := 0.0
		for _, node := range r.Nodes {
			reported += 1 - node.Similarity
		}
		Near(t, "each node has its nearest medoid", reported, cost(r.Medoids), 1e-3)
		for i := range 3 * g.NumNodes() {
			other := slices.Clone(r.Medoids)
			other[i%3] = i / 3
			Equal(t, fmt.Sprint(other), cost(other) > reported-1e-3, true)
		}
	}
}

func annotate(g *network.Network, termOf func(v int) int) *ontology.Annotations {
	var definitions []ontology.Definition
	for term := range 1000 {
		definitions = append(definitions, ontology.Definition{ID: fmt.Sprint("GO:", term), Parents: []string{"root"}})
	}
	terms, _, _ := ontology.New("", append(definitions, ontology.Definition{ID: "root"}))
	b := ontology.NewBuilder(terms)
	for v, name := range g.Names() {
		b.Add(ontology.Row{Symbol: name, Term: fmt.Sprint("GO:", termOf(v))})
	}
	return b.Build("terms", "")
}

func TestSharingBeyondDegree(t *testing.T) {
	g := shapes(40)
	r := Must(Find(t.Context(), g, Options{}))
	rng := random.New(1)
	test := func(termOf func(v int) int) Tests { return Must(r.Sharing(t.Context(), annotate(g, termOf), 1)) }

	// Triangles and squares have the same degree, so only their roles tell them apart.
	Equal(t, "terms that follow the role", test(func(v int) int { return 20*r.Nodes[v].Role + rng.IntN(20) }).Apart.P, 0.001)
	Equal(t, "terms that follow the degree", test(func(v int) int { return 30*g.Degree(v) + rng.IntN(30) }).Apart.P > 0.05, true)

	ofTriangles := test(func(v int) int {
		var triangle int
		if _, err := fmt.Sscanf(g.Name(v), "t%d", &triangle); err == nil {
			return triangle
		}
		return 100 + v
	})
	Prints(t, "terms that only partners share", []float64{ofTriangles.Apart.Observed, ofTriangles.Apart.P, ofTriangles.All.P}, "[0 1 0.001]")
	Near(t, "120 of all pairs", ofTriangles.All.Observed, 120.0/(2*120*119/2+160*159/2+40*39/2), 1e-12)
}

func TestRareNodesOfALargeNetworkGetARole(t *testing.T) {
	const size = 12_000
	var star, ring strings.Builder
	for v := range size {
		fmt.Fprintf(&star, "hub v%d ", v)
		fmt.Fprintf(&ring, "v%d v%d ", v, (v+1)%size)
	}
	for rare, g := range map[string]*network.Network{"hub": Net(star.String()), "a": Net(ring.String() + "a b b c c a")} {
		for seed := range uint64(4) { // some samples miss the triangle
			r := Must(Find(t.Context(), g, Options{Seed: seed}))
			own, usual := r.Nodes[Must(g.Find(rare))], r.Nodes[Must(g.Find("v0"))]
			Prints(t, rare, []any{len(r.Medoids), own.Role != usual.Role, own.X != usual.X}, "[2 true true]")
		}
	}
}

func TestTheSampleHasEveryClassOfDegrees(t *testing.T) {
	g := Net("hub a hub b hub c hub d")
	shuffled := slices.Repeat([]int32{int32(Must(g.Find("a")))}, 2*mostSampled)
	hub := int32(Must(g.Find("hub")))
	Equal(t, "has the hub", slices.Contains(sampleByDegree(g, append(shuffled, hub)), hub), true)
}
