// Command later holds yeast's old annotations against later experiments. It prints how often those bear out an inferred
// term, which is the weight that package rank gives one, and how good a term's first candidates are. It needs the
// real data. docs/methods/function.md has the results.
package main

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

func main() {
	if err := run(job.With(context.Background(), job.Settings{Cache: data.CacheDir()})); err != nil {
		fmt.Fprintln(os.Stderr, "later:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) error {
	g, err := compare.Species("yeast").Network(ctx, 0)
	if err != nil {
		return err
	}
	all, err := data.GO(ctx, "go-basic", []string{"yeast-2005", "yeast-2011", "yeast"})
	if err != nil {
		return err
	}
	for i := range all {
		all[i] = all[i].WithNameTable(g.NameTable()).Among(g.Names())
	}
	// The weight comes from the second interval alone, so the first judges it.
	for i, old := range all[:2] {
		t := interval{g.Names(), old, all[i+1]}
		fmt.Printf("From %s to %s:\n", old.Label, t.later.Label)
		t.printConfirmed()
		// The species stands alone, since human's annotations are later than both old releases.
		m, err := rank.Fit(ctx, rank.Within(g), old, nil, rank.Options{Seed: 1})
		if err != nil {
			return err
		}
		if err := t.printCandidates(ctx, m); err != nil {
			return err
		}
	}
	return nil
}

// interval is two releases of one species' annotations.
type interval struct {
	proteins   []string
	old, later *ontology.Annotations
}

func tested(a *ontology.Annotations, protein string, aspect ontology.Aspect) []ontology.Term {
	return rank.Informative(a, a.Resolve(protein), ontology.Filter{Aspect: aspect, Experimental: true})
}

// gained returns the terms that experiments gave a protein within the interval.
func (t interval) gained(protein string, aspect ontology.Aspect) []ontology.Term {
	before := tested(t.old, protein, aspect)
	return slices.DeleteFunc(tested(t.later, protein, aspect), func(term ontology.Term) bool { return slices.Contains(before, term) })
}

// share counts successes.
type share struct{ right, all int }

func (s *share) add(isRight bool) {
	s.all++
	if isRight {
		s.right++
	}
}

func (s share) String() string {
	return fmt.Sprintf("%.3f of %d", float64(s.right)/float64(max(1, s.all)), s.all)
}

// printConfirmed counts only the proteins that gained some experimental term of the aspect, since the rest were not studied.
func (t interval) printConfirmed() {
	var confirmed share
	for _, protein := range t.proteins {
		for _, aspect := range ontology.Aspects() {
			before, gained := tested(t.old, protein, aspect), t.gained(protein, aspect)
			for _, term := range rank.Informative(t.old, t.old.Resolve(protein), ontology.Filter{Aspect: aspect}) {
				if len(gained) > 0 && !slices.Contains(before, term) {
					confirmed.add(slices.Contains(gained, term))
				}
			}
		}
	}
	fmt.Println("  inferred terms that experiments then confirmed:", confirmed)
}
