package main

import (
	"context"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/pkg/page"
)

func (a *app) protein() *cobra.Command {
	var inputs *atlasFlags
	var name, out string
	short := "Show on one page what a protein is, its counterparts, and what it may do"
	cmd := a.command("protein G [H] --protein NAME --ontology OBO [--left GAF] [--right GAF]", short, cobra.RangeArgs(1, 2), func(ctx context.Context, args []string) error {
		if name == "" {
			return wrongCallf("--protein is required")
		} else if extension := strings.ToLower(filepath.Ext(out)); out != "" && extension != ".html" && extension != ".htm" {
			return wrongCallf("--out must name an .html file")
		}
		atlas, err := a.atlas(ctx, inputs, args)
		if err != nil {
			return err
		}
		profiles, err := atlas.Protein(ctx, name)
		if err != nil {
			return err
		} else if out != "" {
			return page.Save(a.output(out), profiles)
		}
		return page.WriteText(a.out, profiles)
	})
	inputs = a.addAtlas(cmd)
	cmd.Flags().StringVar(&name, "protein", "", "a protein of either side, by name, id, symbol or synonym (required)")
	cmd.Flags().StringVar(&out, "out", "", "write a self-contained .html file, and print nothing")
	return cmd
}
