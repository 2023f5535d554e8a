package main

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/spf13/cobra"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// nameFlag is --names, with its tables once they are loaded.
type nameFlag struct {
	files   []string
	species int // set by a command that takes any number of them
	once    sync.Once
	tables  [2]*names.Table
	err     error
}

func (a *app) addNames(cmd *cobra.Command) {
	cmd.Flags().StringSliceVar(&a.names.files, "names", nil, "A,B: a table of names for each side, such as gene_info; either may be empty")
}

// check allows a file for each of the command's species.
func (f *nameFlag) check() error {
	if f.files != nil && len(f.files) != 2 && len(f.files) != f.species {
		return wrongCallf("--names takes two files with a comma between them, or one for each of more species; " +
			"leave one out as in --names A, or --names ,B")
	}
	return nil
}

// nameTables returns each side's table, which is nil if none was given.
func (a *app) nameTables(ctx context.Context) ([2]*names.Table, error) {
	f := &a.names
	f.once.Do(func() {
		for side, file := range f.files {
			if file != "" && f.err == nil {
				f.tables[side], f.err = data.Names(ctx, file, a.reading.options(file))
			}
		}
	})
	return f.tables, f.err
}

// pair loads the two networks of a command, each with its table of names.
func (a *app) pair(ctx context.Context, left, right string) (g, h *network.Network, err error) {
	networks, err := a.namedNetworks(ctx, left, right)
	if err != nil {
		return nil, nil, err
	}
	return networks[0], networks[1], nil
}

// namedNetworks loads one or two networks, each with its table of names.
func (a *app) namedNetworks(ctx context.Context, names ...string) ([]*network.Network, error) {
	networks, err := a.networks(ctx, names...)
	if err != nil {
		return nil, err
	}
	tables, err := a.nameTables(ctx)
	for side, g := range networks {
		networks[side] = g.WithNameTable(cmp.Or(tables[side], g.NameTable()))
	}
	return networks, err
}

// proteinsFlag collects each --protein. An empty one asks for none, as it does in a script whose variable is unset.
type proteinsFlag []string

func (p *proteinsFlag) String() string { return strings.Join(*p, " ") }
func (p *proteinsFlag) Type() string   { return "string" }

func (p *proteinsFlag) Set(name string) error {
	if name != "" && !slices.Contains(*p, name) {
		*p = append(*p, name)
	}
	return nil
}
