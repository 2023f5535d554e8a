package geneset_test

import (
	"fmt"
	"slices"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/names"
)

// cliques has 50 of eight genes each, and a hub that is joined to all genes.
func cliques(t *testing.T) *geneset.Genome {
	var edges string
	for clique := range 50 {
		for i := range 8 {
			edges += fmt.Sprintf("hub c%d_%d ", clique, i)
			for j := range i {
				edges += fmt.Sprintf("c%d_%d c%[1]d_%[3]d ", clique, i, j)
			}
		}
	}
	return genomeOf(t, Net(edges))
}

func TestTheRestOfAComplexComesBeforeAHub(t *testing.T) {
	list := []string{"c7_5", "c7_0", "c7_1", "c7_2", "c7_3", "c7_4"}
	s := run(t, cliques(t), list).Suggestions
	Prints(t, "suggestions", []any{len(s.Genes), s.Genes[0].Symbol, s.Genes[1].Symbol, s.Genes[2].Symbol}, "[3 c7_6 c7_7 hub]")
	Equal(t, "ties", s.Genes[0].Ties, []geneset.Tie{{Species: s.Species[0], Symbols: list}})
	Prints(t, "all come back", []int{s.Trust.Found, s.Trust.Hidden}, "[6 6]")
	// One fold hides two genes and has five suggestions, and four hide one and have four. All genes are of one stratum.
	Near(t, "expected", s.Trust.Expected, 2*5.0/397+4*4.0/396, 1e-9)
	Contains(t, s.Verdict(), "are better than chance")
	slices.Reverse(list)
	Equal(t, "in another order", run(t, cliques(t), list).Suggestions.Trust, s.Trust)
}

func TestSuggestionsSayWhenTheyKnowNothing(t *testing.T) {
	g := cliques(t)
	Contains(t, run(t, g, []string{"c1_0", "c2_0", "c3_0", "c4_0"}).Suggestions.Verdict(), "no better than those for a random list")
	Contains(t, run(t, g, []string{"c1_0"}).Suggestions.Verdict(), "Only one gene")
	Contains(t, run(t, g, []string{"nobody"}).Suggestions.Verdict(), "no gene of the list is in a network")
	tiny := genomeOf(t, Net("a b b c a c c d"))
	Contains(t, run(t, tiny, []string{"a", "b", "c"}).Suggestions.Verdict(), "no better")
	Contains(t, run(t, tiny, []string{"a", "b", "c", "d"}).Suggestions.Verdict(), "no other gene")
}

func TestAComplexNamesTheSubunitsThatTheListLacks(t *testing.T) {
	o := geneset.Options{Complexes: [][]module.Complex{{{ID: "X", Members: []string{"d", "a", "b", "unseen"}}}}}
	r := Must(genomeOf(t, Net("a b c d")).Run(t.Context(), names.List{Names: []string{"a", "b", "c"}}, o))
	Prints(t, "missing", r.Complexes[0].Terms[0].Missing, "[d unseen]")
}
