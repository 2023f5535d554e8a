package probable

import (
	"cmp"
	"slices"
)

// maxSeeded is the most nodes of g that are compared with the open nodes of h at one time.
const maxSeeded = 2500

// seed gives the open nodes their look-alikes among the open sites. The most unusual nodes go first, since their
// resemblances are the surest.
func (s *growth) seed() {
	clear(s.seeds)
	rows := mostUnusual(s.g, maxSeeded, func(u int32) bool { return s.likeliest(u).probability < 0.5 })
	columns := mostUnusual(s.h, 2*maxSeeded, func(v int32) bool { return s.known[v] < 0.5 })
	descriptors := make([]descriptor, len(columns))
	for i, v := range columns {
		descriptors[i] = s.h.descriptors[v]
	}
	for _, u := range rows {
		s.shortlist.reset(s.width)
		first := s.rng.IntN(len(columns) + 1) // of equal sites, each node takes others
		for i := range columns {
			at := first + i
			if at >= len(columns) {
				at -= len(columns)
			}
			s.shortlist.offer(columns[at], resemblance(&s.g.descriptors[u], &descriptors[at]))
		}
		for _, site := range s.shortlist.best {
			s.seeds[u] = append(s.seeds[u], site.node)
		}
	}
	for u, listed := range s.scores {
		s.shortlist.reset(s.width)
		for _, site := range listed {
			s.shortlist.offer(site.node, site.score)
		}
		for _, site := range s.shortlist.best {
			s.seeds[u] = append(s.seeds[u], site.node)
		}
	}
}

func mostUnusual(g *graph, most int, isOpen func(int32) bool) (nodes []int32) {
	for u := range g.size() {
		if isOpen(u) {
			nodes = append(nodes, u)
		}
	}
	slices.SortStableFunc(nodes, func(u, w int32) int { return cmp.Compare(g.descriptors[u].offset, g.descriptors[w].offset) })
	return nodes[:min(most, len(nodes))]
}
