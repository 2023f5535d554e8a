package counterpart

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// standing is a pair among its rivals, which are the other candidates of either protein.
type standing struct {
	*Pair
	ratios [2]float64 // of its score to the best of each protein
	crowds [2]float64 // the logarithm of how many score about as well
	// typical is the score's ratio to that of the median reciprocal best hit, up to 1. It needs no scale.
	typical float64

	// These come from the first round's probabilities.
	rivals [2]float64 // the probability of each protein's likeliest other pair
	excess float64    // its support beyond that of the median likely pair, or 0 outside the networks
}

func (s *standing) aboveChance() float64 { return -math.Log(max(s.EValue, 1e-300)) }

// Input is a number that the model weighs.
type Input struct {
	Name  string
	value func(*standing) float64
}

var (
	sharedInputs = []Input{
		{"constant", func(*standing) float64 { return 1 }},
		{"higher ratio to the best", func(s *standing) float64 { return max(s.ratios[0], s.ratios[1]) }},
		{"lower ratio to the best", func(s *standing) float64 { return min(s.ratios[0], s.ratios[1]) }},
		{"larger crowd", func(s *standing) float64 { return max(s.crowds[0], s.crowds[1]) }},
		{"smaller crowd", func(s *standing) float64 { return min(s.crowds[0], s.crowds[1]) }},
	}
	sequenceInputs = []Input{
		{"above chance", func(s *standing) float64 { return max(-12, min(s.aboveChance(), 7)) }},
		{"ratio of lengths", func(s *standing) float64 { return math.Log(s.LengthRatio) }},
		{"higher coverage", func(s *standing) float64 { return max(s.Coverage[0], s.Coverage[1]) }},
	}
	tableInputs = []Input{
		{"ratio to a typical score", func(s *standing) float64 { return math.Log(max(s.typical, 0.01)) }},
	}
	// The network's input is last, and is 0 without one. It counts where the scores leave the matter open.
	secondInputs = []Input{
		{"outscored by a likely rival", func(s *standing) float64 { return s.rivals[0]*(1-s.ratios[0]) + s.rivals[1]*(1-s.ratios[1]) }},
		{"network support", func(s *standing) float64 { return s.excess * s.weakness() * (1 - s.rivals[0]) * (1 - s.rivals[1]) }},
	}
)

// weakness falls from 1 for a score that chance could give to 0 for one that needs no help.
func (s *standing) weakness() float64 {
	if math.IsNaN(s.EValue) {
		return (1 - s.typical) * (1 - s.typical)
	}
	return logistic(2 - s.aboveChance()/4)
}

func logistic(x float64) float64 { return 1 / (1 + math.Exp(-x)) }

// Design is the inputs' values, with a row for each pair.
type Design struct {
	Inputs []Input
	Values []float64
}

// Row returns the values for pair i.
func (d Design) Row(i int) []float64 { return d.Values[i*len(d.Inputs):][:len(d.Inputs)] }

func design(standings []standing, inputs []Input) Design {
	d := Design{inputs, make([]float64, 0, len(standings)*len(inputs))}
	for i := range standings {
		for _, input := range inputs {
			d.Values = append(d.Values, input.value(&standings[i]))
		}
	}
	return d
}

func (p *Problem) firstInputs() []Input {
	if p.HasSequences() {
		return slices.Concat(sharedInputs, sequenceInputs)
	}
	return slices.Concat(sharedInputs, tableInputs)
}

// summary is of some value over one protein's pairs.
type summary struct{ best, second, sum float64 }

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
			s.best, s.second, s.sum = max(s.best, v), max(s.second, min(s.best, v)), s.sum+v
		}
	}
	return all
}

func (p *Problem) standings() []standing {
	all, scores := make([]standing, len(p.Pairs)), p.summarize(func(i, _ int) float64 { return p.Pairs[i].Score })
	var reciprocal []float64
	for i := range all {
		s := &all[i]
		s.Pair = &p.Pairs[i]
		for side, protein := range s.Ends {
			s.ratios[side] = s.Score / scores[side][protein].best
		}
		if s.Reciprocal = s.ratios == [2]float64{1, 1} && !s.Suggested; s.Reciprocal {
			reciprocal = append(reciprocal, s.Score)
		}
	}
	typical := median(reciprocal)
	crowds := p.summarize(func(i, side int) float64 { return math.Pow(all[i].ratios[side], 4) })
	for i := range all {
		s := &all[i]
		s.crowds, s.typical = [2]float64{math.Log(crowds[0][s.Ends[0]].sum), math.Log(crowds[1][s.Ends[1]].sum)}, min(1, s.Score/typical)
	}
	return all
}

// median is 0 for no values.
func median(values []float64) float64 {
	if slices.Sort(values); len(values) == 0 {
		return 0
	}
	return values[len(values)/2]
}

// FirstDesign has what the scores alone say.
func (p *Problem) FirstDesign() Design { return design(p.standings(), p.firstInputs()) }

// fullTrust is the likely pairs' mean support from which the networks count in full.
const fullTrust = 0.5

// SecondDesign adds what follows from the first round's probabilities. On the way it adds the
// pairs that the networks suggest, so it is called once for a problem.
func (p *Problem) SecondDesign(ctx context.Context, first Weights) (Design, error) {
	probabilities := first.Apply(p.FirstDesign())
	p.support = newSupport(p, probabilities)
	if p.HasSequences() {
		if err := p.addSuggestions(ctx, probabilities); err != nil {
			return Design{}, err
		}
	}
	if err := p.measureSupport(ctx); err != nil {
		return Design{}, err
	}
	all := p.standings()
	probabilities = first.Apply(design(all, p.firstInputs()))
	rivals := p.summarize(func(i, _ int) float64 { return probabilities[i] })
	var supports []float64
	for i, pair := range p.Pairs {
		if probabilities[i] >= settled && p.support.covers(pair.Ends) {
			supports = append(supports, pair.Support)
		}
	}
	// Networks that do not support even the likely pairs have nothing to say.
	usual, trust := median(supports), max(0, min(1, floats.Sum(supports)/float64(len(supports)+1)/fullTrust))
	for i := range all {
		s := &all[i]
		for side, protein := range s.Ends {
			s.rivals[side] = rivals[side][protein].bestRival(probabilities[i])
		}
		if p.support.covers(s.Ends) {
			s.excess = trust * (s.Support - usual)
		}
	}
	return design(all, slices.Concat(p.firstInputs(), secondInputs)), nil
}
