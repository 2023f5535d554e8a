package main

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/format"
)

// evidenceFlags say where counterparts come from.
type evidenceFlags struct {
	Similarity, Sequences string
	Fast                  bool
}

func (e *evidenceFlags) addTo(flags *pflag.FlagSet, similarityUsage string) {
	flags.StringVar(&e.Similarity, "similarity", "", similarityUsage)
	flags.StringVar(&e.Sequences, "sequences", "", "A,B: a FASTA file or species for each side; a species' own may be left out")
	flags.BoolVar(&e.Fast, "fast", false, "search the sequences with seeds alone, which loses many remote hits")
}

func (e *evidenceFlags) check() error { return e.checkFor(2) }

func (e *evidenceFlags) checkFor(species int) error {
	switch {
	case e.Similarity != "" && (e.Sequences != "" || e.Fast):
		return wrongCallf("--similarity takes the place of --sequences and --fast")
	case e.Sequences != "" && strings.Count(e.Sequences, ",") != species-1:
		return wrongCallf("--sequences takes a file for each species, with commas between them; leave a species' own out as in --sequences ,B")
	}
	return nil
}

// checkLinked is for a command that cannot do without counterparts.
func (a *app) checkLinked(ctx context.Context, e evidenceFlags, networks []string) error {
	if err := e.check(); err != nil {
		return err
	}
	sequences := strings.Split(e.Sequences, ",")
	for i, name := range networks {
		if e.Similarity == "" && itemAt(sequences, i) == "" && !a.mayBringSequences(ctx, name) {
			return wrongCallf("%s brings no sequences, and topology alone finds no orthologs; "+
				"give --sequences A,B or --similarity FILE, or name species such as yeast", name)
		}
	}
	return nil
}

func (a *app) mayBringSequences(ctx context.Context, name string) bool {
	return catalog.MayBeSpecies(name) || catalog.IsFASTA(ctx, name, a.reading.options(name))
}

// speciesFlags have a list of each kind of file, in the order of the networks. A list may end early.
type speciesFlags struct{ networks, sequences, names, annotations, taxa []string }

// compare starts a comparison, with the options for reading its files and any further ones.
func (a *app) compare(f speciesFlags, further ...string) *compare.Comparison {
	var species []compare.Files
	for i, name := range f.networks {
		species = append(species, compare.Files{
			Network:     name,
			Sequences:   itemAt(f.sequences, i),
			Names:       itemAt(f.names, i),
			Annotations: itemAt(f.annotations, i),
			Taxon:       itemAt(f.taxa, i),
		})
	}
	c := compare.FromFiles(species...)
	c.Options.Reading = map[string]format.Options{}
	for _, name := range slices.Concat(f.networks, f.sequences, f.names, f.annotations, further) {
		c.Options.Reading[name] = a.reading.options(name)
	}
	return c
}

// compareWith is compare for a subject and its donors. terms is nil for a command that reads no annotations.
func (a *app) compareWith(networks []string, e evidenceFlags, terms *goFlags, orthologs ...string) *compare.Comparison {
	f := speciesFlags{networks: networks, sequences: strings.Split(e.Sequences, ","), names: a.names.files}
	if terms != nil {
		f.annotations = append([]string{terms.left}, perDonor(terms.right, networks)...)
		f.taxa = terms.taxa
	}
	scores := perDonor(e.Similarity, networks)
	c := a.compare(f, slices.Concat(scores, orthologs)...)
	c.Options.Search.Fast = e.Fast
	c.Options.Scores = scores
	c.Options.Orthologs = orthologs
	if terms != nil {
		c.Options.Ontology = terms.ontology
		c.Options.GivenOnly = terms.areGiven()
	}
	return c
}

// perDonor splits a flag's files at commas only if there are several donors, since one file's name may have a comma.
func perDonor(flag string, networks []string) []string {
	switch {
	case flag == "":
		return nil
	case len(networks) <= 2:
		return []string{flag}
	}
	return strings.Split(flag, ",")
}

func itemAt(list []string, i int) string {
	if i < len(list) {
		return list[i]
	}
	return ""
}

// citeSpecies says which release of one part it rests on, for a command that loads species without package compare.
func citeSpecies(ctx context.Context, names []string, part string, fileOf func(species string) string) {
	var phrases []string
	for _, name := range names {
		species, err := catalog.Resolve(ctx, name)
		if err == nil && catalog.IsSpecies(species.Name) {
			phrases = append(phrases, fmt.Sprintf("%s's %s (%s)", species, part, catalog.Release(ctx, fileOf(species.Name), "")))
		}
	}
	catalog.Cite(ctx, phrases...)
}
