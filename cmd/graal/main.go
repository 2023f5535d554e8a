// Command graal aligns networks, and transfers what is known from one to the other. See docs/cli.md.
package main

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/version"
	"github.com/graal-go/graal/pkg/job"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop) // a second interrupt ends the program at once
	// Never touched, this takes no real memory, but spares short runs their first collections.
	ballast := make([]byte, 16<<20)
	exit := run(ctx, os.Args[1:], os.Stdout, os.Stderr)
	runtime.KeepAlive(ballast)
	os.Exit(exit)
}

// wrongCall is an error in how the command was called, which exits with 2.
type wrongCall struct{ error }

func wrongCallf(format string, args ...any) error { return wrongCall{fmt.Errorf(format, args...)} }

// app is what all subcommands share.
type app struct {
	out     io.Writer
	console *console
	threads int
	noCache bool
	verbose bool
	seed    uint64
	reading readFlags
	names   nameFlag
	// inputs are all the words of the call that may name a file to read.
	inputs, outputs []string
	started         bool // cobra has accepted the call
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	a := &app{out: stdout, console: newConsole(stderr)}
	root := a.root()
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	cmd, err := root.ExecuteContextC(ctx)
	switch {
	case err == nil:
		for _, note := range a.reading.unused() {
			a.console.note(note)
		}
		return 0
	case !a.started || errors.As(err, new(wrongCall)):
		a.console.say("graal: %v\nSee \"%s --help\".", err, cmd.CommandPath())
		return 2
	case errors.Is(err, context.Canceled):
		a.console.say("graal: interrupted")
	default:
		a.console.say("graal: %s", a.reading.aimed(flagWords.Replace(err.Error()), err))
	}
	return 1
}

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use: "graal", Short: "Align networks, and transfer what is known from one to the other", Long: overview,
		Version: version.Number, SilenceErrors: true, SilenceUsage: true,
		RunE: func(*cobra.Command, []string) error {
			return wrongCallf("name a command, such as \"graal align yeast2 human1\"")
		},
	}
	root.PersistentFlags().IntVar(&a.threads, "threads", 0, "the most threads to use; 0 is all cores")
	root.PersistentFlags().BoolVar(&a.noCache, "no-cache", false, "neither read nor keep cached results")
	root.PersistentFlags().BoolVar(&a.verbose, "verbose", false, "also say how each file was read and its names were joined")
	root.AddCommand(a.orbits(), a.search(), a.match(), a.modules(), a.groups(), a.align(), a.score(), a.significance(),
		a.sharing(), a.predict(), a.rank(), a.protein(), a.set(), a.enrich(), a.convert(), a.tree(), a.distances(), a.fit(), a.roles(),
		a.diff(), a.similar(), a.data())
	addHelp(root)
	return root
}

// command makes a subcommand that runs under the shared flags.
func (a *app) command(use, short string, args cobra.PositionalArgs, body func(ctx context.Context, args []string) error) *cobra.Command {
	return &cobra.Command{Use: use, Short: short, Args: args, RunE: func(cmd *cobra.Command, args []string) error {
		a.started = true
		if a.threads < 0 {
			return wrongCallf("--threads must be 0 or more")
		}
		if strings.Contains(use, "...") {
			a.names.species = len(args)
		}
		if err := cmp.Or(a.reading.check(args), a.names.check(), a.checkFiles(cmd, args)); err != nil {
			return err
		}
		a.noteIdleFlags(cmd)
		spareMemory(cmd)
		settings := job.Settings{Threads: a.threads, Progress: a.console.progress}
		if !a.noCache {
			settings.Cache = data.CacheDir()
		}
		if a.verbose {
			a.console.showDetails()
		}
		return body(tell.Listen(job.With(cmd.Context(), settings), a.console.hear), args)
	}}
}

// spareMemory collects garbage early beside a large table of scores. Go would let it take as much room as the table.
func spareMemory(cmd *cobra.Command) {
	const large = 2 << 20
	flag := cmd.Flags().Lookup("similarity")
	if flag == nil || os.Getenv("GOGC") != "" {
		return
	}
	for _, name := range filesNamedBy(flag) {
		if info, err := os.Stat(name); err == nil && info.Size() > large {
			debug.SetGCPercent(10)
		}
	}
}

func (a *app) addSeed(cmd *cobra.Command) {
	cmd.Flags().Uint64Var(&a.seed, "seed", 1, "the seed of all random choices")
}

func oneOf(flag, value string, allowed ...string) error {
	if !slices.Contains(allowed, value) {
		return wrongCallf("--%s must be one of %s, not %q", flag, strings.Join(allowed, ", "), value)
	}
	return nil
}

func writeJSON(w io.Writer, value any) error {
	encoder := json.NewEncoder(w)
	encoder.SetIndent("", "  ")
	return encoder.Encode(value)
}
