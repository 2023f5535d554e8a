package main

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/table"
)

type groupFlags struct {
	sequences, similarity, names, truth []string
	list, to, pairs, savePair           string
	keptBy                              int
	fast, json                          bool
}

func (f *groupFlags) check(networks []string, bringsSequences func(name string) bool) error {
	n := len(networks)
	for flag, files := range map[string][]string{"sequences": f.sequences, "names": f.names, "truth": f.truth} {
		if files != nil && len(files) != n {
			return wrongCallf("--%s takes a file for each of the %d networks, with commas between them, and not %d", flag, n, len(files))
		}
	}
	for i, name := range networks {
		if slices.Contains(networks[:i], name) {
			return wrongCallf("%s is named twice", name)
		} else if f.similarity == nil && f.pairs == "" && itemAt(f.sequences, i) == "" && !bringsSequences(name) {
			return wrongCallf("%s brings no sequences, and topology alone finds no orthologs; give --sequences A,B,... or --similarity F12,F13,..., or name species such as yeast", name)
		}
	}
	switch {
	case f.similarity != nil && (f.sequences != nil || f.fast):
		return wrongCallf("--similarity takes the place of --sequences and --fast")
	case f.pairs != "" && (f.similarity != nil || f.fast):
		return wrongCallf("--pairs takes the place of --similarity and --fast")
	case f.savePair != "" && (n != 2 || f.similarity != nil || f.pairs != "" || f.truth != nil || f.json):
		return wrongCallf("--save-pair takes two networks with their sequences, and prints nothing")
	case f.similarity != nil && len(f.similarity) != n*(n-1)/2:
		return wrongCallf("--similarity takes a file for each pair of species, in the order 12,13,...,23,...; that makes %s, and not %d",
			tell.Counted(n*(n-1)/2, "file"), len(f.similarity))
	case f.similarity != nil && strings.Join(f.similarity, "") == "" || slices.Contains(f.truth, ""):
		return wrongCallf("--truth cannot leave a file out, nor --similarity all of them")
	case f.keptBy < 0 || f.keptBy > n:
		return wrongCallf("--kept-by must be from 1 to %d", n)
	}
	return cmp.Or(oneOf("list", f.list, "members", "groups", "edges"), oneOf("to", f.to, "tsv", "csv"))
}

func (a *app) compareGroups(ctx context.Context, networks []string, f *groupFlags) (c *compare.Comparison, err error) {
	species := speciesFlags{networks: networks, sequences: f.sequences, names: f.names}
	c = a.compare(species, slices.Concat(f.similarity, f.truth)...)
	c.Options.Scores = f.similarity
	c.Options.Truths = f.truth
	c.Options.Search.Fast = f.fast
	c.Options.Pairs, err = a.withListed(ctx, nil, f.pairs)
	return c, err
}

type groupSummary struct {
	Groups   int     `json:"groups"`
	Proteins int     `json:"proteins"`
	InAll    int     `json:"groups_in_all"`
	Wiring   float64 `json:"wiring_weight"`
	*group.Accuracy
}

func (a *app) summariseGroups(r *group.Result, truth group.Truth) groupSummary {
	s := groupSummary{Groups: len(r.Groups), Wiring: r.Wiring}
	for _, g := range r.Groups {
		s.Proteins += len(g.Members)
		if g.Span() == len(r.Networks) {
			s.InAll++
		}
	}
	a.console.say("found %s with %d proteins; groups with all species: %d; the wiring has a weight of %.2g",
		tell.Counted(s.Groups, "group"), s.Proteins, s.InAll, s.Wiring)
	if truth != nil {
		s.Accuracy = new(r.Score(truth))
		a.console.say("against the truth: CN %d, SPE %.3f, and %.3f of the true pairs", s.CN, s.SPE, s.Recall)
	}
	return s
}

func (a *app) savePair(ctx context.Context, c *compare.Comparison, path string) error {
	pair, err := c.Pair(ctx)
	if err != nil {
		return err
	}
	return atomicfile.Write(a.output(path), pair.Write)
}

func (a *app) groups() *cobra.Command {
	var f groupFlags
	cmd := a.command("groups SPECIES SPECIES...", "Align two or more species at once, into groups of counterparts", cobra.MinimumNArgs(2), func(ctx context.Context, args []string) error {
		bringsSequences := func(name string) bool { return a.mayBringSequences(ctx, name) }
		err := f.check(args, bringsSequences)
		if err != nil {
			return err
		}
		c, err := a.compareGroups(ctx, args, &f)
		if err != nil {
			return err
		} else if f.savePair != "" {
			return a.savePair(ctx, c, f.savePair)
		}
		r, err := c.Groups(ctx)
		if err != nil {
			return err
		}
		switch summary := a.summariseGroups(r.Result, r.Truth); {
		case f.json:
			return writeJSON(a.out, summary)
		case f.list == "groups":
			return a.writeTable(f.to, table.Groups(r.Groups))
		case f.list == "edges":
			return a.writeTable(f.to, table.GroupEdges(r.Result, cmp.Or(f.keptBy, len(args)/2+1)))
		}
		return a.writeTable(f.to, table.GroupMembers(r.Result))
	})
	flags := cmd.Flags()
	flags.StringSliceVar(&f.sequences, "sequences", nil, "A,B,...: a FASTA file or species for each network; a species' own may be left out")
	flags.StringSliceVar(&f.similarity, "similarity", nil, "F12,F13,...,F23,...: a table of scores for each pair, in place of the sequences; leave out one that has no hits")
	flags.StringSliceVar(&f.names, "names", nil, "A,B,...: a table of names for each network; any may be empty")
	flags.StringSliceVar(&f.truth, "truth", nil, "A,B,...: each network's proteins with their true function, to score the groups")
	flags.StringVar(&f.savePair, "save-pair", "", "only search two species, and write this file for --pairs")
	flags.StringVar(&f.pairs, "pairs", "", "a file that lists each pair's file from --save-pair, in place of searching")
	flags.BoolVar(&f.fast, "fast", false, "search the sequences with seeds alone, which loses many remote hits")
	flags.StringVar(&f.list, "list", "members", "a row for each of the members, groups, or edges between groups")
	flags.IntVar(&f.keptBy, "kept-by", 0, "the fewest networks that must have a listed edge (default: more than half)")
	flags.StringVar(&f.to, "to", "tsv", "tsv or csv")
	flags.BoolVar(&f.json, "json", false, "print only the counts and scores, as JSON")
	a.reading.addTo(cmd)
	return cmd
}
