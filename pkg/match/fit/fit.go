package main

import (
	"context"
	"math"

	"github.com/graal-go/graal/internal/numeric/logistic"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
)

// trainingSet is a problem with its answers.
type trainingSet struct {
	problem *counterpart.Problem
	truth   *truth
}

// examples are the rows of some designs, with their answers.
type examples struct {
	logistic.Examples
	inputs []counterpart.Input
}

func (e *examples) add(set trainingSet, d counterpart.Design) {
	e.inputs = d.Inputs
	row := make([]float32, len(d.Inputs))
	for i, c := range candidates(set.problem) {
		if !set.truth.speaksOf(c.Pair) {
			continue
		}
		for k, value := range d.Row(i) {
			row[k] = float32(value)
		}
		e.Add(row, 1, set.truth.Truth[c.Pair])
	}
}

func (e *examples) fit(ctx context.Context) (counterpart.Weights, error) {
	const ridge = 0.1
	fitted, err := e.Fit(ctx, make([]float64, len(e.inputs)), ridge)
	if err != nil {
		return nil, err
	}
	weights := counterpart.Weights{}
	for k, input := range e.inputs {
		weights[input.Name] = math.Round(1000*fitted[k]) / 1000
	}
	return weights, nil
}

func fitRounds(ctx context.Context, trainingSets []trainingSet) (r counterpart.Rounds, err error) {
	var first, second examples
	for _, set := range trainingSets {
		first.add(set, set.problem.FirstDesign())
	}
	if r.First, err = first.fit(ctx); err != nil {
		return r, err
	}
	for _, set := range trainingSets {
		set.problem = set.problem.Clone()
		d, err := set.problem.SecondDesign(ctx, r.First)
		if err != nil {
			return r, err
		}
		second.add(set, d)
	}
	r.Second, err = second.fit(ctx)
	return r, err
}

// trainingSets are the studies' problems of one kind. Bare scores have no scale on which a few or shuffled proteins differ.
func trainingSets(studies []*study, kind counterpart.Kind) (all []trainingSet) {
	for _, s := range studies {
		all = append(all, trainingSet{s.whole[kind], s.truths[0]})
		if table := s.fromDIAMOND[kind]; table != nil {
			all = append(all, trainingSet{table, s.truths[0]})
		}
		if kind != counterpart.BareScores {
			all = append(all, trainingSet{s.few[kind], s.truths[0]}, trainingSet{s.shuffled[kind], new(truth)})
		}
	}
	return all
}

func fitModel(ctx context.Context, studies []*study) (counterpart.Model, error) {
	kinds := counterpart.Kinds
	rounds, err := work.Map(ctx, "", len(kinds), func(ctx context.Context, i int) (counterpart.Rounds, error) {
		return fitRounds(ctx, trainingSets(studies, kinds[i]))
	})
	m := counterpart.Model{}
	for i := range rounds {
		m[kinds[i]] = rounds[i]
	}
	return m, err
}
