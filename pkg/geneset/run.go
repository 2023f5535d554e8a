package geneset

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
)

// Options are what a list is held against.
type Options struct {
	// Background is the genes that could have been in the list. Without names, it is the whole species.
	Background names.List
	// Complexes has each species' curated ones, with members named as its roster has them. It may end early.
	Complexes [][]module.Complex
	// Modules are those of the first two species, or nil.
	Modules *module.Result
	// Seed picks the random lists that the wiring is held against, and the genes that are hidden together.
	Seed uint64
	// SkipSuggestions spares finding the genes that may belong with the list.
	SkipSuggestions bool
}

// analysis is one list at work.
type analysis struct {
	*Genome
	Options
	result *Result
	// listed has the place in the result of each gene of the genome, or -1.
	listed []int
	// isBackground covers the genome, and holds for all of the list.
	isBackground []bool
	// counterparts has, for each other species, the likely ones of each of the genome's names.
	counterparts []map[string][]Counterpart
}

// Run answers for a list. It is no error that some names mean no gene, since the result says so of each.
func (g *Genome) Run(ctx context.Context, list names.List, o Options) (*Result, error) {
	r := &Result{List: list, Species: []string{g.label()}, Releases: slices.Clone(g.atlas.Releases)}
	for _, other := range g.others {
		r.Species = append(r.Species, other.Network.Label())
	}
	a := &analysis{Genome: g, Options: o, result: r}
	a.findGenes(ctx)
	if err := a.findBackground(ctx); err != nil {
		return nil, err
	}
	a.addCounterparts()
	a.addInteractions()
	a.addModules()
	if err := a.addWiring(ctx); err != nil {
		return nil, err
	}
	if err := a.addSuggestions(ctx); err != nil {
		return nil, err
	}
	if err := a.addEnrichments(ctx); err != nil {
		return nil, err
	}
	return r, nil
}

func (a *analysis) findGenes(ctx context.Context) {
	r := a.result
	r.Inputs = a.identify(r.List.Names)
	a.addHints(r.List.Names, r.Inputs)
	a.listed = slices.Repeat([]int{-1}, len(a.genes))
	for i := range r.Inputs {
		in := &r.Inputs[i]
		if in.Status == Found {
			a.listed[in.Gene] = len(r.Genes)
			r.Genes = append(r.Genes, Gene{Protein: withAccessions(a.genes[in.Gene], a.annotated[in.Gene]), Input: i})
		}
		if in.Gene >= 0 {
			in.Gene = a.listed[in.Gene]
		}
	}
	if unknown := r.Count(Unknown); 2*unknown > len(r.Inputs) {
		first := slices.IndexFunc(r.Inputs, func(in Input) bool { return in.Status == Unknown })
		tell.Warning(ctx, "%d of the list's %d names are unknown in %s, such as %.60q; if that is the name of one gene, "+
			"mind that the list's own species must be named first", unknown, len(r.Inputs), a.label(), r.List.Names[first])
	}
}

// withAccessions adds the ids that only the annotations have, by which a page links to the gene.
func withAccessions(p match.Protein, annotated *ontology.Protein) match.Protein {
	p.IDs = slices.Concat(p.IDs, annotated.Accessions())
	return p
}

func (a *analysis) findBackground(ctx context.Context) error {
	given := a.Background
	a.isBackground = slices.Repeat([]bool{given.Names == nil}, len(a.genes))
	if given.Names == nil {
		return nil
	}
	var leftOut []string
	for i, in := range a.identify(given.Names) {
		if in.Status == Found {
			a.isBackground[in.Gene] = true
			a.result.Background++
		} else if in.Gene < 0 {
			leftOut = append(leftOut, given.Names[i])
		}
	}
	if a.result.Background == 0 {
		return fmt.Errorf("%s: none of the background's %d names means a gene of %s", given.Label, len(given.Names), a.label())
	}
	if leftOut != nil {
		tell.Notice(ctx, "%s: left out %s of the background, such as %q, for lack of a single gene of that name",
			given.Label, tell.Counted(len(leftOut), "name"), leftOut[0])
	}
	var added []string
	for gene, place := range a.listed {
		if place >= 0 && !a.isBackground[gene] {
			a.isBackground[gene] = true
			added = append(added, a.genes[gene].Symbol)
		}
	}
	a.result.Background += len(added)
	if added != nil {
		tell.Notice(ctx, "%s: the background lacked %s of the list, such as %s, and now has the whole list",
			given.Label, tell.Counted(len(added), "gene"), added[0])
	}
	if a.result.Background == len(a.result.Genes) {
		tell.Warning(ctx, "the background has no gene beside the list's, so nothing can stand out; it should have all genes that were tested")
	}
	return nil
}

// significantModule is the p-value up to which a module is more than chance.
const significantModule = 0.05

func (a *analysis) addModules() {
	if a.Modules == nil {
		return
	}
	r := a.result
	places := r.placesByName()
	for _, m := range a.Modules.Significant(significantModule).Modules {
		touched := Module{Module: m}
		for _, member := range m.Sides[0].Members {
			if place, ok := places[member.Name]; ok {
				touched.Genes = append(touched.Genes, place)
			} else {
				touched.Missing = append(touched.Missing, member.Symbol)
			}
		}
		if touched.Genes != nil {
			r.Modules = append(r.Modules, touched)
		}
	}
	slices.SortStableFunc(r.Modules, func(a, b Module) int { return len(b.Genes) - len(a.Genes) })
}

func (r *Result) placesByName() map[string]int {
	places := make(map[string]int, len(r.Genes))
	for i, gene := range r.Genes {
		places[gene.Name] = i
	}
	return places
}
