package grouping

import (
	"fmt"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/network"
)

// Each family starts as two branches. They hit each other and share most partners, but a protein is
// more like its own branch, so moving one at a time leaves most families split.
func TestTheBranchesOfAFamilyAreFused(t *testing.T) {
	const families, size, branchSize = 60, 6, 3
	ancestor, rng := Random(families, 0.08, 1), random.New(1, "copies")
	name := func(protein int) string { return fmt.Sprintf("%04d", protein) }
	var species []Proteome
	var branches []int32
	for range 3 {
		var b network.Builder
		for u := range families * size {
			b.AddNode(name(u))
			branches = append(branches, int32(u/branchSize))
		}
		for f, g := range ancestor.Edges() {
			for both := range size * size {
				u, v := both/size, both%size
				if u/branchSize == v/branchSize || rng.Float64() < 0.4 {
					b.AddEdge(name(f*size+u), name(g*size+v))
				}
			}
		}
		g, _ := b.Build("")
		species = append(species, Proteome{g, g.NumNodes()})
	}
	p := newProteins(species)
	for _, both := range [][2]int{{0, 1}, {0, 2}, {1, 2}} {
		pair := Pair{Species: both}
		for u := range int32(families * size) {
			for v := u - u%size; v < u-u%size+size; v++ {
				hit := Hit{Ends: [2]int32{u, v}, Score: 30 + 20*rng.Float64(), Probability: 0.1}
				if u/branchSize == v/branchSize {
					hit.Score, hit.Probability = hit.Score+100, 0.9
				}
				pair.Hits = append(pair.Hits, hit)
			}
		}
		p.addArcs(pair, make([]float64, len(pair.Hits)))
	}
	whole := 0
	for _, members := range Must(p.improve(t.Context(), branches, 1)) {
		if len(members) == len(species)*size {
			whole++
		}
	}
	if whole < 50 {
		t.Errorf("%d of %d families are whole", whole, families)
	}
}
