package group_test

import (
	"fmt"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// family is species that each keep most edges of one ancestor. Their scores are noisy: a protein has four false hits
// for its true one, and these often score higher.
type family struct {
	species []match.Species
	hits    map[[2]int][]sequence.Hit
	truth   group.Truth
}

func newFamily(species, proteins int, seed uint64) family {
	f, rng := family{hits: map[[2]int][]sequence.Hit{}, truth: group.Truth{}}, random.New(seed, "family")
	ancestor, names := Random(proteins, 8/float64(proteins), seed), make([][]string, species)
	for i := range names {
		label := fmt.Sprint("s", i)
		f.truth[label] = map[string]string{}
		var b network.Builder
		for u, name := range rng.Perm(proteins) {
			names[i] = append(names[i], fmt.Sprint(label, "p", name))
			b.AddNode(names[i][u])
			f.truth[label][names[i][u]] = fmt.Sprint(u)
		}
		for u, v := range ancestor.Edges() {
			if rng.Float64() < 0.85 {
				b.AddEdge(names[i][u], names[i][v])
			}
		}
		g, _ := b.Build(label)
		f.species = append(f.species, match.Species{Network: g})
		for j := range i {
			for u, name := range names[j] {
				hits := []sequence.Hit{{Left: name, Right: names[i][u], Score: 60 + 100*rng.Float64()}}
				for range 4 {
					hits = append(hits, sequence.Hit{Left: name, Right: names[i][rng.IntN(proteins)], Score: 30 + 100*rng.Float64()})
				}
				f.hits[[2]int{j, i}] = append(f.hits[[2]int{j, i}], hits...)
			}
		}
	}
	return f
}

// inOrder gives the inputs of Find for some of the species.
func (f family) inOrder(order ...int) (species []match.Species, o group.Options) {
	for at, i := range order {
		species = append(species, f.species[i])
		for _, j := range order[at+1:] {
			hits := f.hits[[2]int{i, j}]
			for _, h := range f.hits[[2]int{j, i}] {
				hits = append(hits, sequence.Hit{Left: h.Right, Right: h.Left, Score: h.Score})
			}
			if o.Scores = append(o.Scores, nil); hits != nil {
				o.Scores[len(o.Scores)-1] = Must(sequence.New(hits))
			}
		}
	}
	return species, o
}

func BenchmarkSpecies(b *testing.B) {
	for _, size := range [][2]int{{5, 2000}, {10, 2000}, {20, 500}, {20, 2000}} {
		b.Run(fmt.Sprintf("%d of %d proteins", size[0], size[1]), func(b *testing.B) {
			f, order, hits := newFamily(size[0], size[1], 1), make([]int, size[0]), 0
			for i := range order {
				order[i] = i
			}
			for _, own := range f.hits {
				hits += len(own)
			}
			species, o := f.inOrder(order...)
			var r *group.Result
			for b.Loop() {
				r = Must(group.Find(b.Context(), species, o))
			}
			b.ReportMetric(float64(hits), "hits")
			b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*hits), "µs/hit")
			b.ReportMetric(r.Score(f.truth).Recall, "recall")
		})
	}
}
