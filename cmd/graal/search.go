package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

func (a *app) search() *cobra.Command {
	var o search.Options
	cmd := a.command("search A B", "Search B's protein sequences with A's, and print BLAST's table", cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		a.console.showDetails()
		tables, err := a.nameTables(ctx)
		var proteomes [2]*sequence.Proteome
		for side := 0; side < 2 && err == nil; side++ {
			proteomes[side], err = data.Proteome(ctx, args[side], tables[side], a.reading.options(args[side]))
		}
		if err != nil {
			return err
		}
		citeSpecies(ctx, args, "sequences", catalog.SequenceFile)
		hits, err := search.Run(ctx, proteomes[0], proteomes[1], o)
		if err != nil {
			return err
		}
		answered := 0
		for i, h := range hits {
			if h.EValue <= 0.001 && (i == 0 || h.Query != hits[i-1].Query) {
				answered++
			}
		}
		a.console.say("%d hits; %d of %d queries have one with E of 0.001 or less among %d targets", len(hits), answered, proteomes[0].Len(), proteomes[1].Len())
		return export.Hits(a.out, hits)
	})
	cmd.Flags().BoolVar(&o.Fast, "fast", false, "use seeds alone, which loses many remote hits")
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}
