package format

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/pkg/network"
)

// ReadFunctions reads a line for each protein of g, with its name and its one true function, as in NAPAbench's .fo files.
func ReadFunctions(ctx context.Context, r io.Reader, name string, g *network.Network, o Options) (map[string]string, error) {
	in, err := openInput(ctx, r, name, orthologs, o)
	if err != nil {
		return nil, err
	}
	functions, side, nodes := map[string]string{}, join.To(g), 0
	err = in.each(func(r row) error {
		protein, function, err := in.names(r)
		if err != nil {
			return err
		} else if side.Has(protein) {
			nodes++
		}
		protein = strings.Clone(side.Take(protein))
		if earlier, seen := functions[protein]; seen && earlier != function {
			return fmt.Errorf("%q has two functions, %q and %q", protein, earlier, function)
		}
		functions[protein] = strings.Clone(function)
		return checkSize(len(functions), 0)
	})
	if err != nil {
		return nil, err
	} else if nodes == 0 {
		return nil, in.Errorf(0, "no name in column %d is a node of %s; give the files in the order of the networks", in.columns[0]+1, g.Label())
	}
	join.Report(ctx, name, side)
	return functions, nil
}
