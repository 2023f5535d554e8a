package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/counterpart"
	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/matched"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/signature"
)

func predict(ctx context.Context, p *counterpart.Problem, m counterpart.Model) ([]match.Candidate, error) {
	p = p.Clone()
	err := p.Predict(ctx, m)
	return candidates(p), err
}

func (s *study) remoteFound(all []match.Candidate, m accuracy.Measure) int {
	return s.truth.Judge(slices.DeleteFunc(accuracy.First(all, m), func(p align.Pair) bool { return !s.remote[p.Left] })).Correct
}

func (s *study) print(ctx context.Context, what string, all []match.Candidate, m accuracy.Measure) error {
	rated := slices.Clone(all)
	for i, c := range all {
		rated[i].Probability = m(c)
	}
	result := &match.Result{Left: match.Side{Digest: s.networks[0].Digest()}, Right: match.Side{Digest: s.networks[1].Digest()}, Candidates: rated}
	aligned, err := align.Run(ctx, matched.Method{Counterparts: result}, s.networks[0], s.networks[1], 1)
	if err != nil {
		return err
	}
	_, gap := s.truth.Reliability(rated)
	fmt.Printf("  %-34s F1 %.3f  remote %3d  one-to-one %d  calibration error %.3f\n", what,
		s.truth.Judge(accuracy.AtLeast(all, m, 0.5)).F1, s.remoteFound(all, m), s.truth.Judge(aligned.Pairs()).Correct, gap)
	return nil
}

// judge prints the study's figures under a model that was fitted on the other.
func (s *study) judge(ctx context.Context, other *study, m counterpart.Model) error {
	fmt.Printf("%s, fitted on %s: %d orthologs, %d remote proteins\n", s.name, other.name, len(s.truth), len(s.remote))
	scrambled, err := counterpart.FromSequences(ctx, [2]*network.Network{s.networks[0], scramble(s.networks[1])}, s.proteomes, search.Options{})
	if err != nil {
		return err
	}
	var all [4][]match.Candidate
	for i, p := range []*counterpart.Problem{s.sequences, scrambled, s.tables[0], s.tables[1]} {
		if all[i], err = predict(ctx, p, m); err != nil {
			return err
		}
	}
	withSignatures, err := s.trySignatures(ctx, other, m.Sequences.First)
	if err != nil {
		return err
	}
	fmt.Printf("  reciprocal best hits: F1 %.3f\n", s.truth.Judge(accuracy.AtLeast(all[0], accuracy.Reciprocal, 1)).F1)
	return cmp.Or(
		s.judgeSearch(ctx),
		s.print(ctx, "the model", all[0], accuracy.ByProbability),
		s.print(ctx, "without the networks", all[0], accuracy.WithoutNetwork),
		s.print(ctx, "with one network's names shuffled", all[1], accuracy.ByProbability),
		s.print(ctx, "with signature similarity too", withSignatures, accuracy.ByProbability),
		s.print(ctx, "from DIAMOND's table", all[2], accuracy.ByProbability),
		s.print(ctx, "from the search's scores as a table", all[3], accuracy.ByProbability))
}

// scramble deals the same names out to other nodes.
func scramble(g *network.Network) *network.Network {
	order := random.Order(g.NumNodes(), 1, "scramble")
	var b network.Builder
	for u, v := range g.Edges() {
		b.AddEdge(g.Name(int(order[u])), g.Name(int(order[v])))
	}
	scrambled, _ := b.Build(g.Label())
	return scrambled.WithNameTable(g.NameTable())
}

// withSignatures is the second design with two more inputs: whether a pair has signatures, and their similarity.
func (s *study) withSignatures(ctx context.Context, first counterpart.Weights) (p *counterpart.Problem, more counterpart.Design, err error) {
	var signatures [2][]graphlet.Signature
	for side, g := range s.networks {
		if signatures[side], err = signature.Of(ctx, g); err != nil {
			return nil, more, err
		}
	}
	p = s.sequences.Clone()
	d, err := p.SecondDesign(ctx, first)
	if err != nil {
		return nil, more, err
	}
	more.Inputs = append(d.Inputs, counterpart.Input{Name: "has signatures"}, counterpart.Input{Name: "signature similarity"})
	for i, pair := range p.Pairs {
		own := []float64{0, 0}
		if u, v := int(pair.Ends[0]), int(pair.Ends[1]); u < len(signatures[0]) && v < len(signatures[1]) {
			own = []float64{1, signature.Similarity(signatures[0][u], signatures[1][v])}
		}
		more.Values = append(append(more.Values, d.Row(i)...), own...)
	}
	return p, more, nil
}

func (s *study) trySignatures(ctx context.Context, other *study, first counterpart.Weights) ([]match.Candidate, error) {
	p, d, err := other.withSignatures(ctx, first)
	if err != nil {
		return nil, err
	}
	var e examples
	e.add(lesson{p, other.truth, everyProtein}, d)
	weights, err := e.fit()
	if err != nil {
		return nil, err
	}
	if p, d, err = s.withSignatures(ctx, first); err != nil {
		return nil, err
	}
	all := candidates(p)
	for i, probability := range weights.Apply(d) {
		all[i].Probability = probability
	}
	return all, nil
}

// crossValidate pools both studies, and holds out a fifth of the left proteins at a time.
func crossValidate(ctx context.Context, studies []*study) error {
	const folds = 5
	var pooled []match.Candidate
	truth := accuracy.Truth{}
	for fold := range uint64(folds) {
		teaches := func(protein string) bool { return random.Derive(1, "fold", protein)%folds != fold }
		var lessons []lesson
		for _, s := range studies {
			lessons = append(lessons, lesson{s.sequences, s.truth, teaches})
		}
		rounds, err := fitRounds(ctx, lessons)
		if err != nil {
			return err
		}
		for _, s := range studies {
			all, err := predict(ctx, s.sequences, counterpart.Model{Sequences: rounds})
			if err != nil {
				return err
			}
			for _, c := range slices.DeleteFunc(all, func(c match.Candidate) bool { return teaches(c.Left) }) {
				holds := s.truth[c.Pair]
				if c.Left = s.name + c.Left; holds {
					truth[c.Pair] = true
				}
				pooled = append(pooled, c)
			}
		}
	}
	_, gap := truth.Reliability(pooled)
	fmt.Printf("both pairs, %d folds of proteins: calibration error %.3f\n", folds, gap)
	return nil
}
