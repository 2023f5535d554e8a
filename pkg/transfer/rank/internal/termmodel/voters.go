package termmodel

import (
	"math"
	"slices"
)

// tally adds up weights by protein, and costs only as much as the proteins that it touches.
type tally struct {
	weights []float32
	touched []int32
}

func (t *tally) add(u int32, weight float32) {
	if t.weights[u] == 0 && weight > 0 {
		t.touched = append(t.touched, u)
	}
	t.weights[u] += weight
}

// drain empties the tally.
func (t *tally) drain(visit func(u int32, weight float32)) {
	for _, u := range t.touched {
		visit(u, t.weights[u])
		t.weights[u] = 0
	}
	t.touched = t.touched[:0]
}

// top empties the tally, and returns the proteins that score highest.
func (t *tally) top(score func(u int32, weight float32) float32) []Link {
	return t.best(VotersKept, score)
}

func (t *tally) best(most int, score func(u int32, weight float32) float32) (best []Link) {
	var floor float32
	t.drain(func(u int32, weight float32) {
		if s := score(u, weight); s > 0 && s >= floor {
			best = append(best, Link{Node: u, Score: s})
			if len(best) == 2*most {
				best = strongest(best, most)
				floor = best[most-1].Score
			}
		}
	})
	return strongest(best, most)
}

// surroundings are a protein's closest neighbours, and the proteins whose neighbours are most like its own.
type surroundings struct{ first, second []Link }

// surround weighs by the squared cosine of two neighbourhoods, in which a hub counts for little. Most
// interactions of a well-screened protein say nothing about it, but those that share partners do.
func (s *Linked) surround(u int32, t *tally) (around surroundings) {
	for _, x := range s.neighbors(u) {
		for _, y := range s.neighbors(x) {
			t.add(y, 1)
		}
	}
	weight := func(v int32, shared float32) float32 {
		const fullVoice = 0.25 // of the squared cosine
		return shared * shared / (fullVoice * float32(len(s.neighbors(u))+1) * float32(len(s.neighbors(v))+1))
	}
	for _, x := range s.neighbors(u) {
		// Two neighbours also share each other.
		around.first = append(around.first, Link{Node: x, Score: weight(x, t.weights[x]+2)})
	}
	around.first = slices.Clone(Strongest(around.first))
	around.second = slices.Clone(t.top(func(v int32, shared float32) float32 {
		if v == u {
			return 0
		}
		return weight(v, shared)
	}))
	return around
}

// voters returns who speaks for u in an aspect, the loudest first. A strong voice weighs about 1.
func (m *Model) voters(v Source, u int32, aspect int, t *tally) []Link {
	if m.isLeftOut(v) {
		return nil
	}
	through := func(first []Link, next func(x int32) []Link) []Link {
		return m.through(first, aspect, t, next).top(asTallied)
	}
	partnersOf := func(x int32) []Link { return likely(m.own.Partners[x]) }
	switch v {
	case Neighbors:
		return m.own.around(u, t).first
	case SecondNeighbors:
		return m.own.around(u, t).second
	case OtherAspects:
		return m.own.alike(u, aspect, t)
	case Paralogs:
		return m.paralogs(u, t)
	case Partners:
		return m.own.Partners[u]
	case NeighborPartners:
		return through(m.own.around(u, t).first, partnersOf)
	case SecondNeighborPartners:
		return through(m.own.around(u, t).second, partnersOf)
	case PartnerNeighbors:
		return through(partnersOf(u), func(x int32) []Link { return m.other.around(x, t).first })
	case Signatures:
		return m.own.Similar[u]
	case SequenceHits:
		return sharpen(slices.Clone(m.own.Hits[u]), m.strongHit)
	}
	return nil
}

// through fills the tally with the donors' annotated proteins that two steps lead to, by the product of the steps' weights.
func (m *Model) through(first []Link, aspect int, t *tally, next func(x int32) []Link) *tally {
	// next may need the tally itself.
	second := make([][]Link, len(first))
	for i, x := range first {
		second[i] = next(x.Node)
	}
	for i, x := range first {
		for _, y := range second[i] {
			if len(m.other.corpora[aspect].terms[y.Node]) > 0 {
				t.add(y.Node, x.Score*y.Score)
			}
		}
	}
	return t
}

func asTallied(_ int32, weight float32) float32 { return weight }

// likely leaves out the partners that would add more time than weight to a vote of many.
func likely(partners []Link) []Link {
	if at := slices.IndexFunc(partners, func(l Link) bool { return l.Score < 0.05 }); at >= 0 {
		return partners[:at]
	}
	return partners
}

// paralogs hit the same sequences as u.
func (m *Model) paralogs(u int32, t *tally) []Link {
	for _, hit := range m.own.Hits[u] {
		for _, back := range m.other.Hits[hit.Node] {
			if back.Node != u {
				t.add(back.Node, max(0, min(hit.Score, back.Score)-t.weights[back.Node]))
			}
		}
	}
	return sharpen(t.top(asTallied), m.strongHit)
}

// sharpen weighs hits by the square of their score against a strong hit's, so that many weak ones do
// not outvote an ortholog.
func sharpen(hits []Link, strong float32) []Link {
	for i := range hits {
		ratio := hits[i].Score / strong
		hits[i].Score = ratio * ratio
	}
	return hits
}

// strongHit is the score that the best quarter of the proteins' best hits reach, which
// makes the model indifferent to the scale of the scores.
func strongHit(hits [][]Link) float32 {
	var best []float32
	for _, row := range hits {
		if len(row) > 0 && row[0].Score > 0 {
			best = append(best, row[0].Score)
		}
	}
	if len(best) == 0 {
		return 1
	}
	slices.Sort(best)
	return best[3*len(best)/4]
}

// alike finds the proteins that share the most information with u in the other aspects.
func (s *side) alike(u int32, aspect int, t *tally) []Link {
	const (
		vague     = 0.2 // the share of proteins from which a term is not worth following
		halfVoice = 10  // nats of information, which keep a match of few terms from counting fully
		perTerm   = 3   // nats that a voter's term is taken to have
	)
	var total float32
	for other, c := range s.corpora {
		for i := 0; other != aspect && i < len(c.terms[u]); i++ {
			term := c.terms[u][i]
			share := float64(c.counts[term]) / float64(c.annotated)
			information := float32(-math.Log(share))
			total += information
			if share < vague {
				for _, v := range c.holders()[term] {
					t.add(v, information)
				}
			}
		}
	}
	return t.top(func(v int32, shared float32) float32 {
		if v == u || len(s.corpora[aspect].terms[v]) == 0 {
			return 0
		}
		size := 0
		for other, c := range s.corpora {
			if other != aspect {
				size += len(c.terms[v])
			}
		}
		return shared * shared / ((total + halfVoice) * (float32(perTerm*size) + halfVoice))
	})
}
