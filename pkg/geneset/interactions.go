package geneset

import (
	"cmp"
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// Interaction is one between two of a list's genes, or between their counterparts, or both.
type Interaction struct {
	Genes [2]int // places in Result.Genes, the earlier first
	// Seen has an entry for each species, the list's own first.
	Seen []Sighting
}

// Sighting says whether a species has an interaction.
type Sighting string

// The sightings.
const (
	Seen    Sighting = "seen"
	NotSeen Sighting = "not seen" // its network has both ends, but not the interaction
	NoEnds  Sighting = "cannot be told"
)

// IsConserved reports whether both the list's species and the one at that place of Result.Species have the interaction.
func (i Interaction) IsConserved(species int) bool {
	return i.Seen[0] == Seen && i.Seen[species] == Seen
}

// IsConservedAnywhere reports whether the list's species and any other have the interaction.
func (i Interaction) IsConservedAnywhere() bool {
	return i.Seen[0] == Seen && slices.Contains(i.Seen[1:], Seen)
}

func (a *analysis) addInteractions() {
	r := a.result
	sides := []ends{newEnds(a.atlas.Networks[0], r.Genes, 0)}
	for k, other := range a.others {
		sides = append(sides, newEnds(other.Network, r.Genes, k+1))
	}
	var pairs [][2]int
	for _, side := range sides {
		pairs = append(pairs, side.pairs()...)
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	for _, pair := range slices.Compact(pairs) {
		i := Interaction{pair, make([]Sighting, len(sides))}
		for k, side := range sides {
			i.Seen[k] = side.sighting(pair)
		}
		r.Interactions = append(r.Interactions, i)
		if i.Seen[0] == Seen {
			r.Wiring.Edges++
			r.Genes[pair[0]].Partners++
			r.Genes[pair[1]].Partners++
		}
	}
	for gene, nodes := range sides[0].nodes {
		for _, u := range nodes {
			r.Genes[gene].Degree = sides[0].Degree(u)
		}
	}
}

// ends are the nodes that stand for a list's genes in one network.
type ends struct {
	*network.Network
	nodes [][]int // of each gene
	genes [][]int // of each node
}

func newEnds(g *network.Network, genes []Gene, species int) ends {
	e := ends{g, make([][]int, len(genes)), make([][]int, g.NumNodes())}
	for i, gene := range genes {
		for _, name := range gene.namesIn(species) {
			if u, ok := g.Index(name); ok && g.NumEdges() > 0 {
				e.nodes[i] = append(e.nodes[i], u)
				e.genes[u] = append(e.genes[u], i)
			}
		}
	}
	return e
}

// pairs returns the genes whose nodes interact, some more than once.
func (e ends) pairs() (pairs [][2]int) {
	for gene, nodes := range e.nodes {
		for _, u := range nodes {
			for _, v := range e.Neighbors(u) {
				for _, partner := range e.genes[v] {
					if gene < partner {
						pairs = append(pairs, [2]int{gene, partner})
					}
				}
			}
		}
	}
	return pairs
}

// sighting cannot tell where two paralogs have one counterpart, since a network has no self-loops.
func (e ends) sighting(pair [2]int) Sighting {
	found := NoEnds
	for _, u := range e.nodes[pair[0]] {
		for _, v := range e.nodes[pair[1]] {
			if e.HasEdge(u, v) {
				return Seen
			} else if u != v {
				found = NotSeen
			}
		}
	}
	return found
}

// BestConnected returns the places of at most that many genes, in the list's order. It drops the gene with the fewest
// interactions among the rest, again and again. Of equals, the last of the list goes first.
func (r *Result) BestConnected(most int) []int {
	partners := make([][]int, len(r.Genes))
	for _, i := range r.Interactions {
		if i.Seen[0] == Seen || r.Wiring.Edges == 0 {
			partners[i.Genes[0]] = append(partners[i.Genes[0]], i.Genes[1])
			partners[i.Genes[1]] = append(partners[i.Genes[1]], i.Genes[0])
		}
	}
	kept, degrees := make([]int, len(r.Genes)), make([]int, len(r.Genes))
	for gene := range kept {
		kept[gene] = gene
		degrees[gene] = len(partners[gene])
	}
	for len(kept) > max(0, most) {
		loosest := 0
		for at, gene := range kept {
			if degrees[gene] <= degrees[kept[loosest]] {
				loosest = at
			}
		}
		for _, partner := range partners[kept[loosest]] {
			degrees[partner]--
		}
		kept = slices.Delete(kept, loosest, loosest+1)
	}
	return kept
}
