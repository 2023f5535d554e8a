package main

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/internal/sources/synthetic"
	"github.com/graal-go/graal/pkg/table"
)

func (a *app) data() *cobra.Command {
	cmd := &cobra.Command{
		Use: "data", Short: "List or fetch the catalog, find a species, and see or clear the cache", Args: cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			return wrongCallf("use \"graal data\" with list, fetch, species, cache or clear")
		},
	}
	cmd.AddCommand(a.dataList(), a.dataFetch(), a.dataSpecies(), a.dataCache(), a.dataClear())
	return cmd
}

func (a *app) dataList() *cobra.Command {
	return a.command("list", "List the catalog, and where each entry is at hand", cobra.NoArgs, func(context.Context, []string) error {
		b := table.New("name", "at_hand", "about")
		add := func(name, about string) { b.Add(name, cmp.Or(data.Where(name), "no"), about) }
		for _, e := range data.Catalog() {
			add(e.Name, e.About)
		}
		for _, species := range catalog.Everyday() {
			if !slices.ContainsFunc(data.Catalog(), func(e data.Entry) bool { return e.Name == species.Label }) {
				b.Add(species.Label, cmp.Or(data.Where(species.Name), "no"), "another name of "+species.Name)
			}
		}
		b.Add("string:TAXON", "", "any organism in STRING, with sequences and names; see graal data species")
		for _, o := range data.Organisms() {
			add(o.Network, o.Name)
		}
		for _, name := range synthetic.Names() {
			add(name, "synthetic study")
		}
		return table.WriteTSV(a.out, b.Frame())
	})
}

func (a *app) dataFetch() *cobra.Command {
	var refresh bool
	var from string
	cmd := a.command("fetch [NAME...]", "Download entries, or all that a species needs; by default the whole catalog", cobra.ArbitraryArgs, func(ctx context.Context, names []string) error {
		names, err := a.withListed(ctx, names, from)
		if err != nil {
			return err
		}
		ctx = catalog.Together(ctx)
		if len(names) == 0 {
			names = catalog.Required()
		}
		if err := fetchNeeded(ctx, names, refresh); err != nil {
			return err
		}
		for _, name := range names {
			path, err := data.Fetch(ctx, name)
			if err != nil {
				return err
			}
			fmt.Fprintf(a.out, "%s\t%s\n", name, cmp.Or(path, "built in"))
		}
		return nil
	})
	cmd.Flags().StringVar(&from, "from", "", "a file with further names, one on each line")
	cmd.Flags().BoolVar(&refresh, "refresh", false, "download them again even if they are cached")
	return cmd
}

// fetchNeeded gets all that questions about the names can read.
func fetchNeeded(ctx context.Context, names []string, refresh bool) error {
	if refresh {
		if err := data.Refresh(ctx, names...); err != nil {
			return err
		}
	}
	done := slices.Clone(names)
	for _, name := range names {
		needed, err := catalog.Needs(ctx, name)
		if err != nil {
			return err
		}
		for _, further := range needed {
			if refresh && !slices.Contains(done, further) {
				done = append(done, further)
				err = data.Refresh(ctx, further)
			} else {
				_, err = data.Fetch(ctx, further)
			}
			if err != nil {
				return err
			}
		}
	}
	return nil
}

func (a *app) dataSpecies() *cobra.Command {
	return a.command("species NAME...", "Find an organism in STRING by its name", cobra.MinimumNArgs(1), func(ctx context.Context, words []string) error {
		taxa, err := data.FindTaxa(ctx, strings.Join(words, " "))
		if err != nil {
			return err
		}
		b := table.New("species", "name")
		for _, t := range taxa {
			b.Add(t.Species, t.Name)
		}
		return table.WriteTSV(a.out, b.Frame())
	})
}

func (a *app) dataCache() *cobra.Command {
	return a.command("cache", "Say where the cache is and what it holds", cobra.NoArgs, func(context.Context, []string) error {
		b := table.New("part", "files", "bytes", "directory")
		for _, part := range data.CacheParts() {
			b.Add(part.Name, part.Files, int(part.Bytes), data.CacheDir())
		}
		return table.WriteTSV(a.out, b.Frame())
	})
}

func (a *app) dataClear() *cobra.Command {
	return a.command("clear results|downloads|kegg|all", "Empty a part of the cache", cobra.ExactArgs(1), func(_ context.Context, args []string) error {
		cleared := false
		for _, part := range data.CacheParts() {
			if args[0] == part.Name || args[0] == "all" {
				if err := data.ClearCache(part.Name); err != nil {
					return err
				}
				cleared = true
				a.console.say("%s: removed %s of %.1f MB", part.Name, tell.Counted(part.Files, "file"), float64(part.Bytes)/1e6)
			}
		}
		if !cleared {
			return wrongCallf("name results, downloads, kegg or all, not %q", args[0])
		}
		return nil
	})
}
