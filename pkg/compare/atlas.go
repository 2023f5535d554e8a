package compare

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/sequence"
)

// Atlas returns what Protein, Term and Terms rest on: the species' networks and annotations, and the first one's
// counterparts in each other. Species without sequences or scores get no counterparts, and a note says so. If only
// the counterparts fail, the atlas comes with the error, so that its names can be looked into.
func (c *Comparison) Atlas(ctx context.Context) (*protein.Atlas, error) {
	a, err := c.atlasOf(c.begin(ctx), c.sources)
	if a == nil {
		return nil, err
	}
	return a.Atlas, err
}

// loadedAtlas is an atlas with the species that it was made from.
type loadedAtlas struct {
	*protein.Atlas
	species []species
	// links has the first species' counterparts and orthologs in each, and nothing for itself.
	links []protein.Donor
	// few are the first species' sequences, if it is only a few of them.
	few *sequence.Proteome
}

func (c *Comparison) atlasOf(ctx context.Context, sources []*source) (*loadedAtlas, error) {
	switch {
	case len(sources) == 0:
		return nil, errors.New("name a species")
	case len(c.Options.Orthologs) >= len(c.sources):
		return nil, errors.New("Options.Orthologs takes at most a file for each species after the first")
	}
	return c.atlas.get([]any{c.Options, len(sources)}, func() (*loadedAtlas, error) { return c.loadAtlas(ctx, sources) })
}

var errOnlyNetworks = errors.New("give the annotations of at least one species with Files.Annotations")

// loadAtlas puts a search, which takes long, off until all the files prove sound.
func (c *Comparison) loadAtlas(ctx context.Context, sources []*source) (_ *loadedAtlas, err error) {
	a := &loadedAtlas{links: make([]protein.Donor, len(sources))}
	if a.few, err = c.fewSequences(ctx); err != nil {
		return nil, err
	}
	if a.species, err = c.loadSpecies(ctx, sources); a.species == nil {
		return nil, err
	}
	subject := a.species[0]
	hasSequences := slices.ContainsFunc(a.species, func(s species) bool { return s.files.hasSequences() })
	isAnnotated := slices.ContainsFunc(a.species, func(s species) bool { return s.annotationFile != "" })
	isLinked := len(sources) > 1 && (hasSequences || len(c.Options.Scores) > 0)
	switch {
	case err != nil:
	case !isLinked && !isAnnotated && !catalog.IsSpecies(subject.files.network.name):
		return nil, errOnlyNetworks
	case isLinked || len(sources) > 1 && subject.annotationFile == "" && c.Options.Orthologs == nil:
		err = c.link(ctx, a)
	case len(sources) > 1 && c.Options.Orthologs == nil:
		tell.Notice(ctx, "without sequences there are no counterparts, so each species is ranked from its own annotations; "+
			"give Files.Sequences or Options.Scores")
	case subject.network.NumNodes() == 0:
		tell.Notice(ctx, "%s, so only its own annotations speak; name a second species for more", catalog.NoNetwork(subject.files.species))
	}
	if err == nil {
		err = c.readOrthologs(ctx, a)
	}
	a.Atlas = c.publicAtlas(a)
	if err == nil {
		a.Releases = c.citeAtlas(ctx, a)
	}
	return a, err
}

func (a *loadedAtlas) isMatched() bool { return len(a.links) > 1 && a.links[1].Counterparts != nil }

func (c *Comparison) publicAtlas(a *loadedAtlas) *protein.Atlas {
	public := &protein.Atlas{Options: c.Options.Rank, SkipRule: !c.Options.PaperRule, Taxon: a.taxon}
	for i, s := range a.species {
		d := a.links[i]
		d.Network, d.Annotations = s.network, s.annotations
		if !a.isMatched() {
			d.Network = s.indexed() // since no counterparts list its proteins
		}
		if i >= 2 {
			public.Further = append(public.Further, d)
			continue
		}
		public.Networks[i], public.Annotations[i] = d.Network, d.Annotations
		public.Counterparts, public.Orthologs = d.Counterparts, d.Orthologs
	}
	return public
}

func (c *Comparison) link(ctx context.Context, a *loadedAtlas) (err error) {
	if a.few != nil {
		err = c.searchFew(ctx, a)
	}
	for i := 1; a.few == nil && err == nil && i < len(a.links); i++ {
		a.links[i].Counterparts, err = c.matchWith(ctx, i)
	}
	// Of a species that has neither nodes nor sequences, only a table of scores lists the proteins.
	for i := 0; err == nil && i < len(a.species); i++ {
		if s := a.species[i]; s.nodes() == nil {
			a.species[i], err = s.withProteins(*a.side(i, max(i, 1))).annotated(ctx, s.annotations)
		}
	}
	return err
}

// side returns the proteins of species i, as the first species' counterparts in a donor have them, or nil.
func (a *loadedAtlas) side(i, donor int) *match.Side {
	switch found := a.links[donor].Counterparts; {
	case found == nil:
		return nil
	case i == 0:
		return &found.Left
	default:
		return &found.Right
	}
}

// roster returns the same proteins as a network, against which a file can be read.
func (a *loadedAtlas) roster(i, donor int) *network.Network {
	if side := a.side(i, donor); side != nil {
		return side.Roster()
	}
	return a.species[i].indexed()
}

func (c *Comparison) readOrthologs(ctx context.Context, a *loadedAtlas) (err error) {
	for k, name := range c.Options.Orthologs {
		donor := k + 1
		if name == "" || donor >= len(a.links) {
			continue
		}
		own, other := a.roster(0, donor), a.roster(donor, donor)
		if a.links[donor].Orthologs, err = catalog.Orthologs(ctx, name, own, other, c.Options.Reading[name]); err != nil {
			return fmt.Errorf("the orthologs of %s and %s: %w", own.Label(), other.Label(), err)
		}
	}
	return nil
}
