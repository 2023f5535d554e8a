package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/internal/version"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/table"
)

func (a *app) align() *cobra.Command {
	var flags *methodFlags
	var out, common string
	r := record{FormatVersion: recordVersion, GraalVersion: version.Number}
	cmd := a.command("align G H", "Align two networks, and print a line for each pair", cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		if err := cmp.Or(flags.check(), checkOutputs(out, common)); err != nil {
			return err
		}
		g, h, err := a.pair(ctx, args[0], args[1])
		if err != nil {
			return err
		}
		r.settings, r.Seed = flags.settings(), a.seed
		aligned, err := a.runMethod(ctx, r.settings, args, g, h)
		if r.Interrupted = aligned != nil && errors.Is(err, context.Canceled); r.Interrupted {
			a.console.say("interrupted: this is the best alignment so far")
		} else if err != nil {
			return err
		}
		s := aligned.Score()
		a.console.say("%s to %s: %d pairs, %d conserved edges, EC %.2f%%, S3 %.2f%%", g.Label(), h.Label(), s.Pairs, s.ConservedEdges, 100*s.EC, 100*s.S3)
		if r.Filling = filling(aligned); r.Method == "matched" {
			a.console.say("%d of the pairs are mere filling, placed by topology; the table that --out writes says which", len(r.Filling))
		}
		if common != "" {
			if err := format.SaveCommon(a.output(common), aligned); err != nil {
				return err
			}
		}
		if out == "" {
			return format.WritePairs(a.out, aligned.Pairs())
		}
		if err := atomicfile.Write(a.output(out+".aln"), func(w io.Writer) error { return format.WritePairs(w, aligned.Pairs()) }); err != nil {
			return err
		}
		if r.Method == "matched" {
			if err := savePairs(ctx, a.output(out+".tsv"), aligned); err != nil {
				return err
			}
		}
		r.scores, r.Networks = scoresOf(aligned), [2]described{describe(g), describe(h)}
		return atomicfile.Write(a.output(out+".json"), func(w io.Writer) error { return writeJSON(w, r) })
	})
	flags = a.addMethod(cmd, true)
	cmd.Flags().StringVar(&out, "out", "", "write PREFIX.aln and PREFIX.json, and for matched PREFIX.tsv, in place of printing")
	cmd.Flags().StringVar(&common, "common", "", "also write the common subgraph to this .graphml or .sif file")
	cmd.Flags().StringVar(&flags.Start, "start", "", "refined: an alignment to improve")
	flags.addRuns()
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}

// filling lists the pairs that the method knows to be no candidates.
func filling(aligned *align.Alignment) (pairs [][2]string) {
	g, h := aligned.Networks()
	for u := range g.NumNodes() {
		if p, known := aligned.Probability(u); known && p == 0 {
			v, _ := aligned.Partner(u)
			pairs = append(pairs, [2]string{g.Name(u), h.Name(v)})
		}
	}
	return pairs
}

func savePairs(ctx context.Context, path string, aligned *align.Alignment) error {
	df, err := table.Alignment(ctx, aligned)
	if err != nil {
		return err
	}
	return table.Save(path, df)
}

// checkOutputs fails before a long run, and not after it.
func checkOutputs(out, common string) error {
	for _, path := range []string{out, common} {
		if dir := filepath.Dir(path); !isFile(dir) {
			return fmt.Errorf("cannot write %s: there is no directory %s", path, dir)
		}
	}
	if common != "" {
		return oneOf("common's extension", filepath.Ext(common), ".graphml", ".sif", ".el", ".gw")
	}
	return nil
}

func (a *app) runMethod(ctx context.Context, r settings, inputs []string, g, h *network.Network) (*align.Alignment, error) {
	method, err := a.method(ctx, r, inputs, g, h)
	if err != nil {
		return nil, err
	}
	if refined, ok := method.(refine.Method); ok && r.Start != "" {
		if refined.Start, err = data.Alignment(ctx, r.Start, g, h, a.reading.options(r.Start)); err != nil {
			return nil, err
		}
		method = refined
	}
	return align.Procedure{Method: method, Runs: r.Runs, Core: r.Core}.Align(ctx, g, h, a.seed)
}
