package graphlet

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// column says what one induced copy at an orbit adds to the tallies.
type column struct {
	orbit, nodes int
	own          uint64
	others       []entry
}

type entry struct {
	tally  int
	weight uint64
}

// matrix lists the columns so that each adds only to the tallies of later ones:
// smaller graphlets first, and among equals the denser.
type matrix []column

// solve turns tallies into induced counts.
func (m matrix) solve(s *Signature) {
	for i := range m {
		c := &m[i]
		if s[c.orbit] == 0 {
			continue
		}
		count := s[c.orbit] / c.own
		s[c.orbit] = count
		for _, e := range c.others {
			s[e.tally] -= count * e.weight
		}
	}
}

// conversion derives the matrix by tallying the graphlets themselves: once the smaller
// graphlets inside one are taken off, what remains is its column.
var conversion = sync.OnceValue(func() matrix {
	catalog := Catalog()
	slices.SortStableFunc(catalog, func(a, b Graphlet) int {
		return cmp.Or(len(a.Orbits)-len(b.Orbits), len(b.Edges)-len(a.Edges))
	})
	var b network.Builder
	name := func(graphlet, node int) string { return fmt.Sprint(graphlet, ".", node) }
	for i, g := range catalog {
		for _, e := range g.Edges {
			b.AddEdge(name(i, e[0]), name(i, e[1]))
		}
	}
	all, _ := b.Build("graphlets")
	tallies, _ := tally(work.Limit(context.Background(), 1), all) // fails only when cancelled

	var m matrix
	for i, g := range catalog {
		smaller := m
		for len(smaller) > 0 && smaller[len(smaller)-1].nodes == len(g.Orbits) {
			smaller = smaller[:len(smaller)-1]
		}
		for node, orbit := range g.Orbits {
			if slices.Index(g.Orbits, orbit) != node {
				continue
			}
			v, _ := all.Index(name(i, node))
			rest := tallies[v]
			smaller.solve(&rest)
			for _, c := range smaller {
				rest[c.orbit] = 0
			}
			c := column{orbit: orbit, nodes: len(g.Orbits), own: rest[orbit]}
			for t, weight := range rest {
				if weight != 0 && t != orbit {
					c.others = append(c.others, entry{t, weight})
				}
			}
			m = append(m, c)
		}
	}
	return m
})
