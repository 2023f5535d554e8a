package rank_test

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

func synthetic(ctx context.Context) (e *rank.Evidence, own, other *ontology.Annotations) {
	s := data.SyntheticStudy()
	n := Must(data.Networks(ctx, []string{s.Left, s.Right}))
	sides := Must(data.GO(ctx, s.Ontology, []string{s.LeftGO, s.RightGO}))
	runs := Must(align.Runs(ctx, graal.Method{Alpha: 0.8}, n[0], n[1], 3, 1))
	return Must(rank.Gather(ctx, runs, Must(data.Scores(ctx, s.Scores, n[0], n[1])))), sides[0], sides[1]
}

func TestParentsVetoesAndOrder(t *testing.T) {
	ctx, _ := Listening(t)
	e, own, other := synthetic(ctx)
	o := own.Ontology
	all := Must(Must(rank.Fit(ctx, e, own, other, rank.Options{})).Targets(ctx, 0.01))
	probability := map[string]float64{}
	for _, r := range all {
		probability[fmt.Sprint(r.Protein, r.Term)] = r.Probability
	}
	for i, r := range all {
		for _, above := range o.Ancestors(r.Term) {
			if p := probability[fmt.Sprint(r.Protein, above)]; !o.Terms[above].Root && p < r.Probability || r.Probability > 1 {
				t.Errorf("%s: %s has %v, and its ancestor %v", r.Protein, r.ID, r.Probability, p)
			}
		}
		if i > 0 && all[i-1].Protein == r.Protein && all[i-1].Aspect == r.Aspect && all[i-1].Information() < r.Information() {
			t.Errorf("%s: %s is out of order", r.Protein, r.ID)
		}
	}
	Equal(t, "cached, on one thread", Must(Must(rank.Fit(ctx, e, own, other, rank.Options{})).Targets(Threads(1), 0.01)), all)

	top := all[slices.IndexFunc(all, func(r rank.Ranked) bool { return len(o.Ancestors(r.Term)) == 3 })]
	family, p := o.Terms[top.Term].Parents[0], own.Resolve(top.Protein)
	p.Annotations = append(p.Annotations, ontology.Annotation{Term: family, Not: true})
	for _, r := range Must(Must(rank.Fit(ctx, e, own, other, rank.Options{})).Protein(top.Protein, 0)) {
		if o.IsA(r.Term, family) {
			t.Errorf("%s is ranked despite a NOT", r.ID)
		}
	}
}

func TestForeignTermsOnlyOnRequest(t *testing.T) {
	e, own, other := synthetic(t.Context())
	foreign := Must(own.Ontology.Find("made-up activity A1"))
	for i := range own.Proteins {
		p := &own.Proteins[i]
		p.Annotations = slices.DeleteFunc(p.Annotations, func(a ontology.Annotation) bool { return a.Term == foreign })
	}
	for _, asked := range []bool{false, true} {
		all := Must(Must(rank.Fit(t.Context(), e, own, other, rank.Options{AllTerms: asked})).Targets(t.Context(), 0))
		Equal(t, "foreign term ranked", slices.ContainsFunc(all, func(r rank.Ranked) bool { return r.Term == foreign }), asked)
	}
}

func TestASourceThatIsLeftOutAddsNothing(t *testing.T) {
	e, own, other := synthetic(t.Context())
	for _, source := range []rank.Source{rank.Neighbors, rank.NeighborPartners} {
		for _, without := range [][]rank.Source{nil, {source}} {
			all := Must(Must(rank.Fit(t.Context(), e, own, other, rank.Options{Without: without})).Targets(t.Context(), 0.01))
			adds := slices.ContainsFunc(all, func(r rank.Ranked) bool { return r.Contribution[source] != 0 })
			Equal(t, fmt.Sprint(source, " adds something without ", without), adds, without == nil)
		}
	}
}

func TestTheCacheTellsModelsApart(t *testing.T) {
	cached, _ := Listening(t)
	e, own, other := synthetic(t.Context())
	s := data.SyntheticStudy()
	files := Must(data.GO(t.Context(), s.Ontology, []string{"synth-go-old", s.RightGO}))
	n := Must(data.Networks(t.Context(), []string{s.Left, s.Right}))
	chance := Must(rank.Gather(t.Context(), Must(align.Runs(t.Context(), align.Random{}, n[0], n[1], 1, 1)), nil))
	for i, c := range []struct {
		evidence   *rank.Evidence
		own, other *ontology.Annotations
		options    rank.Options
	}{
		{e, own, other, rank.Options{}}, {e, own, other, rank.Options{Without: []rank.Source{rank.Neighbors}}}, {e, own, other, rank.Options{Experimental: true}},
		{e, files[0], files[1], rank.Options{}}, {e, own, other.Experimental(), rank.Options{}}, {chance, own, other, rank.Options{}},
	} {
		ranked := func(ctx context.Context) []rank.Ranked {
			return Must(Must(rank.Fit(ctx, c.evidence, c.own, c.other, c.options)).Protein("GEN001", 0))
		}
		Equal(t, fmt.Sprint("case ", i), ranked(cached), ranked(t.Context()))
	}
}

func Example() {
	ctx := context.Background()
	evidence, own, other := synthetic(ctx)
	model, _ := rank.Fit(ctx, evidence, own, other, rank.Options{Seed: 1})
	ranked, _ := model.Protein("gen001", 0.01)
	best := slices.MaxFunc(ranked, func(a, b rank.Ranked) int { return cmp.Compare(a.Information(), b.Information()) })
	fmt.Println(best.Protein, best.Name, best.Known)
	// Output: GEN001 made-up complex A2 true
}
