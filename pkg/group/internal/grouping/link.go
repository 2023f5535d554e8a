package grouping

import "github.com/graal-go/graal/internal/numeric/linkage"

// leastConfidence is what two groups need to merge, and a protein to stay in its group.
const leastConfidence = 0.5

// link merges groups, the closest first, by the root mean square of their pairs' probabilities. Unlike the mean,
// that lets a sure pair bring in a third species whose own hit was missed. It returns each protein's group.
func (p *proteins) link(wiring float64) []int32 {
	squares, tallies := linkage.New(len(p.arcs)), make([]tally, len(p.arcs))
	for u := range int32(len(p.arcs)) {
		tallies[u].add(p.species[u], 1)
		for _, a := range p.arcs[u] {
			if weight := (1-wiring)*float64(a.probability) + wiring*float64(a.matched); u < a.to && weight >= faintest {
				squares.Set(u, a.to, weight*weight)
			}
		}
	}
	squares.Pairs = func(a, b int32) float64 {
		pairs, _ := tallies[a].crossPairs(&tallies[b])
		return pairs
	}
	squares.Merged = func(a, b int32) {
		for _, c := range tallies[b].counts {
			tallies[a].add(c.species, c.count)
		}
	}
	return squares.Merge(leastConfidence * leastConfidence)
}
