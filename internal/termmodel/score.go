package termmodel

import (
	"github.com/graal-go/graal/internal/logistic"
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
	Source Vote
}

// Score returns u's terms with a probability of at least floor, in no order. A parent never scores below
// its child, and a NOT vetoes a term and all below it. If only is not nil, it marks the terms that are wanted.
func (m *Model) Score(u int32, aspect int, floor float64, only []bool) (scored []Scored) {
	b := m.ballots.Get().(*ballot)
	defer m.ballots.Put(b)
	totals, s := m.collect(b, u, aspect, only), m.own.standing(u, aspect)
	if m.aspects[aspect].borrowed {
		s = unlisted
	}
	w, studied := &m.fitted[aspect][s], m.own.studied(u, aspect, s)
	probabilities := make([]float64, len(b.candidates))
	var raise func(t ontology.Term, to float64)
	raise = func(t ontology.Term, to float64) {
		if at := b.place[t] - 1; at >= 0 && to > probabilities[at] {
			probabilities[at] = to
			for _, parent := range m.ontology.Terms[t].Parents {
				raise(parent, to)
			}
		}
	}
	vetoed := m.vetoes(u)
	for i := range b.candidates {
		if c := &b.candidates[i]; !vetoed(c.term) {
			m.describe(c, &totals, u, aspect)
			c.forStanding(s, studied)
			raise(c.term, logistic.Sigmoid(w.logOdds(&c.features)))
		}
	}
	for i, p := range probabilities {
		if p > 0 && p >= floor {
			scored = append(scored, b.account(&b.candidates[i], w, p))
		}
	}
	return scored
}

func (m *Model) vetoes(u int32) func(ontology.Term) bool {
	var denied []ontology.Term
	for i, p := 0, m.own.records[u]; p != nil && !m.options.Blind && i < len(p.Annotations); i++ {
		if p.Annotations[i].Not {
			denied = append(denied, p.Annotations[i].Term)
		}
	}
	return func(t ontology.Term) bool {
		for _, above := range denied {
			if m.ontology.IsA(t, above) {
				return true
			}
		}
		return false
	}
}

func (b *ballot) account(c *candidate, w *Weights, probability float64) Scored {
	s := Scored{Term: c.term, Probability: probability, Frequency: c.frequency, Known: c.known, Donor: -1}
	for v := range Vote(numVotes) {
		for i, x := range c.of(v) {
			s.Contribution[v.Source()] += w[firstVote+perVote*int(v)+i] * float64(x)
		}
	}
	most := 0.0
	for v := range Vote(numVotes) {
		if added := s.Contribution[v.Source()]; added > most && c.loudest[v] > 0 && c.of(v)[lift] > 0 {
			s.Donor, s.Source, most = b.voters[v][c.loudest[v]-1].Node, v, added
		}
	}
	return s
}

// Testimony is what one vote says about a term.
type Testimony struct {
	Vote Vote
	// Voters counts those with any term of the aspect. Holders have this term, the loudest first.
	Voters  int
	Holders []Link
}

// Testimonies returns the votes that have any voter for u in an aspect, with those that hold t.
func (m *Model) Testimonies(u int32, aspect int, t ontology.Term) (all []Testimony) {
	b := m.ballots.Get().(*ballot)
	defer m.ballots.Put(b)
	m.collect(b, u, aspect, nil)
	for v, voters := range b.voters {
		testimony, c := Testimony{Vote: Vote(v)}, m.corpusOf(Vote(v), aspect)
		for _, voter := range voters {
			if testimony.Voters += min(1, len(c.terms[voter.Node])); c.has(voter.Node, t) {
				testimony.Holders = append(testimony.Holders, voter)
			}
		}
		if testimony.Voters > 0 {
			all = append(all, testimony)
		}
	}
	return all
}

// Record returns a protein's annotations, or nil. It is a voter of v, or with Neighbors any of the own species.
func (m *Model) Record(v Vote, u int32) *ontology.Protein {
	if v.CrossSpecies() {
		return m.other.records[u]
	}
	return m.own.records[u]
}

// Borrowed reports whether an aspect is ranked from the other species' terms alone.
func (m *Model) Borrowed(aspect int) bool { return m.aspects[aspect].borrowed }
