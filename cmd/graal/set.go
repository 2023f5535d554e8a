package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/go-gota/gota/dataframe"
	"github.com/spf13/cobra"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/page"
	"github.com/graal-go/graal/pkg/table"
)

type setFlags struct {
	listFlags
	out     []string
	colorBy string
}

var (
	setRows = map[string]func(*geneset.Result) dataframe.DataFrame{
		"genes":        table.ListGenes,
		"terms":        func(r *geneset.Result) dataframe.DataFrame { return table.Enrichment(r.Terms...) },
		"complexes":    func(r *geneset.Result) dataframe.DataFrame { return table.Enrichment(r.Complexes...) },
		"interactions": table.ListInteractions,
		"modules":      table.ListModules,
		"suggestions":  func(r *geneset.Result) dataframe.DataFrame { return table.Suggestions(r.Suggestions) },
	}
	pageFormats = []string{".html", ".htm"}
)

func (f *setFlags) hasOut(formats ...string) bool {
	return slices.ContainsFunc(f.out, func(path string) bool { return slices.Contains(formats, extension(path)) })
}

func (f *setFlags) check(species []string) error {
	for _, path := range f.out {
		if !slices.Contains(slices.Concat(pageFormats, figureFormats, []string{".xlsx", ".graphml"}), extension(path)) {
			return wrongCallf("--out must name an .html, .xlsx, .graphml, .svg, .pdf or .png file")
		}
	}
	switch {
	case f.colorBy != "" && f.figure == "" && !f.hasOut(slices.Concat(pageFormats, figureFormats)...):
		return wrongCallf("--color-by needs a figure: add --out FILE.html or --figure FILE.svg")
	case f.to == "graphml" && f.rows != "genes":
		return wrongCallf("--to graphml takes no --list")
	}
	return cmp.Or(f.listFlags.check(species), oneOf("to", f.to, "tsv", "csv", "graphml"),
		oneOf("list", f.rows, "genes", "terms", "complexes", "interactions", "modules", "suggestions"))
}

func (a *app) set() *cobra.Command {
	var f setFlags
	var cmd *cobra.Command
	short := "Answer for a list of genes: their counterparts, what they share, and which others belong with them"
	cmd = a.command("set SPECIES... --proteins FILE", short, cobra.MinimumNArgs(1), func(ctx context.Context, args []string) error {
		if err := f.check(args); err != nil {
			return err
		}
		wantsAll := f.hasOut(".html", ".htm", ".xlsx")
		f.list.SkipModules = f.rows != "modules" && !wantsAll
		f.list.SkipSuggestions = f.rows != "suggestions" && !wantsAll
		r, err := a.answerList(ctx, &f.listFlags, args)
		if err != nil {
			return err
		}
		for _, sentence := range r.Summary() {
			a.console.say("%s", sentence)
		}
		if !f.list.SkipSuggestions {
			a.console.say("%s", r.Suggestions.Verdict())
		}
		if err := a.saveSet(r, f); err != nil {
			return err
		}
		if f.out != nil && !cmd.Flags().Changed("list") && !cmd.Flags().Changed("to") {
			return nil
		}
		return a.printSet(r, f)
	})
	a.addList(cmd, &f.listFlags)
	flags := cmd.Flags()
	flags.StringArrayVar(&f.out, "out", nil, "write a page (.html), a workbook (.xlsx), .graphml or a figure, and print no table (may be repeated)")
	flags.StringVar(&f.figure, "figure", "", "draw the list beside its counterparts, or with --list suggestions those, into this .svg, .pdf or .png file")
	flags.StringVar(&f.colorBy, "color-by", "", "colour the figure by one of the list's columns, or by degree or partners")
	flags.StringVar(&f.rows, "list", "genes", "a row for each of the genes, terms, complexes, interactions, modules or suggestions")
	flags.StringVar(&f.to, "to", "tsv", "tsv, csv or graphml")
	return cmd
}

func (a *app) printSet(r *geneset.Result, f setFlags) error {
	switch {
	case f.to == "graphml":
		return r.WriteGraphML(a.out)
	case f.to == "tsv" && f.rows == "genes":
		return table.WriteTSV(a.out, table.ListGenesAsWritten(r))
	case f.rows == "modules" && r.NoModules != "":
		return fmt.Errorf("there are no conserved modules: %s", r.NoModules)
	}
	return a.writeTable(f.to, setRows[f.rows](r))
}

func (a *app) saveSet(r *geneset.Result, f setFlags) (err error) {
	var style figure.Style
	if f.colorBy != "" {
		if style, err = figure.ByColumn(r, f.colorBy); err != nil {
			return wrongCallf("--color-by: %v", err)
		}
		column, _ := r.Column(f.colorBy) // ByColumn has found it
		if _, strays, ok := column.Measurements(); ok && strays != nil {
			a.console.say("note: --color-by leaves %s grey for text that is not a number, such as %.40q", tell.Counted(len(strays), "row"), strays[0])
		}
	}
	for _, path := range slices.Concat(f.out, []string{f.figure}) {
		switch extension(path) {
		case ".html", ".htm":
			err = atomicfile.Write(a.output(path), func(w io.Writer) error { return page.WriteList(w, r, style) })
		case ".xlsx":
			err = atomicfile.Write(a.output(path), func(w io.Writer) error { return table.WriteXLSX(w, table.ListSheets(r)...) })
		case ".graphml":
			err = atomicfile.Write(a.output(path), r.WriteGraphML)
		case ".svg", ".pdf", ".png":
			err = a.saveFigure(path, f.drawing(r, style))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (f *setFlags) drawing(r *geneset.Result, style figure.Style) *figure.Figure {
	if f.rows == "suggestions" && f.colorBy == "" {
		return figure.Suggestions(r.Suggestions)
	}
	return figure.List(r).With(style)
}
