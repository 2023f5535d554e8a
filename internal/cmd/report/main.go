// Command report runs the notebooks and writes them as pages, with a front page of their
// findings. The Makefile calls it from the top of the checkout.
package main

import (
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
	"time"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/atomicfile"
)

var (
	python = flag.String("python", "python3", "a Python that has nbconvert")
	out    = flag.String("out", "report", "the directory to write")
	update = flag.Bool("update", false, "also write the outputs back into the notebooks")
	fresh  = flag.Bool("fresh", false, "first empty the cached results in $GRAAL_CACHE")
)

func main() {
	flag.Parse()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	err := report(ctx, flag.Args())
	if stop(); err != nil {
		fmt.Fprintln(os.Stderr, "report:", err)
		os.Exit(1)
	}
}

// report runs the given notebooks, or all.
func report(ctx context.Context, paths []string) (err error) {
	if len(paths) == 0 {
		if paths, err = filepath.Glob("notebooks/[0-9][0-9]-*.ipynb"); err != nil {
			return err
		}
	}
	if os.Getenv("STUDY") != "" { // fail now, and not minutes in
		if _, err := data.Choose(ctx, data.NeedPPI|data.NeedGO|data.NeedKEGG); err != nil {
			return err
		}
	}
	if *fresh {
		if err := os.RemoveAll(filepath.Join(data.CacheDir(), "results")); err != nil {
			return err
		}
	}
	scratch, err := os.MkdirTemp("", "graal-report")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	var pages []*page
	var executed []string
	for _, path := range paths {
		p, err := execute(ctx, path, scratch)
		if err != nil {
			return err
		}
		pages, executed = append(pages, p), append(executed, filepath.Join(scratch, filepath.Base(path)))
	}
	if err := nbconvert(ctx, append([]string{"--to", "html", "--template", "basic"}, executed...)...); err != nil {
		return err
	}
	if err := writeSite(*out, scratch, pages); err != nil {
		return err
	}
	fmt.Fprintln(os.Stderr, "Wrote", filepath.Join(*out, "index.html"))
	return nil
}

func execute(ctx context.Context, path, scratch string) (*page, error) {
	start := time.Now()
	fmt.Fprintf(os.Stderr, "%s ... ", path)
	err := nbconvert(ctx, "--to", "notebook", "--execute", "--ExecutePreprocessor.timeout=-1", "--ExecutePreprocessor.record_timing=False",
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
	fmt.Fprintf(os.Stderr, "%.0f s\n", time.Since(start).Seconds())
	if p.Synthetic != "" {
		fmt.Fprintln(os.Stderr, "  "+p.Synthetic)
	}
	if *update {
		err = atomicfile.Bytes(path, content)
	}
	return p, errors.Join(err, atomicfile.Bytes(result, content))
}

var colours = regexp.MustCompile("\x1b\\[[0-9;]*m")

func nbconvert(ctx context.Context, args ...string) error {
	cmd := exec.CommandContext(ctx, *python, append([]string{"-m", "nbconvert", "--log-level=ERROR"}, args...)...)
	cmd.Env = append(os.Environ(), "GRAAL_BATCH=1")
	cmd.Cancel = func() error { return cmd.Process.Signal(os.Interrupt) } // so that it stops its kernel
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
