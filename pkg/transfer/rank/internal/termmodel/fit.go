package termmodel

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/numeric/logistic"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
)

const (
	trainingProteins = 1500
	trainingGroup    = 100 // proteins that are described at a time
	ridge            = 1
	// Of the terms that a protein lacks, those with this frequency or share of a vote are all kept
	// as examples, and one in negativeSampling of the others.
	frequentTerm, heardShare = 0.05, 0.2
	negativeSampling         = 16
)

// Weights are a regression's, in the order of the features.
type Weights [numFeatures]float64

func dot(weights []float64, features []float32) (z float64) {
	for i, x := range features {
		z += weights[i] * float64(x)
	}
	return z
}

// fitted has each aspect's weights: one set for each status, or else those for the donors' terms alone.
type fitted struct {
	Own      [3][numStatuses]Weights
	Borrowed [3]Blend
}

// trainingProteins picks some of those that qualify.
func (m *Model) trainingProteins(qualifies func(u int32) bool) []int32 {
	proteins := random.Order(len(m.own.Names), m.options.Seed, "training")
	proteins = slices.DeleteFunc(proteins, func(u int32) bool { return !qualifies(u) })
	return proteins[:min(trainingProteins, len(proteins))]
}

// examples describes annotated proteins, each with its own terms of the aspect hidden.
func (m *Model) examples(ctx context.Context, aspect int) (all [numStatuses]logistic.Examples, err error) {
	c := m.own.corpora[aspect]
	proteins := m.trainingProteins(func(u int32) bool { return len(c.terms[u]) > 0 })
	parts := make([][numStatuses]logistic.Examples, (len(proteins)+trainingGroup-1)/trainingGroup)
	err = work.Chunks(ctx, len(proteins), trainingGroup, func(_, lo, hi int) {
		b := m.ballots.Get().(*ballot)
		defer m.ballots.Put(b)
		for _, u := range proteins[lo:hi] {
			m.addExamples(&parts[lo/trainingGroup], b, u, aspect)
		}
	})
	for _, part := range parts {
		for s := range all {
			all[s].Join(&part[s])
		}
	}
	return all, err
}

func (m *Model) addExamples(to *[numStatuses]logistic.Examples, b *ballot, u int32, aspect int) {
	totals := m.collect(b, u, aspect, nil)
	rng := random.New(m.options.Seed, "negatives", aspect, u)
	obscurity := m.own.obscurity(u, aspect)
	var studied [numStatuses]float32
	for s := range status(numStatuses) {
		studied[s] = m.own.studied(u, aspect, s)
	}
	for i := range b.candidates {
		c, weight := &b.candidates[i], float32(1)
		heard := c.known || m.frequency(aspect, c.term, u, false) > frequentTerm
		for v, total := range totals {
			heard = heard || c.of(Source(v))[logOddsRatio] > heardShare*(total+1)
		}
		if !heard {
			if rng.IntN(negativeSampling) > 0 {
				continue
			}
			weight = negativeSampling
		}
		m.describe(c, &totals, u, aspect)
		add := func(s status, weight float32, holds bool) {
			f := c.features
			f.forStatus(s, studied[s], b.reliability)
			to[s].Add(f[:], weight, holds)
		}
		add(unlisted, weight, c.known)
		add(annotated, weight, c.known)
		if obscurity > 0 {
			add(obscure, weight*obscurity, c.tested)
		}
	}
}

// frequencyAlone is where a fit starts.
var frequencyAlone = Weights{ownPrior: 1}

func (m *Model) fit(ctx context.Context) (f fitted, err error) {
	advance := work.Track(ctx, "fitting", len(m.aspects))
	for aspect, a := range m.aspects {
		if !a.borrowed {
			f.Own[aspect], err = m.fitOwn(ctx, aspect)
		} else {
			f.Borrowed[aspect], err = m.fitBlend(ctx, aspect)
		}
		if err != nil {
			return f, err
		}
		advance(1)
	}
	return f, nil
}

func (m *Model) fitOwn(ctx context.Context, aspect int) (weights [numStatuses]Weights, err error) {
	examples, err := m.examples(ctx, aspect)
	if err != nil {
		return weights, err
	}
	// Each regression starts from the one before, and stays there if it has no examples.
	centre := frequencyAlone
	for s := range examples {
		found, err := examples[s].Fit(ctx, centre[:], ridge)
		if err != nil {
			return weights, err
		}
		weights[s] = Weights(found)
		centre = weights[s]
	}
	return weights, nil
}

// Fit fits the weights, or finds them in the cache. evidence is a digest of both species.
func (m *Model) Fit(ctx context.Context, evidence string) (err error) {
	m.key = cache.TermModel.Key(evidence, m.options, m.shipped, m.ontology, m.inSpecies, m.own.records, m.other.records)
	m.fitted, err = cache.Get(ctx, m.key, m.fit)
	return err
}

// Key identifies the fitted model and all its inputs.
func (m *Model) Key() cache.Key { return m.key }

// SourceWeights returns each source's coefficient of its log-odds ratio, for a protein with terms in the aspect.
// In a borrowed aspect they are the weights of the blend.
func (m *Model) SourceWeights(aspect int) (weights [NumSources]float64) {
	if m.aspects[aspect].borrowed {
		for vote, weight := range m.fitted.Borrowed[aspect].weights(audience{open: 1}) {
			weights[Reported(borrowedSources[vote])] += float64(weight)
		}
		return weights
	}
	w := &m.fitted.Own[aspect][annotated]
	for v := range Source(numVotes) {
		weights[Reported(v)] += w[firstVote+perVote*v+logOddsRatio]
	}
	return weights
}
