package main

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/geneset"
)

// listFlags are what set and enrich share.
type listFlags struct {
	inputs           *atlasFlags
	list             compare.List
	complexes        []string
	rows, to, figure string
}

func (a *app) addList(cmd *cobra.Command, f *listFlags) {
	f.inputs = a.addAtlas(cmd)
	f.inputs.files.addTaxa(cmd)
	flags := cmd.Flags()
	flags.StringVar(&f.list.File, "proteins", "", "the list: genes of the first species, a line each, with commas, or in a table; - is standard input")
	flags.StringArrayVar(&f.list.Names, "protein", nil, "a gene, or several with commas, in place of a file (may be repeated)")
	flags.StringArrayVar(&f.list.Where, "where", nil, "keep the table's rows that meet a condition, such as 'padj<0.05' or 'abs(log2FC)>1' (may be repeated)")
	flags.StringVar(&f.list.BackgroundFile, "background", "", "a list of all genes that could have been in it (default: the species)")
	flags.StringSliceVar(&f.complexes, "complexes", nil, "Complex Portal tables, in place of the species' own")
}

func (f *listFlags) check(species []string) error {
	switch {
	case f.list.File == "" && f.list.Names == nil:
		return wrongCallf("--proteins FILE is required")
	case f.list.File != "" && f.list.Names != nil:
		return wrongCallf("give --proteins or --protein, not both")
	case f.list.File == "-" && f.list.BackgroundFile == "-":
		return wrongCallf("only one of --proteins and --background can be standard input")
	}
	return cmp.Or(checkFigure(f.figure), f.inputs.check(species))
}

func (a *app) answerList(ctx context.Context, f *listFlags, species []string) (*geneset.Result, error) {
	c := a.comparison(f.inputs, species)
	c.Options.Modules.Seed = a.seed
	c.Options.Complexes = f.complexes
	for _, name := range slices.Concat(f.complexes, []string{f.list.File, f.list.BackgroundFile}) {
		c.Options.Reading[name] = a.reading.options(name)
	}
	r, err := c.SetOf(ctx, f.list)
	if err == nil && f.inputs.files.unmatched != "" {
		_, err = a.annotate(ctx, c, f.inputs.files)
	}
	return r, err
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

var figureFormats = []string{".svg", ".pdf", ".png"}

func checkFigure(path string) error {
	if path != "" && !slices.Contains(figureFormats, extension(path)) {
		return wrongCallf("--figure must name a .svg, .pdf or .png file")
	}
	return nil
}

func (a *app) saveFigure(path string, drawing *figure.Figure) error {
	if warning := drawing.Warning(); warning != "" {
		a.console.say("warning: %s", warning)
	}
	return drawing.Save(a.output(path))
}
