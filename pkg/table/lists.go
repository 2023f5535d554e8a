package table

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/names"
)

// ListGenes has a row for each name of a list, in its order. The list's own columns come last, as numbers where they
// hold numbers. The columns on counterparts are about the second species, and those of a further one end in its name.
func ListGenes(r *geneset.Result) dataframe.DataFrame { return listGenes(r, numbersOrText) }

// ListGenesAsWritten is ListGenes with the list's own columns as text, so that 1.50 stays 1.50.
func ListGenesAsWritten(r *geneset.Result) dataframe.DataFrame { return listGenes(r, asText) }

func asText(c names.Column) []any {
	cells := make([]any, len(c.Cells))
	for i, cell := range c.Cells {
		cells[i] = cell
	}
	return cells
}

func numbersOrText(c names.Column) []any {
	numbers, ok := c.Numbers()
	if !ok {
		return asText(c)
	}
	cells := make([]any, len(numbers))
	for i, number := range numbers {
		if !math.IsNaN(number) {
			cells[i] = number
		}
	}
	return cells
}

func listGenes(r *geneset.Result, cellsOf func(names.Column) []any) dataframe.DataFrame {
	headings := []string{"input", "protein", "counterpart", "probability", "other_counterparts", "why_none"}
	perSpecies := slices.Clone(headings[2:])
	for _, species := range r.Species[min(2, len(r.Species)):] {
		for _, heading := range perSpecies {
			headings = append(headings, heading+"_"+species)
		}
	}
	headings = append(headings, "status", "note", "protein_id", "description", "degree", "partners")
	var own [][]any
	for _, c := range r.List.Columns {
		headings = append(headings, c.Heading)
		own = append(own, cellsOf(c))
	}
	b := New(distinctHeadings(headings)...)
	for i, in := range r.Inputs {
		var gene geneset.Gene
		if in.Gene >= 0 {
			gene = r.Genes[in.Gene]
		}
		row := []any{r.List.Names[i], gene.Symbol}
		for other := range max(1, len(r.Species)-1) {
			row = append(row, counterpartCells(gene, other)...)
		}
		var degree, partners any
		if gene.InNetwork {
			degree, partners = gene.Degree, gene.Partners
		}
		row = append(row, string(in.Status), in.Note, gene.Name, gene.Description, degree, partners)
		for _, cells := range own {
			row = append(row, cells[i])
		}
		b.Add(row...)
	}
	return b.Frame()
}

// distinctHeadings renames the later of two that are alike, since gota would rename both.
func distinctHeadings(headings []string) (distinct []string) {
	const mostPrefixes = 2
	taken := map[string]bool{}
	for i, heading := range headings {
		name := heading
		for prefixes := 0; taken[name]; prefixes++ {
			if prefixes == mostPrefixes {
				name = fmt.Sprint(heading, "_", i+1)
			} else {
				name = "list_" + name
			}
		}
		taken[name] = true
		distinct = append(distinct, name)
	}
	return distinct
}

func counterpartCells(gene geneset.Gene, other int) []any {
	if other >= len(gene.Counterparts) {
		return make([]any, 4)
	}
	own := gene.Counterparts[other]
	if own.Likely == nil {
		return []any{nil, nil, nil, own.WhyNone}
	}
	var further []string
	for _, c := range own.Likely[1:] {
		further = append(further, fmt.Sprintf("%s (%.2f)", c.Symbol, min(c.Probability, 0.99)))
	}
	return []any{own.Likely[0].Symbol, rounded(own.Likely[0].Probability), strings.Join(further, "; "), nil}
}

// Enrichment has a row for each term that a list has, by rising p within each of the enrichments, such as a result's Terms.
// The column group names the best enriched term that says the same. Complexes add the subunits that are missing.
func Enrichment(enrichments ...geneset.Enrichment) dataframe.DataFrame {
	headings := []string{"term", "name", "aspect", "in_set", "set_size", "in_background", "background_size", "p", "fdr",
		"fold", "group", "genes", "species", "source", "log10_p"}
	hasComplexes := slices.ContainsFunc(enrichments, func(e geneset.Enrichment) bool { return e.OfComplexes })
	if hasComplexes {
		headings = append(headings, "missing")
	}
	b := New(headings...)
	for _, e := range enrichments {
		source := "annotated"
		if e.Predicted {
			source = "predicted"
		}
		for _, t := range e.Terms {
			genes := strings.Join(t.Symbols, "; ")
			row := []any{t.ID, t.Name, t.Aspect, t.InSet, t.SetSize, t.InBackground, t.BackgroundSize, t.P, t.FDR,
				rounded(t.Fold()), t.Group, genes, e.Species, source, rounded(t.Log10P)}
			if hasComplexes {
				row = append(row, strings.Join(t.Missing, "; "))
			}
			b.Add(row...)
		}
	}
	return b.Frame()
}

// ListInteractions has a row for each two genes of a list that interact, or whose counterparts do.
func ListInteractions(r *geneset.Result) dataframe.DataFrame {
	headings := []string{"protein", "partner", "conserved"}
	for _, species := range r.Species {
		headings = append(headings, "in_"+species)
	}
	b := New(distinctHeadings(headings)...)
	for _, i := range r.Interactions {
		row := []any{r.Genes[i.Genes[0]].Symbol, r.Genes[i.Genes[1]].Symbol, i.IsConservedAnywhere()}
		for _, sighting := range i.Seen {
			row = append(row, string(sighting))
		}
		b.Add(row...)
	}
	return b.Frame()
}

// ListModules has a row for each conserved module that a list touches.
func ListModules(r *geneset.Result) dataframe.DataFrame {
	b := New("module", "title", "in_set", "size", "conserved_edges", "p_value", "genes", "missing", "conserved_interactions")
	for _, m := range r.Modules {
		genes, missing := strings.Join(r.Symbols(m.Genes), "; "), strings.Join(m.Missing, "; ")
		b.Add(m.Number, m.Title(), len(m.Genes), len(m.Sides[0].Members), m.Count(module.Conserved), rounded(m.P), genes, missing,
			m.ConservedInteractions())
	}
	return b.Frame()
}

// Suggestions has a row for each gene that may belong with a list, the best first.
func Suggestions(s geneset.Suggestions) dataframe.DataFrame {
	b := New("protein", "score", "tied_to", "species", "evidence", "protein_id", "description")
	for _, gene := range s.Genes {
		var tiedTo, species []string
		for _, tie := range gene.Ties {
			tiedTo = append(tiedTo, tie.Symbols...)
			species = append(species, tie.Species)
		}
		slices.Sort(tiedTo)
		b.Add(gene.Symbol, rounded(gene.Score), strings.Join(slices.Compact(tiedTo), "; "), strings.Join(slices.Compact(species), "; "),
			gene.Evidence(), gene.Name, gene.Description)
	}
	return b.Frame()
}

// ListSheets are all of a list's tables, and last its summary with the data's releases.
func ListSheets(r *geneset.Result) []Sheet {
	about := New("topic", "text")
	for _, sentence := range r.Summary() {
		about.Add("summary", sentence)
	}
	about.Add("suggestions", r.Suggestions.Verdict())
	if r.NoModules != "" {
		about.Add("modules", "None were sought: "+r.NoModules+".")
	}
	for _, release := range r.Releases {
		about.Add("release", release)
	}
	return []Sheet{
		{"genes", ListGenes(r)},
		{"terms", Enrichment(r.Terms...)},
		{"complexes", Enrichment(r.Complexes...)},
		{"interactions", ListInteractions(r)},
		{"modules", ListModules(r)},
		{"suggestions", Suggestions(r.Suggestions)},
		{"about", about.Frame()},
	}
}
