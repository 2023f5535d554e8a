package termmodel

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/numeric/logistic"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
)

// Scored is a term's probability with the evidence for it.
type Scored struct {
	Term                   ontology.Term
	Probability, Frequency float64
	Known                  bool
	// Contribution is what each source adds to the log-odds.
	Contribution [NumSources]float64
	// Donor is the loudest voter of the Source that adds the most, or -1.
	Donor  int32
	Source Source
}

// Score returns u's terms with a probability of at least floor, in no order. A parent never scores below
// its child, and a NOT or a taxon constraint vetoes a term and all below it.
func (m *Model) Score(u int32, aspect int, floor float64) []Scored {
	return m.score(u, aspect, floor, nil)
}

// Holder is a protein with its score for one term.
type Holder struct {
	Protein int32
	Scored
}

// Holders returns the proteins whose probability of a term is at least floor, in order.
func (m *Model) Holders(ctx context.Context, aspect int, wanted ontology.Term, floor float64) ([]Holder, error) {
	below := make([]bool, len(m.ontology.Terms))
	for t, info := range m.ontology.Terms {
		below[t] = info.Aspect == m.ontology.Terms[wanted].Aspect && m.ontology.IsA(ontology.Term(t), wanted)
	}
	return cache.Get(ctx, cache.TermHolders.Key(m.key, wanted, floor), func(ctx context.Context) ([]Holder, error) {
		found := make([][]Holder, len(m.own.Names))
		err := work.Chunks(ctx, len(found), 64, func(_, lo, hi int) {
			for u := int32(lo); u < int32(hi); u++ {
				for _, s := range m.score(u, aspect, floor, below) {
					if s.Term == wanted {
						found[u] = []Holder{{u, s}}
					}
				}
			}
		})
		return slices.Concat(found...), err
	})
}

// score skips the terms that only does not mark, unless that is nil.
func (m *Model) score(u int32, aspect int, floor float64, only []bool) (scored []Scored) {
	b := m.ballots.Get().(*ballot)
	defer m.ballots.Put(b)
	if m.aspects[aspect].borrowed {
		return m.scoreBorrowed(b, u, aspect, floor, only)
	}
	totals, s := m.collect(b, u, aspect, only), m.own.status(u, aspect)
	w, studied := &m.fitted.Own[aspect][s], m.own.studied(u, aspect, s)
	probabilities := make([]float64, len(b.candidates))
	isVetoed := m.vetoes(u)
	for i := range b.candidates {
		if c := &b.candidates[i]; !isVetoed(c.term) {
			m.describe(c, &totals, u, aspect)
			c.forStatus(s, studied, b.reliability)
			m.raise(b, probabilities, c.term, logistic.Sigmoid(dot(w[:], c.features[:])))
		}
	}
	for i, p := range probabilities {
		if p > 0 && p >= floor {
			scored = append(scored, b.account(&b.candidates[i], w, p))
		}
	}
	return scored
}

// raise gives a candidate and all above it at least this probability.
func (m *Model) raise(b *ballot, probabilities []float64, t ontology.Term, to float64) {
	if at := b.place[t] - 1; at >= 0 && to > probabilities[at] {
		probabilities[at] = to
		for _, parent := range m.ontology.Terms[t].Parents {
			m.raise(b, probabilities, parent, to)
		}
	}
}

// vetoes returns a test for the terms that u cannot have, by its taxon or by a NOT.
func (m *Model) vetoes(u int32) func(ontology.Term) bool {
	var denied []ontology.Term
	if p := m.own.records[u]; p != nil && !m.options.Blind {
		for _, a := range p.Annotations {
			if a.Not {
				denied = append(denied, a.Term)
			}
		}
	}
	taxon := m.options.Taxon.Of(m.own.Names[u])
	return func(t ontology.Term) bool {
		return taxon.Forbids(t) || slices.ContainsFunc(denied, func(above ontology.Term) bool { return m.ontology.IsA(t, above) })
	}
}

func (b *ballot) account(c *candidate, w *Weights, probability float64) Scored {
	s := Scored{Term: c.term, Probability: probability, Frequency: c.frequency, Known: c.known, Donor: -1}
	for v := range Source(numVotes) {
		for i, x := range c.of(v) {
			s.Contribution[Reported(v)] += w[firstVote+perVote*int(v)+i] * float64(x)
		}
	}
	most := 0.0
	for v := range Source(numVotes) {
		if added := s.Contribution[Reported(v)]; added > most && c.loudest[v] > 0 && c.of(v)[logOddsRatio] > 0 {
			s.Donor, s.Source, most = b.voters[v][c.loudest[v]-1].Node, v, added
		}
	}
	return s
}

// Borrowed reports whether an aspect is ranked from the other species' terms alone.
func (m *Model) Borrowed(aspect int) bool { return m.aspects[aspect].borrowed }
