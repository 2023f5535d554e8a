package catalog

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
)

// Resolved is what a user's name for one stands for.
type Resolved struct {
	// Name is a catalog name, or the user's name as it was if that is no everyday one.
	Name string
	// Label is what tables and figures call it, or "" if that follows from Name.
	Label string
}

// String returns what tables and figures call a species of the catalog.
func (s Resolved) String() string { return cmp.Or(s.Label, strings.TrimPrefix(s.Name, speciesPrefix)) }

// model is a species that is known without a download.
type model struct {
	Resolved
	names []string // besides its label and its taxa
	taxa  taxa
	// The catalog names of its annotations and complexes. Where one is "", the publishers are asked by taxon.
	annotations, complexes string
}

// taxa are the numbers of one organism, which differ because some publishers go by its strain.
type taxa struct {
	inSTRING string
	inGO     string // and in UniProt, GOA and Complex Portal
	other    string
}

func one(taxon string) taxa { return taxa{inSTRING: taxon, inGO: taxon} }

func (t taxa) has(taxon string) bool {
	return taxon != "" && (taxon == t.inSTRING || taxon == t.inGO || taxon == t.other)
}

var models = []model{
	{
		Resolved{"species:yeast", "yeast"}, []string{"budding yeast", "baker's yeast", "Saccharomyces cerevisiae", "S. cerevisiae"},
		taxa{inSTRING: "4932", inGO: "559292"}, "yeast", "yeast-complexes",
	},
	{
		Resolved{"species:pombe", "pombe"}, []string{"fission yeast", "Schizosaccharomyces pombe", "S. pombe"},
		taxa{inSTRING: "284812", inGO: "284812", other: "4896"}, "pombe", "pombe-complexes",
	},
	{Resolved{"species:human", "human"}, []string{"Homo sapiens", "H. sapiens"}, one("9606"), "human", "human-complexes"},
	{
		Resolved{"species:fly", "fly"}, []string{"fruit fly", "Drosophila", "Drosophila melanogaster", "D. melanogaster"},
		one("7227"), "fly", "fly-complexes",
	},
	{Resolved: Resolved{"string:10090", "mouse"}, names: []string{"Mus musculus", "M. musculus"}, taxa: one("10090")},
	{Resolved: Resolved{"string:10116", "rat"}, names: []string{"Rattus norvegicus", "R. norvegicus"}, taxa: one("10116")},
	{Resolved: Resolved{"string:7955", "zebrafish"}, names: []string{"Danio rerio", "D. rerio"}, taxa: one("7955")},
	{Resolved: Resolved{"string:6239", "worm"}, names: []string{"Caenorhabditis elegans", "C. elegans"}, taxa: one("6239")},
	{Resolved: Resolved{"string:3702", "arabidopsis"}, names: []string{"Arabidopsis thaliana", "A. thaliana", "thale cress"}, taxa: one("3702")},
	{
		Resolved: Resolved{"string:511145", "ecoli"},
		names:    []string{"Escherichia coli", "E. coli", "Escherichia coli K-12", "E. coli K-12"},
		taxa:     taxa{inSTRING: "511145", inGO: "83333", other: "562"},
	},
	{Resolved: Resolved{"synth-a1", "demo-a"}, annotations: "synth-go-middle", complexes: "synth-complexes"},
	{Resolved: Resolved{"synth-large", "demo-b"}, annotations: "synth-go-large", complexes: "synth-complexes-large"},
}

var taxonNumber = regexp.MustCompile(`^[1-9]\d{0,8}$`)

func findModel(fits func(model) bool) (model, bool) {
	if at := slices.IndexFunc(models, fits); at >= 0 {
		return models[at], true
	}
	return model{}, false
}

// modelNamed takes an everyday name in any case, or a taxon.
func modelNamed(name string) (model, bool) {
	isName := func(own string) bool { return isSameName(own, name) }
	return findModel(func(m model) bool { return m.taxa.has(name) || isName(m.Label) || slices.ContainsFunc(m.names, isName) })
}

// taxaOf gives every publisher's number for one publisher's.
func taxaOf(taxon string) taxa {
	if m, ok := findModel(func(m model) bool { return m.taxa.has(taxon) }); ok {
		return m.taxa
	}
	return one(taxon)
}

// Everyday lists the species that are known by name without a download.
func Everyday() (all []Resolved) {
	for _, m := range models {
		all = append(all, m.Resolved)
	}
	return all
}
