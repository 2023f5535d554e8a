package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/table"
)

type moduleFlags struct {
	evidence         evidenceFlags
	terms            *goFlags
	complexes        []string
	proteins         proteinsFlag
	list, to, figure string
	samples, number  int
	level            float64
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
	case f.to == "graphml" && f.list != "members":
		return wrongCallf("--to graphml holds all lists, so it takes no --list")
	}
	return cmp.Or(f.evidence.check(), checkFigure(f.figure),
		oneOf("list", f.list, "members", "modules", "edges", "leads"), oneOf("to", f.to, "tsv", "csv", "graphml"))
}

func (a *app) modules() *cobra.Command {
	var f moduleFlags
	cmd := a.command("modules SPECIES SPECIES", "Find the complexes that two species share", cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		if err := cmp.Or(f.check(), a.checkLinked(ctx, f.evidence, args)); err != nil {
			return err
		}
		if f.terms.ontology != "" && !f.terms.areGiven() && !slices.ContainsFunc(args, catalog.MayBeSpecies) {
			return wrongCallf("naming by GO terms takes --left, --right or both")
		}
		r, err := a.findModules(ctx, args, &f)
		if err != nil {
			return err
		}
		if err := a.drawModules(r, f.figure); err != nil {
			return err
		}
		if f.to == "graphml" {
			return export.Modules(a.out, r)
		}
		return a.writeTable(f.to, moduleLists[f.list](r))
	})
	flags := cmd.Flags()
	f.evidence.addTo(flags, "a table of sequence scores on any scale, in place of the sequences")
	f.terms = a.addGO(cmd, "to name the modules")
	flags.StringSliceVar(&f.complexes, "complexes", nil, "Complex Portal tables of either species or both, to name the modules")
	flags.IntVar(&f.samples, "samples", module.DefaultSamples, "the rewirings of each network; no p-value is below 1/(samples+1)")
	flags.Float64Var(&f.level, "max-p", 1, "only the modules with a p-value of this or less")
	flags.IntVar(&f.number, "module", 0, "only the module of this number")
	flags.Var(&f.proteins, "protein", "only the modules of this protein of either side, by any of its names (may be repeated)")
	flags.StringVar(&f.list, "list", "members", "a row for each of the members, modules, edges, or leads to follow up")
	flags.StringVar(&f.to, "to", "tsv", "tsv, csv or graphml")
	flags.StringVar(&f.figure, "figure", "", "draw the first six modules, or a single one in full, into this .svg, .pdf or .png file")
	a.addSeed(cmd)
	return cmd
}

func (a *app) drawModules(r *module.Result, path string) error {
	if path == "" {
		return nil
	}
	drawing := figure.Gallery(r, 6)
	if len(r.Modules) == 1 {
		drawing = figure.Module(r, r.Modules[0].Number)
	}
	return a.saveFigure(path, drawing)
}

// compareModules checks the complexes and annotations now, which is better than after the search.
func (a *app) compareModules(ctx context.Context, networks []string, f *moduleFlags) (*compare.Comparison, error) {
	c := a.compareWith(networks, f.evidence, f.terms)
	c.Options.Modules = module.Options{Samples: f.samples, Seed: a.seed}
	c.Options.Complexes = f.complexes
	for _, name := range f.complexes {
		c.Options.Reading[name] = a.reading.options(name)
		if !isFile(name) {
			if _, err := data.Fetch(ctx, name); err != nil {
				return nil, err
			}
		}
	}
	// A call by catalog names has always given modules without titles, and scripts may count on that.
	if f.terms.ontology == "" && !slices.ContainsFunc(networks, catalog.IsEverydayName) {
		c.Options.GivenOnly = true
	}
	if !f.terms.areGiven() && f.terms.unmatched == "" {
		return c, nil
	}
	_, err := a.annotate(ctx, c, f.terms)
	return c, err
}

// findModules returns the named modules that the flags choose.
func (a *app) findModules(ctx context.Context, networks []string, f *moduleFlags) (*module.Result, error) {
	c, err := a.compareModules(ctx, networks, f)
	if err != nil {
		return nil, err
	}
	all, err := c.Modules(ctx)
	if err != nil {
		return nil, err
	}
	a.console.say("%s and %s: %s, %d with a p-value of 0.05 or less",
		all.Labels[0], all.Labels[1], tell.Counted(len(all.Modules), "module"), len(all.Significant(0.05).Modules))
	for _, curated := range all.Curated {
		seen := all.Significant(f.level).Compare(curated.Side.Index(), curated.Complexes)
		a.console.say("%s: %d of %d modules match a complex, and %d of %d complexes are found",
			curated.File, seen.Matching, seen.Modules, seen.Found, seen.Complexes)
	}
	chosen, err := c.Modules(ctx, f.proteins...)
	if err != nil {
		return nil, err
	}
	r := chosen.Significant(f.level)
	if f.proteins != nil && len(chosen.Modules) > 0 && len(r.Modules) == 0 {
		a.console.say("%s is in no module with a p-value of %g or less", strings.Join(f.proteins, " or "), f.level)
	}
	if f.number == 0 {
		return r, nil
	}
	r.Modules = slices.DeleteFunc(r.Modules, func(m module.Module) bool { return m.Number != f.number })
	if len(r.Modules) == 0 {
		return nil, wrongCallf("there is no module %d", f.number)
	}
	return r, nil
}
