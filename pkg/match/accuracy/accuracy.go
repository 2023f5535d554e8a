// Package accuracy judges counterparts, and any other pairs, against known orthologs.
package accuracy

import (
	"cmp"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
)

// Truth is a set of orthologs. A pair that it lacks counts as wrong, so an incomplete list understates precision.
type Truth map[align.Pair]bool

// NewTruth collects the pairs.
func NewTruth(orthologs []align.Pair) Truth {
	t := Truth{}
	for _, p := range orthologs {
		t[p] = true
	}
	return t
}

// Score is how some pairs fare. Without pairs, the precision is NaN.
type Score struct {
	Pairs, Correct        int
	Precision, Recall, F1 float64
}

func (t Truth) score(pairs, correct int) Score {
	hits := float64(correct)
	return Score{pairs, correct, hits / float64(pairs), hits / float64(len(t)), 2 * hits / float64(pairs+len(t))}
}

// Judge scores distinct pairs.
func (t Truth) Judge(pairs []align.Pair) Score {
	correct := 0
	for _, p := range pairs {
		if t[p] {
			correct++
		}
	}
	return t.score(len(pairs), correct)
}

// Candidates returns an alignment's pairs with their probabilities, so that they can be judged as counterparts are.
func Candidates(a *align.Alignment) (candidates []match.Candidate) {
	g, _ := a.Networks()
	for _, pair := range a.Pairs() {
		u, _ := g.Index(pair.Left)
		p, _ := a.Probability(u)
		candidates = append(candidates, match.Candidate{Pair: pair, Probability: p})
	}
	return candidates
}

// A Measure rates a candidate. One that it rates 0 is no candidate by that measure.
type Measure func(match.Candidate) float64

// ByProbability is the whole model.
func ByProbability(c match.Candidate) float64 { return c.Probability }

// WithoutNetwork is the model on the search's hits alone.
func WithoutNetwork(c match.Candidate) float64 { return unlessSuggested(c, c.WithoutNetwork) }

// ByScore is the sequence score of the search's hits.
func ByScore(c match.Candidate) float64 { return unlessSuggested(c, c.Score) }

// Reciprocal is 1 for a reciprocal best hit.
func Reciprocal(c match.Candidate) float64 {
	if c.Reciprocal {
		return 1
	}
	return 0
}

func unlessSuggested(c match.Candidate, value float64) float64 {
	if c.Suggested {
		return 0
	}
	return value
}

// AtLeast returns the pairs that are rated so highly or more.
func AtLeast(candidates []match.Candidate, m Measure, least float64) (pairs []align.Pair) {
	for _, c := range candidates {
		if m(c) >= least {
			pairs = append(pairs, c.Pair)
		}
	}
	return pairs
}

func ranked(candidates []match.Candidate, m Measure) []match.Candidate {
	rated := slices.DeleteFunc(slices.Clone(candidates), func(c match.Candidate) bool { return m(c) == 0 })
	slices.SortStableFunc(rated, func(a, b match.Candidate) int { return cmp.Compare(m(b), m(a)) })
	return rated
}

func firsts(candidates []match.Candidate, m Measure) map[string]match.Candidate {
	first := map[string]match.Candidate{}
	for _, c := range candidates {
		if best, seen := first[c.Left]; m(c) > 0 && (!seen || m(c) > m(best)) {
			first[c.Left] = c
		}
	}
	return first
}

// First returns each left protein's best pair.
func First(candidates []match.Candidate, m Measure) (pairs []align.Pair) {
	first := firsts(candidates, m)
	for _, c := range candidates {
		if first[c.Left].Pair == c.Pair {
			pairs = append(pairs, c.Pair)
		}
	}
	return pairs
}

// Curve scores ever more of the candidates, the best first, in steps of a fiftieth of the truth's size.
func (t Truth) Curve(candidates []match.Candidate, m Measure) (curve []Score) {
	correct := 0
	for i, c := range ranked(candidates, m) {
		if t[c.Pair] {
			correct++
		}
		if (i+1)%max(1, len(t)/50) == 0 {
			curve = append(curve, t.score(i+1, correct))
		}
	}
	return curve
}

// Bin is the candidates in a tenth of the probabilities.
type Bin struct {
	Pairs             int
	Probability, True float64 // their mean, and the share that are orthologs
}

// Reliability bins the candidates of 0.05 or more. The calibration error is the mean gap between
// probability and truth, with each bin weighted by its size.
func (t Truth) Reliability(candidates []match.Candidate) (bins []Bin, calibrationError float64) {
	var sums [10]Bin
	pairs := 0
	for _, c := range candidates {
		if c.Probability < 0.05 {
			continue
		}
		b := &sums[min(9, int(10*c.Probability))]
		pairs++
		b.Pairs++
		b.Probability += c.Probability
		if t[c.Pair] {
			b.True++
		}
	}
	for _, b := range sums {
		if n := float64(b.Pairs); n > 0 {
			bins, calibrationError = append(bins, Bin{b.Pairs, b.Probability / n, b.True / n}), calibrationError+math.Abs(b.Probability-b.True)
		}
	}
	return bins, calibrationError / float64(pairs)
}

// Gain is what the networks change in the left proteins' first candidates.
type Gain struct {
	// Won are the orthologs that only the networks put first, and Lost those that they displace by a wrong pair.
	Won, Lost []match.Candidate
	// Low and High bound the won less the lost with 95% confidence, from resampling the proteins.
	Low, High int
}

// NetworkGain sets the model against itself without the networks.
func (t Truth) NetworkGain(candidates []match.Candidate, seed uint64) (g Gain) {
	without, with := firsts(candidates, WithoutNetwork), firsts(candidates, ByProbability)
	for _, c := range ranked(candidates, ByProbability) {
		if before := without[c.Left]; with[c.Left].Pair == c.Pair && t[c.Pair] && !t[before.Pair] {
			g.Won = append(g.Won, c)
		} else if before.Pair == c.Pair && t[c.Pair] && !t[with[c.Left].Pair] {
			g.Lost = append(g.Lost, c)
		}
	}
	rng, gains := random.New(seed, "gain"), make([]int, 1000)
	for i := range gains {
		for range with {
			if protein := rng.IntN(len(with)); protein < len(g.Won) {
				gains[i]++
			} else if protein < len(g.Won)+len(g.Lost) {
				gains[i]--
			}
		}
	}
	slices.Sort(gains)
	g.Low, g.High = gains[len(gains)/40], gains[len(gains)-1-len(gains)/40]
	return g
}
