package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/table"
	"github.com/graal-go/graal/pkg/transfer"
)

func (a *app) sharing() *cobra.Command {
	var files *goFlags
	var asJSON bool
	short := "Count the aligned pairs that share GO terms, against chance"
	cmd := a.command("sharing ALIGNMENT --ontology OBO --left GAF --right GAF", short, cobra.ExactArgs(1), func(ctx context.Context, args []string) error {
		in, err := a.annotatedPairs(ctx, files, args[0])
		if err != nil {
			return err
		}
		var pool []string
		if in.alignment != nil {
			pool = in.names[1]
		}
		s, err := transfer.Share(ctx, in.pairs, in.left, in.right, pool, a.seed)
		if err != nil {
			return err
		}
		if asJSON {
			return writeJSON(a.out, s)
		}
		a.console.say("Resnik similarity: %.3f bits, where chance gives %.3f ± %.3f", s.Resnik, s.ResnikChance, s.ResnikSD)
		b := table.New("terms", "pairs", "at_least", "share", "chance", "p")
		for i, count := range s.AtLeast {
			b.Add(i+1, s.Pairs, count, table.Number(s.Share[i]), table.Number(s.Chance[i]), table.Number(s.P[i]))
		}
		return table.WriteTSV(a.out, b.Frame())
	})
	files = a.addGO(cmd, "required")
	cmd.Flags().StringSliceVar(&files.networks, "networks", nil, "G,H: draw random partners from all of H")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	a.addSeed(cmd)
	return cmd
}
