// Command fit fits the weights with which package rank serves a species that has no annotations, on the experimental
// terms of yeast, human, fly and E. coli. It judges each with weights that did not see it. It needs GRAAL_DATA.
// See docs/methods/function.md.
package main

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"strings"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

const seed = 1

var out = flag.String("out", "", "write the weights here: pkg/transfer/rank/internal/termmodel/shipped.json")

// fitted are the subjects, each with the donors that it is predicted from in turn.
var fitted = []task{
	{"yeast", []string{"human"}}, {"yeast", []string{"fly"}}, {"yeast", []string{"human", "fly"}},
	{"human", []string{"yeast"}}, {"human", []string{"fly"}},
	{"fly", []string{"human"}}, {"fly", []string{"yeast"}}, {"fly", []string{"human", "yeast"}},
	{"ecoli", []string{"yeast"}}, {"ecoli", []string{"human"}},
}

// neverFitted is only judged. Its annotations are thin.
var neverFitted = task{"bsub", []string{"ecoli"}}

type task struct {
	subject string
	donors  []string
}

func (t task) String() string { return t.subject + " from " + strings.Join(t.donors, " and ") }

func main() {
	flag.Parse()
	if err := run(job.With(context.Background(), job.Settings{Cache: data.CacheDir()})); err != nil {
		fmt.Fprintln(os.Stderr, "fit:", err)
		os.Exit(1)
	}
}

func run(ctx context.Context) error {
	s, err := loadStudy(ctx)
	if err != nil {
		return err
	}
	sets, err := s.fit(ctx)
	if err != nil {
		return err
	}
	if *out != "" {
		if err := write(*out, sets); err != nil {
			return err
		}
	}
	for _, experimental := range []bool{true, false} {
		if err := s.judgeAll(ctx, sets, experimental); err != nil {
			return err
		}
	}
	return s.judgeShuffled(ctx, sets[termmodel.AllSpecies])
}

// group is the examples that one blend is fitted on.
type group struct{ kind, aspect int }

// fit returns the weights of all subjects together, and for each those of the others.
func (s *study) fit(ctx context.Context) (map[string]termmodel.Set, error) {
	// Each set's examples, by the name of the subject that it leaves out.
	examples := map[string]map[group][]*termmodel.Training{termmodel.AllSpecies: {}}
	for _, t := range fitted {
		examples[t.subject] = map[group][]*termmodel.Training{}
	}
	for _, t := range fitted {
		own, err := s.examples(ctx, t)
		if err != nil {
			return nil, err
		}
		for unseen, groups := range examples {
			for g, training := range own {
				if unseen != t.subject {
					groups[g] = append(groups[g], training...)
				}
			}
		}
	}
	sets := map[string]termmodel.Set{}
	for unseen, groups := range examples {
		var set termmodel.Set
		for kind := range set {
			blends, err := termmodel.FitBlends(ctx, [][]*termmodel.Training{groups[group{kind, 0}], groups[group{kind, 1}], groups[group{kind, 2}]})
			if err != nil {
				return nil, err
			}
			copy(set[kind][:], blends)
		}
		sets[unseen] = set
	}
	return sets, nil
}

// examples are from the donors' experimental terms, and again from all their terms.
func (s *study) examples(ctx context.Context, t task) (map[group][]*termmodel.Training, error) {
	all := map[group][]*termmodel.Training{}
	for _, experimental := range []bool{true, false} {
		m, err := s.model(ctx, t, s.forFitting, termmodel.Options{Experimental: experimental})
		if err != nil {
			return nil, err
		}
		for aspect := range ontology.Aspects() {
			training, err := m.Training(ctx, aspect)
			if err != nil {
				return nil, err
			}
			// A bacterium has far fewer components and processes than the species that most users bring.
			training.Typical = t.subject != "ecoli"
			g := group{training.Kind(), aspect}
			all[g] = append(all[g], training)
		}
	}
	return all, nil
}

// write puts each blend on a line.
func write(path string, sets map[string]termmodel.Set) error {
	text, err := json.Marshal(sets)
	if err != nil {
		return err
	}
	lines := strings.NewReplacer(`{"votes"`, "\n"+`{"votes"`, `]],"`, "]],\n"+`"`).Replace(string(text))
	return atomicfile.Bytes(path, []byte(lines+"\n"))
}
