package catalog

import (
	"context"
	"fmt"
	"os"

	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
)

// hasAuthorsOrder reports whether name is one of the paper's networks, and not a file of the user's own.
func hasAuthorsOrder(name string) bool {
	info, err := os.Stat(name)
	ownFile := err == nil && !info.IsDir()
	return !ownFile && listed(name+OrderedSuffix)
}

// useAuthorsOrder gives g the order of the catalog's LEDA file of that name. The file is read only when the
// published method asks, so every other method works with the edge list alone.
func useAuthorsOrder(g *network.Network, name string) {
	fileorder.SetLater(g, func(ctx context.Context) (*fileorder.Order, error) {
		path, err := Fetch(ctx, name) // and not a file of that name in the working directory
		if err != nil {
			return nil, err
		}
		in, err := open(ctx, path, false)
		if err != nil {
			return nil, err
		}
		defer in.Close()
		record(ctx, name, in.sum, "")
		ordered, err := format.ReadNetwork(ctx, in.Reader, path, format.Options{})
		if err != nil {
			return nil, err
		}
		if ordered.Digest() != g.Digest() {
			return nil, fmt.Errorf("%s cannot give the order of %s, since it is not the same network", path, g.Label())
		}
		return fileorder.Of(ctx, ordered)
	})
}
