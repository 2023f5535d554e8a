package compare

import (
	"context"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer"
)

// Modules are the complexes that two species share.
type Modules struct {
	*module.Result
	// Curated are the complexes that name them, a table at a time.
	Curated []Curated

	// Proteins are the names that were asked about, if any.
	Proteins []string

	atlas *protein.Atlas // without annotations, if there are none
}

// Curated is one table's complexes.
type Curated struct {
	File      string
	Side      transfer.Side
	Complexes []module.Complex
}

// Modules finds the complexes that the first two species share, and names them by curated complexes and GO terms
// where there are any. With names, it keeps the modules of those proteins.
func (c *Comparison) Modules(ctx context.Context, names ...string) (*Modules, error) {
	type named struct {
		Modules []module.Module
		Curated []Curated
	}
	ctx = c.begin(ctx)
	var fresh *Modules
	kept, wasKept, err := repeatable(ctx, c, question{modulesQuestion, names}, func(ctx context.Context) (_ named, err error) {
		if fresh, err = c.modulesOf(ctx, names); err != nil {
			return named{}, err
		}
		return named{fresh.Modules, fresh.Curated}, nil
	})
	if !wasKept {
		return fresh, err
	}
	networks, found, err := c.reload(ctx)
	if err != nil {
		return nil, err
	}
	r, err := module.Find(ctx, found, networks, c.Options.Modules) // for the networks that a result holds
	if err != nil {
		return nil, err
	}
	r.Modules = kept.Modules
	return &Modules{Result: r, Curated: kept.Curated, Proteins: names}, nil
}

func (c *Comparison) modulesOf(ctx context.Context, names []string) (*Modules, error) {
	all, err := c.modules.get(c.Options, func() (*Modules, error) { return c.findModules(ctx) })
	if err != nil || len(names) == 0 {
		return all, err
	}
	var proteins []match.Answer
	for _, name := range names {
		nodes, err := all.atlas.Identify(ctx, name)
		if err != nil {
			return nil, err
		}
		var own []match.Answer
		for _, node := range nodes {
			own = append(own, all.atlas.Counterparts.Answer(node.Side, node.Name))
		}
		if len(all.Of(own).Modules) == 0 {
			tell.Notice(ctx, "%s is in no module", name)
		}
		proteins = append(proteins, own...)
	}
	return &Modules{all.Of(proteins), all.Curated, names, all.atlas}, nil
}

func (c *Comparison) findModules(ctx context.Context) (*Modules, error) {
	if err := c.checkTwo(ctx); err != nil {
		return nil, err
	}
	if _, err := c.matchInputs(ctx, 1); err != nil {
		return nil, err
	}
	if _, err := loadEach(ctx, c.sources[:2], (*source).wiredNetwork); err != nil {
		return nil, err
	}
	a, err := c.atlasOf(ctx, c.sources[:2])
	if err != nil {
		return nil, err
	}
	tables, err := c.loadComplexes(ctx, []*network.Network{a.roster(0, 1), a.roster(1, 1)})
	if err != nil {
		return nil, err
	}
	found := &Modules{atlas: a.Atlas}
	for _, t := range tables {
		found.Curated = append(found.Curated, Curated{File: t.file, Side: transfer.Sides()[t.species], Complexes: t.complexes})
	}
	if found.Result, err = c.namedModules(ctx, a.Atlas, tables); err != nil {
		return nil, err
	}
	return found, nil
}

func (c *Comparison) namedModules(ctx context.Context, atlas *protein.Atlas, tables []complexTable) (*module.Result, error) {
	r, err := module.Find(ctx, atlas.Counterparts, atlas.Networks, c.Options.Modules)
	if err != nil {
		return nil, err
	}
	r.NameByTerms(atlas.Annotations)
	for _, t := range tables {
		if t.species < 2 {
			r.NameByComplexes(t.species, t.complexes)
		}
	}
	return r, nil
}
