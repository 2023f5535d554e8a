package main

import (
	"cmp"
	"context"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/synthetic"
	"github.com/graal-go/graal/pkg/table"
)

func (a *app) data() *cobra.Command {
	cmd := &cobra.Command{
		Use: "data", Short: "List or fetch the catalog", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return wrongCallf("use \"graal data list\" or \"graal data fetch\"")
		},
	}
	cmd.AddCommand(a.command("list", "List the catalog, and where each entry is at hand", cobra.NoArgs, func(context.Context, []string) error {
		b := table.New("name", "at_hand", "about")
		add := func(name, about string) { b.Add(name, cmp.Or(data.Where(name), "no"), about) }
		for _, e := range data.Catalog() {
			add(e.Name, e.About)
		}
		for _, o := range data.Organisms() {
			add(o.Network, o.Name)
		}
		for _, name := range synthetic.Names() {
			add(name, "synthetic study")
		}
		return table.WriteTSV(a.out, b.Frame())
	}))
	cmd.AddCommand(a.command("fetch [NAME...]", "Download entries; by default all but KEGG's", cobra.ArbitraryArgs, func(ctx context.Context, names []string) error {
		if len(names) == 0 {
			for _, e := range data.Catalog() {
				names = append(names, e.Name)
			}
		}
		for _, name := range names {
			path, err := data.Fetch(ctx, name)
			if err != nil {
				return err
			}
			fmt.Fprintf(a.out, "%s\t%s\n", name, cmp.Or(path, "built in"))
		}
		return nil
	}))
	return cmd
}
