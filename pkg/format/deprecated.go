package format

import (
	"context"
	"io"
	"time"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/phylo"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/transfer"
)

// WriteCounterparts writes GraphML.
//
// Deprecated: Use export.Counterparts.
func WriteCounterparts(w io.Writer, r *match.Result, candidates []match.Candidate, networks [2]*network.Network) error {
	return export.Counterparts(w, r, candidates, networks)
}

// SaveCounterparts is WriteCounterparts to a file.
//
// Deprecated: Use notebook.Save, or export.Counterparts.
func SaveCounterparts(path string, r *match.Result, candidates []match.Candidate, networks [2]*network.Network) error {
	return atomicfile.Write(path, func(w io.Writer) error { return export.Counterparts(w, r, candidates, networks) })
}

// WriteModules writes GraphML.
//
// Deprecated: Use export.Modules.
func WriteModules(w io.Writer, r *module.Result) error { return export.Modules(w, r) }

// SaveModules is WriteModules to a file.
//
// Deprecated: Use notebook.Save, or export.Modules.
func SaveModules(path string, r *module.Result) error {
	return atomicfile.Write(path, func(w io.Writer) error { return export.Modules(w, r) })
}

// WriteGAF writes GAF 2.2.
//
// Deprecated: Use export.GAF.
func WriteGAF(w io.Writer, predictions []transfer.Prediction, date time.Time) error {
	return export.GAF(w, predictions, date)
}

// WriteHits writes BLAST's table.
//
// Deprecated: Use export.Hits.
func WriteHits(w io.Writer, hits []search.Hit) error { return export.Hits(w, hits) }

// WriteOrbits writes ndump2.
//
// Deprecated: Use export.Orbits.
func WriteOrbits(ctx context.Context, w io.Writer, g *network.Network, signatures []graphlet.Signature) error {
	return export.Orbits(ctx, w, g, signatures)
}

// WritePHYLIP writes a matrix of distances.
//
// Deprecated: Use export.PHYLIP.
func WritePHYLIP(w io.Writer, d phylo.Distances) error { return export.PHYLIP(w, d) }

// Newick returns a tree as one line.
//
// Deprecated: Use the tree's own Newick.
func Newick(t *phylo.Tree) string { return t.Newick() }

// ReadNewick reads the first tree in a file.
//
// Deprecated: Use phylo.ReadNewick.
func ReadNewick(ctx context.Context, r io.Reader, name string, o Options) (*phylo.Tree, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	return phylo.ReadNewick(ctx, source, name)
}

// ReadComplexes reads a table from Complex Portal.
//
// Deprecated: Use ReadComplexPortal.
func ReadComplexes(ctx context.Context, r io.Reader, name string, o Options) (all []module.Complex, err error) {
	rows, err := ReadComplexPortal(ctx, r, name, o)
	for _, row := range rows {
		all = append(all, module.Complex(row))
	}
	return all, err
}
