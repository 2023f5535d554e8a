package data

import (
	"context"
	"io"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/phylo"
	"github.com/graal-go/graal/pkg/sequence"
)

// Network loads a network file, a catalog name, "kegg:" and an organism's code, or a
// folder of an organism's KGML files. A species' network has its table of names.
func Network(ctx context.Context, name string, options ...format.Options) (*network.Network, error) {
	return catalog.Network(ctx, name, options...)
}

// Networks loads several networks in parallel, with one Options for all or one for each.
func Networks(ctx context.Context, names []string, options ...format.Options) ([]*network.Network, error) {
	return catalog.Networks(ctx, names, options...)
}

// Metabolisms loads all the enzymes of each organism, with their genes and pathways. A name is "kegg:" and a code, or
// a folder of KGML files. Any other network stands for itself, without genes or pathways.
func Metabolisms(ctx context.Context, names ...string) ([]*network.Metabolism, error) {
	return catalog.Metabolisms(ctx, names)
}

// Alignment loads an alignment of g and h.
func Alignment(ctx context.Context, name string, g, h *network.Network, options ...format.Options) (*align.Alignment, error) {
	return catalog.Alignment(ctx, name, g, h, options...)
}

// Pairs loads an alignment without its networks.
func Pairs(ctx context.Context, name string, options ...format.Options) ([]align.Pair, error) {
	return catalog.Pairs(ctx, name, options...)
}

// Orthologs loads true pairs of g and h, which may be many-to-many.
func Orthologs(ctx context.Context, name string, g, h *network.Network, options ...format.Options) ([]align.Pair, error) {
	return catalog.Orthologs(ctx, name, g, h, options...)
}

// Names loads a table of names, or a species' own, for a network's or annotations' WithNameTable.
func Names(ctx context.Context, name string, options ...format.Options) (*names.Table, error) {
	return catalog.Names(ctx, name, options...)
}

// Scores loads sequence scores between g and h. Rows whose names fit only in the other
// order are turned round, and rows that fit in neither are dropped; both are noted. The
// scores that remain are then scaled to at most 1.
func Scores(ctx context.Context, name string, g, h *network.Network, options ...format.Options) (*sequence.Scores, error) {
	return catalog.Scores(ctx, name, g, h, options...)
}

// GO loads an ontology and annotation files against it, with one Options for all of these
// or one for each.
func GO(ctx context.Context, obo string, gafs []string, options ...format.Options) ([]*ontology.Annotations, error) {
	return catalog.GO(ctx, obo, gafs, options...)
}

// Proteome loads protein sequences from a FASTA file or a species. The table helps to tell a gene's
// isoforms. It may be nil, and a species then uses its own.
func Proteome(ctx context.Context, name string, table *names.Table, options ...format.Options) (*sequence.Proteome, error) {
	return catalog.Proteome(ctx, name, table, options...)
}

// List loads a file with a name on each line.
func List(ctx context.Context, name string) ([]string, error) {
	return catalog.Read(ctx, name, func(r io.Reader) ([]string, error) {
		return format.ReadList(ctx, r, name, format.Options{})
	})
}

// Tree loads a tree in Newick's form.
func Tree(ctx context.Context, name string) (*phylo.Tree, error) {
	return catalog.Read(ctx, name, func(r io.Reader) (*phylo.Tree, error) { return phylo.ReadNewick(ctx, r, name) })
}

// Distances merges the files of all parts of a tree, and returns each run's matrix.
func Distances(ctx context.Context, parts ...string) ([]phylo.Distances, error) {
	var m phylo.Merger
	for part, err := range catalog.ParseEach(ctx, parts, phylo.ParsePart) {
		if err == nil {
			err = m.Add(part)
		}
		if err != nil {
			return nil, err
		}
	}
	runs, err := m.Distances()
	if err == nil && m.Warning() != "" {
		tell.Notice(ctx, "%s", m.Warning())
	}
	return runs, err
}

// Constraints returns what GO's taxon constraints say of the species that some annotations are of, for transfer.Options
// or rank.Options. number is NCBI's, or "" for the one that the annotations state.
func Constraints(ctx context.Context, a *ontology.Annotations, number string) (*ontology.Taxon, error) {
	return catalog.Constrain(ctx, a.Ontology, catalog.TaxonSources{Label: a.Label, Taxon: number, Annotations: a})
}
