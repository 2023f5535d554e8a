package transfer_test

import (
	"bytes"
	"context"
	"fmt"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
)

func synthetic() (left, right *ontology.Annotations, orthologs []align.Pair) {
	s := data.SyntheticStudy()
	sides := Must(data.GO(context.Background(), s.Ontology, []string{s.LeftGO, s.RightGO}))
	for _, p := range sides[0].Proteins {
		if sides[1].Resolve(p.Symbol) != nil {
			orthologs = append(orthologs, align.Pair{Left: p.Symbol, Right: p.Symbol})
		}
	}
	return sides[0], sides[1], orthologs
}

func TestReferenceCounts(t *testing.T) {
	ctx, g, h := t.Context(), PPI(t, "yeast2"), PPI(t, "human1")
	sides := Must(data.GO(ctx, "go-basic", []string{"yeast-2011", "human"}))
	pairs := Must(data.Pairs(ctx, Data(t, "../reference/yeast2-human1.aln")))
	Prints(t, "resolved", []int{len(Must(sides[0].Cover(g.Names())).Resolved), len(Must(sides[1].Cover(h.Names())).Resolved)}, "[2381 9038]")
	s := Must(transfer.Share(ctx, pairs, sides[0], sides[1], h.Names(), 1))
	Equal(t, "sharing", fmt.Sprint(s.Pairs, s.AtLeast), "2351 [966 313 86 24]")
	for experimental, want := range map[bool]string{false: "[356 119 40 4 8 8]", true: "[315 74 30 3 8 7]"} {
		ps := Must(transfer.Predict(ctx, pairs, sides[0], sides[1], transfer.Options{Experimental: experimental}))
		var counts []int
		for _, side := range []transfer.Side{transfer.Left, transfer.Right} {
			for _, aspect := range ontology.Aspects() {
				proteins, _ := ps.Count(side, aspect)
				counts = append(counts, proteins)
			}
		}
		Prints(t, "proteins given terms", counts, want)
	}
}

func TestPMatchesPermutations(t *testing.T) {
	left, right, orthologs := synthetic()
	s := Must(transfer.Share(t.Context(), orthologs, left, right, nil, 1))
	if s.Log10P[0] > -20 || math.IsInf(s.Log10P[0], 0) || s.Resnik < s.ResnikChance+10*s.ResnikSD {
		t.Errorf("orthologs do not stand out: %+v", s)
	}
	known := func(a *ontology.Annotations, name string) []ontology.Term {
		return a.Known(a.Resolve(name), ontology.Filter{})
	}
	pairs := slices.DeleteFunc(orthologs, func(p align.Pair) bool { return known(left, p.Left) == nil || known(right, p.Right) == nil })
	var rows, columns [][]ontology.Term
	for _, p := range pairs {
		rows, columns = append(rows, known(left, p.Left)), append(columns, known(right, p.Right))
	}
	counts := make([]int, 4000)
	for sample := range counts {
		for u, v := range random.Order(len(rows), uint64(sample)) {
			if slices.ContainsFunc(rows[u], func(t ontology.Term) bool { return slices.Contains(columns[v], t) }) {
				counts[sample]++
			}
		}
	}
	for seed := range uint64(8) {
		shuffled := slices.Clone(pairs)
		for u, v := range random.Order(len(pairs), seed) {
			shuffled[u].Right = pairs[v].Right
		}
		s, reached, mean := Must(transfer.Share(t.Context(), shuffled, left, right, nil, 1)), 0.0, 0.0
		Equal(t, "count", s.AtLeast[0], counts[seed])
		for _, count := range counts {
			if mean += float64(count) / 4000; count >= s.AtLeast[0] {
				reached++
			}
		}
		Near(t, "p", s.P[0], reached/4000, 0.03)
		Near(t, "chance", s.Chance[0]*float64(s.Pairs), mean, 0.3)
	}
}

func TestQueriesAndExport(t *testing.T) {
	left, right, orthologs := synthetic()
	ps := Must(transfer.Predict(t.Context(), orthologs, left, right, transfer.Options{}))
	first := ps.All[0]
	answer := Must(ps.ForProtein(first.Protein + "-ALIAS"))
	Equal(t, "by synonym", answer.Predictions[0].Term, first.Term)
	Contains(t, fmt.Sprint(answer.Reasons), "already has")
	_, err := ps.ForProtein("GEM001")
	Fails(t, err, "the nearest are GEN001")

	family := Must(ps.ForTerm("made-up activity A")).Predictions
	Equal(t, "descendants", len(family) > len(Must(ps.ForTerm("GO:9000100")).Predictions), true)
	for _, p := range family {
		Contains(t, p.Name, "activity A")
	}

	var gaf bytes.Buffer
	Check(t, export.GAF(&gaf, ps.All, time.Now()))
	back := Must(format.ReadAnnotations(t.Context(), &gaf, "out.gaf", left.Ontology, format.Options{}))
	Equal(t, "rows", back.Rows, len(ps.All))
	Equal(t, "evidence", back.Resolve(first.Protein).Annotations[0].Evidence, "IEA")
}

func BenchmarkLoad(b *testing.B) {
	Data(b, "go")
	for b.Loop() {
		Must(data.GO(b.Context(), "go-basic", []string{"yeast-2011", "human"}))
	}
}

func Example() {
	left, right, orthologs := synthetic()
	s, _ := transfer.Share(context.Background(), orthologs, left, right, nil, 1)
	fmt.Println("orthologs share more terms than chance gives:", s.P[0] < 0.001)
	// Output: orthologs share more terms than chance gives: true
}
