package rank_test

import (
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/cache"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

func TestExperimentalIsAsIfTheDonorHadNoOtherRows(t *testing.T) {
	e, own, other := synthetic(t.Context())
	probabilities := func(donor *ontology.Annotations, o rank.Options) string {
		all := map[ontology.Term]float64{}
		for _, r := range Must(Must(rank.Fit(t.Context(), e, own, donor, o)).Protein("GEN001", 0)) {
			all[r.Term] = r.Probability
		}
		return cache.Digest(all)
	}
	got := probabilities(other, rank.Options{Experimental: true})
	Equal(t, "against a donor without them", got, probabilities(other.Experimental(), rank.Options{Experimental: true}))
	Equal(t, "the rows matter", got != probabilities(other, rank.Options{}), true)
}

func TestATaxonKeepsOutWhatItCannotHave(t *testing.T) {
	e, own, other := synthetic(t.Context())
	ranked := func(taxon *ontology.Taxon) []rank.Ranked {
		return Must(Must(rank.Fit(t.Context(), e, own, other, rank.Options{Taxon: taxon})).Protein("GEN001", 0.001))
	}
	all := ranked(nil)
	forbidden := all[slices.IndexFunc(all, func(r rank.Ranked) bool { return !r.Known })].Term
	left := ranked(ontology.NewTaxon(own.Ontology, "1", "", []ontology.Term{forbidden}, nil))
	Equal(t, "others are left", len(left) > 0, true)
	Equal(t, "it is left", slices.ContainsFunc(left, func(r rank.Ranked) bool { return own.Ontology.IsA(r.Term, forbidden) }), false)
}
