package rank

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

// voterGroups name each vote's voters. A %s is the other species.
var voterGroups = map[termmodel.Source]string{
	termmodel.Neighbors:              "its closest interaction partners",
	termmodel.SecondNeighbors:        "the proteins that share its interaction partners",
	termmodel.OtherAspects:           "the proteins annotated most like it",
	termmodel.Paralogs:               "the proteins that share its sequence hits",
	termmodel.Partners:               "its candidate counterparts in %s",
	termmodel.NeighborPartners:       "its interaction partners' counterparts in %s",
	termmodel.PartnerNeighbors:       "its counterparts' interaction partners in %s",
	termmodel.SecondNeighborPartners: "the counterparts in %s of proteins near it",
	termmodel.Signatures:             "the proteins wired most like it in %s",
	termmodel.SequenceHits:           "its sequence hits in %s",
	termmodel.AlikeHits:              "the proteins in %s that are annotated most like its hits",
	termmodel.AroundHits:             "the proteins near its hits in the network of %s",
	termmodel.NeighborHits:           "its interaction partners' hits in %s",
}

// witnesses returns the vote with the most holders of each source that raised r's odds, the weightiest source first.
func (m *Model) witnesses(r Ranked) []termmodel.Testimony {
	u, errName := m.index(r.Protein)
	aspect, errAspect := placeOf(r.Aspect)
	if errName != nil || errAspect != nil {
		return nil
	}
	if m.terms.Borrowed(aspect) {
		return borrowedWitnesses(m.terms.Testimonies(u, aspect, r.Term), r)
	}
	added := func(t termmodel.Testimony) float64 { return r.Contribution[termmodel.Reported(t.Source)] }
	all := slices.DeleteFunc(m.terms.Testimonies(u, aspect, r.Term), func(t termmodel.Testimony) bool { return added(t) <= 0 || t.Holders == nil })
	slices.SortStableFunc(all, func(a, b termmodel.Testimony) int {
		return cmp.Or(cmp.Compare(added(b), added(a)), len(b.Holders)-len(a.Holders))
	})
	return slices.CompactFunc(all, func(a, b termmodel.Testimony) bool {
		return termmodel.Reported(a.Source) == termmodel.Reported(b.Source)
	})
}

// borrowedWitnesses keeps the votes in their order, the most direct first, since the others follow from the hits.
func borrowedWitnesses(all []termmodel.Testimony, r Ranked) []termmodel.Testimony {
	return slices.DeleteFunc(all, func(t termmodel.Testimony) bool {
		added := r.Contribution[termmodel.Reported(t.Source)]
		if t.Source == termmodel.SequenceHits {
			added += r.Contribution[termmodel.Partners] // given orthologs vote as one with the hits
		}
		return added <= 0 || t.Holders == nil
	})
}

// Why says in a sentence who speaks for one of the model's ranked terms.
func (m *Model) Why(r Ranked) string { return m.sentence(r, m.witnesses(r)) }

// WhyEach is Why for many terms, and keeps the work in the cache.
func (m *Model) WhyEach(ctx context.Context, ranked []Ranked) (whys []string, err error) {
	type heard struct{ Witnesses []termmodel.Testimony }
	all, err := cache.Get(ctx, cache.Testimonies.Key(m.terms.Key(), ranked), func(ctx context.Context) ([]heard, error) {
		found := make([]heard, len(ranked))
		return found, work.Chunks(ctx, len(ranked), 1, func(_, i, _ int) { found[i].Witnesses = m.witnesses(ranked[i]) })
	})
	if err != nil {
		return nil, err
	}
	for i, r := range ranked {
		whys = append(whys, m.sentence(r, all[i].Witnesses))
	}
	return whys, nil
}

func (m *Model) sentence(r Ranked, witnesses []termmodel.Testimony) string {
	const named, minor = 2, 0.25
	var clauses []string
	for _, t := range witnesses[:min(2, len(witnesses))] {
		if r.Contribution[termmodel.Reported(t.Source)] < minor*r.Contribution[termmodel.Reported(witnesses[0].Source)] {
			break
		}
		var examples []string
		for _, holder := range t.Holders[:min(named, len(t.Holders))] {
			examples = append(examples, m.voterLabel(t.Source, holder.Node))
		}
		if len(t.Holders) > named {
			examples = append(examples, "…")
		}
		group := m.groupOf(r, t)
		clauses = append(clauses, fmt.Sprintf("%d of %d among %s (%s)", len(t.Holders), t.Voters, group, strings.Join(examples, ", ")))
	}
	if clauses == nil {
		return fmt.Sprintf("No evidence singles it out, but %.2g%% of proteins have it.", 100*r.Frequency)
	}
	return "Held by " + strings.Join(clauses, ", and by ") + "."
}

// groupOf names a vote's voters.
func (m *Model) groupOf(r Ranked, t termmodel.Testimony) string {
	group := voterGroups[t.Source]
	u, _ := m.index(r.Protein) // it has witnesses
	isInferred := func(holder termmodel.Link) bool { return !m.terms.IsGiven(u, holder.Node) }
	switch {
	case t.Source == termmodel.Partners && !slices.ContainsFunc(t.Holders, isInferred):
		group = "its counterparts in %s, given as orthologs"
	case t.Faint:
		group = strings.Replace(group, "its", "its faint", 1)
	}
	return strings.Replace(group, "%s", m.donorLabels(" and "), 1)
}

// Silence says why nothing but the terms' frequencies bears on an aspect of a protein. It is "" if something does.
func (m *Model) Silence(name string, aspect ontology.Aspect) string {
	u, errName := m.index(name)
	at, errAspect := placeOf(aspect)
	if err := cmp.Or(errName, errAspect); err != nil {
		return err.Error()
	} else if m.terms.Testimonies(u, at, 0) != nil {
		return ""
	}
	near := "no protein near it in the network leads to a known term"
	if g := m.own.Network; int(u) >= g.NumNodes() || g.Degree(int(u)) == 0 {
		near = "it has no known interaction"
	}
	switch other := m.donorLabels(" or "); {
	case len(m.terms.Donors()[0].Names) == 0:
		return near + ", and no second species is compared"
	case len(m.own.Relatives[u])+len(m.own.Given[u]) == 0:
		return near + ", and nothing in " + other + " resembles it more than chance does"
	default:
		return near + ", and nothing that resembles it in " + other + " has a known term"
	}
}

// method is what a GAF cites for a ranked term. The 2010 paper has another method.
const method = "graal:rank"

// Predictions prepares ranked terms for export.GAF. It leaves out those that no protein speaks for, and those
// whose taxon constraint is unchecked.
func (m *Model) Predictions(side transfer.Side, ranked []Ranked) (all []transfer.Prediction) {
	o := m.annotations.Ontology
	for _, r := range ranked {
		witnesses := m.witnesses(r)
		if len(witnesses) == 0 || r.Unchecked {
			continue
		}
		vote, voter := witnesses[0].Source, witnesses[0].Holders[0].Node
		donor := m.terms.Record(vote, voter)
		record := m.recordOf(r)
		if taxon := m.taxon.Of(r.Protein); taxon != nil && record.Taxon == "" {
			record = new(*record)
			record.Taxon = taxon.ID
		}
		all = append(all, transfer.Prediction{
			Side: side, Protein: r.Protein, Symbol: r.Symbol, Donor: m.voterName(vote, voter), Record: record, DonorRecord: donor,
			Aspect: r.Aspect, Term: r.ID, Name: r.Name, Similarity: math.NaN(), Claim: o.Claim(donor, r.Term), Method: method,
		})
	}
	return all
}

// recordOf makes one up for a protein that the annotations lack, with its accession as its product.
func (m *Model) recordOf(r Ranked) *ontology.Protein {
	if record := m.annotations.Resolve(r.Protein); record != nil {
		return record
	}
	record := &ontology.Protein{Symbol: cmp.Or(r.Symbol, r.Protein), IDs: []string{r.Protein}}
	u, _ := m.index(r.Protein) // it has witnesses
	if accession := geneOf(m.own, u).Accession(ident.Parts(r.Protein)...); accession != "" {
		record.Products = []string{"UniProtKB:" + accession}
	}
	return record
}
