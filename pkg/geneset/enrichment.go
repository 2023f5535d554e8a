package geneset

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/enrich"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
)

// Level is the false discovery rate up to which a term counts as enriched.
const Level = enrich.Level

// Enrichment is the tests of one species' GO terms, or of its curated complexes.
type Enrichment struct {
	Species string
	// OfComplexes says that its terms are complexes.
	OfComplexes bool
	// OfCounterparts says that the species is not the list's own, and that all counts are of families of counterparts.
	OfCounterparts bool
	// Predicted says that the species has no annotations, so that its predicted terms were tested.
	Predicted bool
	// Terms are all that the list has, by rising p.
	Terms []Term
	// Possible counts the terms that the background has, over which the false discovery rate is taken.
	Possible int
	// WhyNone says why nothing could be tested, or is "".
	WhyNone string
}

// Term is a GO term or a complex, with its test.
type Term struct {
	ID, Name string
	// Aspect is MF, BP, CC or "complex".
	Aspect string
	// The sizes count the genes that have any term of the aspect.
	InSet, SetSize, InBackground, BackgroundSize int
	// P is the upper hypergeometric tail of those counts, and FDR is Benjamini and Hochberg's. Either may be rounded
	// to 0, which their logarithms to base 10 are not.
	P, FDR, Log10P, Log10FDR float64
	// Group is the id of the best enriched term that says the same, which may be its own. It is "" if the FDR is above Level.
	Group string
	// Genes are the list's that have the term, or whose counterparts do, as places in Result.Genes.
	Genes []int
	// Symbols are those genes'.
	Symbols []string
	// Missing are the symbols of a complex's subunits that are neither in the list nor counterparts of its genes.
	Missing []string
}

// Fold is how many times commoner the term is in the list than in the background.
func (t Term) Fold() float64 {
	return float64(t.InSet) * float64(t.BackgroundSize) / (float64(t.SetSize) * float64(t.InBackground))
}

// Leads returns the best term of each group of enriched ones, by rising p.
func (e Enrichment) Leads() (leads []Term) {
	for _, t := range e.Terms {
		if t.Group == t.ID {
			leads = append(leads, t)
		}
	}
	return leads
}

// vocabulary is one species' terms or complexes.
type vocabulary struct {
	enrich.Vocabulary
	describe func(term int32) Term
	// termsOf returns all the terms of a protein, each once.
	termsOf   func(name string) []int32
	predicted bool
	// whyNone is set in place of all else.
	whyNone string
}

func (a *analysis) addEnrichments(ctx context.Context) error {
	r := a.result
	r.Terms, r.Complexes = make([]Enrichment, len(r.Species)), make([]Enrichment, len(r.Species))
	return work.Each(work.Quiet(ctx), "", len(r.Species), func(_ context.Context, species int) error {
		families := a.families(species)
		terms, err := a.goTerms(ctx, species)
		if err != nil {
			return err
		}
		r.Terms[species] = a.test(species, families, terms)
		r.Complexes[species] = a.test(species, families, a.complexes(species))
		r.Complexes[species].OfComplexes = true
		return nil
	})
}

func (a *analysis) test(species int, families []family, v vocabulary) Enrichment {
	e := Enrichment{Species: a.result.Species[species], OfCounterparts: species > 0, Predicted: v.predicted, WhyNone: v.whyNone}
	if e.WhyNone != "" {
		return e
	}
	units := make([]enrich.Unit, len(families))
	for i, f := range families {
		units[i] = enrich.Unit{Terms: f.terms(v), InSet: f.listed != nil}
	}
	var tests []enrich.Test
	tests, e.Possible = enrich.Run(units, v.Vocabulary)
	for _, test := range tests {
		t := v.describe(test.Term)
		t.InSet, t.SetSize = len(test.Hits), test.SetSize
		t.InBackground, t.BackgroundSize = len(test.Holders), test.BackgroundSize
		t.P, t.Log10P = math.Exp(test.LogP), test.LogP/math.Ln10
		t.FDR, t.Log10FDR = math.Exp(test.LogFDR), test.LogFDR/math.Ln10
		if test.Lead >= 0 {
			t.Group = v.describe(tests[test.Lead].Term).ID
		}
		for _, unit := range test.Hits {
			t.Genes = append(t.Genes, families[unit].listed...)
		}
		slices.Sort(t.Genes)
		t.Symbols = a.result.Symbols(t.Genes)
		e.Terms = append(e.Terms, t)
	}
	return e
}

// complexes takes members that no roster has for what they are: names that no gene asks for.
func (a *analysis) complexes(species int) vocabulary {
	if species >= len(a.Complexes) || a.Complexes[species] == nil {
		return vocabulary{whyNone: "there are no curated complexes of " + a.result.Species[species]}
	}
	all := a.Complexes[species]
	within := map[string][]int32{}
	for i, c := range all {
		for _, member := range c.Members {
			within[member] = append(within[member], int32(i))
		}
	}
	missing := a.missingIn(species)
	return vocabulary{
		Vocabulary: enrich.Vocabulary{Aspects: make([]uint8, len(all))},
		describe: func(i int32) Term {
			return Term{ID: all[i].ID, Name: all[i].Name, Aspect: "complex", Missing: missing(all[i].Members)}
		},
		termsOf: func(name string) []int32 { return within[name] },
	}
}

// missingIn returns a function that names those of a species' proteins that the list lacks.
func (a *analysis) missingIn(species int) func(members []string) []string {
	proteins := a.genes
	isListed := map[string]bool{}
	if species > 0 {
		proteins = nil
		if found := a.others[species-1].Counterparts; found != nil {
			proteins = found.Right.Proteins
		}
	}
	for _, gene := range a.result.Genes {
		for _, name := range gene.namesIn(species) {
			isListed[name] = true
		}
	}
	symbols := make(map[string]string, len(proteins))
	for _, p := range proteins {
		symbols[p.Name] = p.Symbol
	}
	return func(members []string) (missing []string) {
		for _, name := range members {
			if !isListed[name] {
				missing = append(missing, cmp.Or(symbols[name], name))
			}
		}
		slices.Sort(missing)
		return slices.Compact(missing)
	}
}

func vocabularyOf(o *ontology.Ontology) vocabulary {
	v := vocabulary{describe: func(t int32) Term {
		info := &o.Terms[t]
		return Term{ID: info.ID, Name: info.Name, Aspect: string(info.Aspect)}
	}}
	v.IsBelow = func(term, ancestor int32) bool { return o.IsA(ontology.Term(term), ontology.Term(ancestor)) }
	aspects := ontology.Aspects()
	for _, info := range o.Terms {
		v.Aspects = append(v.Aspects, uint8(1+slices.Index(aspects, info.Aspect)))
	}
	return v
}
