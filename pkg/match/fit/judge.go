package main

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/matched"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
)

func predict(ctx context.Context, p *counterpart.Problem, m counterpart.Model) ([]match.Candidate, error) {
	p = p.Clone()
	err := p.Predict(ctx, m)
	return candidates(p), err
}

func (s *study) remoteFound(all []match.Candidate, m accuracy.Measure) int {
	isNear := func(p align.Pair) bool { return !s.remote[p.Left] }
	return s.truths[0].Judge(slices.DeleteFunc(accuracy.First(all, m), isNear)).Correct
}

func (t *truth) f1(all []match.Candidate, m accuracy.Measure) float64 {
	return t.Judge(accuracy.AtLeast(t.judged(all), m, 0.5)).F1
}

func (t *truth) calibrationError(all []match.Candidate) float64 {
	_, gap := t.Reliability(t.judged(all))
	return gap
}

// trial is one way to rate the study's pairs.
type trial struct {
	name       string
	candidates []match.Candidate
}

// judge prints the study's figures under a model that was fitted on the others.
func (s *study) judge(ctx context.Context, others []*study) error {
	m, err := fitModel(ctx, others)
	if err != nil {
		return err
	}
	trials, err := s.trials(ctx, others, m)
	if err != nil {
		return err
	}
	all := trials[0].candidates
	fmt.Printf("%s, fitted on the other pairs; %d remote proteins\n", s.name, len(s.remote))
	for _, t := range s.truths {
		fmt.Printf("  against %s (%d pairs): F1 %.3f, calibration error %.3f; reciprocal best hits %.3f\n",
			t.name, len(t.Truth), t.f1(all, accuracy.ByProbability), t.calibrationError(all), t.f1(all, accuracy.Reciprocal))
	}
	for _, t := range trials {
		if err := s.print(ctx, t); err != nil {
			return err
		}
	}
	if err := s.judgeFew(ctx, m); err != nil {
		return err
	}
	if err := s.judgeNoise(ctx, m); err != nil || s.diamond == "" {
		return err
	}
	for _, t := range []trial{trials[0], {"sequence alone", withoutNetworks(all)}} {
		if err := s.judgePlaces(ctx, t); err != nil {
			return err
		}
	}
	return s.judgeSearch(ctx)
}

// judgeFew prints how true the probabilities are when the left species is only a few of its proteins.
func (s *study) judgeFew(ctx context.Context, m counterpart.Model) error {
	all, err := predict(ctx, s.few[counterpart.Sequences], m)
	if err != nil {
		return err
	}
	truth := s.truths[0]
	likely := truth.Judge(accuracy.AtLeast(truth.judged(all), accuracy.ByProbability, 0.5))
	fmt.Printf("  with only %d left proteins: %d of %d likely pairs are orthologs, calibration error %.3f\n",
		fewProteins, likely.Correct, likely.Pairs, truth.calibrationError(all))
	return nil
}

// trials start with the whole model on the sequences.
func (s *study) trials(ctx context.Context, others []*study, m counterpart.Model) (trials []trial, err error) {
	scrambled, err := counterpart.FromSequences(ctx, [2]*network.Network{s.networks[0], scramble(s.networks[1])}, s.proteomes, search.Options{})
	if err != nil {
		return nil, err
	}
	add := func(name string, p *counterpart.Problem) {
		if err == nil && p != nil {
			var all []match.Candidate
			all, err = predict(ctx, p, m)
			trials = append(trials, trial{name, all})
		}
	}
	add("the model", s.whole[counterpart.Sequences])
	add("with one network's names shuffled", scrambled)
	for _, kind := range counterpart.Kinds[1:] {
		add("from the search's table: "+string(kind), s.whole[kind])
		add("from DIAMOND's table: "+string(kind), s.fromDIAMOND[kind])
	}
	if err != nil {
		return nil, err
	}
	without := withoutNetworks(trials[0].candidates)
	withSignatures, err := s.trySignatures(ctx, others, m[counterpart.Sequences].First)
	return append(trials, trial{"without the networks", without}, trial{"with signature similarity too", withSignatures}), err
}

func withoutNetworks(all []match.Candidate) []match.Candidate {
	all = slices.Clone(all)
	for i, c := range all {
		all[i].Probability = accuracy.WithoutNetwork(c)
	}
	return all
}

func (s *study) result(all []match.Candidate) *match.Result {
	return &match.Result{Left: match.Side{Digest: s.networks[0].Digest()}, Right: match.Side{Digest: s.networks[1].Digest()}, Candidates: all}
}

func (s *study) print(ctx context.Context, t trial) error {
	aligned, err := align.Run(ctx, matched.Method{Counterparts: s.result(t.candidates)}, s.networks[0], s.networks[1], 1)
	if err != nil {
		return err
	}
	truth := s.truths[0]
	fmt.Printf("  %-36s F1 %.3f  remote %3d  one-to-one %d  calibration error %.3f\n", t.name,
		truth.f1(t.candidates, accuracy.ByProbability), s.remoteFound(t.candidates, accuracy.ByProbability),
		truth.Judge(aligned.Pairs()).Correct, truth.calibrationError(t.candidates))
	return nil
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
