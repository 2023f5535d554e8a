package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
	"github.com/graal-go/graal/pkg/significance"
)

// bestFitting is the --model that draws each network from the one that fits it best.
const bestFitting = "fitted"

// nullResult is what significance prints.
type nullResult struct {
	significance.Summary
	settings
	Model   randnet.Model        `json:"model"`
	Seed    uint64               `json:"seed"`
	EC      []float64            `json:"ec_samples"`
	S3      significance.Summary `json:"s3"`
	Caveats []string             `json:"caveats"` // what was done to the alignment and not to the samples
}

func (a *app) significance() *cobra.Command {
	var flags *methodFlags
	var model string
	var samples int
	var asJSON bool
	short := "Compare an alignment's EC with the same procedure's on random networks"
	cmd := a.command("significance G H ALIGNMENT --model MODEL", short, cobra.ExactArgs(3), func(ctx context.Context, args []string) error {
		if model != bestFitting && !slices.Contains(randnet.Models(), randnet.Model(model)) || samples < 2 {
			return wrongCallf("--model must be %s or one of %v, and --samples at least 2", bestFitting, randnet.Models())
		}
		if err := flags.check(); err != nil {
			return err
		}
		aligned, err := a.alignment(ctx, args[0], args[1], args[2])
		if err != nil {
			return err
		}
		r := nullResult{Seed: a.seed}
		r.settings, r.Caveats = flags.toRepeat(args[2], aligned)
		for _, caveat := range r.Caveats {
			a.console.say("warning: %s", caveat)
		}
		null, err := a.sampleNull(ctx, r.settings, args, aligned, model, samples)
		if err != nil {
			return err
		}
		r.Summary, r.S3 = significance.Summarize(aligned.Score().EC, null.EC), significance.Summarize(aligned.Score().S3, null.S3)
		if r.Model, r.EC = null.Model, null.EC; r.SD == 0 {
			a.console.say("warning: all samples are equal, so the bound says little; go by empirical_p")
		}
		if asJSON {
			return writeJSON(a.out, r)
		}
		text := fmt.Sprintf("method\t%s\nmodel\t%s\nsamples\t%d\nobserved\t%.6f\nmean\t%.6f\nsd\t%.6f\nvp_bound\t%.4g\nempirical_p\t%.4g\n",
			null.Method, r.Model, r.Samples, r.Observed, r.Mean, r.SD, r.VPBound, r.EmpiricalP)
		for _, caveat := range r.Caveats {
			text += "caveat\t" + caveat + "\n"
		}
		_, err = fmt.Fprint(a.out, text)
		return err
	})
	flags = a.addMethod(cmd, true)
	flags.addRuns()
	cmd.Flags().StringVar(&model, "model", "", "er, er-dd, sf-ba, sticky, geo-3d, geo-gd, or fitted for the one that fits each network best")
	cmd.Flags().IntVar(&samples, "samples", 30, "the number of random pairs of networks")
	cmd.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}

// toRepeat returns how the null is to align, and where that departs from how the alignment was made.
func (m *methodFlags) toRepeat(path string, aligned *align.Alignment) (s settings, caveats []string) {
	s, caveats = m.settings(), []string{}
	if r, path, ok := recordBeside(path); ok && r.Score == aligned.Score() {
		if s = m.orRecorded(r.settings); s != r.settings {
			caveats = append(caveats, path+" records other settings than those given, so this null does not fit the alignment")
		}
		if r.Interrupted {
			caveats = append(caveats, "the alignment was interrupted and the samples are not, so p is too large")
		}
	} else if !slices.ContainsFunc([]string{"method", "runs"}, m.flags.Changed) {
		caveats = append(caveats, "no record lies beside the alignment, so the null assumes a single run of GRAAL; give --method, --runs and --core as they were")
	}
	if s.Start != "" {
		caveats = append(caveats, "the alignment improved on --start, which the null cannot repeat: its samples start from scratch, so p may be too small")
	}
	if s.Anchors != "" {
		caveats = append(caveats, "the alignment had --anchors, which random networks do not have, so p may be too small")
	}
	if extras := netkey.Extras(aligned.Networks()); s.Method == "probable" && extras != "" {
		caveats = append(caveats, "the alignment used the edges' "+extras+", which random networks do not have")
	}
	if s.Similarity != "" {
		caveats = append(caveats, "the samples take the same sequence scores by name, which say nothing about a random network's wiring")
	}
	return s, caveats
}

func (a *app) sampleNull(ctx context.Context, s settings, inputs []string, aligned *align.Alignment, model string, samples int) (null significance.Null, err error) {
	if s.Method == "matched" {
		return null, errors.New("a null model cannot repeat --method matched, which pairs proteins by their sequences: a model network has none; " +
			"graal score gives the chance of so many conserved edges under a random alignment")
	}
	g, h := aligned.Networks()
	p := align.Procedure{Runs: s.Runs, Core: s.Core}
	if p.Method, err = a.method(ctx, s, inputs, g, h); err != nil {
		return null, err
	}
	models := [2]randnet.Model{randnet.Model(model), randnet.Model(model)}
	for side := 0; model == bestFitting && side < len(models); side++ {
		fits, err := significance.FitAll(ctx, []*network.Network{g, h}[side], a.seed)
		if err != nil {
			return null, err
		}
		models[side] = fits.Best
	}
	a.console.say("aligning %s networks with %s, which must be how the alignment was made", model, p)
	return significance.Repeat(ctx, p, models, g, h, samples, a.seed)
}
