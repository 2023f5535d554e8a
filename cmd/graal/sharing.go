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
		if in.alignment != nil {
			assessed, err := transfer.Assess(ctx, args[0], in.alignment, in.left, in.right, a.seed)
			if err != nil {
				return err
			} else if asJSON {
				return writeJSON(a.out, assessed)
			}
			a.console.say("the partners have %.1f neighbours and %.1f terms on average, and all of H %.1f and %.1f; alike_p allows for that",
				assessed.Partners.Degree, assessed.Partners.Terms, assessed.Pool.Degree, assessed.Pool.Terms)
			return a.writeSharing(assessed.Sharing, &assessed.Alike)
		}
		s, err := transfer.Share(ctx, in.pairs, in.left, in.right, nil, a.seed)
		if err != nil {
			return err
		} else if asJSON {
			return writeJSON(a.out, s)
		}
		return a.writeSharing(s, nil)
	})
	files = a.addGO(cmd, "required")
	cmd.Flags().StringSliceVar(&files.networks, "networks", nil, "G,H: draw random partners from all of H, and also from those of like degree and number of terms")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	a.addSeed(cmd)
	return cmd
}

// writeSharing has two more columns if there is a null of like partners.
func (a *app) writeSharing(s transfer.Sharing, alike *transfer.Sharing) error {
	a.console.say("Resnik similarity: %.3f bits, where chance gives %.3f ± %.3f", s.Resnik, s.ResnikChance, s.ResnikSD)
	b, more := table.New("terms", "pairs", "at_least", "share", "chance", "p"), table.New("alike_chance", "alike_p")
	for i, count := range s.AtLeast {
		if b.Add(i+1, s.Pairs, count, table.Number(s.Share[i]), table.Number(s.Chance[i]), table.Number(s.P[i])); alike != nil {
			more.Add(table.Number(alike.Chance[i]), table.Number(alike.P[i]))
		}
	}
	if alike == nil {
		return table.WriteTSV(a.out, b.Frame())
	}
	return table.WriteTSV(a.out, b.Frame().CBind(more.Frame()))
}
