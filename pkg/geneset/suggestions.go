package geneset

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/geneset/internal/diffuse"
	"github.com/graal-go/graal/pkg/match"
)

// leastSuggestions is how many are given, if so many genes are tied to the list. A longer list gets one for each gene.
const leastSuggestions = 100

// Suggestions are the genes that may belong with a list.
type Suggestions struct {
	// Species are the result's.
	Species []string
	// Genes has the best first.
	Genes []Suggestion
	Trust Trust
	// WhyNone says why there are no genes, or is "".
	WhyNone string
}

// Suggestion is a gene that the networks tie to a list.
type Suggestion struct {
	match.Protein
	// Score ranks the genes of one list, and is no probability. It is the sum of Parts, which has an entry for each species.
	Score float64
	Parts []float64
	// Ties has at least one entry.
	Ties []Tie
}

// Tie names the list's genes that a suggestion is tied to in one species.
type Tie struct {
	Species string
	// SameCounterpart says that they share a counterpart there, as paralogs do. Otherwise they interact, or
	// in another species their counterparts do.
	SameCounterpart bool
	Symbols         []string
}

// Evidence words the ties, and names the first few genes of each.
func (s Suggestion) Evidence() string {
	const mostNamed = 8
	var phrases []string
	for _, tie := range s.Ties {
		verb := "interacts with"
		if tie.SameCounterpart {
			verb = "shares a counterpart with"
		}
		phrases = append(phrases, fmt.Sprintf("in %s, %s %s", tie.Species, verb, tell.FirstOf(tie.Symbols, mostNamed, ", ")))
	}
	return strings.Join(phrases, "; ")
}

func (a *analysis) addSuggestions(ctx context.Context) error {
	s := &a.result.Suggestions
	s.Species = a.result.Species
	s.Trust.P = 1
	if a.SkipSuggestions {
		s.WhyNone = "they were not asked for"
		return nil
	}
	model, err := diffuse.New(ctx, namesOf(a.genes[:a.compared]), a.atlas.Networks[0], a.others)
	if err != nil {
		return err
	}
	var list []int
	for gene, place := range a.listed {
		if place >= 0 && model.Knows(gene) {
			list = append(list, gene)
		}
	}
	if list == nil {
		s.WhyNone = "no gene of the list is in a network"
		return nil
	}
	folds := split(list, a.Seed)
	lists := [][]int{list}
	for _, f := range folds {
		lists = append(lists, f.given)
	}
	scores, err := model.Scores(ctx, lists...)
	if err != nil {
		return err
	}
	s.Genes = a.suggest(model, scores, list)
	s.Trust = a.trust(model, scores, folds)
	if s.Genes == nil {
		s.WhyNone = "no other gene is tied to the list"
	}
	return nil
}

// suggest takes scores whose first list is the whole one.
func (a *analysis) suggest(model *diffuse.Model, scores [][]diffuse.Heat, list []int) (all []Suggestion) {
	total := diffuse.Total(scores, 0)
	best := model.Best(total, list, max(leastSuggestions, len(list)))
	for _, gene := range best {
		all = append(all, Suggestion{Protein: withAccessions(a.genes[gene], a.annotated[gene]), Score: total[gene]})
	}
	for species, label := range a.result.Species {
		for i, ties := range model.Ties(species, list, best) {
			s := &all[i]
			s.Parts = append(s.Parts, float64(scores[species][best[i]][0]))
			if ties.Partners != nil {
				s.Ties = append(s.Ties, Tie{label, false, a.symbolsInOrder(list, ties.Partners)})
			}
			if ties.Paralogs != nil {
				s.Ties = append(s.Ties, Tie{label, true, a.symbolsInOrder(list, ties.Paralogs)})
			}
		}
	}
	return all
}

// symbolsInOrder names some of the list's genes in the order in which the user gave them.
func (a *analysis) symbolsInOrder(list, some []int) []string {
	places := make([]int, len(some))
	for i, at := range some {
		places[i] = a.listed[list[at]]
	}
	slices.Sort(places)
	return a.result.Symbols(places)
}
