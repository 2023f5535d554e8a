package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/format"
)

func (a *app) convert() *cobra.Command {
	var to string
	cmd := a.command("convert NETWORK", "Print a network as it was understood", cobra.ExactArgs(1), func(ctx context.Context, args []string) error {
		a.console.showDetails()
		if err := oneOf("to", to, "el", "tsv", "gw", "graphml", "sif"); err != nil {
			return err
		}
		networks, err := a.networks(ctx, args...)
		if err != nil {
			return err
		}
		g, isolated := networks[0], 0
		for v := range g.NumNodes() {
			if g.Degree(v) == 0 {
				isolated++
			}
		}
		a.console.say("%v", g)
		if isolated > 0 && (to == "el" || to == "tsv") {
			a.console.say("an edge list leaves out %s; the other formats keep such nodes", tell.Counted(isolated, "isolated node"))
		}
		if (g.Weighted() || g.Directed()) && (to == "el" || to == "sif") {
			a.console.say("%s has only the names; --to tsv, gw or graphml keeps weights and directions", to)
		}
		return format.WriteNetwork(a.out, g, to)
	})
	cmd.Flags().StringVar(&to, "to", "el", "el, tsv, gw, graphml or sif; tsv, gw and graphml keep weights and directions")
	a.reading.addTo(cmd)
	return cmd
}
