package geneset

import (
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/names"
)

// Result is all that is known of a list.
type Result struct {
	// List is as it was given.
	List names.List
	// Species has the list's own first. All that is "for each other species" has the order of the rest.
	Species []string
	// Inputs has an entry for each name of the list.
	Inputs []Input
	// Genes are the distinct ones that were found, in the list's order.
	Genes []Gene
	// Background counts the genes of a background that was given, and is 0 for the whole species.
	Background int

	// Terms and Complexes have an entry for each species. That of another is about the list's counterparts there.
	Terms, Complexes []Enrichment

	Interactions []Interaction
	Wiring       Wiring
	// Modules are those of the first two species that hold a gene of the list and have a p-value of 0.05 or less,
	// those with the most genes first. NoModules says why none were sought, or is "".
	Modules   []Module
	NoModules string

	// Suggestions are the other genes that may belong with the list.
	Suggestions Suggestions

	// Releases say whose data this is and from when, a phrase for each part.
	Releases []string
}

// Status says what came of a name.
type Status string

// The statuses. Only the first two have a gene.
const (
	Found     Status = "found"
	Repeat    Status = "repeat"
	Unknown   Status = "unknown"
	Ambiguous Status = "ambiguous"
	Date      Status = "date" // a spreadsheet has turned the name into one
	Empty     Status = "empty"
)

// Input is one name of a list.
type Input struct {
	Status Status
	// Gene is a place in Result.Genes, or -1.
	Gene int
	// Note says what is wrong with the name, or what else it could mean.
	Note string
}

// Gene is one of a list's.
type Gene struct {
	match.Protein
	// Input is the place of its first name in the list.
	Input int
	// Degree counts its interactions in the network, and Partners those within the list.
	Degree, Partners int
	// Counterparts has an entry for each other species.
	Counterparts []Counterparts
}

// namesIn returns the proteins that stand for the gene in a species: itself, or its likely counterparts.
func (g Gene) namesIn(species int) (all []string) {
	if species == 0 {
		return []string{g.Name}
	}
	for _, c := range g.Counterparts[species-1].Likely {
		all = append(all, c.Name)
	}
	return all
}

// Counterparts are a gene's in one species.
type Counterparts struct {
	// Likely have a probability of 0.5 or more, the likeliest first.
	Likely []Counterpart
	// WhyNone starts with "no sequence" or "no match", if there is no likely one.
	WhyNone string
}

// Counterpart is a protein of another species.
type Counterpart struct {
	match.Protein
	Probability float64
}

// Module is a conserved module that a list touches.
type Module struct {
	module.Module
	Genes []int // places in Result.Genes
	// Missing are the symbols of its members in the list's species that the list lacks.
	Missing []string
}

// Count returns the number of inputs with a status.
func (r *Result) Count(status Status) (n int) {
	for _, in := range r.Inputs {
		if in.Status == status {
			n++
		}
	}
	return n
}

// Symbols returns those of some genes, given by their places.
func (r *Result) Symbols(genes []int) []string {
	symbols := make([]string, len(genes))
	for i, g := range genes {
		symbols[i] = r.Genes[g].Symbol
	}
	return symbols
}
