package main

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/graal-go/graal/internal/counterpart"
	"github.com/graal-go/graal/pkg/match/accuracy"
)

// lesson is a problem with its answers. Only the left proteins that teach are fitted on.
type lesson struct {
	problem *counterpart.Problem
	truth   accuracy.Truth
	teaches func(protein string) bool
}

func everyProtein(string) bool { return true }

// examples are the rows of some designs, with their answers.
type examples struct {
	counterpart.Design
	orthologs []bool
}

func (e *examples) add(l lesson, d counterpart.Design) {
	e.Inputs = d.Inputs
	for i, c := range candidates(l.problem) {
		if l.teaches(c.Left) {
			e.Values, e.orthologs = append(e.Values, d.Row(i)...), append(e.orthologs, l.truth[c.Pair])
		}
	}
}

// fit is logistic regression by iteratively reweighted least squares, with a slight ridge.
func (e *examples) fit() (counterpart.Weights, error) {
	const ridge, rounds = 0.1, 50
	n, weights := len(e.Inputs), counterpart.Weights{}
	for range rounds {
		gradient, curvature := mat.NewVecDense(n, nil), mat.NewSymDense(n, nil)
		for k, input := range e.Inputs {
			gradient.SetVec(k, ridge*weights[input.Name])
			curvature.SetSym(k, k, ridge)
		}
		for i, p := range weights.Apply(e.Design) {
			row, miss := mat.NewVecDense(n, e.Row(i)), p
			if e.orthologs[i] {
				miss--
			}
			gradient.AddScaledVec(gradient, miss, row)
			curvature.SymRankOne(curvature, p*(1-p), row)
		}
		var step mat.VecDense
		if err := step.SolveVec(curvature, gradient); err != nil {
			return nil, err
		}
		for k, input := range e.Inputs {
			weights[input.Name] -= step.AtVec(k)
		}
		if floats.Norm(step.RawVector().Data, math.Inf(1)) < 1e-6 {
			for name, w := range weights {
				weights[name] = math.Round(1000*w) / 1000
			}
			return weights, nil
		}
	}
	return nil, errors.New("the regression does not converge")
}

func fitRounds(ctx context.Context, lessons []lesson) (r counterpart.Rounds, err error) {
	var first, second examples
	for _, l := range lessons {
		first.add(l, l.problem.FirstDesign())
	}
	if r.First, err = first.fit(); err != nil {
		return r, err
	}
	for _, l := range lessons {
		l.problem = l.problem.Clone()
		d, err := l.problem.SecondDesign(ctx, r.First)
		if err != nil {
			return r, err
		}
		second.add(l, d)
	}
	r.Second, err = second.fit()
	return r, err
}

func fitModel(ctx context.Context, studies []*study) (m counterpart.Model, err error) {
	var sequences, tables []lesson
	for _, s := range studies {
		sequences = append(sequences, lesson{s.sequences, s.truth, everyProtein})
		for _, table := range s.tables {
			tables = append(tables, lesson{table, s.truth, everyProtein})
		}
	}
	if m.Sequences, err = fitRounds(ctx, sequences); err == nil {
		m.Table, err = fitRounds(ctx, tables)
	}
	return m, err
}
