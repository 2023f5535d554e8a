package probable

import "github.com/graal-go/graal/internal/run/random"

// findTwins groups the nodes that can be exchanged without changing the graph. They have the same neighbours by the
// same kinds of edge, and may be joined to each other. A node that isSpecial has no twin.
func (g *graph) findTwins(isSpecial func(u int32) bool) {
	// A sum of random 64-bit codes stands for a set of arcs.
	rng := random.New(0, "twins")
	codes := make([]uint64, g.size())
	for u := range codes {
		codes[u] = rng.Uint64()
	}
	code := func(a arc) uint64 { return codes[a.to] * (2*uint64(a.kind) + 1) }
	sums := make([]uint64, g.size())
	for u := range g.size() {
		for _, a := range g.arcsOf(u) {
			sums[u] += code(a)
		}
	}

	g.twin, g.twins = make([]int32, g.size()), make([]int32, g.size())
	firstWith := map[uint64]int32{}
	for u := range g.size() {
		g.twin[u] = u
		if isSpecial(u) {
			continue
		}
		if first, seen := firstWith[sums[u]]; seen {
			g.twin[u] = first
			continue
		}
		firstWith[sums[u]] = u
		for _, a := range g.arcsOf(u) {
			back := *g.opposite(a)
			alikeOtherwise := sums[u]-code(a) == sums[a.to]-code(back)
			if a.to < u && alikeOtherwise && a.kind == back.kind && !isSpecial(a.to) {
				g.twin[u] = g.twin[a.to]
			}
		}
	}
	for _, first := range g.twin {
		g.twins[first]++
	}
	for u, first := range g.twin {
		g.twins[u] = g.twins[first]
	}
}
