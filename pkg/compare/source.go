package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// source is one species as it was named. It reads each of its files when a question first needs it.
type source struct {
	*Comparison
	given  Files
	pasted *sequence.Proteome // takes the files' place, if it is not nil

	resolved       remembered[speciesFiles]
	readNetwork    remembered[*network.Network]
	readProteome   remembered[notedProteome]
	annotationName remembered[string]
	complexesName  remembered[string]
	counterparts   remembered[*match.Result] // of the first species in this one
}

// files resolves the species' names, which may take a download the first time.
func (s *source) files(ctx context.Context) (speciesFiles, error) {
	if s.pasted != nil {
		return speciesFiles{species: catalog.Resolved{Label: s.pasted.Label()}, isPasted: true}, nil
	}
	return s.resolved.get(s.Options.Reading, func() (speciesFiles, error) { return s.resolve(ctx, s.given) })
}

// network has no nodes for a species without one.
func (s *source) network(ctx context.Context) (*network.Network, error) {
	f, err := s.files(ctx)
	if err != nil {
		return nil, err
	}
	return s.readNetwork.get(f, func() (*network.Network, error) { return f.loadNetwork(ctx) })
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

// wiredNetwork is for the questions that sequences cannot answer.
func (s *source) wiredNetwork(ctx context.Context) (*network.Network, error) {
	g, err := s.network(ctx)
	if err != nil || g.NumEdges() > 0 {
		return g, err
	}
	f, err := s.files(ctx)
	return nil, cmp.Or(err, errors.New(catalog.NoNetwork(f.species)))
}

// withSequences returns the network and the proteome.
func (s *source) withSequences(ctx context.Context) (both match.Species, err error) {
	if both.Network, err = s.network(ctx); err != nil {
		return both, err
	}
	f, _ := s.files(ctx) // the network has resolved them
	if err := f.checkSequences(); err != nil {
		return both, err
	}
	read, err := s.readProteome.get(f, func() (read notedProteome, err error) {
		recording := cache.Recording(tell.Silent(ctx), &read.notes)
		read.Proteome, err = catalog.Proteome(recording, f.sequences.name, both.Network.NameTable(), f.sequences.options)
		if err == nil && (f.network.options.IDs || f.sequences.options.IDs) {
			read.Proteome = read.KeepingIDs()
		}
		return read, err
	})
	tell.Send(ctx, read.notes...)
	both.Proteome = read.Proteome
	return both, err
}

// notedProteome has the notes of its reading, since two cached results each need them.
type notedProteome struct {
	*sequence.Proteome
	notes []tell.Note
}

// annotationFile is "" if the species has none.
func (s *source) annotationFile(ctx context.Context) (string, error) {
	if s.given.Annotations != "" {
		return s.given.Annotations, nil
	}
	return s.brought(ctx, &s.annotationName, catalog.AnnotationsOf)
}

// finder returns the catalog name of what a species brings of one kind, or "".
type finder func(context.Context, catalog.Resolved) (string, error)

func (s *source) brought(ctx context.Context, name *remembered[string], find finder) (string, error) {
	f, err := s.files(ctx)
	if err != nil || s.Options.GivenOnly {
		return "", err
	}
	return name.get(f.species, func() (string, error) { return find(ctx, f.species) })
}

// loadEach loads something of each species, side by side.
func loadEach[T any](ctx context.Context, sources []*source, load func(*source, context.Context) (T, error)) ([]T, error) {
	progress := job.From(ctx).Progress // KEGG's maps take long
	return work.Map(work.Quiet(ctx), "", len(sources), func(ctx context.Context, i int) (T, error) {
		return load(sources[i], work.WithProgress(ctx, progress))
	})
}

// Network returns the network of species i, counted from 0, with its table of names. It is an error if there is none.
func (c *Comparison) Network(ctx context.Context, i int) (*network.Network, error) {
	if i < 0 || i >= len(c.sources) {
		return nil, fmt.Errorf("there is no species %d: %d were named, and they count from 0", i, len(c.sources))
	}
	networks, err := citedNetworks(c.begin(ctx), c.sources[i:i+1])
	if err != nil {
		return nil, err
	}
	return networks[0], nil
}

// Networks returns every species' network. It is an error if one has none.
func (c *Comparison) Networks(ctx context.Context) ([]*network.Network, error) {
	return citedNetworks(c.begin(ctx), c.sources)
}

func citedNetworks(ctx context.Context, sources []*source) ([]*network.Network, error) {
	networks, err := loadEach(ctx, sources, (*source).wiredNetwork)
	if err == nil {
		cite(ctx, sources, networks, onlyNetwork)
	}
	return networks, err
}

// twoNetworks returns the first two, of which the second is nil for a species by itself.
func (c *Comparison) twoNetworks(ctx context.Context) (both [2]*network.Network, err error) {
	loaded, err := loadEach(c.begin(ctx), c.sources[:min(2, len(c.sources))], (*source).network)
	copy(both[:], loaded)
	return both, err
}
