package transfer_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/transfer"
)

// Terms are drawn at random, so no alignment knows anything. But a quarter of the right proteins have eight, and the rest one.
func TestWellStudiedPartnersFoolOnlyThePlainNull(t *testing.T) {
	rng, g, h := random.New(1), Random(100, 0.05, 1), Random(600, 0.01, 2)
	annotate := func(proteins int, terms func(u int) int) string {
		var text strings.Builder
		for u := range proteins {
			for _, leaf := range rng.Perm(16)[:terms(u)] {
				fmt.Fprintf(&text, "v%d\tGO:90001%02d\n", u, leaf)
			}
		}
		return File(t, "terms.tsv", text.String())
	}
	sides := Must(data.GO(t.Context(), "synth-go", []string{annotate(100, func(int) int { return 2 }), annotate(600, func(u int) int { return 1 + 7*(1-min(1, u/150)) })}))
	var fooled, fooledAlike int
	for seed := range uint64(10) {
		var pairs []align.Pair
		for u, v := range random.Order(150, seed)[:100] {
			pairs = append(pairs, align.Pair{Left: fmt.Sprint("v", u), Right: fmt.Sprint("v", v)})
		}
		s := Must(transfer.Assess(t.Context(), "hubs", Must(align.New(g, h, pairs)), sides[0], sides[1], 1))
		Equal(t, "terms", []float64{s.Partners.Terms, s.Pool.Terms}, []float64{8, 2.75})
		Near(t, "the chance that two of 16 terms meet eight", s.Alike.Terms(1).Chance, 1-8.0*7/(16*15), 0.04)
		fooled += strings.Count(s.Verdict(), "at least 1 or 2 terms")
		fooledAlike += strings.Count(s.Alike.Verdict(), "More pairs")
	}
	if fooled < 10 || fooledAlike > 2 {
		t.Errorf("of 10 alignments, %d pass the plain null and %d the other", fooled, fooledAlike)
	}
}

func TestOrthologsPassBothNulls(t *testing.T) {
	left, right, orthologs := synthetic()
	n := Must(data.Networks(t.Context(), []string{"synth-a1", "synth-large"}))
	orthologs = slices.DeleteFunc(orthologs, func(p align.Pair) bool {
		_, inLeft := n[0].Index(p.Left)
		_, inRight := n[1].Index(p.Right)
		return !inLeft || !inRight
	})
	s := Must(transfer.Assess(t.Context(), "true", Must(align.New(n[0], n[1], orthologs)), left, right, 1))
	if s.Alike.Log10P[0] > -10 || s.Alike.AtLeast != s.AtLeast || s.Resnik < s.Alike.ResnikChance+5*s.Alike.ResnikSD {
		t.Errorf("%+v", s)
	}
}
