package main

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// atlasFlags are the inputs that rank and protein share.
type atlasFlags struct {
	files    *goFlags
	links    evidenceFlags
	evidence string
	allTerms bool
}

func (a *app) addAtlas(cmd *cobra.Command) *atlasFlags {
	f := &atlasFlags{files: a.addGO(cmd, "one side's are enough")}
	f.links.addTo(cmd.Flags(), "a table of sequence scores on any scale, in place of the sequences")
	cmd.Flags().StringVar(&f.evidence, "evidence", "complete", "the other species' terms to use: complete or experimental")
	cmd.Flags().BoolVar(&f.allTerms, "all-terms", false, "also rank terms that no protein of the species has")
	a.addSeed(cmd)
	return f
}

func (f *atlasFlags) check(networks []string) error {
	switch {
	case f.files.ontology == "" || f.files.left == "" && f.files.right == "":
		return wrongCallf("--ontology is required, and --left, --right or both")
	case len(networks) == 1 && (f.files.right != "" || f.links != evidenceFlags{}):
		return wrongCallf("--right, --sequences, --similarity and --fast need a second network")
	}
	return cmp.Or(f.links.check(), oneOf("evidence", f.evidence, "complete", "experimental"))
}

// atlas loads one or two networks with their annotations.
func (a *app) atlas(ctx context.Context, f *atlasFlags, networks []string) (*protein.Atlas, error) {
	if err := f.check(networks); err != nil {
		return nil, err
	}
	c := a.inputs(networks[0], itemAt(networks, 1), f.links)
	for _, name := range []string{f.files.left, f.files.right} {
		c.Options[name] = a.reading.options(name)
	}
	atlas, err := c.Atlas(ctx, f.files.ontology, f.files.left, f.files.right)
	if atlas == nil {
		return nil, err
	}
	var nodes [2][]string
	for side := range networks {
		nodes[side] = atlas.Networks[side].Names()
	}
	atlas.Options = rank.Options{AllTerms: f.allTerms, Seed: a.seed, Experimental: f.evidence == "experimental"}
	return atlas, cmp.Or(a.reportNames(f.files, atlas.Annotations, nodes), err)
}
