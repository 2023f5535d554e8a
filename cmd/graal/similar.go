package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
	"github.com/graal-go/graal/pkg/table"
)

// leastTellingDegree is the degree from which a node can stand at every orbit.
const leastTellingDegree = 4

type similarFlags struct {
	node, to, figure string
	top              int
}

func (f similarFlags) check() error {
	switch {
	case f.node == "":
		return wrongCallf("--node NAME is required")
	case f.top < 0:
		return wrongCallf("--top must be 0 or more")
	}
	return cmp.Or(oneOf("to", f.to, "tsv", "csv"), checkFigure(f.figure))
}

func (a *app) similar() *cobra.Command {
	var f similarFlags
	short := "List the nodes that are wired like one node, in its own network or another"
	cmd := a.command("similar NETWORK [OTHER] --node NAME", short, cobra.RangeArgs(1, 2), func(ctx context.Context, args []string) error {
		if err := f.check(); err != nil {
			return err
		}
		networks, err := a.namedNetworks(ctx, slices.Compact(slices.Clone(args))...)
		if err != nil {
			return err
		}
		return a.writeSimilar(ctx, networks[0], networks[len(networks)-1], f)
	})
	flags := cmd.Flags()
	flags.StringVar(&f.node, "node", "", "a node of NETWORK (required)")
	flags.IntVar(&f.top, "top", 0, "print only this many; 0 is all")
	flags.StringVar(&f.to, "to", "tsv", "tsv or csv")
	flags.StringVar(&f.figure, "figure", "", "draw the first 20 into this .svg, .pdf or .png file")
	flags.SetNormalizeFunc(proteinIsNode)
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return cmd
}

// proteinIsNode takes --protein for --node, since the commands about species call it that.
func proteinIsNode(_ *pflag.FlagSet, name string) pflag.NormalizedName {
	if name == "protein" {
		return "node"
	}
	return pflag.NormalizedName(name)
}

func (a *app) writeSimilar(ctx context.Context, g, h *network.Network, f similarFlags) error {
	u, err := g.Find(f.node)
	if err != nil {
		return err
	}
	matches, err := signature.Nearest(ctx, g, f.node, h, h.NumNodes())
	if err != nil {
		return err
	}
	a.console.say("%s has degree %d. Its similarity to the median node of %s is %.3f.",
		g.Symbol(u), g.Degree(u), h.Label(), signature.Quantile(matches, 0.5).Similarity)
	if g.Degree(u) < leastTellingDegree {
		a.console.say("With so few neighbours, many unrelated nodes are wired alike.")
	}
	if f.top > 0 {
		matches = matches[:min(f.top, len(matches))]
	}
	b := table.New("node", "similarity", "degree", "symbol")
	for i, m := range matches {
		v, _ := h.Index(m.Name)
		b.Add(m.Name, m.Similarity, m.Degree, h.Symbol(v))
		matches[i].Name = h.Symbol(v) // for the figure
	}
	if f.figure != "" {
		title := fmt.Sprintf("The nodes of %s that are wired most like %s", h.Label(), g.Symbol(u))
		if err := a.saveFigure(f.figure, figure.Matches(title, matches)); err != nil {
			return err
		}
	}
	return a.writeTable(f.to, b.Frame())
}
