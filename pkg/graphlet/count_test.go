package graphlet_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
)

// orbitsByShape maps a labelled graph's size and edge bits to its nodes' orbits.
func orbitsByShape() map[[2]int][]int {
	shapes := map[[2]int][]int{}
	for _, g := range graphlet.Catalog() {
		var permute func(to []int)
		permute = func(to []int) {
			for v := range g.Orbits {
				if !slices.Contains(to, v) {
					permute(append(slices.Clone(to), v))
				}
			}
			if len(to) < len(g.Orbits) {
				return
			}
			bits, orbits := 0, make([]int, len(to))
			for _, e := range g.Edges {
				bits |= 1<<(5*to[e[0]]+to[e[1]]) | 1<<(5*to[e[1]]+to[e[0]])
			}
			for v, orbit := range g.Orbits {
				orbits[to[v]] = orbit
			}
			shapes[[2]int{len(to), bits}] = orbits
		}
		permute(nil)
	}
	return shapes
}

func bruteForce(g *network.Network, shapes map[[2]int][]int) []graphlet.Signature {
	counts := make([]graphlet.Signature, g.NumNodes())
	var grow func(set []int, bits, from int)
	grow = func(set []int, bits, from int) {
		for i, orbit := range shapes[[2]int{len(set), bits}] {
			counts[set[i]][orbit]++
		}
		for v := from; v < g.NumNodes() && len(set) < 5; v++ {
			more := bits
			for i, u := range set {
				if g.HasEdge(u, v) {
					more |= 1<<(5*i+len(set)) | 1<<(5*len(set)+i)
				}
			}
			grow(append(set, v), more, v+1)
		}
	}
	grow(nil, 0, 0)
	return counts
}

func TestCountMatchesBruteForce(t *testing.T) {
	shapes := orbitsByShape()
	// There are 1, 4, 38 and 728 labelled connected graphs on 2 to 5 nodes.
	Equal(t, "labelled shapes", len(shapes), 1+4+38+728)
	for seed := range uint64(60) {
		g := Random(3+int(seed%18), 0.1+0.1*float64(seed%9), seed)
		got, want := Must(graphlet.Count(Threads(1+int(seed%3)), g)), bruteForce(g, shapes)
		for v := range want {
			for orbit := range want[v] {
				if got[v][orbit] != want[v][orbit] {
					t.Fatalf("seed %d, node %d, orbit %d: got %d, want %d", seed, v, orbit, got[v][orbit], want[v][orbit])
				}
			}
		}
	}
}

func TestCountMatchesORCA(t *testing.T) {
	for _, name := range []string{"yeast2", "human1"} {
		g := PPI(t, name)
		counts := Must(graphlet.Count(t.Context(), g))
		lines := strings.Split(strings.TrimSpace(Text(t, "../reference/"+name+".ndump2.gz")), "\n")
		Equal(t, "nodes", len(counts), len(lines))
		for _, line := range lines {
			fields := strings.Fields(line)
			v, _ := g.Index(fields[0])
			if fmt.Sprint(counts[v]) != fmt.Sprint(fields[1:]) {
				t.Fatalf("%s %s: got %v, want %v", name, fields[0], counts[v], fields[1:])
			}
		}
	}
}

// book returns a clique of spine nodes, each joined to every one of pages more.
func book(spine, pages int) *network.Network {
	var b network.Builder
	for u := range spine {
		for v := u + 1; v < spine+pages; v++ {
			b.AddEdge(fmt.Sprintf("%06d", u), fmt.Sprintf("%06d", v))
		}
	}
	g, _ := b.Build("book")
	return g
}

func choose(n, k uint64) uint64 {
	result := uint64(1)
	for i := range k {
		result = result * (n - i) / (i + 1)
	}
	return result
}

func TestClosedForms(t *testing.T) {
	const d, p = graphlet.MaxDegree, 1500
	star := Must(graphlet.Count(t.Context(), book(1, d)))
	Equal(t, "hub", star[0], graphlet.Signature{0: d, 2: choose(d, 2), 7: choose(d, 3), 23: choose(d, 4)})
	Equal(t, "leaf", star[1], graphlet.Signature{0: 1, 1: d - 1, 6: choose(d-1, 2), 22: choose(d-1, 3)})
	for _, s := range Must(graphlet.Count(t.Context(), book(70, 0))) {
		Equal(t, "clique", s, graphlet.Signature{0: 69, 3: choose(69, 2), 14: choose(69, 3), 72: choose(69, 4)})
	}
	// The spine's neighbourhoods are too wide for a bit matrix.
	wide := Must(graphlet.Count(t.Context(), book(3, p)))
	for _, s := range wide[:3] {
		Equal(t, "spine", s, graphlet.Signature{
			0: p + 2, 2: choose(p, 2), 3: 2*p + 1, 7: choose(p, 3), 13: 2 * choose(p, 2), 14: p,
			23: choose(p, 4), 55: 2 * choose(p, 3), 71: choose(p, 2),
		})
	}
	Equal(t, "page", wide[3], graphlet.Signature{
		0: 3, 1: 3 * (p - 1), 3: 3, 6: 3 * choose(p-1, 2), 12: 3 * (p - 1), 14: 1,
		22: 3 * choose(p-1, 3), 54: 3 * choose(p-1, 2), 70: p - 1,
	})
}

func TestRelabellingChangesNothing(t *testing.T) {
	g := Random(200, 0.2, 1)
	shuffled, renamed := g.Shuffled(2)
	before, after := Must(graphlet.Count(Threads(1), g)), Must(graphlet.Count(Threads(5), shuffled))
	for v := range before {
		w, _ := shuffled.Index(renamed[g.Name(v)])
		Equal(t, g.Name(v), after[w], before[v])
	}
}

func TestRefusals(t *testing.T) {
	_, err := graphlet.Count(t.Context(), book(1, graphlet.MaxDegree+1))
	Fails(t, err, "degree 65536", "limit is 65535")
	_, err = graphlet.Count(Cancelled(), book(5, 5))
	Fails(t, err, "canceled")
}

func BenchmarkCount(b *testing.B) {
	for _, name := range []string{"yeast2", "human1", "biogrid-yeast", "biogrid-human"} {
		b.Run(name, func(b *testing.B) {
			g := PPI(b, name)
			for b.Loop() {
				Must(graphlet.Count(b.Context(), g))
			}
		})
	}
}

func Example() {
	paw := network.FromEdges("paw", [2]string{"a", "b"}, [2]string{"b", "c"}, [2]string{"c", "a"}, [2]string{"c", "d"})
	signatures, _ := graphlet.Count(context.Background(), paw)
	c, _ := paw.Index("c")
	fmt.Println("c:", signatures[c][:4])
	fmt.Println("edges, paths, triangles:", graphlet.Totals(signatures)[:3])
	// Output:
	// c: [3 0 2 1]
	// edges, paths, triangles: [4 2 1]
}
