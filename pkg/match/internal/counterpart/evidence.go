package counterpart

import (
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/logistic"
)

// evidence is what the model knows of a pair among its rivals, which are the other candidates of either protein.
type evidence struct {
	Alignment
	ratios [2]float64 // of its score to the best of each protein
	crowds [2]float64 // the logarithm of how many score about as well
	// typical is the score's ratio to that of the median reciprocal best hit, up to 1. It needs no scale.
	typical  float64
	scarcity float64 // the problem's

	// These come from the first round's probabilities.
	rivals [2]float64 // the probability of each protein's likeliest other pair
	excess float64    // its support beyond that of the median likely pair, or 0 outside the networks
	kinship
}

// kinship is the evidence that takes sequences.
type kinship struct {
	best      [2]float64 // the first round's probability of each protein's pair with the highest score
	inParalog [2]float64 // up to 1 if the partner is closer to that pair's than the protein is
	samePlace float64    // up to 1 if two open proteins are each other's best supported
}

func (s *evidence) aboveChance() float64 { return -math.Log(max(s.EValue, 1e-300)) }

func (s *evidence) shorter() float64 { return min(s.Lengths[0], s.Lengths[1]) }

// weakness falls from 1 for a score that chance could give to 0 for one that needs no help.
func (s *evidence) weakness() float64 {
	if math.IsNaN(s.EValue) {
		return (1 - s.typical) * (1 - s.typical)
	}
	return logistic.Sigmoid(2 - s.aboveChance()/4)
}

// openness is the weakness, times the chance that neither protein's best rival is right.
func (s *evidence) openness() float64 { return s.weakness() * (1 - s.rivals[0]) * (1 - s.rivals[1]) }

func (s *evidence) outParalog(side int) float64 {
	if s.ratios[side] == 1 {
		return 0
	}
	return s.rivals[side] * (1 - s.inParalog[side])
}

// summary is of some value over one protein's pairs.
type summary struct {
	best, second, sum float64
	leader            int // the first pair with the best value
}

// bestRival returns the best of the values but for one pair's own.
func (s summary) bestRival(own float64) float64 {
	if own == s.best {
		return s.second
	}
	return s.best
}

func (p *Problem) summarize(value func(pair, side int) float64) (all [2][]summary) {
	for side := range all {
		all[side] = make([]summary, len(p.Sides[side].Proteins))
		for i := range p.Pairs {
			s, v := &all[side][p.Pairs[i].Ends[side]], value(i, side)
			if v > s.best {
				s.leader = i
			}
			s.second = max(s.second, min(s.best, v))
			s.best = max(s.best, v)
			s.sum += v
		}
	}
	return all
}

func (p *Problem) summarizeScores() [2][]summary {
	return p.summarize(func(i, _ int) float64 { return p.Pairs[i].Score })
}

// features gives any pair's evidence from what is known of each protein, so that none has to be stored.
type features struct {
	*Problem
	scores, crowds    [2][]summary
	typical, scarcity float64

	// These are set for the second round.
	rivals       [2][]summary
	usualSupport float64
	kinships     []kinship // of each pair, if there are sequences
}

// newFeatures also marks the reciprocal pairs.
func (p *Problem) newFeatures() *features {
	w := &features{Problem: p, scores: p.summarizeScores(), scarcity: p.scarcity()}
	var reciprocal []float64
	for i := range p.Pairs {
		pair := &p.Pairs[i]
		pair.Reciprocal = w.ratio(i, 0) == 1 && w.ratio(i, 1) == 1 && !pair.Suggested
		if pair.Reciprocal {
			reciprocal = append(reciprocal, pair.Score)
		}
	}
	w.typical = quantile(reciprocal, 0.5)
	w.crowds = p.summarize(func(i, side int) float64 {
		best := &p.Pairs[w.scores[side][p.Pairs[i].Ends[side]].leader]
		return math.Pow(w.ratio(i, side), 4) * nearness(p.AlignmentOf(&p.Pairs[i]).Identity, p.AlignmentOf(best).Identity)
	})
	return w
}

func (w *features) ratio(i, side int) float64 {
	return w.Pairs[i].Score / w.scores[side][w.Pairs[i].Ends[side]].best
}

func (w *features) evidenceOf(i int) evidence {
	pair := &w.Pairs[i]
	s := evidence{Alignment: w.AlignmentOf(pair), typical: min(1, pair.Score/w.typical), scarcity: w.scarcity}
	for side, protein := range pair.Ends {
		s.ratios[side] = w.ratio(i, side)
		s.crowds[side] = math.Log(w.crowds[side][protein].sum)
		if w.rivals[side] != nil {
			s.rivals[side] = w.rivals[side][protein].bestRival(pair.Probability)
		}
	}
	if w.rivals[0] != nil && w.support.covers(pair.Ends) {
		s.excess = w.trust * (pair.Support - w.usualSupport)
	}
	if w.kinships != nil {
		s.kinship = w.kinships[i]
	}
	return s
}

// nearness falls from 1 as a pair has diverged further than its protein's best. Between close species,
// it keeps a large family from crowding out a nearly identical partner.
func nearness(identity, best float64) float64 {
	const noise = 0.02
	ratio := (1 - best + noise) / (1 - identity + noise)
	if math.IsNaN(ratio) || ratio > 1 {
		return 1
	}
	return ratio * ratio
}

// quantile sorts the values. It is 0 for none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	slices.Sort(values)
	return values[int(share*float64(len(values)))]
}

// ramp rises from 0 at low to 1 at high.
func ramp(x, low, high float64) float64 { return max(0, min(1, (x-low)/(high-low))) }
