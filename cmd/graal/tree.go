package main

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/phylo"
)

func (a *app) tree() *cobra.Command {
	var flags *methodFlags
	var distance, algorithm string
	var runs int
	cmd := a.command("tree NETWORK NETWORK...", "Align all pairs of networks, and print their tree as Newick", cobra.MinimumNArgs(2), func(ctx context.Context, args []string) error {
		if err := cmp.Or(flags.check(), oneOf("distance", distance, "ec", "symmetric", "signature", "overlap"), oneOf("algorithm", algorithm, "upgma", "nj")); err != nil {
			return err
		}
		if flags.Method == "matched" {
			return wrongCallf("a tree cannot use --method matched: its distances measure topology alone, and matched needs the sequences of each pair of species")
		}
		if runs < 1 {
			return wrongCallf("--runs must be at least 1")
		}
		networks, err := a.networks(ctx, args...)
		if err != nil {
			return err
		}
		method, err := a.method(ctx, flags.settings(), nil, nil, nil)
		if err != nil {
			return err
		}
		recipe := phylo.Recipe{Method: method, Distance: phylo.Distance(distance), NeighborJoining: algorithm == "nj", Runs: runs}
		tree, err := recipe.Tree(ctx, networks, a.seed)
		if err != nil {
			return err
		}
		_, err = fmt.Fprintln(a.out, format.Newick(tree))
		return err
	})
	flags = a.addMethod(cmd, false)
	cmd.Flags().StringVar(&distance, "distance", "ec", "overlap (of the nodes' names: the best for enzymes), or by topology alone ec (1 - EC, as in the paper), symmetric or signature")
	cmd.Flags().StringVar(&algorithm, "algorithm", "upgma", "upgma, or nj for neighbour joining")
	cmd.Flags().IntVar(&runs, "runs", 1, "repeat with this many seeds, and label each branch with its support")
	a.reading.addTo(cmd)
	return cmd
}
