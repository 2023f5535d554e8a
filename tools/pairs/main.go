// Command pairs prints the accuracy of the probable aligner on networks whose true pairs are known, with refined and
// SciPy's FAQ beside it. All run on one thread. docs/methods/probable.md has the results.
package main

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"text/tabwriter"
	"time"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/probable"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/tools/internal/knownpairs"
)

var (
	seeds   = flag.Int("seeds", 3, "runs of probable on each pair")
	python  = flag.String("python", "", "a Python with SciPy, to run FAQ")
	refined = flag.Bool("refined", false, "also run refined, which takes a quarter of an hour")
)

func main() {
	flag.Parse()
	ctx := job.With(context.Background(), job.Settings{Threads: 1})
	out := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintln(out, "pair\tmethod\tnode correctness\tcalibration error\tsure pairs\tright of those\tseconds")
	err := errors.Join(publicPairs(ctx, out), sparsePairs(ctx, out), unrelatedPair(ctx, out), out.Flush())
	if err != nil {
		fmt.Fprintln(os.Stderr, "pairs:", err)
		os.Exit(1)
	}
}

// results sums the figures of several runs.
type results struct {
	runs, correctness, calibrationError, seconds float64
	sure, sureAndRight                           float64
	estimated                                    bool
}

func (r *results) add(a *align.Alignment, truth []align.Pair, took time.Duration) {
	r.runs++
	r.correctness += a.OrthologCorrectness(truth)
	r.seconds += took.Seconds()
	r.estimated = a.Estimated()
	known, candidates := accuracy.NewTruth(truth), accuracy.Candidates(a)
	if bins, gap := known.Reliability(candidates); bins != nil {
		r.calibrationError += gap
	}
	sure := known.Judge(accuracy.AtLeast(candidates, accuracy.ByProbability, align.Sure))
	r.sure += float64(sure.Pairs)
	r.sureAndRight += float64(sure.Correct)
}

func (r *results) run(ctx context.Context, m align.Method, g, h *network.Network, truth []align.Pair, seed uint64) error {
	start := time.Now()
	a, err := align.Run(ctx, m, g, h, seed)
	if err != nil {
		return err
	}
	took := time.Since(start)
	if anchored, ok := m.(probable.Method); ok && anchored.Anchors != nil {
		a = withoutAnchors(a, anchored.Anchors)
	}
	r.add(a, truth, took)
	return nil
}

func withoutAnchors(a, anchors *align.Alignment) *align.Alignment {
	g, _ := a.Networks()
	var others []int
	for u := range g.NumNodes() {
		if _, isAnchor := anchors.Partner(u); !isAnchor {
			others = append(others, u)
		}
	}
	return a.Restrict(others)
}

func (r *results) print(out *tabwriter.Writer, pair, method string) {
	if r.runs == 0 {
		return
	}
	probabilities := "\t\t"
	if r.estimated {
		probabilities = fmt.Sprintf("%.3f\t%.0f\t%.0f", r.calibrationError/r.runs, r.sure/r.runs, r.sureAndRight/r.runs)
	}
	fmt.Fprintf(out, "%s\t%s\t%.3f\t%s\t%.1f\n", pair, method, r.correctness/r.runs, probabilities, r.seconds/r.runs)
}

func publicPairs(ctx context.Context, out *tabwriter.Writer) error {
	pairs := knownpairs.All()
	if len(pairs) == 0 {
		return errors.New("there is no benchmarks/pairs in GRAAL_DATA")
	}
	for _, pair := range pairs {
		if err := publicPair(ctx, out, pair); err != nil {
			return fmt.Errorf("%s: %w", pair.Name, err)
		}
	}
	return nil
}

func publicPair(ctx context.Context, out *tabwriter.Writer, pair knownpairs.Pair) error {
	networks, err := data.Networks(ctx, []string{pair.A, pair.B}, format.Options{Directed: &pair.Directed})
	if err != nil {
		return err
	}
	g, h := networks[0], networks[1]
	truth, err := data.Pairs(ctx, pair.Truth)
	var byProbable, byRefined, byFAQ results
	for seed := 1; seed <= *seeds && err == nil; seed++ {
		err = byProbable.run(ctx, probable.Method{}, g, h, truth, uint64(seed))
	}
	if err == nil && *refined {
		err = byRefined.run(ctx, refine.Method{}, g, h, truth, 1)
	}
	if err == nil && *python != "" && !pair.TooLargeForFAQ {
		err = byFAQ.runFAQ(ctx, pair, g, h, truth)
	}
	byProbable.print(out, pair.Name, "probable")
	byRefined.print(out, pair.Name, "refined")
	byFAQ.print(out, pair.Name, "FAQ")
	return err
}

func (r *results) runFAQ(ctx context.Context, pair knownpairs.Pair, g, h *network.Network, truth []align.Pair) error {
	scratch, err := os.MkdirTemp("", "graal-pairs")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	file := filepath.Join(scratch, "faq.aln")
	cmd := exec.CommandContext(ctx, *python, append([]string{"tools/pairs/faq.py"}, pair.FAQ(file)...)...)
	cmd.Env = append(os.Environ(), "OMP_NUM_THREADS=1", "OPENBLAS_NUM_THREADS=1")
	start := time.Now()
	if output, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%w: %s", err, output)
	}
	took := time.Since(start)
	a, err := data.Alignment(ctx, file, g, h)
	if err == nil {
		r.add(a, truth, took)
	}
	return err
}

// sparsePairs aligns ten random networks of mean degree 4 to copies in which a quarter of the edges have moved.
func sparsePairs(ctx context.Context, out *tabwriter.Writer) error {
	var alone, anchored, byRefined results
	for draw := range uint64(10) {
		g := knownpairs.Sparse(500, 1000, draw)
		h, renamed := knownpairs.Rewired(g, 0.25, draw).Shuffled(draw)
		var truth []align.Pair
		for _, name := range g.Names() {
			if renamed[name] != "" {
				truth = append(truth, align.Pair{Left: name, Right: renamed[name]})
			}
		}
		tenth := len(truth) / 10
		anchors, err := align.New(g, h, truth[:tenth])
		err = errors.Join(err, alone.run(ctx, probable.Method{}, g, h, truth, 1),
			anchored.run(ctx, probable.Method{Anchors: anchors}, g, h, truth[tenth:], 1))
		if *refined {
			err = errors.Join(err, byRefined.run(ctx, refine.Method{}, g, h, truth, 1))
		}
		if err != nil {
			return err
		}
	}
	alone.print(out, "ten sparse draws", "probable")
	anchored.print(out, "ten sparse draws", "probable, a tenth anchored")
	byRefined.print(out, "ten sparse draws", "refined")
	return nil
}

func unrelatedPair(ctx context.Context, out *tabwriter.Writer) error {
	networks, err := data.Networks(ctx, []string{"yeast2", "human1"})
	if err != nil {
		return err
	}
	var r results
	err = r.run(ctx, probable.Method{}, networks[0], networks[1], nil, 1)
	r.print(out, "yeast2 and human1", "probable")
	return err
}
