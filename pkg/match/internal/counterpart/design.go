package counterpart

import "context"

// Design is the inputs' values, with a row for each pair.
type Design struct {
	Inputs []Input
	Values []float64
}

// Row returns the values for pair i.
func (d Design) Row(i int) []float64 { return d.Values[i*len(d.Inputs):][:len(d.Inputs)] }

func (w *features) design(inputs []Input) Design {
	d := Design{inputs, make([]float64, 0, len(w.Pairs)*len(inputs))}
	for i := range w.Pairs {
		s := w.evidenceOf(i)
		for _, input := range inputs {
			d.Values = append(d.Values, input.value(&s))
		}
	}
	return d
}

// FirstDesign has what the scores alone say.
func (p *Problem) FirstDesign() Design { return p.newFeatures().design(p.Kind.firstInputs()) }

// SecondDesign adds what follows from the first round's probabilities. On the way it adds the
// pairs that the networks suggest, so it is called once for a problem.
func (p *Problem) SecondDesign(ctx context.Context, first Weights) (Design, error) {
	w, err := p.firstRound(ctx, first)
	if err != nil {
		return Design{}, err
	}
	return w.design(p.Kind.secondInputs()), nil
}

// firstRound returns the features for the second.
func (p *Problem) firstRound(ctx context.Context, first Weights) (*features, error) {
	w := p.newFeatures()
	w.rate(first, p.Kind.firstInputs(), 0)
	p.support = newSupport(p)
	if p.Kind == Sequences {
		if err := p.addSuggestions(ctx); err != nil {
			return nil, err
		}
		w = p.newFeatures()
		w.rate(first, p.Kind.firstInputs(), 0)
	}
	if err := p.measureSupport(ctx); err != nil {
		return nil, err
	}
	w.rivals = p.summarize(func(i, _ int) float64 { return p.Pairs[i].Probability })
	w.setTrust()
	if p.Kind != Sequences {
		return w, nil
	}
	w.kinships = make([]kinship, len(p.Pairs))
	w.setPlaces()
	return w, w.setParalogs(ctx)
}

// fullTrust is the likely pairs' mean support from which the networks count in full.
const fullTrust = 0.5

// setTrust also sets the usual support. Networks that do not support even the likely pairs have nothing to say.
func (w *features) setTrust() {
	var supports []float64
	sum := 0.0
	for _, pair := range w.Pairs {
		if pair.Probability >= settled && w.support.covers(pair.Ends) {
			supports = append(supports, pair.Support)
			sum += pair.Support
		}
	}
	w.trust = ramp(sum/float64(len(supports)+1), 0, fullTrust)
	w.usualSupport = quantile(supports, 0.5)
}

// setPlaces finds the pairs that hold the same place: of the open proteins, each has the most support with the other.
func (w *features) setPlaces() {
	open := w.openProteins()
	supportIfOpen := func(i, _ int) float64 {
		if ends := w.Pairs[i].Ends; open[0][ends[0]] && open[1][ends[1]] {
			return w.Pairs[i].Support
		}
		return 0
	}
	supports := w.summarize(supportIfOpen)
	for i, pair := range w.Pairs {
		own := supportIfOpen(i, 0)
		if own >= leastSuggested && own == supports[0][pair.Ends[0]].best && own == supports[1][pair.Ends[1]].best {
			w.kinships[i].samePlace = w.trust
		}
	}
}
