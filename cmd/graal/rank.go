package main

import (
	"cmp"
	"context"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/table"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

type rankFlags struct {
	similarity, protein, to string
	floor                   float64
	allTerms                bool
}

func (a *app) rank() *cobra.Command {
	var files *goFlags
	var f rankFlags
	short := "Rank GO terms for proteins, each with a probability"
	cmd := a.command("rank G H --ontology OBO --left GAF --right GAF", short, cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		if err := cmp.Or(files.check(), oneOf("to", f.to, "tsv", "csv")); err != nil {
			return err
		}
		if !(0 <= f.floor && f.floor <= 1) {
			return wrongCallf("--min-probability must be between 0 and 1")
		}
		g, h, err := a.pair(ctx, args[0], args[1])
		if err != nil {
			return err
		}
		left, right, err := a.annotations(ctx, files, [2][]string{g.Names(), h.Names()}, [2]*names.Table{g.NameTable(), h.NameTable()})
		if err != nil {
			return err
		}
		wanted := []transfer.Node{{Side: transfer.Left}, {Side: transfer.Right}}
		if f.protein != "" {
			if wanted, err = transfer.Find(f.protein, g.Names(), h.Names(), left, right); err != nil {
				return err
			}
		}
		evidence, err := a.evidence(ctx, g, h, f.similarity)
		if err != nil {
			return err
		}
		var rows [2][]rank.Ranked
		for _, node := range wanted {
			if node.Side == transfer.Left {
				rows[0], err = a.rankSide(ctx, evidence, left, right, node.Name, f)
			} else {
				rows[1], err = a.rankSide(ctx, evidence.Reversed(), right, left, node.Name, f)
			}
			if err != nil {
				return err
			}
		}
		return a.writeTable(f.to, table.Ranked(rows[0], rows[1]))
	})
	files = a.addGO(cmd)
	cmd.Flags().StringVar(&f.similarity, "similarity", "", "a file of sequence scores")
	cmd.Flags().StringVar(&f.protein, "protein", "", "any one protein, by symbol, id or synonym, in place of all targets")
	cmd.Flags().Float64Var(&f.floor, "min-probability", 0.01, "leave out terms below this")
	cmd.Flags().BoolVar(&f.allTerms, "all-terms", false, "also rank terms that no protein of the species has")
	cmd.Flags().StringVar(&f.to, "to", "tsv", "tsv or csv")
	a.addSeed(cmd)
	return cmd
}

func (a *app) evidence(ctx context.Context, g, h *network.Network, similarity string) (_ *rank.Evidence, err error) {
	var scores *sequence.Scores
	if similarity != "" {
		if scores, err = data.Scores(ctx, similarity, g, h, a.reading.options(similarity)); err != nil {
			return nil, err
		}
	}
	ensemble, err := rank.Ensemble(ctx, g, h, scores, a.seed)
	if err != nil {
		return nil, err
	}
	return rank.Gather(ctx, ensemble, scores)
}

func (a *app) rankSide(ctx context.Context, e *rank.Evidence, own, other *ontology.Annotations, protein string, f rankFlags) ([]rank.Ranked, error) {
	model, err := rank.Fit(ctx, e, own, other, rank.Options{AllTerms: f.allTerms, Seed: a.seed})
	if err != nil {
		return nil, err
	}
	if protein != "" {
		return model.Protein(protein, f.floor)
	}
	return model.Targets(ctx, f.floor)
}
