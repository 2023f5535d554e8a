package main

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
	"github.com/graal-go/graal/pkg/transfer/validate"
)

const (
	// judged is the most proteins of a subject that are judged in an aspect.
	judged = 4000
	floor  = 0.01
)

type scores = map[ontology.Term]float64

func (s *study) judgeAll(ctx context.Context, sets map[string]termmodel.Set, experimental bool) error {
	terms := "all"
	if experimental {
		terms = "experimental"
	}
	fmt.Printf("\nFrom the donors' %s terms:\n", terms)
	fmt.Println("| | weighted hits | gain from sequence | worst calibration error | gain with its network | worst calibration error |")
	for _, t := range append(slices.Clone(fitted), neverFitted) {
		set, wasSeen := sets[t.subject]
		if !wasSeen {
			set = sets[termmodel.AllSpecies]
		}
		if err := s.judge(ctx, t, set, experimental); err != nil {
			return err
		}
	}
	return nil
}

func (s *study) judge(ctx context.Context, t task, set termmodel.Set, experimental bool) error {
	cases := s.cases(t)
	baseline, err := answer(ctx, cases, s.weightedHits(t, experimental))
	if err != nil {
		return err
	}
	row := fmt.Sprintf("| %s | %.3f |", t, baseline.MeanFmax())
	m, err := s.model(ctx, t, s.annotations, termmodel.Options{Experimental: experimental})
	if err != nil {
		return err
	}
	for _, set := range []termmodel.Set{withoutNetwork(set), set} {
		m.Borrow(set)
		trial, err := answer(ctx, cases, func(c validate.Case) scores {
			u, _ := m.Subject().Index(c.Protein)
			given := scores{}
			for _, scored := range m.Score(u, slices.Index(ontology.Aspects(), c.Aspect), floor) {
				given[scored.Term] = scored.Probability
			}
			return given
		})
		if err != nil {
			return err
		}
		gain, err := trial.Gain(baseline, seed)
		if err != nil {
			return err
		}
		row += fmt.Sprintf(" %s | %s |", gain, trial.WorstCalibration(0.1))
	}
	fmt.Println(row)
	return nil
}

// withoutNetwork gives what a FASTA file alone would get.
func withoutNetwork(set termmodel.Set) termmodel.Set {
	for kind := range set {
		for aspect := range set[kind] {
			set[kind][aspect].Counterparts = 0
			set[kind][aspect].Neighbors = 0
		}
	}
	return set
}

// cases are a sample of the subject's proteins with experimental terms, in its network or not.
func (s *study) cases(t task) (cases []validate.Case) {
	names, truth := s.linked[[2]string{t.subject, t.donors[0]}][0].Names, s.annotations[t.subject]
	for _, aspect := range ontology.Aspects() {
		var own []validate.Case
		for _, u := range random.Order(len(names), seed, "judged") {
			terms := rank.Informative(truth, truth.Resolve(names[u]), ontology.Filter{Aspect: aspect, Experimental: true})
			if len(terms) > 0 && len(own) < judged {
				own = append(own, validate.Case{Protein: names[u], Aspect: aspect, Truth: terms})
			}
		}
		cases = append(cases, own...)
	}
	return cases
}

func answer(ctx context.Context, cases []validate.Case, score func(validate.Case) scores) (validate.Trial, error) {
	cases = slices.Clone(cases)
	err := work.Chunks(ctx, len(cases), 1, func(_, i, _ int) { cases[i].Scores = score(cases[i]) })
	return validate.Trial{Cases: cases}, err
}

// weightedHits gives each term its share among all of a protein's hits in the donors, weighted by bits. A protein
// without an annotated hit gets the terms' frequencies in the donors.
func (s *study) weightedHits(t task, experimental bool) func(validate.Case) scores {
	type key struct {
		donor, protein string
		aspect         ontology.Aspect
	}
	terms := map[key][]ontology.Term{}
	frequencies := map[ontology.Aspect]scores{}
	for _, aspect := range ontology.Aspects() {
		var all vote
		for _, donor := range t.donors {
			a := s.annotations[donor]
			for _, name := range s.linked[[2]string{t.subject, donor}][1].Names {
				own := rank.Informative(a, a.Resolve(name), ontology.Filter{Aspect: aspect, Experimental: experimental})
				terms[key{donor, name, aspect}] = own
				all.add(own, 1)
			}
		}
		frequencies[aspect] = all.shares()
	}
	return func(c validate.Case) scores {
		var v vote
		for _, donor := range t.donors {
			hits := s.hits[[2]string{t.subject, donor}][c.Protein]
			for _, hit := range slices.Sorted(maps.Keys(hits)) {
				v.add(terms[key{donor, hit, c.Aspect}], hits[hit])
			}
		}
		if v.total == 0 {
			return frequencies[c.Aspect]
		}
		return v.shares()
	}
}

// vote counts the voters that have any term.
type vote struct {
	weights scores
	total   float64
}

func (v *vote) add(terms []ontology.Term, weight float64) {
	if len(terms) == 0 {
		return
	}
	if v.weights == nil {
		v.weights = scores{}
	}
	v.total += weight
	for _, t := range terms {
		v.weights[t] += weight
	}
}

func (v *vote) shares() scores {
	shares := scores{}
	for t, weight := range v.weights {
		if weight >= floor*v.total {
			shares[t] = weight / v.total
		}
	}
	return shares
}
