package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/randnet"
	"github.com/graal-go/graal/pkg/significance"
)

func (a *app) significance() *cobra.Command {
	var flags *methodFlags
	var model string
	var samples int
	var asJSON bool
	short := "Compare an alignment's EC with the same method's on random networks"
	cmd := a.command("significance G H ALIGNMENT --model MODEL", short, cobra.ExactArgs(3), func(ctx context.Context, args []string) error {
		if !slices.Contains(randnet.Models(), randnet.Model(model)) || samples < 2 {
			return wrongCallf("--model must be one of %v, and --samples at least 2", randnet.Models())
		}
		if err := flags.check(); err != nil {
			return err
		}
		aligned, err := a.alignment(ctx, args[0], args[1], args[2])
		if err != nil {
			return err
		}
		if differs := flags.adopt(args[2], aligned); differs != "" {
			a.console.say("warning: %s records other settings than those given, so this null does not fit the alignment", differs)
		}
		if flags.Method == "matched" {
			return errors.New("a null model cannot repeat --method matched, which pairs proteins by their sequences: a model network has none; " +
				"graal score gives the chance of so many conserved edges under a random alignment")
		}
		g, h := aligned.Networks()
		method, err := a.method(ctx, flags, args, g, h)
		if err != nil {
			return err
		}
		a.console.say("aligning %s networks with %s, which must be the method that made the alignment", model, method)
		null, err := significance.Sample(ctx, method, randnet.Model(model), g, h, samples, a.seed)
		if err != nil {
			return err
		}
		s := significance.Summarize(aligned.Score().EC, null.EC)
		if s.SD == 0 {
			a.console.say("warning: all samples are equal, so the bound says little; go by empirical_p")
		}
		if asJSON {
			return writeJSON(a.out, struct {
				significance.Summary
				methodFlags
				Model string               `json:"model"`
				Seed  uint64               `json:"seed"`
				EC    []float64            `json:"ec_samples"`
				S3    significance.Summary `json:"s3"`
			}{s, *flags, model, a.seed, null.EC, significance.Summarize(aligned.Score().S3, null.S3)})
		}
		_, err = fmt.Fprintf(a.out, "method\t%s\nmodel\t%s\nsamples\t%d\nobserved\t%.6f\nmean\t%.6f\nsd\t%.6f\nvp_bound\t%.4g\nempirical_p\t%.4g\n",
			method, model, s.Samples, s.Observed, s.Mean, s.SD, s.VPBound, s.EmpiricalP)
		return err
	})
	flags = a.addMethod(cmd, true)
	cmd.Flags().StringVar(&model, "model", "", "er, er-dd, sf-ba, sticky, geo-3d or geo-gd")
	cmd.Flags().IntVar(&samples, "samples", 30, "the number of random pairs of networks")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}
