package main

import (
	"cmp"
	"context"
	"errors"
	"io"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/files/authorfiles"
	"github.com/graal-go/graal/internal/run/version"
	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/table"
)

func (a *app) align() *cobra.Command {
	var flags *methodFlags
	var out, common string
	r := record{FormatVersion: recordVersion, GraalVersion: version.Number}
	cmd := a.command("align G H", "Align two networks, and print a line for each pair", cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		if err := cmp.Or(flags.check(), checkCommon(common), a.willWrite(filesOf(out, flags.Method)...)); err != nil {
			return err
		}
		r.settings, r.Seed = flags.settings(), a.seed
		method, g, h, err := a.prepare(ctx, r.settings, args)
		if err != nil {
			return err
		}
		if !flags.flags.Changed("method") && r.Similarity == "" && probableWouldServe(g, h) {
			a.console.say("if these are two views of one network, --method probable finds far more of the true pairs, and says how sure each is")
		}
		if shareMostNames(g, h) {
			a.console.say("the networks share most of their names, which align ignores; to see what changed between them, use graal diff")
		}
		aligned, err := align.Procedure{Method: method, Runs: r.Runs, Core: r.Core}.Align(ctx, g, h, a.seed)
		r.Interrupted = aligned != nil && errors.Is(err, context.Canceled)
		if r.Interrupted {
			a.console.say("interrupted: this is the best alignment so far")
		} else if err != nil {
			return err
		}
		s := aligned.Score()
		a.console.say("%s to %s: %d pairs, %d conserved edges, EC %.2f%%, S3 %.2f%%", g.Label(), h.Label(), s.Pairs, s.ConservedEdges, 100*s.EC, 100*s.S3)
		if aligned.Estimated() {
			a.console.say("%s", aligned.Verdict())
		}
		if aligned.Estimated() && out == "" {
			a.console.say("--out PREFIX writes the probabilities to PREFIX.tsv")
		}
		r.Filling = filling(aligned)
		if r.Method == "matched" {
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
		if r.Method == "matched" || r.Method == "probable" {
			if err := savePairs(ctx, a.output(out+".tsv"), aligned); err != nil {
				return err
			}
		}
		if r.Method == "published" {
			if err := a.saveAsAuthors(ctx, out, aligned, r.Alpha); err != nil {
				return err
			}
		}
		r.scores, r.Networks = scoresOf(aligned), [2]described{describe(g), describe(h)}
		return atomicfile.Write(a.output(out+".json"), func(w io.Writer) error { return writeJSON(w, r) })
	})
	flags = a.addMethod(cmd, true)
	cmd.Flags().StringVar(&out, "out", "",
		"write PREFIX.aln and .json in place of printing; probable and matched add .tsv, and published .ealn, .nealn and .results")
	cmd.Flags().Lookup("out").Annotations = map[string][]string{isPrefix: {}}
	cmd.Flags().StringVar(&common, "common", "", "also write the common subgraph to this .graphml or .sif file")
	cmd.Flags().StringVar(&flags.Start, "start", "", "refined: an alignment to improve")
	cmd.Flags().StringVar(&flags.Anchors, "anchors", "", "probable: known pairs to hold fixed, a name in G and a name in H on each line")
	flags.addRuns()
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}

// probableWouldServe goes by the sizes, since two views of one network are seldom far apart in them.
// Where there are weights or directions, the method's own note has named probable already.
func probableWouldServe(g, h *network.Network) bool {
	p := align.NewProblem(g, h)
	return netkey.Extras(g, h) == "" && p.Large.NumNodes() <= 3*p.Small.NumNodes()
}

func shareMostNames(g, h *network.Network) bool {
	shared := 0
	for _, name := range g.Names() {
		if _, ok := h.Index(name); ok {
			shared++
		}
	}
	return 2*shared > min(g.NumNodes(), h.NumNodes())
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

func (a *app) saveAsAuthors(ctx context.Context, prefix string, aligned *align.Alignment, alpha float64) error {
	files, err := authorfiles.Of(ctx, aligned, alpha, a.seed)
	if err != nil {
		return err
	}
	for _, f := range files {
		err := atomicfile.Write(a.output(prefix+f.Extension), func(w io.Writer) error {
			_, err := io.WriteString(w, f.Text)
			return err
		})
		if err != nil {
			return err
		}
	}
	return nil
}

// filesOf returns those that --out writes.
func filesOf(prefix, method string) (paths []string) {
	further := map[string][]string{"matched": {".tsv"}, "probable": {".tsv"}, "published": {".ealn", ".nealn", ".results"}}
	for _, extension := range append([]string{".aln", ".json"}, further[method]...) {
		if prefix != "" {
			paths = append(paths, prefix+extension)
		}
	}
	return paths
}

func checkCommon(path string) error {
	if path == "" {
		return nil
	}
	return oneOf("common's extension", filepath.Ext(path), ".graphml", ".sif", ".el", ".gw")
}

// prepare loads the networks and builds the aligner. It reads each file once, since one may be a pipe.
func (a *app) prepare(ctx context.Context, s settings, inputs []string) (method align.Method, g, h *network.Network, err error) {
	if s.Method == "matched" {
		return a.matched(ctx, s, inputs)
	}
	if g, h, err = a.pair(ctx, inputs[0], inputs[1]); err != nil {
		return nil, nil, nil, err
	}
	chosen, err := a.alignerSettings(ctx, s, inputs, g, h)
	if err == nil && s.Start != "" {
		chosen.Start, err = data.Alignment(ctx, s.Start, g, h, a.reading.options(s.Start))
	}
	if err == nil && s.Anchors != "" {
		chosen.Anchors, err = data.Alignment(ctx, s.Anchors, g, h, a.reading.options(s.Anchors))
	}
	return chosen.Method(s.Method), g, h, err
}
