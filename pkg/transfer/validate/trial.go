package validate

import (
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Scorer gives a protein's terms of one aspect, ancestors included, scores in [0, 1]. It
// may be called from several goroutines.
type Scorer func(protein string, aspect ontology.Aspect) (map[ontology.Term]float64, error)

// Predictor is a named way of learning a Scorer.
type Predictor struct {
	Name  string
	Learn func(ctx context.Context, training *ontology.Annotations) (Scorer, error)
}

// Case is one protein in one aspect.
type Case struct {
	Protein string
	Aspect  ontology.Aspect
	Truth   []ontology.Term // with ancestors, without the root
	Scores  map[ontology.Term]float64
}

// Trial is all that a predictor said about the test cases.
type Trial struct {
	Predictor string
	Cases     []Case
}

func (p Predictor) answer(ctx context.Context, training *ontology.Annotations, cases []Case) error {
	score, err := p.Learn(ctx, training)
	if err != nil {
		return err
	}
	return work.Each(ctx, p.Name, len(cases), func(_ context.Context, i int) (err error) {
		cases[i].Scores, err = score(cases[i].Protein, cases[i].Aspect)
		return err
	})
}

// Temporal predicts from an old release. The cases are g's proteins that had only the root
// of an aspect then, and have experimental terms there in the later release.
func Temporal(ctx context.Context, p Predictor, g *network.Network, old, later *ontology.Annotations) (Trial, error) {
	if old.Ontology != later.Ontology {
		return Trial{}, errors.New("both releases must be read against the same ontology")
	}
	old, later = old.Among(g.Names()), later.Among(g.Names())
	var cases []Case
	for _, name := range g.Names() {
		for _, aspect := range ontology.Aspects() {
			if !old.IsTarget(old.Resolve(name), aspect) {
				continue
			}
			if truth := rank.Informative(later, later.Resolve(name), ontology.Filter{Aspect: aspect, Experimental: true}); len(truth) > 0 {
				cases = append(cases, Case{Protein: name, Aspect: aspect, Truth: truth})
			}
		}
	}
	if cases == nil {
		return Trial{}, errors.New("no protein that had only a root term gained an experimental one; are the releases in the right order?")
	}
	return Trial{p.Name, cases}, p.answer(ctx, old, cases)
}

// CrossValidate splits g's proteins into folds, and predicts each fold with all of its
// annotations hidden, in every aspect.
func CrossValidate(ctx context.Context, p Predictor, g *network.Network, a *ontology.Annotations, folds int, seed uint64) (Trial, error) {
	if folds < 2 {
		return Trial{}, errors.New("cross-validation needs at least 2 folds")
	}
	a = a.Among(g.Names())
	hidden, cases := make([][]string, folds), make([][]Case, folds)
	seen := map[*ontology.Protein]bool{nil: true}
	for i, u := range random.Order(g.NumNodes(), seed, "folds") {
		name, fold := g.Name(int(u)), i%folds
		protein := a.Resolve(name)
		if seen[protein] {
			continue
		}
		seen[protein], hidden[fold] = true, append(hidden[fold], name)
		for _, aspect := range ontology.Aspects() {
			if truth := rank.Informative(a, protein, ontology.Filter{Aspect: aspect}); len(truth) > 0 {
				cases[fold] = append(cases[fold], Case{Protein: name, Aspect: aspect, Truth: truth})
			}
		}
	}
	err := work.Each(ctx, "cross-validation", folds, func(ctx context.Context, fold int) error {
		return p.answer(ctx, a.Without(hidden[fold]), cases[fold])
	})
	return Trial{p.Name, slices.Concat(cases...)}, err
}
