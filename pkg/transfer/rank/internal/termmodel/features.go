package termmodel

import (
	"cmp"
	"math"

	"github.com/graal-go/graal/internal/numeric/logistic"
	"github.com/graal-go/graal/pkg/ontology"
)

// commonTerm is the frequency from which a term is a candidate without any vote.
const commonTerm = 0.004

// The places of the features. Those before firstVote describe the term or the protein alone.
const (
	constant = iota
	ownPrior
	obscurePrior
	carriedPrior
	otherPrior
	study
	studyPrior
	firstVote
)

// Each vote has these features.
const (
	logOddsRatio = iota
	share
	studyTimesRatio
	perVote
)

const numFeatures = firstVote + perVote*numVotes

type features [numFeatures]float32

func (f *features) of(v Source) []float32 { return f[firstVote+perVote*int(v):][:perVote] }

type candidate struct {
	term ontology.Term
	// frequency is the term's share among the species' annotated proteins.
	frequency     float64
	known, tested bool
	loudest       [numVotes]uint8 // the place of the first voter that has the term, plus one
	features
}

// ballot is one protein's voters in one aspect and the terms that it might have. It is reused.
type ballot struct {
	voters     [numVotes][]Link
	candidates []candidate
	place      []int32 // of each term among the candidates, plus one
	held       []uint8 // of each term: 1 if the protein has it, 2 if by experiment
	// reliability is that of the protein's terms in the other aspects.
	reliability float32
	tally       tally
	// These serve an aspect that is ranked from the donors' terms alone. profile adds up weights by term.
	borrowed borrowedBallot
	profile  tally
}

// reset forgets the last protein's candidates.
func (b *ballot) reset() {
	for i := range b.candidates {
		b.place[b.candidates[i].term] = 0
	}
	for i := range b.borrowed.candidates {
		b.place[b.borrowed.candidates[i].term] = 0
	}
	b.candidates = b.candidates[:0]
	b.borrowed.candidates = b.borrowed.candidates[:0]
}

func (m *Model) newBallot() *ballot {
	terms := len(m.ontology.Terms)
	return &ballot{
		place:   make([]int32, terms),
		held:    make([]uint8, terms),
		tally:   tally{weights: make([]float32, max(len(m.own.Names), len(m.other.Names)))},
		profile: tally{weights: make([]float32, terms)},
	}
}

func (b *ballot) candidate(t ontology.Term) *candidate {
	if b.place[t] == 0 {
		b.candidates = append(b.candidates, candidate{term: t, known: b.held[t] > 0, tested: b.held[t] > 1})
		b.place[t] = int32(len(b.candidates))
	}
	return &b.candidates[b.place[t]-1]
}

func (m *Model) corpusOf(v Source, aspect int) *corpus {
	if CrossSpecies(v) {
		return m.other.corpora[aspect]
	}
	return m.own.corpora[aspect]
}

// collect gathers u's candidates with their votes, and returns each vote's total weight. u's own terms
// of this aspect only take u out of the counts. If only is not nil, it marks the terms that are wanted.
func (m *Model) collect(b *ballot, u int32, aspect int, only []bool) (totals [numVotes]float32) {
	a, own := &m.aspects[aspect], m.own.corpora[aspect]
	b.reset()
	b.reliability = m.own.reliability(u, aspect)
	for i, t := range own.terms[u] {
		b.held[t] = 1
		if int32(i) < own.tested[u] {
			b.held[t] = 2
		}
	}
	for _, t := range a.common {
		if (only == nil || only[t]) && m.frequency(aspect, t, u, b.held[t] > 0) >= commonTerm {
			b.candidate(t)
		}
	}
	for v := range Source(numVotes) {
		c := m.corpusOf(v, aspect)
		b.voters[v] = m.voters(v, u, aspect, &b.tally)
		for i, voter := range b.voters[v] {
			if len(c.terms[voter.Node]) > 0 {
				totals[v] += voter.Score
			}
			for _, t := range c.terms[voter.Node] {
				if (only == nil || only[t]) && (m.options.AllTerms || m.inSpecies[t] > min(b.held[t], 1)) {
					c := b.candidate(t)
					c.of(v)[logOddsRatio] += voter.Score
					c.loudest[v] = cmp.Or(c.loudest[v], uint8(i+1))
				}
			}
		}
	}
	for _, t := range own.terms[u] {
		b.held[t] = 0
	}
	return totals
}

// frequency leaves u out.
func (m *Model) frequency(aspect int, t ontology.Term, u int32, has bool) float64 {
	return m.aspects[aspect].own.share(t, float32(min(1, m.own.corpora[aspect].rows[u])), has)
}

func logit32(p float64) float32 { return float32(logistic.Logit(p)) }

// describe turns a candidate's votes into features. Each vote gives a log-odds ratio, which is the log-odds of the
// term among the voters less its log-odds in general, and the share of the voters that have the term.
func (m *Model) describe(c *candidate, totals *[numVotes]float32, u int32, aspect int) {
	a := &m.aspects[aspect]
	c.frequency = m.frequency(aspect, c.term, u, c.known)
	carried := a.carried.share(c.term, 0, false)
	c.features[constant], c.features[ownPrior] = 1, logit32(c.frequency)
	if a.other.total > 0 {
		c.features[otherPrior] = logit32(a.other.share(c.term, 0, false)) - c.features[ownPrior]
		c.features[carriedPrior] = logit32(carried) - c.features[ownPrior]
	}
	c.features[obscurePrior] = logit32(a.obscure.share(c.term, m.own.obscurity(u, aspect), c.tested)) - c.features[ownPrior]
	for v, total := range totals {
		if total == 0 {
			continue
		}
		prior, f := c.frequency, c.of(Source(v))
		if CrossSpecies(Source(v)) {
			prior = carried
		}
		yes := float64(f[logOddsRatio])
		no := max(0, float64(total)-yes)
		// The prior counts as one more voter in the log-odds ratio, and as a faint one in the share.
		const faint = 0.05
		f[logOddsRatio] = float32(math.Log((1 + yes/prior) / (1 + no/(1-prior))))
		f[share] = float32((yes - prior*float64(total)) / (float64(total) + faint))
	}
}

// forStatus sets the features that depend on what is known of the protein.
func (f *features) forStatus(s status, studied, reliability float32) {
	switch s {
	case unlisted:
		clear(f.of(OtherAspects))
	case annotated:
		// This fit's truth has inferred terms too, which follow from each other. The obscure one's is experiments.
		f.of(OtherAspects)[logOddsRatio] *= reliability
		f.of(OtherAspects)[share] *= reliability
	}
	f[study], f[studyPrior] = studied, studied*f[ownPrior]
	for v := range Source(numVotes) {
		f.of(v)[studyTimesRatio] = studied * f.of(v)[logOddsRatio]
	}
}
