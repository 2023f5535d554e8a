package compare

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/sequence"
)

// Atlas returns what Protein, Term and Terms rest on: the species' networks and annotations, and the first one's
// counterparts in each other. Species without sequences or scores get no counterparts, and a note says so. If only
// the counterparts fail, the atlas comes with the error, so that its names can be looked into.
func (c *Comparison) Atlas(ctx context.Context) (*protein.Atlas, error) {
	return c.atlasOf(ctx, len(c.species))
}

// atlasOf is Atlas for the first n species.
func (c *Comparison) atlasOf(ctx context.Context, n int) (*protein.Atlas, error) {
	if n == 0 {
		return nil, errors.New("name a species")
	}
	return c.atlas.get([]any{c.Options, n}, func() (*protein.Atlas, error) { return c.loadAtlas(catalog.Together(ctx), n) })
}

var errOnlyNetworks = errors.New("give the annotations of at least one species with Files.Annotations")

// atlasLoader loads the parts of an atlas step by step.
type atlasLoader struct {
	*Comparison
	files []speciesFiles
	// annotations has each species' file, or "".
	annotations []string
	// loaded has the subject too, which has no counterparts or orthologs of its own.
	loaded []protein.Donor
	// few are the subject's sequences, if it is only a few of them.
	few *sequence.Proteome
}

func (c *Comparison) loadAtlas(ctx context.Context, n int) (_ *protein.Atlas, err error) {
	l := &atlasLoader{Comparison: c, files: make([]speciesFiles, n), loaded: make([]protein.Donor, n)}
	for i := range n {
		if l.files[i], err = c.filesOf(ctx, i); err != nil {
			return nil, err
		}
	}
	if len(c.Options.Orthologs) >= len(c.species) {
		return nil, errors.New("Options.Orthologs takes at most a file for each species after the first")
	}
	if l.few, err = c.fewSequences(ctx); err != nil {
		return nil, err
	}
	if err := l.readFiles(ctx); err != nil {
		return nil, err
	}
	hasSequences := slices.ContainsFunc(l.files, speciesFiles.hasSequences)
	isLinked := n > 1 && (hasSequences || len(c.Options.Scores) > 0)
	if !isLinked && cmp.Or(l.annotations...) == "" && !catalog.IsSpecies(l.files[0].network.name) {
		return nil, errOnlyNetworks
	}
	if isLinked || n > 1 && l.annotations[0] == "" && c.Options.Orthologs == nil {
		err = l.link(ctx)
	} else {
		err = l.leaveUnlinked(ctx)
	}
	if err == nil {
		err = l.readOrthologs(ctx)
	}
	a := l.atlas()
	if err == nil {
		a.Releases = l.cite(ctx)
	}
	return a, err
}

func (l *atlasLoader) atlas() *protein.Atlas {
	a := &protein.Atlas{Options: l.Options.Rank, SkipRule: !l.Options.PaperRule, Taxon: l.taxon}
	for i, species := range l.loaded[:min(2, len(l.loaded))] {
		a.Networks[i] = species.Network
		a.Annotations[i] = species.Annotations
		a.Counterparts = species.Counterparts
		a.Orthologs = species.Orthologs
	}
	if len(l.loaded) > 2 {
		a.Further = l.loaded[2:]
	}
	return a
}

// readFiles reads them side by side. A search, which takes long, waits until all of them prove sound.
func (l *atlasLoader) readFiles(ctx context.Context) error {
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(work.Threads(ctx))
	group.Go(func() error {
		networks, err := loadEach(inner, len(l.loaded), l.network)
		for i, g := range networks {
			l.loaded[i].Network = g
		}
		return err
	})
	group.Go(func() error { return l.readAnnotations(inner) })
	if err := group.Wait(); err != nil {
		return err
	}
	for i, species := range l.loaded {
		if species.Annotations != nil {
			l.loaded[i].Annotations = species.Annotations.WithNameTable(species.Network.NameTable())
		}
	}
	return nil
}

func (l *atlasLoader) readAnnotations(ctx context.Context) (err error) {
	if l.annotations, err = l.annotationFiles(ctx, len(l.loaded)); err != nil {
		return err
	}
	var places []int
	var files []string
	var options []format.Options
	for i, name := range l.annotations {
		if name != "" {
			places = append(places, i)
			files = append(files, name)
			options = append(options, l.Options.Reading[name])
		}
	}
	if files == nil {
		return nil
	}
	loaded, err := catalog.GO(ctx, l.ontologyOf(l.annotations), files, options...)
	for k, annotations := range loaded {
		l.loaded[places[k]].Annotations = annotations
	}
	return err
}

// ontologyOf is the made-up one only for made-up annotations.
func (c *Comparison) ontologyOf(annotations []string) string {
	return cmp.Or(c.Options.Ontology, catalog.OntologyOf(cmp.Or(annotations...)))
}

// annotationFiles names the annotations of each of the first n species, or has "".
func (c *Comparison) annotationFiles(ctx context.Context, n int) (names []string, err error) {
	names = make([]string, n)
	for i := range names {
		if names[i] = c.species[i].Annotations; names[i] != "" {
			continue
		}
		names[i], err = c.annotations[i].get(c.Options.GivenOnly, func() (string, error) { return c.brought(ctx, i, catalog.AnnotationsOf) })
		if err != nil {
			return nil, err
		}
	}
	return names, nil
}

// brought returns the catalog name of what species i brings of one kind, or "".
func (c *Comparison) brought(ctx context.Context, i int, of func(context.Context, catalog.Species) (string, error)) (string, error) {
	files, err := c.filesOf(ctx, i)
	if err != nil || c.Options.GivenOnly {
		return "", err
	}
	return of(ctx, files.species)
}

func (l *atlasLoader) link(ctx context.Context) (err error) {
	// The names are joined while cached counterparts are read.
	joined := make(chan error, 1)
	go func() { joined <- l.checkCoverage(ctx, func(i int) *network.Network { return l.loaded[i].Network }) }()
	coverage := sync.OnceValue(func() error { return <-joined })
	if l.few != nil {
		err = l.searchFew(ctx)
	}
	for i := 1; l.few == nil && err == nil && i < len(l.loaded); i++ {
		l.loaded[i].Counterparts, err = l.matchWith(ctx, i, coverage)
	}
	if err = cmp.Or(coverage(), err); err != nil {
		return err
	}
	// Only now are the proteins known of a species without a network.
	return l.checkCoverage(ctx, func(i int) *network.Network {
		if l.loaded[i].Network.NumNodes() > 0 || l.loaded[i].Annotations == nil {
			return nil
		}
		return l.roster(i, max(i, 1))
	})
}

// roster returns all the proteins of species i, as the comparison of the subject with a donor has them.
func (l *atlasLoader) roster(i, donor int) *network.Network {
	switch found := l.loaded[donor].Counterparts; {
	case found == nil:
		return l.loaded[i].Network
	case i == 0:
		return found.Left.Roster()
	default:
		return found.Right.Roster()
	}
}

func (l *atlasLoader) readOrthologs(ctx context.Context) (err error) {
	for k, name := range l.Options.Orthologs {
		donor := k + 1
		if name == "" || donor >= len(l.loaded) {
			continue
		}
		l.loaded[donor].Orthologs, err = catalog.Orthologs(ctx, name, l.roster(0, donor), l.roster(donor, donor), l.Options.Reading[name])
		if err != nil {
			return fmt.Errorf("the orthologs of %s and %s: %w", l.loaded[0].Network.Label(), l.loaded[donor].Network.Label(), err)
		}
	}
	return nil
}

// leaveUnlinked makes the proteins of a species without a network its nodes, since no counterparts list them.
func (l *atlasLoader) leaveUnlinked(ctx context.Context) error {
	if len(l.files) > 1 && l.Options.Orthologs == nil {
		tell.Notice(ctx, "without sequences there are no counterparts, so each species is ranked from its own annotations; "+
			"give Files.Sequences or Options.Scores")
	}
	g := l.loaded[0].Network
	if g.NumNodes() > 0 {
		return nil
	}
	proteome, err := l.files[0].loadProteome(ctx, g)
	if err != nil {
		return err
	}
	var b network.Builder
	for p := range proteome.Len() {
		b.AddNode(proteome.Protein(p).Name)
	}
	unwired, _ := b.Build(g.Label())
	l.loaded[0].Network = unwired.WithNameTable(g.NameTable())
	tell.Notice(ctx, "%s, so only its own annotations speak; name a second species for more", catalog.NoNetwork(l.files[0].species))
	return nil
}

// checkCoverage refuses annotations that fit hardly any node of their network. If a species brought them, the user
// has nothing to mend, so they are dropped instead. A nil network is passed over.
func (l *atlasLoader) checkCoverage(ctx context.Context, networkOf func(species int) *network.Network) error {
	errs := make([]error, len(l.loaded))
	err := work.Chunks(ctx, len(errs), 1, func(_, i, _ int) {
		own, g := l.loaded[i].Annotations, networkOf(i)
		if own == nil || g == nil {
			return
		}
		nodes := g.Names()
		if errs[i] = own.Prepare(ctx, nodes); errs[i] != nil {
			return
		}
		_, errs[i] = own.Cover(nodes)
		if errs[i] != nil && l.species[i].Annotations == "" {
			tell.Warning(ctx, "this goes on without the annotations of %s: %v", g.Label(), errs[i])
			l.loaded[i].Annotations = nil
			errs[i] = nil
		}
	})
	return cmp.Or(err, cmp.Or(errs...))
}
