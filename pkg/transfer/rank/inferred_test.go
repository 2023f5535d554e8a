package rank_test

import (
	"slices"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// withCode gives all the known terms of every third protein an evidence code, or drops them if that is "".
func withCode(a *ontology.Annotations, code string) {
	for i := 0; i < len(a.Proteins); i += 3 {
		p := &a.Proteins[i]
		isKnown := func(n ontology.Annotation) bool { return !a.Ontology.Terms[n.Term].Root }
		for k, n := range p.Annotations {
			if isKnown(n) {
				p.Annotations[k].Evidence = code
			}
		}
		if code == "" {
			p.Annotations = slices.DeleteFunc(p.Annotations, isKnown)
		}
	}
}

func TestNoInferredRowIsExperimentalEvidence(t *testing.T) {
	var results [][]rank.Ranked
	for _, code := range []string{"IEA", ""} {
		e, own, other := synthetic(t.Context())
		withCode(own, code)
		withCode(other, code)
		m := Must(rank.Fit(t.Context(), e, own, other, rank.Options{Experimental: true}))
		results = append(results, Must(m.Term(t.Context(), "made-up activity A1", 0.001)))
	}
	Equal(t, "there are candidates", len(results[0]) > 10, true)
	Equal(t, "with inferred rows and without", results[0], results[1])
}

func TestOwnInferredTermsCountForLess(t *testing.T) {
	added := map[string]float64{}
	for _, code := range []string{"IDA", "IEA"} {
		e, own, other := synthetic(t.Context())
		withCode(own, code)
		m := Must(rank.Fit(t.Context(), e, own, other, rank.Options{}))
		for i := 0; i < len(own.Proteins); i += 3 {
			ranked, _ := m.Protein(own.Proteins[i].Symbol, 0.1) // some are not in the network
			for _, r := range ranked {
				added[code] += max(0, r.Contribution[rank.OtherAspects])
			}
		}
	}
	if added["IEA"] >= added["IDA"]/2 {
		t.Errorf("the other aspects add %v to the log-odds", added)
	}
}

func TestCandidatesAreProteinsWithTheLeadsFirst(t *testing.T) {
	e, own, other := synthetic(t.Context())
	m := Must(rank.Fit(t.Context(), e, own, other, rank.Options{}))
	candidates := func() []rank.Ranked {
		all := Must(m.Term(t.Context(), "made-up activity A1", 0.01))
		slices.SortStableFunc(all, rank.LeadsFirst)
		return all
	}
	all := candidates()
	best := all[0]
	Prints(t, "the first and the last", []any{best.Basis, all[len(all)-1].Known}, "[lead true]")
	for _, r := range all {
		known := own.Known(own.Resolve(r.Protein), ontology.Filter{Aspect: r.Aspect})
		if r.Basis == rank.Lead && (len(known) > 0 || r.Probability < 0.1) {
			t.Errorf("%s is no lead", r.Protein)
		}
	}
	own.Resolve(best.Protein).IsRNA = true
	Equal(t, "without the RNA", candidates(), all[1:])
}
