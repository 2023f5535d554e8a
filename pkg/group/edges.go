package group

import (
	"cmp"
	"slices"
)

// Edge joins two groups, or a group to itself, in the networks where any of their members interact.
type Edge struct {
	Groups   [2]int   // their numbers, the lower first
	Networks []string // the labels of those that have it
}

// Edges returns the edges that at least that many networks have, the most widely kept first.
func (r *Result) Edges(least int) (edges []Edge) {
	numbers := map[[2]string]int{}
	for _, g := range r.Groups {
		for _, m := range g.Members {
			numbers[[2]string{m.Network, m.Name}] = g.Number
		}
	}
	keepers := map[[2]int][]string{}
	for _, g := range r.Networks {
		of := make([]int, g.NumNodes())
		for u := range of {
			of[u] = numbers[[2]string{g.Label(), g.Name(u)}]
		}
		for u, v := range g.Edges() {
			if ends := [2]int{min(of[u], of[v]), max(of[u], of[v])}; ends[0] > 0 && !slices.Contains(keepers[ends], g.Label()) {
				keepers[ends] = append(keepers[ends], g.Label())
			}
		}
	}
	for ends, labels := range keepers {
		if len(labels) >= least {
			edges = append(edges, Edge{ends, labels})
		}
	}
	slices.SortFunc(edges, func(a, b Edge) int {
		return cmp.Or(len(b.Networks)-len(a.Networks), slices.Compare(a.Groups[:], b.Groups[:]))
	})
	return edges
}
