package diffuse

import (
	"cmp"
	"slices"
)

// Best returns at most n genes that are tied to a list and are not in it, the highest score first.
func (m *Model) Best(scores []float64, list []int, n int) (best []int) {
	isTied := make([]bool, m.genes)
	for _, s := range m.species {
		s.markTied(list, isTied)
	}
	for _, gene := range list {
		isTied[gene] = false
	}
	for gene := range isTied {
		if isTied[gene] {
			best = append(best, gene)
		}
	}
	slices.SortFunc(best, func(a, b int) int { return cmp.Or(cmp.Compare(scores[b], scores[a]), a-b) })
	return best[:min(n, len(best))]
}

// markTied marks the genes whose node is one of the list's, or a neighbour of one.
func (s species) markTied(list []int, isTied []bool) {
	isNear := make([]bool, s.g.NumNodes())
	for _, gene := range list {
		for _, l := range s.links[gene] {
			isNear[l.node] = true
			for _, v := range s.g.Neighbors(l.node) {
				isNear[v] = true
			}
		}
	}
	for gene, links := range s.links {
		for _, l := range links {
			isTied[gene] = isTied[gene] || isNear[l.node]
		}
	}
}

// Ties are a gene's ties to a list in one species. Both hold places in the list, in its order.
type Ties struct {
	// Partners interact with the gene, or in another species their counterparts do.
	Partners []int
	// Paralogs have the same counterpart as the gene.
	Paralogs []int
}

// Ties returns those of each of the genes, in one species.
func (m *Model) Ties(species int, list, genes []int) []Ties {
	s := m.species[species]
	listed := make([][]int, s.g.NumNodes())
	for place, gene := range list {
		for _, l := range s.links[gene] {
			listed[l.node] = append(listed[l.node], place)
		}
	}
	all := make([]Ties, len(genes))
	for i, gene := range genes {
		var partners, paralogs []int
		for _, l := range s.links[gene] {
			paralogs = append(paralogs, listed[l.node]...)
			for _, v := range s.g.Neighbors(l.node) {
				partners = append(partners, listed[v]...)
			}
		}
		all[i] = Ties{distinct(partners), distinct(paralogs)}
	}
	return all
}

func distinct(places []int) []int {
	slices.Sort(places)
	return slices.Compact(places)
}
