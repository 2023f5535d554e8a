package main

import (
	"cmp"
	"context"

	"github.com/go-gota/gota/dataframe"
	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/table"
)

// goFlags name the GO files.
type goFlags struct {
	ontology, left, right, unmatched string
	networks, taxa                   []string
}

func (a *app) addGO(cmd *cobra.Command, need string) *goFlags {
	f := &goFlags{}
	cmd.Flags().StringVar(&f.ontology, "ontology", "", "the OBO file (default go-basic)")
	cmd.Flags().StringVar(&f.left, "left", "", "the annotations of the first network ("+need+")")
	cmd.Flags().StringVar(&f.right, "right", "", "the annotations of the second network ("+need+")")
	cmd.Flags().StringVar(&f.unmatched, "unmatched", "", "list the mapped and dropped terms and the unresolved names in this .tsv or .csv file")
	a.addNames(cmd)
	a.reading.addTo(cmd)
	return f
}

func (f *goFlags) areGiven() bool { return f.left != "" || f.right != "" }

func (f *goFlags) check() error {
	if f.left == "" || f.right == "" {
		return wrongCallf("--left and --right are required")
	}
	if f.networks != nil && len(f.networks) != 2 {
		return wrongCallf("--networks takes two networks with a comma between them")
	}
	return nil
}

// annotations loads both sides, and says how the names resolve. own has the tables that the networks bring.
func (a *app) annotations(ctx context.Context, f *goFlags, nodes [2][]string, own [2]*names.Table) (left, right *ontology.Annotations, err error) {
	obo := cmp.Or(f.ontology, catalog.OntologyOf(f.left))
	sides, err := data.GO(ctx, obo, []string{f.left, f.right}, a.reading.options(f.left), a.reading.options(f.right))
	if err != nil {
		return nil, nil, err
	}
	tables, err := a.nameTables(ctx)
	if err != nil {
		return nil, nil, err
	}
	for i := range sides {
		sides[i] = sides[i].WithNameTable(cmp.Or(tables[i], own[i])).Among(nodes[i])
	}
	err = a.saveUnmatched(f, sides, nodes[:])
	for i := 0; err == nil && i < len(sides); i++ {
		err = join.CheckAnnotations(ctx, sides[i], nodes[i])
	}
	return sides[0], sides[1], err
}

// saveUnmatched writes the file of --unmatched, if there is one, for each side that has annotations.
func (a *app) saveUnmatched(f *goFlags, sides []*ontology.Annotations, nodes [][]string) error {
	if f.unmatched == "" {
		return nil
	}
	var frames []dataframe.DataFrame
	for i, side := range sides {
		if side != nil {
			frames = append(frames, table.Unmatched(side, nodes[i]))
		}
	}
	if frames == nil {
		a.console.say("--unmatched has no effect without annotations")
		return nil
	}
	all := frames[0]
	for _, more := range frames[1:] {
		all = all.RBind(more)
	}
	return table.Save(a.output(f.unmatched), all)
}

// annotated is an alignment with its annotations, and with its networks if they were named.
type annotated struct {
	pairs       []align.Pair
	alignment   *align.Alignment
	names       [2][]string
	left, right *ontology.Annotations
}

func (a *app) annotatedPairs(ctx context.Context, f *goFlags, name string) (in annotated, err error) {
	if err := f.check(); err != nil {
		return in, err
	}
	a.console.showDetails()
	var own [2]*names.Table
	if f.networks == nil {
		if in.pairs, err = data.Pairs(ctx, name, a.reading.options(name)); err != nil {
			return in, err
		}
		for _, p := range in.pairs {
			in.names[0], in.names[1] = append(in.names[0], p.Left), append(in.names[1], p.Right)
		}
	} else {
		if in.alignment, err = a.alignment(ctx, f.networks[0], f.networks[1], name); err != nil {
			return in, err
		}
		g, h := in.alignment.Networks()
		in.pairs, in.names = in.alignment.Pairs(), [2][]string{g.Names(), h.Names()}
		own = [2]*names.Table{g.NameTable(), h.NameTable()}
	}
	in.left, in.right, err = a.annotations(ctx, f, in.names, own)
	return in, err
}
