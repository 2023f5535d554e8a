package compare

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
)

// List is genes of the first species, given either by name or as a file.
type List struct {
	// Names may each be a whole pasted list.
	Names []string
	// File has a gene on each line or several, or is a table or workbook whose other columns are carried along.
	File string
	// Where keeps the rows of a table that meet all these conditions, such as "padj<0.05", "abs(log2FC)>1" or "cluster=4".
	Where []string
	// Background, or BackgroundFile, has the genes that could have been in the list. The default is the whole species,
	// or the genes of a whole table of results.
	Background     []string
	BackgroundFile string
	// SkipModules spares finding the conserved modules, which takes long the first time.
	SkipModules bool
	// SkipSuggestions spares finding the other genes that may belong with the list.
	SkipSuggestions bool
}

// Set answers for a list of the first species' genes: their counterparts in each other species, what they are
// enriched for, how they are wired, and which other genes may belong with them. Each name may be a whole pasted list.
func (c *Comparison) Set(ctx context.Context, names ...string) (*geneset.Result, error) {
	return c.SetOf(ctx, List{Names: names})
}

// SetOf is Set for a file, or with a background.
func (c *Comparison) SetOf(ctx context.Context, l List) (*geneset.Result, error) {
	ctx = c.begin(ctx)
	if err := l.check(); err != nil {
		return nil, err
	}
	conditions, err := parseConditions(l.Where)
	if err != nil {
		return nil, err
	}
	// A file that cannot be read is better refused before a search.
	sources, err := c.openLists(ctx, l)
	if err != nil {
		return nil, err
	}
	atlas, err := c.atlasForList(ctx)
	if err != nil {
		return nil, err
	}
	genome, err := geneset.NewGenome(ctx, atlas)
	if err != nil {
		return nil, err
	}
	var lists [2]names.List
	for i, source := range sources {
		if lists[i], err = source.read(ctx, genome); err != nil {
			return nil, err
		}
	}
	rosters := rostersOf(atlas, genome)
	hits, background, err := hitsOf(ctx, lists[0], lists[1], conditions, rosters[0].NumNodes())
	if err != nil {
		return nil, err
	}
	tables, err := c.loadComplexes(ctx, rosters[:len(c.sources)])
	if err != nil {
		return nil, err
	}
	o := geneset.Options{Background: background, Seed: c.Options.Modules.Seed, SkipSuggestions: l.SkipSuggestions}
	o.Complexes = make([][]module.Complex, len(c.sources))
	var releases []string
	for _, t := range tables {
		o.Complexes[t.species] = append(o.Complexes[t.species], t.complexes...)
		releases = append(releases, t.release)
	}
	noModules := whyNoModules(atlas, l)
	if noModules == "" {
		if o.Modules, err = c.namedModules(ctx, atlas, tables); err != nil {
			return nil, err
		}
	}
	r, err := genome.Run(ctx, hits, o)
	if err != nil {
		return nil, err
	}
	r.NoModules = noModules
	r.Releases = append(r.Releases, releases...)
	return r, nil
}

// atlasForList makes do with a single network, which still tells how a list is wired.
func (c *Comparison) atlasForList(ctx context.Context) (*protein.Atlas, error) {
	atlas, err := c.Atlas(ctx)
	if !errors.Is(err, errOnlyNetworks) {
		return atlas, err
	}
	if len(c.sources) > 1 {
		_, noSequences := c.matchInputs(ctx, 1)
		return nil, cmp.Or(noSequences, err)
	}
	g, err := c.Network(ctx, 0)
	return &protein.Atlas{Networks: [2]*network.Network{g}}, err
}

func (l List) check() error {
	switch {
	case l.File == "" && strings.TrimSpace(strings.Join(l.Names, "")) == "":
		return errors.New("the list has no gene")
	case l.File != "" && l.Names != nil || l.BackgroundFile != "" && l.Background != nil:
		return errors.New("give genes either by name or as a file, not both")
	}
	return nil
}

func whyNoModules(atlas *protein.Atlas, l List) string {
	switch {
	case l.SkipModules:
		return "they were not asked for"
	case atlas.Counterparts == nil || atlas.Counterparts.HitsOnly:
		return "they take the counterparts in a second species"
	case atlas.Networks[0].NumEdges() == 0 || atlas.Networks[1].NumEdges() == 0:
		return "they take a network of both species"
	}
	return ""
}

// rostersOf has all the list's species' genes, and the proteins of each other species that may be counterparts.
func rostersOf(atlas *protein.Atlas, genome *geneset.Genome) []*network.Network {
	rosters := []*network.Network{genome.Roster()}
	for _, d := range slices.Concat([]protein.Donor{{Counterparts: atlas.Counterparts}}, atlas.Further) {
		roster := network.FromEdges("")
		if d.Counterparts != nil {
			roster = d.Counterparts.Right.Roster()
		}
		rosters = append(rosters, roster)
	}
	return rosters
}
