package compare

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
)

// complexFiles are the user's tables, or else each species' own, which may be "".
func (c *Comparison) complexFiles(ctx context.Context, sources []*source) ([]string, error) {
	if len(c.Options.Complexes) > 0 {
		return c.Options.Complexes, nil
	}
	return loadEach(work.Limit(ctx, 1), sources, func(s *source, ctx context.Context) (string, error) {
		return s.brought(ctx, &s.complexesName, catalog.ComplexesOf)
	})
}

// complexTable is one file's complexes, with their members named as their species' roster has them.
type complexTable struct {
	file, release string
	species       int
	complexes     []module.Complex
}

// loadComplexes joins each table to one of the first species, and cites it. It goes on without a species' own table if
// that does not fit.
func (c *Comparison) loadComplexes(ctx context.Context, rosters []*network.Network) (tables []complexTable, err error) {
	files, err := c.complexFiles(ctx, c.sources[:len(rosters)])
	if err != nil {
		return nil, err
	}
	var releases []string
	for i, name := range files {
		var t complexTable
		if len(c.Options.Complexes) > 0 {
			t, err = c.joinToAny(ctx, name, rosters)
		} else if name == "" || rosters[i].NumNodes() == 0 {
			continue
		} else if t, err = c.joinComplexes(ctx, name, rosters, i, i); err != nil && ctx.Err() == nil {
			tell.Warning(ctx, "this goes on without %v", err)
			continue
		}
		if err != nil {
			return nil, err
		}
		tables = append(tables, t)
		releases = append(releases, t.release)
	}
	catalog.Cite(ctx, releases...)
	return tables, nil
}

func (c *Comparison) joinToAny(ctx context.Context, name string, rosters []*network.Network) (complexTable, error) {
	t, err := c.joinComplexes(ctx, name, rosters, 0, min(1, len(rosters)-1))
	for other := 2; err != nil && other < len(rosters); other++ {
		t, err = c.joinComplexes(ctx, name, rosters, other, other)
	}
	return t, err
}

// joinComplexes takes the one of two species that knows more of the table's members.
func (c *Comparison) joinComplexes(ctx context.Context, name string, rosters []*network.Network, one, other int) (complexTable, error) {
	rows, side, err := catalog.Complexes(ctx, name, [2]*network.Network{rosters[one], rosters[other]}, c.Options.Reading[name])
	t := complexTable{file: name, species: []int{one, other}[side]}
	t.release = fmt.Sprintf("%s's complexes (%s)", rosters[t.species].Label(), releaseOrName(ctx, name, ""))
	for _, row := range rows {
		t.complexes = append(t.complexes, module.Complex(row))
	}
	return t, err
}
