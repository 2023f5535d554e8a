package compare

import (
	"context"
	"errors"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Files names one species' inputs. Each is a file or a catalog name, and all but one of the first two may be left out.
type Files struct {
	// Network may be a species by any name, which then brings all that is left out. It may also be a FASTA file,
	// for a species without a network.
	Network     string
	Sequences   string // in FASTA
	Names       string // a table of names, such as gene_info
	Annotations string // of GO terms, such as a GAF
	// Taxon is NCBI's number of the organism, for GO's taxon constraints. Without it, that of a named species is
	// taken, or else what the annotations or the sequences' headers state.
	Taxon string
}

// Options are a comparison's settings.
type Options struct {
	// Ontology is the OBO file that the annotations refer to. The default is go-basic.
	Ontology string
	// Complexes are tables of Complex Portal, each of either species, which name the modules.
	// Without any, the species bring their own.
	Complexes []string
	// GivenOnly keeps the species from bringing annotations and complexes.
	GivenOnly bool
	// Scores take the place of the sequences: a table for each pair of species, in the order 12, 13, …, 23, …,
	// or "" for a pair without hits.
	Scores []string
	// Orthologs are files of pairs that the user knows, of the first species with each other in turn. Any may be "".
	Orthologs []string
	// Taxon is Files.Taxon for what Sequence is given.
	Taxon string
	// PaperRule adds to a protein's page what the paper's rule says, for which the networks' orbits must be counted.
	PaperRule bool
	// Pairs take the sequences' place too, in Groups: a file for each pair of species, in any order, as Pair gives it.
	Pairs []string
	// Truths are none, or for Groups a file for each species with its proteins' true functions.
	Truths []string
	// Search and FittedOn are as in match.Options.
	Search   search.Options
	FittedOn string
	// Rank and Modules start with a seed of 1.
	Rank    rank.Options
	Modules module.Options
	// Reading has the options for the files that need any, by name.
	Reading map[string]format.Options
}

// Comparison is some species, of which the first is the subject. Groups and the questions about function use them
// all, and the other questions the first two. It remembers what it has loaded, and may be asked from several goroutines.
type Comparison struct {
	// Options may be changed between questions.
	Options Options

	sources []*source
	// read has the checksum of every file that was read, for the results that are kept under those.
	read    ledger
	few     remembered[*sequence.Proteome]
	atlas   remembered[*loadedAtlas]
	modules remembered[*Modules]
}

// Species names species, each by a common name, a Latin name, a taxon, a catalog name, or the file of its network or
// sequences: "yeast", "Mus musculus", "3702" or "mine.fa". A named species brings its network, sequences, names,
// annotations and complexes. demo-a and demo-b are made up, and need no download. Nothing is read yet.
func Species(names ...string) *Comparison {
	var species []Files
	for _, name := range names {
		species = append(species, Files{Network: name})
	}
	return FromFiles(species...)
}

// FromFiles names species by their files. Nothing is read yet.
func FromFiles(species ...Files) *Comparison {
	c := &Comparison{Options: Options{Rank: rank.Options{Seed: 1}, Modules: module.Options{Seed: 1}}}
	for _, files := range species {
		c.sources = append(c.sources, &source{Comparison: c, given: files})
	}
	return c
}

// withFirst returns a new comparison of the same options, in which one species stands before the others.
func (c *Comparison) withFirst(first Files, others []*source) *Comparison {
	species := []Files{first}
	for _, s := range others {
		species = append(species, s.given)
	}
	with := FromFiles(species...)
	with.Options = c.Options
	return with
}

// begin returns the context of a question. Its files share their downloads, and each note is made once.
func (c *Comparison) begin(ctx context.Context) context.Context {
	return tell.Distinct(c.read.watch(catalog.Together(ctx)))
}

// checkTwo is for the questions about a pair of species.
func (c *Comparison) checkTwo(ctx context.Context) error {
	if len(c.sources) < 2 {
		return errors.New("this question needs two species")
	}
	if len(c.sources) > 2 {
		tell.Notice(ctx, "this answer rests on the first two species; Groups and the questions about function use all %d", len(c.sources))
	}
	return nil
}
