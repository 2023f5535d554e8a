package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// file is an input with the options for reading it. Its name is "" if there is none.
type file struct {
	name    string
	options format.Options
}

func (c *Comparison) file(name string) file { return file{name, c.Options.Reading[name]} }

// speciesFiles has a species' own files in place of those that were left out.
type speciesFiles struct {
	species                   catalog.Species
	network, sequences, names file
	// isPasted says that the sequences were given as text.
	isPasted bool
}

func (f speciesFiles) hasSequences() bool { return f.sequences.name != "" || f.isPasted }

// filesOf resolves the names of species i, which may take a download the first time.
func (c *Comparison) filesOf(ctx context.Context, i int) (speciesFiles, error) {
	if i == 0 && c.pasted != nil {
		return speciesFiles{species: catalog.Species{Label: c.pasted.Label()}, isPasted: true}, nil
	}
	return c.files[i].get(c.Options.Reading, func() (speciesFiles, error) { return c.resolve(ctx, c.species[i]) })
}

func (c *Comparison) resolve(ctx context.Context, s Files) (f speciesFiles, err error) {
	var resolved [3]catalog.Species
	for k, name := range []string{s.Network, s.Sequences, s.Names} {
		if resolved[k], err = catalog.Resolve(ctx, name); err != nil {
			return f, err
		}
	}
	f.species = resolved[0]
	f.network = file{resolved[0].Name, c.Options.Reading[s.Network]}
	f.sequences = file{resolved[1].Name, c.Options.Reading[s.Sequences]}
	f.names = file{resolved[2].Name, c.Options.Reading[s.Names]}
	if catalog.IsFASTA(ctx, f.network.name, f.network.options) {
		if s.Sequences == "" {
			f.sequences = f.network
		}
		f.network = file{}
	}
	if f.network.name == "" {
		f.species = catalog.Species{Label: stem(cmp.Or(s.Network, s.Sequences))}
	}
	if f.sequences.name == "" && catalog.IsSpecies(f.network.name) {
		f.sequences = file{name: f.network.name}
	}
	for _, source := range []string{f.sequences.name, f.network.name} {
		if s.Names == "" && catalog.IsSpecies(source) {
			f.names = file{name: source}
		}
	}
	return f, nil
}

// stem returns a file's name without its folder and extensions, as a network's label has it.
func stem(path string) string {
	base := filepath.Base(path)
	for _, packing := range []string{".gz", ".xz", ".zip"} {
		base = strings.TrimSuffix(base, packing)
	}
	return cmp.Or(strings.TrimSuffix(base, filepath.Ext(base)), base)
}

func (f speciesFiles) checkSequences() error {
	if f.sequences.name == "" && !catalog.MayBeSpecies(f.network.name) {
		return fmt.Errorf("%s brings no sequences, and topology alone finds no orthologs; "+
			"give FASTA files with Files.Sequences, or a table of scores with Options.Scores", f.network.name)
	}
	return nil
}

func (f speciesFiles) loadNetwork(ctx context.Context) (g *network.Network, err error) {
	switch {
	case f.network.name == "" && !f.hasSequences():
		return nil, errors.New("a species needs a network or sequences, and one has an empty name")
	case f.network.name == "":
		g = network.FromEdges(f.species.Label)
	case catalog.IsSpecies(f.network.name):
		g, err = catalog.SpeciesNetwork(ctx, f.species, f.network.options)
	default:
		g, err = catalog.Network(ctx, f.network.name, f.network.options)
	}
	if err != nil || f.names.name == "" || f.names.name == f.network.name {
		return g, err
	}
	table, err := catalog.Names(ctx, f.names.name, f.names.options)
	if err != nil {
		return nil, err
	}
	return g.WithNameTable(table), nil
}

func (f speciesFiles) loadProteome(ctx context.Context, g *network.Network) (*sequence.Proteome, error) {
	p, err := catalog.Proteome(ctx, f.sequences.name, g.NameTable(), f.sequences.options)
	if err == nil && (f.network.options.IDs || f.sequences.options.IDs) {
		p = p.KeepingIDs()
	}
	return p, err
}

// sayWithoutNetwork is for an answer that goes on without one.
func (f speciesFiles) sayWithoutNetwork(ctx context.Context) {
	tell.Notice(ctx, "%s; this goes on from its sequences alone", catalog.NoNetwork(f.species))
}

// Network returns the network of species i, counted from 0, with its table of names. It is an error if there is none.
func (c *Comparison) Network(ctx context.Context, i int) (*network.Network, error) {
	if i < 0 || i >= len(c.species) {
		return nil, fmt.Errorf("there is no species %d: %d were named, and they count from 0", i, len(c.species))
	}
	ctx = catalog.Together(ctx)
	g, err := c.wiredNetwork(ctx, i)
	if err != nil {
		return nil, err
	}
	catalog.Cite(ctx, c.releasesOf(ctx, i, g.Label(), onlyNetwork))
	return g, nil
}

// Networks returns every species' network. It is an error if one has none.
func (c *Comparison) Networks(ctx context.Context) ([]*network.Network, error) {
	ctx = catalog.Together(ctx)
	networks, err := loadEach(ctx, len(c.species), c.wiredNetwork)
	if err != nil {
		return nil, err
	}
	catalog.Cite(ctx, c.releases(ctx, labelsOf(networks), onlyNetwork)...)
	return networks, nil
}

// network has no nodes for a species without one.
func (c *Comparison) network(ctx context.Context, i int) (*network.Network, error) {
	files, err := c.filesOf(ctx, i)
	if err != nil {
		return nil, err
	}
	return c.networks[i].get(files, func() (*network.Network, error) { return files.loadNetwork(ctx) })
}

// wiredNetwork is for the questions that sequences cannot answer.
func (c *Comparison) wiredNetwork(ctx context.Context, i int) (*network.Network, error) {
	g, err := c.network(ctx, i)
	if err != nil || g.NumEdges() > 0 {
		return g, err
	}
	files, err := c.filesOf(ctx, i)
	return nil, cmp.Or(err, errors.New(catalog.NoNetwork(files.species)))
}

type networkLoader func(ctx context.Context, i int) (*network.Network, error)

func loadEach(ctx context.Context, n int, load networkLoader) ([]*network.Network, error) {
	progress := job.From(ctx).Progress // KEGG's maps take long
	return work.Map(work.Quiet(catalog.Together(ctx)), "", n, func(ctx context.Context, i int) (*network.Network, error) {
		return load(work.WithProgress(ctx, progress), i)
	})
}

// twoNetworks returns the first two, of which the second is nil for a species by itself.
func (c *Comparison) twoNetworks(ctx context.Context) (both [2]*network.Network, err error) {
	loaded, err := loadEach(ctx, min(2, len(c.species)), c.network)
	copy(both[:], loaded)
	return both, err
}

// checkTwo is for the questions about a pair of species.
func (c *Comparison) checkTwo(ctx context.Context) error {
	if len(c.species) < 2 {
		return errors.New("this question needs two species")
	}
	if len(c.species) > 2 {
		tell.Notice(ctx, "this answer rests on the first two species; Groups and the questions about function use all %d", len(c.species))
	}
	return nil
}
