package main

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/table"
)

func (a *app) enrich() *cobra.Command {
	var f listFlags
	short := "Find the GO terms or complexes that a list of genes is rich in"
	cmd := a.command("enrich SPECIES [OTHER...] --proteins FILE", short, cobra.MinimumNArgs(1), func(ctx context.Context, args []string) error {
		if err := cmp.Or(f.check(args), oneOf("list", f.rows, "terms", "complexes"), oneOf("to", f.to, "tsv", "csv")); err != nil {
			return err
		}
		if f.rows == "terms" && !f.inputs.mayAnnotate(args) {
			return errNoAnnotations
		}
		f.list.SkipModules = true
		f.list.SkipSuggestions = true
		r, err := a.answerList(ctx, &f, args)
		if err != nil {
			return err
		}
		return a.writeEnrichment(r, f)
	})
	a.addList(cmd, &f)
	cmd.Flags().StringVar(&f.rows, "list", "terms", "test GO's terms, or curated complexes")
	cmd.Flags().StringVar(&f.to, "to", "tsv", "tsv or csv")
	cmd.Flags().StringVar(&f.figure, "figure", "", "draw a dot plot of the best terms into this .svg, .pdf or .png file")
	return cmd
}

func (a *app) writeEnrichment(r *geneset.Result, f listFlags) error {
	const mostNamed = 10
	all := r.Terms
	if f.rows == "complexes" {
		all = r.Complexes
	}
	a.console.say("%s", r.Summary()[0])
	named := 0
	for i, in := range r.Inputs {
		if in.Gene < 0 && named < mostNamed {
			a.console.say("left out %q: %s", r.List.Names[i], in.Note)
			named++
		}
	}
	for _, e := range all {
		a.console.say("%s", e.Verdict())
	}
	first := slices.IndexFunc(all, func(e geneset.Enrichment) bool { return e.WhyNone == "" })
	if first < 0 || len(r.Genes) == 0 {
		return errors.New("nothing could be tested")
	}
	if f.figure != "" {
		if err := a.saveFigure(f.figure, figure.Enrichment(all[first])); err != nil {
			return err
		}
	}
	return a.writeTable(f.to, table.Enrichment(all...))
}
