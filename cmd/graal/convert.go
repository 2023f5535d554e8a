package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/format"
)

func (a *app) convert() *cobra.Command {
	var to string
	cmd := a.command("convert NETWORK", "Print a network as it was understood", cobra.ExactArgs(1), func(ctx context.Context, args []string) error {
		if err := oneOf("to", to, "el", "gw", "graphml", "sif"); err != nil {
			return err
		}
		networks, err := a.networks(ctx, args...)
		if err != nil {
			return err
		}
		g, isolated := networks[0], 0
		for v := range g.NumNodes() {
			isolated += 1 - min(1, g.Degree(v))
		}
		if a.console.say("%v", g); isolated > 0 && to == "el" {
			a.console.say("an edge list leaves out the %d isolated node(s); the other formats keep them", isolated)
		}
		return format.WriteNetwork(a.out, g, to)
	})
	cmd.Flags().StringVar(&to, "to", "el", "el, gw, graphml or sif")
	a.reading.addTo(cmd)
	return cmd
}
