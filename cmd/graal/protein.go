package main

import (
	"context"
	"slices"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/page"
	"github.com/graal-go/graal/pkg/protein"
)

type proteinFlags struct {
	inputs           *atlasFlags
	names, sequences []string
	out              string
	paperRule        bool
}

func (a *app) protein() *cobra.Command {
	var f proteinFlags
	const use = "protein SPECIES... --protein NAME | --sequence RESIDUES"
	short := "Show on one page what a protein is, its counterparts, and what it may do"
	cmd := a.command(use, short, cobra.MinimumNArgs(1), func(ctx context.Context, args []string) error {
		if err := a.checkProtein(ctx, f, args); err != nil {
			return err
		}
		a.console.hideReleases()
		c := a.comparison(f.inputs, args)
		c.Options.PaperRule = f.paperRule
		profiles, err := a.profiles(ctx, c, f)
		if err != nil {
			return err
		}
		if f.out != "" {
			return page.Save(a.output(f.out), profiles)
		}
		return page.WriteText(a.out, profiles)
	})
	f.inputs = a.addAtlas(cmd)
	f.inputs.files.addTaxa(cmd)
	cmd.Flags().StringArrayVar(&f.names, "protein", nil, "a protein of any of the species, by any of its names (may be repeated)")
	cmd.Flags().StringArrayVar(&f.sequences, "sequence", nil, "a protein's residues, or a FASTA file of a few, to search the species with (may be repeated)")
	cmd.Flags().StringVar(&f.out, "out", "", "write a self-contained .html file, and print nothing")
	cmd.Flags().BoolVar(&f.paperRule, "paper-rule", false, "also show what the paper's rule says, which counts the networks' orbits")
	return cmd
}

func (a *app) checkProtein(ctx context.Context, f proteinFlags, species []string) error {
	if f.out != "" && !slices.Contains(pageFormats, extension(f.out)) {
		return wrongCallf("--out must name an .html file")
	}
	if f.sequences != nil {
		return f.checkSequence(species)
	}
	isQueries := len(species) > 1 && catalog.IsFASTA(ctx, species[0], a.reading.options(species[0]))
	mayLink := len(species) > 1 && (f.inputs.links != evidenceFlags{} || a.mayBringSequences(ctx, species[0]))
	switch {
	case f.names == nil && !isQueries || slices.Contains(f.names, ""):
		return wrongCallf("--protein or --sequence is required")
	case !f.inputs.mayAnnotate(species) && !mayLink:
		return errNoAnnotations
	}
	return f.inputs.check(species)
}

// checkSequence knows that all the species are donors.
func (f proteinFlags) checkSequence(species []string) error {
	in := *f.inputs
	switch {
	case f.names != nil:
		return wrongCallf("give --protein or --sequence, not both")
	case in.links.Similarity != "" || in.orthologs != nil || in.files.unmatched != "" || f.paperRule:
		return wrongCallf("--sequence takes no --similarity, --orthologs, --unmatched or --paper-rule")
	case len(in.files.taxa) > 1:
		return wrongCallf("with --sequence, --taxon takes the one number of its organism")
	}
	if err := in.links.checkFor(len(species)); err != nil {
		return err
	}
	in.links = evidenceFlags{} // these serve a single species too
	return in.check(species)
}

func (a *app) profiles(ctx context.Context, c *compare.Comparison, f proteinFlags) (all []protein.Profile, err error) {
	ask, questions := c.Protein, f.names
	switch {
	case f.sequences != nil:
		c.Options.Taxon = itemAt(f.inputs.files.taxa, 0)
		ask, questions = c.Sequence, f.sequences
	case f.names == nil:
		return c.Proteins(ctx)
	case f.inputs.files.unmatched != "":
		if _, err := a.annotate(ctx, c, f.inputs.files); err != nil {
			return nil, err
		}
	}
	for _, question := range questions {
		own, err := ask(ctx, question)
		if err != nil {
			return nil, err
		}
		all = append(all, own...)
	}
	return all, nil
}
