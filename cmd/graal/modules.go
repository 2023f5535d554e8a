package main

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/table"
)

type moduleFlags struct {
	evidence                  evidenceFlags
	terms                     *goFlags
	complexes                 []string
	list, to, figure, protein string
	samples, number           int
	level                     float64
}

var moduleLists = map[string]func(*module.Result) dataframe.DataFrame{
	"members": table.ModuleMembers, "modules": table.Modules, "edges": table.ModuleEdges, "leads": table.ModuleLeads,
}

func (f *moduleFlags) check() error {
	switch {
	case f.samples < 1 || f.samples > 1e6:
		return wrongCallf("--samples must be from 1 to a million")
	case !(0 < f.level && f.level <= 1):
		return wrongCallf("--max-p must be above 0 and at most 1")
	case (f.terms.ontology == "") != (f.terms.left == "" && f.terms.right == ""):
		return wrongCallf("naming by GO terms takes --ontology, and --left, --right or both")
	case f.figure != "" && !slices.Contains([]string{".svg", ".pdf", ".png"}, strings.ToLower(filepath.Ext(f.figure))):
		return wrongCallf("--figure must name a .svg, .pdf or .png file")
	case f.to == "graphml" && f.list != "members":
		return wrongCallf("--to graphml holds all lists, so it takes no --list")
	}
	return cmp.Or(f.evidence.check(), oneOf("list", f.list, "members", "modules", "edges", "leads"), oneOf("to", f.to, "tsv", "csv", "graphml"))
}

func (a *app) modules() *cobra.Command {
	var f moduleFlags
	cmd := a.command("modules G H", "Find the complexes that two species share", cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		c, err := a.comparison(args[0], args[1], f.evidence)
		if err = cmp.Or(f.check(), err); err != nil {
			return err
		}
		r, err := a.findModules(ctx, c, &f)
		if err != nil {
			return err
		}
		if drawing := figure.Gallery(r, 6); f.figure != "" {
			if len(r.Modules) == 1 {
				drawing = figure.Module(r, r.Modules[0].Number)
			}
			if warning := drawing.Warning(); warning != "" {
				a.console.say("warning: %s", warning)
			}
			if err := drawing.Save(a.output(f.figure)); err != nil {
				return err
			}
		}
		if f.to == "graphml" {
			return format.WriteModules(a.out, r)
		}
		return a.writeTable(f.to, moduleLists[f.list](r))
	})
	flags := cmd.Flags()
	f.evidence.addTo(flags, "a table of sequence scores on any scale, in place of the sequences")
	f.terms = a.addGO(cmd, "to name the modules")
	flags.Lookup("ontology").Usage = "the OBO file, to name the modules"
	flags.StringSliceVar(&f.complexes, "complexes", nil, "Complex Portal tables of either species or both, to name the modules")
	flags.IntVar(&f.samples, "samples", module.DefaultSamples, "the rewirings of each network; no p-value is below 1/(samples+1)")
	flags.Float64Var(&f.level, "max-p", 1, "only the modules with a p-value of this or less")
	flags.IntVar(&f.number, "module", 0, "only the module of this number")
	flags.StringVar(&f.protein, "protein", "", "only the modules of this protein of either side, by name, id, symbol or synonym")
	flags.StringVar(&f.list, "list", "members", "a row for each of the members, modules, edges, or leads to follow up")
	flags.StringVar(&f.to, "to", "tsv", "tsv, csv or graphml")
	flags.StringVar(&f.figure, "figure", "", "draw the first six modules, or a single one in full, into this .svg, .pdf or .png file")
	a.addSeed(cmd)
	return cmd
}

// moduleInputs has annotations only if the flags name some.
func (a *app) moduleInputs(ctx context.Context, c data.Comparison, f *moduleFlags) (in *protein.Atlas, err error) {
	for _, name := range f.complexes {
		if !isFile(name) { // better now than after the search
			if _, err := data.Fetch(ctx, name); err != nil {
				return nil, err
			}
		}
	}
	if f.terms.ontology != "" {
		return a.annotate(ctx, c, f.terms)
	}
	in = new(protein.Atlas)
	in.Counterparts, in.Networks, err = c.Linked(ctx)
	return in, err
}

// findModules returns the named modules that the flags choose.
func (a *app) findModules(ctx context.Context, c data.Comparison, f *moduleFlags) (*module.Result, error) {
	in, err := a.moduleInputs(ctx, c, f)
	if err != nil {
		return nil, err
	}
	r, err := module.Find(ctx, in.Counterparts, in.Networks, module.Options{Samples: f.samples, Seed: a.seed})
	if err != nil {
		return nil, err
	}
	a.console.say("%s and %s: %d module(s), %d with a p-value of 0.05 or less", r.Labels[0], r.Labels[1], len(r.Modules), len(r.Significant(0.05).Modules))
	r = r.Significant(f.level)
	r.NameByTerms(in.Annotations)
	for _, name := range f.complexes {
		complexes, side, err := data.Complexes(ctx, name, in.Counterparts, a.reading.options(name))
		if err != nil {
			return nil, err
		}
		r.NameByComplexes(side, complexes)
		seen := r.Compare(side, complexes)
		a.console.say("%s: %d of %d modules match a complex, and %d of %d complexes are found", name, seen.Matching, seen.Modules, seen.Found, seen.Complexes)
	}
	if f.protein != "" {
		answers, err := in.Counterparts.For(f.protein)
		if err != nil {
			return nil, err
		}
		if r = r.Of(answers); len(r.Modules) == 0 {
			a.console.say("%s is in no module", f.protein)
		}
	}
	if f.number != 0 {
		if r.Modules = slices.DeleteFunc(r.Modules, func(m module.Module) bool { return m.Number != f.number }); len(r.Modules) == 0 {
			return nil, wrongCallf("there is no module %d", f.number)
		}
	}
	return r, nil
}
