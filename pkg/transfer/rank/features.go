package rank

import (
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/ontology"
)

// Source is a group of proteins that vote for terms.
type Source int

// The sources. Those before Partners are in the protein's own species.
const (
	Neighbors        Source = iota
	SecondNeighbors         // two steps away, weighted by the paths
	OtherAspects            // proteins annotated like it in the other two aspects
	Paralogs                // proteins that hit the same sequences
	Partners                // weighted by how often the pair recurs
	NeighborPartners        // its neighbours' partners
	Signatures              // the most similar signatures
	SequenceHits
	NumSources = iota
)

func (s Source) String() string {
	return [NumSources]string{
		"neighbors", "second_neighbors", "other_aspects", "paralogs", "partners", "neighbor_partners", "signatures", "sequence_hits",
	}[s]
}

func (s Source) crossSpecies() bool { return s >= Partners }

const (
	// commonTerm is the frequency from which a term is a candidate without any vote.
	commonTerm = 0.004
	// priorVotes is the weight with which a vote is shrunk toward the term's frequency.
	priorVotes = 1
)

// features are a constant, the term's log-odds, and the sources' lifts.
type features [2 + NumSources]float32

type candidate struct {
	term      ontology.Term
	frequency float64
	features
}

// voters returns who speaks for u, each with a weight of about 1 for a strong voice.
func (m *Model) voters(s Source, u int32, aspect int) []link {
	e, g := m.evidence, m.evidence.own
	var all []link
	switch s {
	case Neighbors:
		for _, x := range g.Neighbors(int(u)) {
			all = append(all, link{Node: x, Score: 1})
		}
	case SecondNeighbors:
		weights := make([]float32, g.NumNodes())
		for _, x := range g.Neighbors(int(u)) {
			for _, y := range g.Neighbors(int(x)) {
				weights[y] += float32(1 / math.Sqrt(float64(g.Degree(int(x))*g.Degree(int(y)))))
			}
		}
		all = top(weights, u)
	case OtherAspects:
		all = m.alike(u, aspect)
	case Paralogs:
		weights := make([]float32, g.NumNodes())
		for _, hit := range e.out.Hits[u] {
			for _, back := range e.back.Hits[hit.Node] {
				weights[back.Node] = max(weights[back.Node], min(hit.Score, back.Score))
			}
		}
		all = sharpen(top(weights, u), m.strongHit)
	case Partners:
		all = e.out.Partners[u]
	case NeighborPartners:
		for _, x := range g.Neighbors(int(u)) {
			all = append(all, e.out.Partners[x]...)
		}
	case Signatures:
		all = e.out.Similar[u]
	case SequenceHits:
		all = sharpen(slices.Clone(e.out.Hits[u]), m.strongHit)
	}
	return all
}

// sharpen weighs hits by the cube of their score against a strong hit's, so that many
// weak ones do not outvote an ortholog.
func sharpen(hits []link, strong float32) []link {
	for i := range hits {
		ratio := hits[i].Score / strong
		hits[i].Score = ratio * ratio * ratio
	}
	return hits
}

func top(weights []float32, but int32) (links []link) {
	for v, w := range weights {
		if w > 0 && int32(v) != but {
			links = append(links, link{Node: int32(v), Score: w})
		}
	}
	return strongest(links)
}

// alike finds the nodes that share the most information with u in the other aspects.
func (m *Model) alike(u int32, aspect int) []link {
	weights, total := make([]float32, m.evidence.own.NumNodes()), float32(0)
	for other, c := range m.own {
		for i := 0; other != aspect && i < len(c.terms[u]); i++ {
			t := c.terms[u][i]
			information := float32(-math.Log(c.frequency(t, -1)))
			total += information
			for _, v := range c.holders[t] {
				weights[v] += information
			}
		}
	}
	for v, w := range weights {
		// A voter must have something to say, and a vague match counts for little.
		if weights[v] = w / (total + 10); len(m.own[aspect].terms[v]) == 0 {
			weights[v] = 0
		}
	}
	return top(weights, u)
}

func (m *Model) corpusOf(s Source, aspect int) *corpus {
	if s.crossSpecies() {
		return m.other[aspect]
	}
	return m.own[aspect]
}

func logit(p float64) float64 { return math.Log(p / (1 - p)) }

// candidates describes the terms that u might have, in order. Nothing of u's own in this
// aspect reaches them. It also reports whether u has terms in other aspects.
func (m *Model) candidates(u int32, aspect int) (all []candidate, described bool) {
	own := m.own[aspect]
	place := map[ontology.Term]int{}
	var totals [NumSources]float32
	add := func(t ontology.Term) *candidate {
		if _, seen := place[t]; !seen {
			place[t], all = len(all), append(all, candidate{term: t, frequency: own.frequency(t, u)})
		}
		return &all[place[t]]
	}
	for _, t := range m.common[aspect] {
		if own.frequency(t, u) >= commonTerm {
			add(t)
		}
	}
	for s := range Source(NumSources) {
		if slices.Contains(m.options.Without, s) {
			continue
		}
		c := m.corpusOf(s, aspect)
		for _, voter := range m.voters(s, u, aspect) {
			if len(c.terms[voter.Node]) > 0 {
				totals[s] += voter.Score
			}
			for _, t := range c.terms[voter.Node] {
				if m.options.AllTerms || m.inSpecies[t] > 1 || m.inSpecies[t] == 1 && !own.has(u, t) {
					add(t).features[2+s] += voter.Score
				}
			}
		}
	}
	for i := range all {
		c := &all[i]
		c.features[0], c.features[1] = 1, float32(logit(c.frequency))
		for s, total := range totals {
			if total == 0 {
				continue
			}
			prior := c.frequency
			if Source(s).crossSpecies() {
				prior = m.other[aspect].frequency(c.term, -1)
			}
			yes := float64(c.features[2+s])
			no := max(0, float64(total)-yes)
			c.features[2+s] = float32(math.Log((1 + yes/(priorVotes*prior)) / (1 + no/(priorVotes*(1-prior)))))
		}
	}
	slices.SortFunc(all, func(a, b candidate) int { return int(a.term - b.term) })
	return all, totals[OtherAspects] > 0
}
