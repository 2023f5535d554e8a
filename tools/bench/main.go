// Command bench times whole processes, in turn with any peers that it is pointed at, and
// prints medians, ratios and peak memory. See docs/performance.md.
package main

import (
	"cmp"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"text/tabwriter"
	"time"
)

var (
	graalPath = flag.String("graal", "graal", "the binary to time")
	runs      = flag.Int("runs", 5, "runs of each case; run i has the seed i")
	only      = flag.String("only", "^(orbits|align|go|tree|shapes)", "a pattern for the groups to run; the others are scale, pairs, copies, refined, long, noisy, sequence, biogrid, rank, search, tenfold, match, modules, groups, parts and leaves")
	scope     = flag.String("scope", "", "the directory with SCOPE's preprocess.out and 5voc.out")
	counter   = flag.String("counter", "", "another orbit counter's command, with {} for a file of \"nodes edges\" and numbered pairs")
	sana      = flag.String("sana", "", "SANA's binary")
	diamond   = flag.String("diamond", "", "DIAMOND's command")
	mmseqs    = flag.String("mmseqs", "", "MMseqs2's command")
	python    = flag.String("python", "", "a Python with SciPy, to run FAQ")
	sanaRuns  = flag.Int("sana-runs", 1, "runs of SANA, whose time is set by the clock")
	small     = flag.String("small", "@yeast2.el", "the smaller edge list of the groups refined and long")
	large     = flag.String("large", "@human1.shuffled.el", "the larger one")
	organisms = flag.Int("organisms", 1000, "the networks of the group parts")
	generate  = flag.String("generate", "", "write this input and stop (the benchmark calls itself so)")
)

var faqScript = "tools/pairs/faq.py"

// trial is commands that are timed together. In them {seed} is the run's number, and
// @name is a generated input.
type trial struct {
	name     string
	commands []string
	against  string   // the trial that its time is divided by
	warm     bool     // run it once beforehand
	measures []string // "key: command", where the command prints JSON
}

type group struct {
	name   string
	trials []trial
}

func main() {
	flag.Parse()
	if err := bench(); err != nil {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func bench() error {
	if *generate != "" {
		return writeInput(*generate)
	}
	wanted, err := regexp.Compile(*only)
	if err != nil {
		return err
	}
	for _, path := range []*string{graalPath, python, &faqScript, scope, sana, small, large} {
		if *path != "" && !strings.HasPrefix(*path, "@") {
			if *path, err = filepath.Abs(*path); err != nil {
				return err
			}
		}
	}
	scratch, err := os.MkdirTemp("", "graal-bench")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	if err := os.Chdir(scratch); err != nil {
		return err
	}
	for _, g := range groups() {
		if wanted.MatchString(g.name) {
			if err := g.run(); err != nil {
				return err
			}
		}
	}
	if wanted.MatchString("leaves") {
		err = benchLeaves()
	}
	if err == nil && wanted.MatchString("parts") {
		err = benchParts()
	}
	return err
}

type samples struct {
	seconds  []float64
	peak     float64
	measures map[string][]float64
}

func median(values []float64) float64 {
	slices.Sort(values)
	return (values[(len(values)-1)/2] + values[len(values)/2]) / 2
}

// run takes the trials in turn, so that a change in the machine's speed hits all alike.
func (g group) run() error {
	results := map[string]*samples{}
	for _, t := range g.trials {
		results[t.name] = &samples{measures: map[string][]float64{}}
	}
	for seed := 1; seed <= *runs; seed++ {
		for _, t := range g.trials {
			if t.name == "SANA" && seed > max(1, *sanaRuns) {
				continue
			}
			if t.warm && seed == 1 {
				if err := t.once(seed, &samples{measures: map[string][]float64{}}); err != nil {
					return err
				}
			}
			if err := t.once(seed, results[t.name]); err != nil {
				return err
			}
		}
	}
	w := tabwriter.NewWriter(os.Stdout, 0, 0, 2, ' ', 0)
	fmt.Fprintf(w, "\n%s\tmedian s\tpeak MB\tratio\t\n", g.name)
	for _, t := range g.trials {
		r := results[t.name]
		fmt.Fprintf(w, "  %s\t%.3f\t%.0f\t", t.name, median(r.seconds), r.peak)
		if base := results[t.against]; base != nil {
			fmt.Fprintf(w, "%.2f of %s", median(r.seconds)/median(base.seconds), t.against)
		}
		for _, measure := range t.measures {
			key, _, _ := strings.Cut(measure, ":")
			fmt.Fprintf(w, "\t%s %.4f", key, median(r.measures[key]))
		}
		fmt.Fprintln(w, "\t")
	}
	return w.Flush()
}

func (t trial) once(seed int, into *samples) error {
	var seconds float64
	for _, line := range t.commands {
		cmd, err := prepare(line, seed)
		if err != nil {
			return err
		}
		var notes strings.Builder
		cmd.Stderr = &notes
		start := time.Now()
		if err := cmd.Run(); err != nil {
			return fmt.Errorf("%s: %w\n%.2000s", line, err, &notes)
		}
		seconds += time.Since(start).Seconds()
		into.peak = max(into.peak, peakMegabytes(cmd.ProcessState))
	}
	into.seconds = append(into.seconds, seconds)
	for _, measure := range t.measures {
		key, line, _ := strings.Cut(measure, ":")
		cmd, err := prepare(line, seed)
		if err != nil {
			return err
		}
		output, err := cmd.Output()
		var values map[string]any
		if err != nil || json.Unmarshal(output, &values) != nil {
			return fmt.Errorf("%s gave no JSON: %w", line, err)
		}
		value, _ := values[key].(float64)
		if shares, ok := values[key].([]any); ok { // of sharing's, the one for two terms
			value, _ = shares[1].(float64)
		}
		into.measures[key] = append(into.measures[key], value)
	}
	return nil
}

func prepare(line string, seed int) (*exec.Cmd, error) {
	words := strings.Fields(strings.ReplaceAll(line, "{seed}", fmt.Sprint(seed)))
	for i, word := range words {
		input, generated := strings.CutPrefix(word, "@")
		if _, err := os.Stat(input); generated && err != nil {
			// A child's peak memory counts its parent's, so this process must stay small.
			self, err := os.Executable()
			if err != nil {
				return nil, err
			}
			if output, err := exec.Command(self, "-generate", input).CombinedOutput(); err != nil {
				return nil, fmt.Errorf("%w: %s", err, output)
			}
		}
		words[i] = input
	}
	programs := map[string]string{
		"graal": *graalPath, "sana": *sana, "preprocess": filepath.Join(*scope, "preprocess.out"), "5voc": filepath.Join(*scope, "5voc.out"),
	}
	if words[0] == "faq" {
		words = append([]string{*python, faqScript}, words[1:]...)
	}
	cmd := exec.Command(cmp.Or(programs[words[0]], words[0]), words[1:]...)
	cmd.Env = append(os.Environ(), "OPENBLAS_NUM_THREADS=1")
	if !slices.Contains(words, "--no-cache") && os.Getenv("GRAAL_DATA") != "" {
		cmd.Env = append(cmd.Env, "GRAAL_CACHE=cache")
	}
	return cmd, nil
}
