package main

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/internal/topology/aligners"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
)

// methodFlags choose an aligner.
type methodFlags struct {
	flags *pflag.FlagSet
	evidenceFlags
	Method, Objective string
	Alpha, Beta       float64
	Effort, Runs      int
	Core              bool
	Start, Anchors    string
}

func (a *app) addMethod(cmd *cobra.Command, withSequence bool) *methodFlags {
	m := &methodFlags{flags: cmd.Flags(), Beta: 1, Runs: 1}
	m.flags.StringVar(&m.Method, "method", "graal",
		"graal (the paper's text), published (its authors' program), probable (the best for two views of one network), "+
			"isorank, refined, matched or random")
	m.flags.Float64Var(&m.Alpha, "alpha", aligners.Defaults.Alpha,
		"graal, published: the weight of signatures against degrees; isorank: of topology against a uniform prior")
	m.flags.StringVar(&m.Objective, "objective", string(aligners.Defaults.Objective), "refined: maximise s3 or ec")
	m.flags.IntVar(&m.Effort, "effort", aligners.Defaults.Effort, "refined: the amount of work, 1 to 5")
	if withSequence {
		m.addTo(m.flags, "a file of sequence scores; needs --beta, but not for matched or probable")
		m.flags.Float64Var(&m.Beta, "beta", 1, "the weight of topology against the sequence scores")
	}
	a.addSeed(cmd)
	return m
}

func (m *methodFlags) addRuns() {
	m.flags.IntVar(&m.Runs, "runs", 1, "align with this many seeds, and keep the one with the highest EC")
	m.flags.BoolVar(&m.Core, "core", false, "keep only the pairs that all the runs have")
}

// check refuses values out of range, and flags that the method would ignore.
func (m *methodFlags) check() error {
	given, scored := m.flags.Changed, m.Similarity != ""
	switch {
	case !(0 <= m.Alpha && m.Alpha <= 1 && 0 <= m.Beta && m.Beta <= 1):
		return wrongCallf("--alpha and --beta must be between 0 and 1")
	case m.Runs < 1 || m.Core && m.Runs < 2:
		return wrongCallf("--runs must be at least 1, and at least 2 with --core")
	case m.Effort < 1 || m.Effort > 5:
		return wrongCallf("--effort must be from 1 to 5")
	case m.Method == "matched" && (given("beta") || given("alpha")):
		return wrongCallf("--method matched takes no --beta or --alpha: its model weighs sequence against topology")
	case m.Method == "probable" && (given("beta") || given("alpha")):
		return wrongCallf("--method probable takes no --beta or --alpha: it learns what the scores and the edges are worth")
	case m.Method != "probable" && given("anchors"):
		return wrongCallf("--method %s cannot hold --anchors fixed; use --method probable", m.Method)
	case m.Method != "matched" && (m.Sequences != "" || m.Fast):
		return wrongCallf("--sequences and --fast are only for --method matched; graal search makes scores for the others")
	case scored && !given("beta") && m.Method != "matched" && m.Method != "probable":
		return wrongCallf("--similarity needs --beta, the weight of topology against the scores, such as --beta 0.5; --method matched needs none")
	case given("beta") && !scored:
		return wrongCallf("--beta needs --similarity")
	case m.Method != "refined" && (given("objective") || given("effort") || given("start")):
		return wrongCallf("--objective, --effort and --start are only for --method refined")
	case given("alpha") && (m.Method == "refined" || m.Method == "random" || m.Method == "isorank" && scored):
		return wrongCallf("--alpha is only for graal and published, and for isorank without --similarity")
	case scored && m.Method == "random":
		return wrongCallf("--method random takes no --similarity")
	}
	return cmp.Or(m.evidenceFlags.check(), oneOf("method", m.Method, aligners.Names()...), oneOf("objective", m.Objective, "s3", "ec"))
}

// matched builds that aligner, and returns the networks that it loads on the way.
func (a *app) matched(ctx context.Context, m settings, inputs []string) (method align.Method, g, h *network.Network, err error) {
	evidence := evidenceFlags{Similarity: m.Similarity, Sequences: m.Sequences, Fast: m.Fast}
	if err := a.checkLinked(ctx, evidence, inputs[:2]); err != nil {
		return nil, nil, nil, err
	}
	c := a.compareWith(inputs[:2], evidence, nil)
	found, err := c.Counterparts(ctx)
	if err != nil {
		return nil, nil, nil, err
	}
	networks, err := c.Networks(tell.Silent(ctx)) // the counterparts have made their notes
	if err != nil {
		return nil, nil, nil, err
	}
	return aligners.Settings{Counterparts: found.Result}.Method("matched"), networks[0], networks[1], nil
}

// method builds the aligner. g and h, and the names that they were loaded by, are needed only with sequences or scores.
func (a *app) method(ctx context.Context, m settings, inputs []string, g, h *network.Network) (align.Method, error) {
	if m.Method == "matched" {
		method, _, _, err := a.matched(ctx, m, inputs)
		return method, err
	}
	s, err := a.alignerSettings(ctx, m, inputs, g, h)
	return s.Method(m.Method), err
}

func (a *app) alignerSettings(ctx context.Context, m settings, inputs []string, g, h *network.Network) (aligners.Settings, error) {
	s := aligners.Settings{Alpha: m.Alpha, Objective: refine.Objective(m.Objective), Effort: m.Effort}
	if m.Similarity == "" {
		return s, nil
	}
	scores, err := data.Scores(ctx, m.Similarity, g, h, a.reading.options(m.Similarity))
	if errors.Is(err, join.ErrNoRow) && slices.ContainsFunc(inputs, catalog.MayBeSpecies) {
		// A search's table names the sequences, and not the nodes.
		g, h = withSequenceNames(ctx, inputs[0], g), withSequenceNames(ctx, inputs[1], h)
		scores, err = data.Scores(ctx, m.Similarity, g, h, a.reading.options(m.Similarity))
	}
	if err == nil {
		s.Sequence = scores.Blend(m.Beta)
	}
	return s, err
}

// withSequenceNames returns a named species' network with the names of its FASTA headers, and any other as it is.
func withSequenceNames(ctx context.Context, species string, g *network.Network) *network.Network {
	if !catalog.MayBeSpecies(species) {
		return g
	}
	proteome, err := data.Proteome(ctx, species, g.NameTable())
	if err != nil {
		return g
	}
	proteins, err := match.Species{Network: g, Proteome: proteome}.Proteins(ctx)
	if err != nil {
		return g
	}
	return g.WithNameTable(proteins.Roster().NameTable())
}
