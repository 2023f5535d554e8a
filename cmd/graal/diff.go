package main

import (
	"cmp"
	"context"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"
	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/diff"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/table"
)

type diffFlags struct {
	alignment, list, to, figure, node string
	signatures                        bool
}

func (f diffFlags) comparesOrganisms(args []string) bool {
	return f.alignment == "" && catalog.IsOrganism(args[0]) && catalog.IsOrganism(args[1])
}

func (f diffFlags) check(args []string) error {
	switch {
	case f.list == "pathways" && !f.comparesOrganisms(args):
		return wrongCallf("--list pathways takes two organisms, such as kegg:pfa kegg:cpv, and no --alignment")
	case f.node != "" && f.figure == "":
		return wrongCallf("--node needs --figure FILE")
	case f.signatures && f.list != "nodes":
		return wrongCallf("--signatures adds a column to the nodes, and takes no other --list")
	}
	return cmp.Or(oneOf("list", f.list, "nodes", "edges", "pathways"), oneOf("to", f.to, "tsv", "csv"), checkFigure(f.figure))
}

func (a *app) diff() *cobra.Command {
	var f diffFlags
	short := "Say what changed between two networks whose nodes share names"
	cmd := a.command("diff A B", short, cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		if err := f.check(args); err != nil {
			return err
		}
		r, err := a.changes(ctx, f, args)
		if err != nil {
			return err
		}
		for _, sentence := range r.Summary() {
			a.console.say("%s", sentence)
		}
		if err := a.drawDiff(r, f); err != nil {
			return err
		}
		df, err := diffRows(ctx, r, f)
		if err != nil {
			return err
		}
		return a.writeTable(f.to, df)
	})
	flags := cmd.Flags()
	flags.StringVar(&f.alignment, "alignment", "", "pair the nodes by this alignment, and not by their names")
	flags.StringVar(&f.list, "list", "nodes", "a row for each of the nodes, edges, or pathways of two organisms")
	flags.StringVar(&f.to, "to", "tsv", "tsv or csv")
	flags.StringVar(&f.figure, "figure", "", "draw the change around a node, or two organisms' pathways, into this .svg, .pdf or .png file")
	flags.StringVar(&f.node, "node", "", "the node to draw (default: the most rewired)")
	flags.BoolVar(&f.signatures, "signatures", false, "also say how far each node's signature moved, which takes longer")
	flags.SetNormalizeFunc(proteinIsNode)
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}

func (a *app) changes(ctx context.Context, f diffFlags, args []string) (*diff.Result, error) {
	if f.comparesOrganisms(args) {
		organisms, err := data.Metabolisms(ctx, args...)
		if err != nil {
			return nil, err
		}
		return diff.Metabolisms(ctx, organisms[0], organisms[1])
	}
	if f.alignment != "" {
		aligned, err := a.alignment(ctx, args[0], args[1], f.alignment)
		if err != nil {
			return nil, err
		}
		return diff.Aligned(ctx, aligned)
	}
	g, h, err := a.pair(ctx, args[0], args[1])
	if err != nil {
		return nil, err
	}
	return diff.Networks(ctx, g, h)
}

func (a *app) drawDiff(r *diff.Result, f diffFlags) error {
	switch {
	case f.figure == "":
		return nil
	case f.node == "":
		return a.saveFigure(f.figure, figure.Diff(r))
	}
	return a.saveFigure(f.figure, figure.DiffAround(r, f.node))
}

func diffRows(ctx context.Context, r *diff.Result, f diffFlags) (dataframe.DataFrame, error) {
	switch {
	case f.list == "edges":
		return table.DiffEdges(r), nil
	case f.list == "pathways":
		return table.DiffPathways(r), nil
	case !f.signatures:
		return table.DiffNodes(r), nil
	}
	distances, err := r.SignatureDistances(ctx)
	return table.DiffNodes(r).Mutate(series.New(distances, series.Float, "signature_distance")), err
}
