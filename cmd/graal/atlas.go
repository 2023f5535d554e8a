package main

import (
	"cmp"
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// atlasFlags are the inputs that rank and protein share.
type atlasFlags struct {
	files     *goFlags
	links     evidenceFlags
	evidence  string
	orthologs []string
	allTerms  bool
}

func (a *app) addAtlas(cmd *cobra.Command) *atlasFlags {
	f := &atlasFlags{files: a.addGO(cmd, "a named species brings its own, unless either flag is given; --right A,B serves several donors")}
	f.links.addTo(cmd.Flags(), "a table of sequence scores on any scale, in place of the sequences")
	cmd.Flags().StringVar(&f.evidence, "evidence", "complete", "the annotations to go by, of all species: complete or experimental")
	cmd.Flags().BoolVar(&f.allTerms, "all-terms", false, "also rank terms that no protein of the species has")
	cmd.Flags().StringArrayVar(&f.orthologs, "orthologs", nil, "a file of pairs that are known to be orthologs; repeat it for each further donor")
	a.addSeed(cmd)
	return f
}

func (f *atlasFlags) check(networks []string) error {
	donors := len(networks) - 1
	fitsDonors := func(flag string) bool { return flag == "" || len(perDonor(flag, networks)) == donors }
	switch {
	case donors == 0 && (f.files.right != "" || f.links != evidenceFlags{} || f.orthologs != nil):
		return wrongCallf("--right, --sequences, --similarity, --orthologs and --fast need a second network")
	case !fitsDonors(f.files.right) || !fitsDonors(f.links.Similarity):
		return wrongCallf("--right and --similarity take a file for each of the %d donors, with commas between them", donors)
	case len(f.orthologs) > donors:
		return wrongCallf("--orthologs may be given once for each species after the first")
	}
	return cmp.Or(f.links.checkFor(len(networks)), f.files.checkTaxa(), oneOf("evidence", f.evidence, "complete", "experimental"))
}

// mayAnnotate reports whether a flag or a species could give any annotations.
func (f *atlasFlags) mayAnnotate(networks []string) bool {
	return f.files.areGiven() || slices.ContainsFunc(networks, catalog.MayBeSpecies)
}

var errNoAnnotations = wrongCallf("name a species that brings annotations, such as yeast, or give --left, --right or both")

// comparison is of a subject and any donors, with the settings for ranking.
func (a *app) comparison(f *atlasFlags, networks []string) *compare.Comparison {
	c := a.compareWith(networks, f.links, f.files, f.orthologs...)
	c.Options.Rank = rank.Options{AllTerms: f.allTerms, Seed: a.seed, Experimental: f.evidence == "experimental"}
	return c
}

// annotate loads a comparison with its annotations, and lists the unmatched names if that was asked for.
func (a *app) annotate(ctx context.Context, c *compare.Comparison, files *goFlags) (*protein.Atlas, error) {
	atlas, err := c.Atlas(ctx)
	if atlas == nil {
		return nil, err
	}
	annotations := slices.Clone(atlas.Annotations[:])
	nodes := [][]string{
		nodesOf(atlas.Networks[0], atlas.Counterparts, transfer.Left),
		nodesOf(atlas.Networks[1], atlas.Counterparts, transfer.Right),
	}
	for _, d := range atlas.Further {
		annotations = append(annotations, d.Annotations)
		nodes = append(nodes, nodesOf(d.Network, d.Counterparts, transfer.Right))
	}
	return atlas, cmp.Or(a.saveUnmatched(files, annotations, nodes), err)
}

// nodesOf returns all the proteins of a species without a network, if the counterparts list them.
func nodesOf(g *network.Network, counterparts *match.Result, side transfer.Side) []string {
	if g == nil {
		return nil
	}
	if g.NumNodes() == 0 && counterparts != nil {
		g = counterparts.Species(side).Roster()
	}
	return g.Names()
}
