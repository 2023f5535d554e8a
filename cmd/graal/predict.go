package main

import (
	"cmp"
	"context"

	"github.com/go-gota/gota/dataframe"
	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/literature"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/table"
	"github.com/graal-go/graal/pkg/transfer"
)

type predictFlags struct {
	proteins           proteinsFlag
	evidence, term, to string
	coreRuns           int
	literature         bool
	gaf                gafFlags
}

func (a *app) predict() *cobra.Command {
	var files *goFlags
	var method *methodFlags
	var f predictFlags
	short := "Give unannotated proteins their partners' GO terms, as the paper does"
	cmd := a.command("predict ALIGNMENT --ontology OBO --left GAF --right GAF", short, cobra.ExactArgs(1), func(ctx context.Context, args []string) error {
		if err := cmp.Or(oneOf("evidence", f.evidence, "complete", "experimental"), oneOf("to", f.to, "tsv", "csv", "gaf"), method.check(), f.gaf.check()); err != nil {
			return err
		}
		if f.proteins != nil && f.term != "" {
			return wrongCallf("give --protein or --term, not both")
		}
		in, err := a.annotatedPairs(ctx, files, args[0])
		if err != nil {
			return err
		}
		options := transfer.Options{Experimental: f.evidence == "experimental", Alignment: in.alignment}
		if in.alignment != nil {
			made, _ := method.toRepeat(args[0], in.alignment)
			if options.Core, err = a.core(ctx, made, files.networks, in.alignment, f.coreRuns); err != nil {
				return err
			}
		}
		for i, side := range []*ontology.Annotations{in.left, in.right} {
			number := cmp.Or(itemAt(files.taxa, i), data.TaxonOf(itemAt(files.networks, i)))
			if options.Taxa[i], err = data.Constraints(ctx, side, number); err != nil {
				return err
			}
		}
		all, err := transfer.Predict(ctx, in.pairs, in.left, in.right, options)
		if err != nil {
			return err
		}
		if len(all.Impossible) > 0 {
			a.console.say("left out %s that GO's taxon constraints rule out, such as %q",
				tell.Counted(len(all.Impossible), "prediction"), all.Impossible[0].Name)
		}
		if filling, ok := recordedFilling(args[0], in.pairs); ok {
			for i, p := range all.All {
				pair := align.Pair{Left: p.Protein, Right: p.Donor}
				if p.Side == transfer.Right {
					pair = align.Pair{Left: p.Donor, Right: p.Protein}
				}
				all.All[i].Filling = new(filling[pair])
			}
		}
		return a.answer(ctx, all, f, files.networks)
	})
	files, method = a.addGO(cmd, "required"), a.addMethod(cmd, true)
	f.gaf.addTo(cmd, files)
	cmd.Flags().StringSliceVar(&files.networks, "networks", nil, "G,H: add signature similarity and the core")
	cmd.Flags().StringVar(&f.evidence, "evidence", "complete", "the donor's terms to use: complete or experimental")
	cmd.Flags().Var(&f.proteins, "protein", "only this protein, by symbol, id or synonym (may be repeated)")
	cmd.Flags().StringVar(&f.term, "term", "", "only this term, by id or name, and its descendants")
	cmd.Flags().StringVar(&f.to, "to", "tsv", "tsv, csv or gaf")
	cmd.Flags().IntVar(&f.coreRuns, "core-runs", -1,
		"the runs that make the core, or 0 for none; -1 is 40 for graal and published, and none for the slower methods")
	cmd.Flags().BoolVar(&f.literature, "literature", false, "ask Europe PMC how many predictions an article mentions")
	return cmd
}

func (a *app) core(ctx context.Context, made settings, inputs []string, aligned *align.Alignment, runs int) (*align.Alignment, error) {
	if runs < 0 && (made.Method == "graal" || made.Method == "published") {
		runs = 40
	}
	if runs <= 0 {
		return nil, nil
	}
	g, h := aligned.Networks()
	method, err := a.method(ctx, made, inputs, g, h)
	if err != nil {
		return nil, err
	}
	a.console.say("the core is that of %d runs of %s", runs, method)
	e, err := align.Repeat(ctx, method, g, h, runs, a.seed)
	return e.Core, err
}

func (a *app) answer(ctx context.Context, all *transfer.Predictions, f predictFlags, networks []string) (err error) {
	answer := transfer.Answer{Predictions: all.All}
	if f.proteins != nil {
		answer, err = forProteins(all, f.proteins)
	} else if f.term != "" {
		answer, err = all.ForTerm(f.term)
	}
	if err != nil {
		return err
	}
	for _, r := range answer.Reasons {
		a.console.say("no %s prediction for %s (%s): %s", r.Aspect, r.Protein, r.Side, r.Why)
	}
	if f.literature {
		supports, err := literature.NewClient(literature.EuropePMC).Check(ctx, answer.Predictions)
		if err != nil {
			return err
		}
		for _, s := range supports {
			a.console.say("%s %s: an article mentions %d of %d proteins with a predicted term", s.Side, s.Aspect, s.Supported, s.Proteins)
		}
	}
	if f.to == "gaf" {
		return a.writeGAF(answer.Predictions, f.gaf, networks)
	}
	return a.writeTable(f.to, table.Predictions(answer.Predictions))
}

// forProteins answers once for a protein that two of the names mean.
func forProteins(all *transfer.Predictions, names []string) (answer transfer.Answer, err error) {
	answered := map[transfer.Node]int{}
	isFirst := func(node transfer.Node, name int) bool {
		if _, ok := answered[node]; !ok {
			answered[node] = name
		}
		return answered[node] == name
	}
	for i, name := range names {
		own, err := all.ForProtein(name)
		if err != nil {
			return answer, err
		}
		for _, p := range own.Predictions {
			if isFirst(transfer.Node{Side: p.Side, Name: p.Protein}, i) {
				answer.Predictions = append(answer.Predictions, p)
			}
		}
		answer.Reasons = append(answer.Reasons, own.Reasons...)
	}
	return answer, nil
}

func (a *app) writeTable(to string, df dataframe.DataFrame) error {
	if to == "csv" {
		return table.WriteCSV(a.out, df)
	}
	return table.WriteTSV(a.out, df)
}
