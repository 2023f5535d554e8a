package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/phylo"
)

// recipeFlags say how tree and distances measure, and what.
type recipeFlags struct {
	method         *methodFlags
	distance, from string
	runs           int
}

func (a *app) addRecipe(cmd *cobra.Command) *recipeFlags {
	f := &recipeFlags{method: a.addMethod(cmd, false)}
	cmd.Flags().StringVar(&f.distance, "distance", "ec",
		"overlap (of the nodes' names: the best for enzymes); by aligning, ec (1 - EC, as in the paper) or symmetric; "+
			"by graphlets, signature (for sparse networks), gcd11, gcd73, gdd or rgf")
	cmd.Flags().IntVar(&f.runs, "runs", 1, "repeat with this many seeds, and label each branch with its support")
	cmd.Flags().StringVar(&f.from, "from", "", "a file with further names, one on each line")
	a.reading.addTo(cmd)
	return f
}

// withListed adds the names that a file lists, if there is one.
func (a *app) withListed(ctx context.Context, names []string, file string) ([]string, error) {
	if file == "" {
		return names, nil
	}
	listed, err := data.List(ctx, file)
	return slices.Concat(names, listed), cmp.Or(err, a.willRead(listed...))
}

// recipe returns how to measure, and the networks' names.
func (a *app) recipe(ctx context.Context, f *recipeFlags, args []string) (r phylo.Recipe, names []string, err error) {
	distances := slices.Concat([]string{"ec", "symmetric", "signature", "overlap"}, graphletDistances)
	if err := cmp.Or(f.method.check(), oneOf("distance", f.distance, distances...)); err != nil {
		return r, nil, err
	} else if f.method.Method == "matched" {
		return r, nil, wrongCallf("a tree cannot use --method matched: its distances measure topology alone, and matched needs the sequences of each pair of species")
	} else if f.runs < 1 {
		return r, nil, wrongCallf("--runs must be at least 1")
	}
	if names, err = a.withListed(ctx, args, f.from); err != nil {
		return r, nil, err
	} else if len(names) < 2 {
		return r, nil, wrongCallf("name at least 2 networks, or list them in a file with --from")
	}
	method, err := a.method(ctx, f.method.settings(), nil, nil, nil)
	return phylo.Recipe{Method: method, Distance: phylo.Distance(f.distance), Runs: f.runs}, names, err
}

func (a *app) distances() *cobra.Command {
	var flags *recipeFlags
	var part, out string
	cmd := a.command("distances NETWORK... --out FILE", "Measure one part of all pairs, for graal tree --distances", cobra.ArbitraryArgs, func(ctx context.Context, args []string) error {
		first, second, _ := strings.Cut(part, "/")
		number, errNumber := strconv.Atoi(first)
		of, errOf := strconv.Atoi(second)
		if errNumber != nil || errOf != nil || number < 1 || number > of {
			return wrongCallf("--part must be I/N with I from 1 to N, such as 3/16, not %q", part)
		} else if out == "" {
			return wrongCallf("--out is required")
		}
		recipe, names, err := a.recipe(ctx, flags, args)
		if err != nil {
			return err
		}
		p, err := recipe.Part(ctx, names, a.networks, number, of, a.seed)
		if err != nil {
			return err
		}
		return atomicfile.Write(a.output(out), p.Write)
	})
	cmd.Flags().StringVar(&part, "part", "1/1", "I/N: the Ith of N even parts")
	flags = a.addRecipe(cmd)
	cmd.Flags().StringVar(&out, "out", "", "the file to write (required)")
	return cmd
}

func (a *app) tree() *cobra.Command {
	var flags *recipeFlags
	var algorithm, matrix, drawing string
	var merge bool
	var cmd *cobra.Command
	cmd = a.command("tree NETWORK NETWORK...", "Align all pairs of networks, and print their tree as Newick", cobra.ArbitraryArgs, func(ctx context.Context, args []string) (err error) {
		if err := cmp.Or(oneOf("algorithm", algorithm, "upgma", "nj"), checkFigure(drawing)); err != nil {
			return err
		}
		var runs []phylo.Distances
		if merge {
			runs, err = a.mergeParts(ctx, cmd.Flags(), args, flags.from)
		} else {
			runs, err = a.measureAll(ctx, flags, args)
		}
		if err == nil && matrix != "" {
			err = atomicfile.Write(a.output(matrix), func(w io.Writer) error { return export.PHYLIP(w, runs[0]) })
		}
		if err != nil {
			return err
		}
		tree, err := phylo.Recipe{NeighborJoining: algorithm == "nj"}.TreeOf(ctx, runs)
		if err == nil && drawing != "" {
			err = a.saveFigure(drawing, figure.Tree(fmt.Sprintf("A tree of %d networks", len(tree.Leaves())), tree, nil))
		}
		if err != nil {
			return err
		}
		_, err = fmt.Fprintln(a.out, tree.Newick())
		return err
	})
	flags = a.addRecipe(cmd)
	cmd.Flags().StringVar(&algorithm, "algorithm", "upgma", "upgma, or nj for neighbour joining")
	cmd.Flags().BoolVar(&merge, "distances", false, "the names are not networks, but all the parts that graal distances wrote")
	cmd.Flags().StringVar(&matrix, "matrix", "", "also write the distances to this file, in PHYLIP's form")
	cmd.Flags().StringVar(&drawing, "figure", "", "also draw the tree into this .svg, .pdf or .png file")
	return cmd
}

func (a *app) measureAll(ctx context.Context, f *recipeFlags, args []string) ([]phylo.Distances, error) {
	recipe, names, err := a.recipe(ctx, f, args)
	if err != nil {
		return nil, err
	}
	networks, err := a.networks(ctx, names...)
	if err != nil {
		return nil, err
	}
	return recipe.Distances(ctx, networks, a.seed)
}

func (a *app) mergeParts(ctx context.Context, flags *pflag.FlagSet, args []string, from string) ([]phylo.Distances, error) {
	for _, flag := range []string{"method", "alpha", "objective", "effort", "distance", "runs", "seed"} {
		if flags.Changed(flag) {
			return nil, wrongCallf("--%s goes to graal distances; the parts record it", flag)
		}
	}
	parts, err := a.withListed(ctx, args, from)
	if err != nil {
		return nil, err
	} else if len(parts) == 0 {
		return nil, wrongCallf("--distances needs the files of the parts")
	}
	return data.Distances(ctx, parts...)
}
