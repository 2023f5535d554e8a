package compare

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer"
)

func (c *Comparison) complexFiles(ctx context.Context) ([]string, error) {
	if len(c.Options.Complexes) > 0 {
		return c.Options.Complexes, nil
	}
	return c.complexes.get(c.Options.GivenOnly, func() (names []string, _ error) {
		for i := range 2 {
			name, err := c.brought(ctx, i, catalog.ComplexesOf)
			if err != nil {
				return nil, err
			} else if name != "" {
				names = append(names, name)
			}
		}
		return names, nil
	})
}

// loadComplexes goes on without a species' own table if that cannot be joined to its proteins.
func (c *Comparison) loadComplexes(ctx context.Context, found *match.Result) (all []Curated, err error) {
	names, err := c.complexFiles(ctx)
	if err != nil {
		return nil, err
	}
	areBrought := len(c.Options.Complexes) == 0
	for _, name := range names {
		rosters := [2]*network.Network{found.Left.Roster(), found.Right.Roster()}
		rows, side, err := catalog.Complexes(ctx, name, rosters, c.Options.Reading[name])
		if err != nil && areBrought && ctx.Err() == nil {
			tell.Warning(ctx, "this goes on without %v", err)
			continue
		} else if err != nil {
			return nil, err
		}
		curated := Curated{File: name, Side: transfer.Sides()[side]}
		for _, row := range rows {
			curated.Complexes = append(curated.Complexes, module.Complex(row))
		}
		all = append(all, curated)
	}
	return all, nil
}

// complexesOfEach returns each species' curated complexes, and cites them.
func (c *Comparison) complexesOfEach(ctx context.Context, atlas *protein.Atlas, own *network.Network) (all [][]module.Complex, releases []string, err error) {
	rosters := []*network.Network{own}
	for _, d := range slices.Concat([]protein.Donor{{Counterparts: atlas.Counterparts}}, atlas.Further)[:len(c.species)-1] {
		roster := network.FromEdges("")
		if d.Counterparts != nil {
			roster = d.Counterparts.Right.Roster()
		}
		rosters = append(rosters, roster)
	}
	all = make([][]module.Complex, len(rosters))
	add := func(name string, species ...int) error {
		first, last := species[0], species[len(species)-1]
		rows, side, err := catalog.Complexes(ctx, name, [2]*network.Network{rosters[first], rosters[last]}, c.Options.Reading[name])
		if err != nil {
			return err
		}
		owner := species[side]
		for _, row := range rows {
			all[owner] = append(all[owner], module.Complex(row))
		}
		releases = append(releases, fmt.Sprintf("%s's complexes (%s)", rosters[owner].Label(), releaseOrName(ctx, name, "")))
		return nil
	}
	for _, name := range c.Options.Complexes {
		err := add(name, 0, min(1, len(rosters)-1))
		for other := 2; err != nil && other < len(rosters); other++ {
			err = add(name, other)
		}
		if err != nil {
			return nil, nil, err
		}
	}
	for species := 0; c.Options.Complexes == nil && species < len(rosters); species++ {
		name, err := c.brought(ctx, species, catalog.ComplexesOf)
		if err == nil && name != "" && rosters[species].NumNodes() > 0 {
			if failure := add(name, species); failure != nil {
				tell.Warning(ctx, "this goes on without %v", failure)
			}
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, nil, err
		}
	}
	catalog.Cite(ctx, releases...)
	return all, releases, nil
}
