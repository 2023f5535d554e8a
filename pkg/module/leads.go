package module

import (
	"cmp"
	"math"
	"slices"
)

// Lead is something that one species has shown and the other has not.
type Lead struct {
	Side int // 0 or 1: the species that has not
	// Proteins are two members that may interact, or one protein that may be a subunit.
	Proteins []Member
	// Shown is their counterparts, which do interact or are a subunit.
	Shown []Member
	// Score orders the leads of a kind, and is no probability. For an interaction it is the geometric mean of the
	// neighbourhoods' cosines on the two sides; for a subunit, the probability of the counterpart.
	Score float64
}

// leads are the interactions and then the subunits, each with the highest score first.
func (b builder) leads(m Module, nodes [2][]int32) (all []Lead) {
	for side := range m.Sides {
		all = slices.Concat(all, b.interactions(m, nodes, side), b.missingSubunits(m, side))
	}
	slices.SortStableFunc(all, func(a, b Lead) int { return cmp.Or(len(b.Proteins)-len(a.Proteins), cmp.Compare(b.Score, a.Score)) })
	return all
}

// interactions gives the closest pair of each two families that interact only on the other side.
func (b builder) interactions(m Module, nodes [2][]int32, side int) (all []Lead) {
	own, other, best := m.Sides[side].Members, m.Sides[1-side], map[[2]int]int{}
	for _, e := range other.Edges {
		if e.Kind != Lost {
			continue
		}
		shown := []Member{other.Members[e.Ends[0]], other.Members[e.Ends[1]]}
		families, there := [2]int{shown[0].Family, shown[1].Family}, b.around[1-side].cosine(nodes[1-side][e.Ends[0]], nodes[1-side][e.Ends[1]])
		for i, first := range own {
			for j := i + 1; first.Family == families[0] && j < len(own); j++ {
				if own[j].Family != families[1] {
					continue
				}
				lead := Lead{side, []Member{first, own[j]}, shown, math.Sqrt(there * b.around[side].cosine(nodes[side][i], nodes[side][j]))}
				if at, seen := best[families]; !seen {
					best[families], all = len(all), append(all, lead)
				} else if lead.Score > all[at].Score {
					all[at] = lead
				}
			}
		}
	}
	return all
}

// missingSubunits are the likely counterparts of the other side's own subunits, where the module lacks them.
func (b builder) missingSubunits(m Module, side int) (all []Lead) {
	taken := map[string]bool{}
	for _, member := range m.Sides[side].Members {
		taken[member.Name] = true
	}
	for _, shown := range m.Sides[1-side].Members {
		c, likely := b.likeliest[1-side][shown.Name]
		if name := end(c, side); likely && shown.Family == 0 && !taken[name] {
			taken[name], all = true, append(all, Lead{side, []Member{{Name: name, Symbol: b.symbol(side, name)}}, []Member{shown}, c.Probability})
		}
	}
	return all
}
