package main

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"
	"gonum.org/v1/gonum/floats"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/randnet"
)

const parts = 16

// writeOrganisms writes so many networks and their list. Each is one of the listed organisms, rewired, with a tenth of its enzymes lost.
func writeOrganisms(list string, count int) error {
	ctx := context.Background()
	templates, err := data.Networks(ctx, data.PaperStudy().Taxonomy().Networks)
	var names []string
	for i := 0; err == nil && i < count; i++ {
		g := templates[i%len(templates)]
		kept := random.New(uint64(i), "kept").Perm(g.NumNodes())
		if g, err = randnet.ERDD.Like(ctx, g.Subgraph(slices.Sorted(slices.Values(kept[len(kept)/10:]))), uint64(i)); err != nil {
			break
		}
		var text bytes.Buffer
		if names, err = append(names, fmt.Sprintf("organism%d.el", i)), format.WriteNetwork(&text, g, "el"); err == nil {
			err = atomicfile.Disposable(names[i], text.Bytes())
		}
	}
	if err != nil {
		return err
	}
	return atomicfile.Bytes(list, []byte(strings.Join(names, "\n")))
}

// cost is what a process took.
type cost struct {
	wall, processor, megabytes float64
	output                     string
}

func costOf(pattern string, args ...any) (cost, error) {
	line := fmt.Sprintf(pattern, args...)
	cmd, err := prepare(line, 1)
	if err != nil {
		return cost{}, err
	}
	start := time.Now()
	output, err := cmd.Output()
	if err != nil {
		return cost{}, fmt.Errorf("%s: %w", line, err)
	}
	state := cmd.ProcessState
	return cost{time.Since(start).Seconds(), (state.UserTime() + state.SystemTime()).Seconds(), peakMegabytes(state), string(output)}, nil
}

// inParts returns each part's processor time, their peak memory, and their files.
func inParts(arguments string) (seconds []float64, megabytes float64, files string, err error) {
	for part := 1; part <= parts; part++ {
		c, err := costOf("graal distances %s --no-cache --part %d/%d --out part%[2]d", arguments, part, parts)
		if err != nil {
			return nil, 0, "", err
		}
		seconds, megabytes, files = append(seconds, c.processor), max(megabytes, c.megabytes), fmt.Sprint(files, " part", part)
	}
	return seconds, megabytes, files, nil
}

// benchParts runs the one process beside the parts, on a core each, so that a change in the machine's speed hits both alike.
func benchParts() error {
	arguments := fmt.Sprintf("--threads 1 --from @%d.organisms", *organisms)
	if _, err := prepare("graal "+arguments, 1); err != nil { // it generates the networks
		return err
	}
	var whole cost
	var both errgroup.Group
	both.Go(func() (err error) {
		whole, err = costOf("graal tree --no-cache %s", arguments)
		return err
	})
	seconds, megabytes, files, err := inParts(arguments)
	if err = errors.Join(err, both.Wait()); err != nil {
		return err
	}
	merged, err := costOf("graal tree --distances%s", files)
	if err != nil {
		return err
	}
	total := floats.Sum(seconds)
	fmt.Printf("\n%d organisms in one process: %.0f processor s, %.0f MB\n", *organisms, whole.processor, whole.megabytes)
	fmt.Printf("  %d parts and their merging: %.2f times that; the slowest part is %.2f times the mean; %.0f MB; the same tree: %v\n  %.1f\n",
		parts, (total+merged.processor)/whole.processor, slices.Max(seconds)*parts/total, megabytes, merged.output == whole.output, seconds)
	return nil
}

// benchLeaves times the step from the parts to the tree. The overlap is quick to measure.
func benchLeaves() error {
	fmt.Println()
	for _, leaves := range []int{2500, 5000, 10000} {
		_, _, files, err := inParts(fmt.Sprintf("--distance overlap --from @%d.organisms", leaves))
		for _, algorithm := range []string{"upgma", "nj"} {
			var c cost
			if err == nil && (algorithm == "upgma" || leaves == 2500) {
				c, err = costOf("graal tree --algorithm %s --distances%s", algorithm, files)
				fmt.Printf("%d leaves by %s: %.1f s, %.0f MB\n", leaves, algorithm, c.wall, c.megabytes)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}
