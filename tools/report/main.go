// Command report runs the notebooks and writes them as pages, with a front page of the
// paper's claims and each page's summary. The Makefile calls it from the top of the checkout.
package main

import (
	"bytes"
	"context"
	"errors"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"regexp"
	"strings"
	"sync"
	"syscall"
	"time"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/job"
)

var (
	python = flag.String("python", "python3", "a Python that has nbconvert")
	out    = flag.String("out", "report", "the directory to write")
	update = flag.Bool("update", false, "also write the outputs back into the notebooks")
	prints = flag.Bool("print", false, "also print each notebook's tables and findings")
	fresh  = flag.Bool("fresh", false, "first empty the cached results in $GRAAL_CACHE")
)

const everything = data.NeedPPI | data.NeedOrder | data.NeedGO | data.NeedKEGG | data.NeedSpecies | data.NeedComplexes

func main() {
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	err := report(ctx, flag.Args())
	if ctx.Err() != nil {
		err = errors.New("interrupted; what had finished is cached, so the next run carries on from there")
	}
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "report:", err)
		os.Exit(1)
	}
}

// report runs the given notebooks, or all.
func report(ctx context.Context, paths []string) (err error) {
	if *fresh {
		if err := os.RemoveAll(filepath.Join(data.CacheDir(), "results")); err != nil {
			return err
		}
	}
	if os.Getenv("STUDY") != "" { // fail now, and not minutes in
		study, err := data.Choose(ctx, everything)
		if err == nil && len(paths) == 0 && !study.Synthetic {
			err = searchFirst(ctx, study)
		}
		if err != nil {
			return err
		}
	}
	if len(paths) == 0 {
		if paths, err = filepath.Glob("notebooks/[0-9][0-9]-*.ipynb"); err != nil {
			return err
		}
	}
	scratch, err := os.MkdirTemp("", "graal")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	pages, err := executeAll(ctx, paths, scratch)
	if err != nil {
		return err
	}
	for i := 0; *prints && i < len(pages); i++ {
		fmt.Printf("== %s\n\n%s\n\n", pages[i].Title, strings.Join(pages[i].results, "\n\n"))
	}
	var executed []string
	for _, path := range paths {
		executed = append(executed, filepath.Join(scratch, filepath.Base(path)))
	}
	if err := nbconvert(ctx, scratch, append([]string{"--to", "html", "--template", "basic"}, executed...)...); err != nil {
		return err
	}
	if err := writeSite(*out, scratch, pages); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, "Wrote", filepath.Join(*out, "index.html"))
	return nil
}

// searchFirst fills the cache with the searches that several notebooks need, which would else each run them at once.
func searchFirst(ctx context.Context, study data.Study) error {
	ctx = job.With(ctx, job.Settings{Cache: data.CacheDir()})
	for _, pair := range [][2]string{study.Species, study.Annotated} {
		fmt.Fprintln(os.Stderr, "Matching", pair[0], "to", pair[1])
		if _, err := compare.Species(pair[0], pair[1]).Counterparts(ctx); err != nil {
			return err
		}
	}
	return nil
}

// executeAll runs three notebooks at a time, since compiling a cell uses only one core. One
// that measures time runs alone.
func executeAll(ctx context.Context, paths []string, scratch string) ([]*page, error) {
	pages := make([]*page, len(paths))
	for _, alone := range []bool{true, false} {
		group, ctx := errgroup.WithContext(ctx)
		group.SetLimit(3)
		if alone {
			group.SetLimit(1)
		}
		for i, path := range paths {
			group.Go(func() error {
				source, err := os.ReadFile(path)
				if err == nil && pages[i] == nil && bytes.Contains(source, []byte(".Timed(")) == alone {
					pages[i], err = execute(ctx, path, scratch)
				}
				return err
			})
		}
		if err := group.Wait(); err != nil {
			return nil, err
		}
	}
	return pages, nil
}

// warned has what the terminal has been told, which all pages tend to say alike.
var warned sync.Map

func execute(ctx context.Context, path, scratch string) (*page, error) {
	start := time.Now()
	fmt.Fprintln(os.Stderr, "Running", path)
	err := nbconvert(ctx, scratch, "--to", "notebook", "--execute", "--ExecutePreprocessor.timeout=-1", "--ExecutePreprocessor.record_timing=False",
		"--ExecutePreprocessor.kernel_name=graal", "--ExecutePreprocessor.startup_timeout=300", "--output-dir", scratch, path)
	if err != nil {
		return nil, fmt.Errorf("%s failed: %w", path, err)
	}
	result := filepath.Join(scratch, filepath.Base(path))
	content, err := os.ReadFile(result)
	if err != nil {
		return nil, err
	}
	p := &page{Name: strings.TrimSuffix(filepath.Base(path), ".ipynb")}
	if content, err = p.read(content); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	fmt.Fprintf(os.Stderr, "Finished %s in %.0f s\n", path, time.Since(start).Seconds())
	for _, warning := range []string{p.Synthetic, p.cacheWarning} {
		if _, said := warned.LoadOrStore(warning, true); warning != "" && !said {
			fmt.Fprintln(os.Stderr, "  "+warning)
		}
	}
	if *update {
		err = atomicfile.Bytes(path, content)
	}
	return p, errors.Join(err, atomicfile.Bytes(result, content))
}

var colours = regexp.MustCompile("\x1b\\[[0-9;]*m")

func nbconvert(ctx context.Context, scratch string, args ...string) error {
	cmd := exec.CommandContext(ctx, *python, append([]string{"-m", "nbconvert", "--log-level=ERROR"}, args...)...)
	cmd.Env = append(os.Environ(), "GRAAL_BATCH=1", "TMPDIR="+scratch) // a killed kernel leaves its files
	cmd.Cancel = func() error { return killTree(cmd.Process.Pid) }
	shield(cmd)
	cmd.WaitDelay = 10 * time.Second
	output, err := cmd.CombinedOutput()
	if err == nil {
		return nil
	}
	text := colours.ReplaceAllString(string(output), "")
	if _, cell, ok := strings.Cut(text, "CellExecutionError: "); ok {
		text = cell // without Python's own traceback
	}
	return fmt.Errorf("%w\n%s", err, text)
}
