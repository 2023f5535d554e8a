package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/table"
)

// evidenceFlags say where counterparts come from.
type evidenceFlags struct {
	Similarity, Sequences string
	Fast                  bool
}

func (e *evidenceFlags) addTo(flags *pflag.FlagSet, similarityUsage string) {
	flags.StringVar(&e.Similarity, "similarity", "", similarityUsage)
	flags.StringVar(&e.Sequences, "sequences", "", "A,B: a FASTA file or species for each side; a species' own may be left out")
	flags.BoolVar(&e.Fast, "fast", false, "search the sequences with seeds alone, which loses many remote hits")
}

func (e *evidenceFlags) check() error {
	switch {
	case e.Similarity != "" && (e.Sequences != "" || e.Fast):
		return wrongCallf("--similarity takes the place of --sequences and --fast")
	case e.Sequences != "" && strings.Count(e.Sequences, ",") != 1:
		return wrongCallf("--sequences takes two files with a comma between them; leave a species' own out as in --sequences ,B")
	}
	return nil
}

// inputs names the files of a comparison, with the options for reading them.
func (a *app) inputs(left, right string, e evidenceFlags) data.Comparison {
	c := data.Compare(left, right)
	c.Scores, c.Options = e.Similarity, map[string]format.Options{}
	c.Left.Sequences, c.Right.Sequences, _ = strings.Cut(e.Sequences, ",")
	if c.Search.Fast = e.Fast; a.names.files != nil {
		c.Left.Names, c.Right.Names = a.names.files[0], a.names.files[1]
	}
	for _, name := range []string{left, right, c.Left.Sequences, c.Right.Sequences, c.Left.Names, c.Right.Names, c.Scores} {
		c.Options[name] = a.reading.options(name)
	}
	return c
}

// bringsSequences lets a misspelt taxon pass, since loading it gives the better error.
func bringsSequences(network string) bool {
	return data.IsSpecies(network) || strings.HasPrefix(network, "string:")
}

// comparison is inputs for a command that cannot do without sequences.
func (a *app) comparison(left, right string, e evidenceFlags) (data.Comparison, error) {
	c := a.inputs(left, right, e)
	for _, s := range []data.Species{c.Left, c.Right} {
		if c.Scores == "" && s.Sequences == "" && !bringsSequences(s.Network) {
			return c, wrongCallf("%s brings no sequences, and topology alone finds no orthologs; give --sequences A,B or --similarity FILE, or name species such as species:yeast", s.Network)
		}
	}
	return c, nil
}

func (a *app) match() *cobra.Command {
	var evidence evidenceFlags
	var protein, to string
	var least float64
	var cmd *cobra.Command
	cmd = a.command("match G H", "Give every protein its likely counterparts in the other species", cobra.ExactArgs(2), func(ctx context.Context, args []string) error {
		if !(0 <= least && least <= 1) {
			return wrongCallf("--min-probability must be between 0 and 1")
		}
		c, err := a.comparison(args[0], args[1], evidence)
		if err = cmp.Or(evidence.check(), oneOf("to", to, "tsv", "csv", "graphml"), err); err != nil {
			return err
		}
		var r *match.Result
		var networks [2]*network.Network
		if to == "graphml" {
			r, networks, err = c.Linked(ctx)
		} else {
			r, err = c.Counterparts(ctx)
		}
		if err != nil {
			return err
		}
		candidates, err := a.chooseCandidates(r, protein, cmd.Flags().Changed("min-probability"))
		if err != nil {
			return err
		}
		candidates = slices.DeleteFunc(candidates, func(c match.Candidate) bool { return c.Probability < least })
		if to == "graphml" {
			return format.WriteCounterparts(a.out, r, candidates, networks)
		}
		return a.writeTable(to, table.Counterparts(r, candidates))
	})
	evidence.addTo(cmd.Flags(), "a table of sequence scores on any scale, in place of the sequences")
	cmd.Flags().StringVar(&protein, "protein", "", "only this protein of either side, by name, id, symbol or synonym")
	cmd.Flags().Float64Var(&least, "min-probability", 0, "the least to print (default: 0.01, and each protein's best candidate)")
	cmd.Flags().StringVar(&to, "to", "tsv", "tsv, csv or graphml")
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}

// chooseCandidates returns a list of its own, with the implausible ones too if all are wanted.
func (a *app) chooseCandidates(r *match.Result, protein string, all bool) (chosen []match.Candidate, err error) {
	if protein == "" {
		a.console.say("%s to %s: %d pairs have a probability of 0.5 or more", r.Left.Label, r.Right.Label, len(r.Likely(0.5)))
		if all {
			return r.Likely(0), nil
		}
		return r.Shortlist(), nil
	}
	answers, err := r.For(protein)
	for _, answer := range answers {
		a.console.say("%s", r.Verdict(answer))
		for i, c := range answer.Candidates {
			repeated := slices.ContainsFunc(chosen, func(earlier match.Candidate) bool { return earlier.Pair == c.Pair })
			if (all || i == 0 || c.Probability >= match.Plausible) && !repeated {
				chosen = append(chosen, c)
			}
		}
	}
	return chosen, err
}
