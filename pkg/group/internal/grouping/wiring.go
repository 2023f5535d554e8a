package grouping

import (
	"context"
	"math"
	"slices"
)

const (
	rounds, scalings = 8, 10
	faintest         = 0.01 // the weight below which a pair is not worth following
	// A round takes a true pair to keep a share of its edges that lies between these.
	leastKept, mostKept = 0.3, 0.8
)

// Wiring is what networks show when they lead a one-to-one matching of their proteins.
type Wiring struct {
	conserved, possible float64 // edges among matched proteins: those that both networks have, and that either has on average
	sure, disputed      float64 // pairs that are surely matched, and those among them that the scores alone reject
}

func (w *Wiring) add(other Wiring) {
	*w = Wiring{w.conserved + other.conserved, w.possible + other.possible, w.sure + other.sure, w.disputed + other.disputed}
}

// Kept is the share of the edges among matched proteins that both networks have.
func (w Wiring) Kept() float64 { return min(1, w.conserved/(w.possible+1)) }

// Disputed is the share of the surely matched pairs that package match rejects.
func (w Wiring) Disputed() float64 { return w.disputed / (w.sure + 1) }

// Weight is the wiring's say, from 0 to 1. It has none unless it is well kept and the scores are seen to be
// noisy, since it cannot tell orthologs from other paralogs in the same complex.
func (w Wiring) Weight() float64 {
	ramp := func(x, from, to float64) float64 { return min(1, max(0, (x-from)/(to-from))) }
	return ramp(w.Kept(), 0.4, 0.6) * ramp(w.Disputed(), 0.1, 0.2)
}

// matcher holds a soft one-to-one matching among the hits of two species.
type matcher struct {
	species [2]Proteome
	hits    []Hit
	starts  []int // of each left protein's hits
	matched []float64
	totals  [2][]float64 // of matched, for each protein
	Wiring
}

// followWiring alternates between scaling the hits' odds to a matching, and raising those whose neighbours are matched.
func followWiring(ctx context.Context, species [2]Proteome, pair Pair) (*matcher, error) {
	m := &matcher{species: species, hits: pair.Hits, starts: make([]int, species[0].Proteins+1), matched: make([]float64, len(pair.Hits))}
	scores, prior := pair.sortedScores(), make([]float64, len(m.hits))
	for i, h := range m.hits {
		m.starts[h.Ends[0]+1]++
		prior[i] = 2 * math.Log(h.Score/scores[len(scores)/2])
	}
	for u := range species[0].Proteins {
		m.starts[u+1] += m.starts[u]
	}
	m.scale(prior)
	for round := 0; round < rounds && ctx.Err() == nil; round++ {
		logOdds := slices.Clone(prior)
		m.Wiring = m.addSupport(logOdds, min(mostKept, max(leastKept, m.Kept())))
		m.scale(logOdds)
	}
	for i, h := range m.hits {
		if m.matched[i] > 0.9 {
			m.sure, m.disputed = m.sure+1, m.disputed+1-h.Probability
		}
	}
	return m, ctx.Err()
}

// scale is Sinkhorn's, with room for every protein to stay unmatched at odds of 1.
func (m *matcher) scale(logOdds []float64) {
	const largest = 300 // keeps the sums finite
	var factors [2][]float64
	for side, s := range m.species {
		factors[side], m.totals[side] = slices.Repeat([]float64{1}, s.Proteins), make([]float64, s.Proteins)
	}
	for i, z := range logOdds {
		m.matched[i] = math.Exp(min(z, largest))
	}
	for step := range 2 * scalings {
		side := step % 2
		sums := m.totals[side]
		for i := range m.hits {
			ends := &m.hits[i].Ends
			sums[ends[side]] += m.matched[i] * factors[1-side][ends[1-side]]
		}
		for u, sum := range sums {
			factors[side][u], sums[u] = 1/(1+sum), 0
		}
	}
	for i, h := range m.hits {
		m.matched[i] *= factors[0][h.Ends[0]] * factors[1][h.Ends[1]]
		m.totals[0][h.Ends[0]] += m.matched[i]
		m.totals[1][h.Ends[1]] += m.matched[i]
	}
}

// matchedAround counts each protein's matched neighbours.
func (m *matcher) matchedAround(side int) []float64 {
	around := make([]float64, m.species[side].Proteins)
	for u := range around {
		for _, x := range m.species[side].neighbors(int32(u)) {
			around[u] += min(1, m.totals[side][x])
		}
	}
	return around
}

// addSupport adds each hit's log-likelihood ratio, if a true pair keeps that share of its edges and a
// false one only what the degrees lead one to expect.
func (m *matcher) addSupport(logOdds []float64, kept float64) (w Wiring) {
	g, h := m.species[0], m.species[1]
	meanDegree := func(u, v int32) float64 { return math.Sqrt(float64(len(g.neighbors(u)) * len(h.neighbors(v)))) }
	left, right := m.matchedAround(0), m.matchedAround(1)
	lost, gained := math.Log(1-kept), kept/(1-kept)*2*math.Sqrt(float64(g.Network.NumEdges())*float64(h.Network.NumEdges()))
	type reach struct{ plain, byDegree float64 }
	reached := make([]reach, h.Proteins) // by the matches of one protein's neighbours
	var touched []int32
	for u := range int32(g.Proteins) {
		for _, x := range g.neighbors(u) {
			for i := m.starts[x]; i < m.starts[x+1]; i++ {
				if y := m.hits[i].Ends[1]; m.matched[i] >= faintest && len(h.neighbors(y)) > 0 {
					reached[y] = reach{reached[y].plain + m.matched[i], reached[y].byDegree + m.matched[i]/meanDegree(x, y)}
					touched = append(touched, y)
				}
			}
		}
		for i := m.starts[u]; i < m.starts[u+1]; i++ {
			v := m.hits[i].Ends[1]
			possible := (left[u] + right[v]) / 2
			logOdds[i] += possible * lost
			w.possible += m.matched[i] * possible
			for _, y := range h.neighbors(v) {
				if r := reached[y]; r.plain > 0 {
					logOdds[i] += math.Log1p(gained * r.byDegree / meanDegree(u, v))
					w.conserved += m.matched[i] * r.plain
				}
			}
		}
		for _, y := range touched {
			reached[y] = reach{}
		}
		touched = touched[:0]
	}
	return w
}
