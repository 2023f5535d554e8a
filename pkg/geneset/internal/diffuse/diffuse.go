// Package diffuse scores genes by how closely the networks of one or several species tie them to a list.
// docs/methods/lists.md has the method, and pkg/geneset/fit measures it.
package diffuse

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
)

const (
	// Lists is how many lists one pass over the edges serves.
	Lists = 6
	// otherWeight is what another species counts beside the list's own.
	otherWeight = 0.3
	// leastProbability is that of the weakest counterpart that is followed.
	leastProbability = 0.1
)

// Heat has a value for each of the lists.
type Heat [Lists]float32

// link says that a node stands for a gene: it is the gene itself, or with some probability its counterpart.
type link struct {
	node        int
	probability float32
}

// species is a network, with each gene's links to its nodes.
type species struct {
	*walk
	links  [][]link
	weight float32
}

// Model is the list's own species and any others, ready to score lists.
type Model struct {
	genes   int
	species []species
}

// New weighs the networks' edges. From then on, a gene is known by its place among these names.
func New(ctx context.Context, genes []string, own *network.Network, others []protein.Donor) (*Model, error) {
	all, err := work.Map(work.Quiet(ctx), "", 1+len(others), func(ctx context.Context, i int) (species, error) {
		if i == 0 {
			w, err := newWalk(ctx, own)
			return species{w, ownLinks(genes, own), 1}, err
		}
		w, err := newWalk(ctx, others[i-1].Network)
		return species{w, counterpartLinks(genes, others[i-1]), otherWeight}, err
	})
	return &Model{len(genes), all}, err
}

func ownLinks(genes []string, g *network.Network) [][]link {
	links := make([][]link, len(genes))
	for gene, name := range genes {
		if u, ok := g.Index(name); ok && g.Degree(u) > 0 {
			links[gene] = []link{{u, 1}}
		}
	}
	return links
}

func counterpartLinks(genes []string, other protein.Donor) [][]link {
	links := make([][]link, len(genes))
	if other.Counterparts == nil || other.Counterparts.HitsOnly {
		return links
	}
	byName := map[string][]link{}
	for _, c := range other.Counterparts.Likely(leastProbability) {
		if u, ok := other.Network.Index(c.Right); ok {
			byName[c.Left] = append(byName[c.Left], link{u, float32(c.Probability)})
		}
	}
	for gene, name := range genes {
		links[gene] = byName[name]
	}
	return links
}

// Knows reports whether any of the networks has a node for the gene.
func (m *Model) Knows(gene int) bool {
	return gene < m.genes && slices.ContainsFunc(m.species, func(s species) bool { return s.links[gene] != nil })
}

// Scores returns, for each species, what it adds to the score of each gene. It takes up to Lists lists.
func (m *Model) Scores(ctx context.Context, lists ...[]int) ([][]Heat, error) {
	return work.Map(work.Quiet(ctx), "", len(m.species), func(ctx context.Context, i int) ([]Heat, error) {
		s := m.species[i]
		heat, err := s.spread(ctx, s.seeds(lists))
		if err != nil {
			return nil, err
		}
		return s.carryBack(heat), nil
	})
}

// seeds gives a node its likeliest link to the list, so that a family in the list counts once.
func (s species) seeds(lists [][]int) []Heat {
	seeds := make([]Heat, s.g.NumNodes())
	for i, list := range lists {
		for _, gene := range list {
			for _, l := range s.links[gene] {
				seeds[l.node][i] = max(seeds[l.node][i], l.probability)
			}
		}
	}
	return seeds
}

// carryBack gives a gene its best counterpart's heat, so that a large family has no advantage.
func (s species) carryBack(heat []Heat) []Heat {
	scores := make([]Heat, len(s.links))
	for gene, links := range s.links {
		for _, l := range links {
			for i, own := range heat[l.node] {
				scores[gene][i] = max(scores[gene][i], s.weight*l.probability*own)
			}
		}
	}
	return scores
}

// Total adds up the species' scores for one of the lists.
func Total(scores [][]Heat, list int) []float64 {
	total := make([]float64, len(scores[0]))
	for _, species := range scores {
		for gene, heat := range species {
			total[gene] += float64(heat[list])
		}
	}
	return total
}
