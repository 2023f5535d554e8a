// Package grouping is the model behind package group: from the hits between several species, and their
// networks, to disjoint groups. docs/methods/groups.md explains it.
package grouping

import (
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// Proteome is a network's nodes and then the proteins outside it, which together number Proteins.
type Proteome struct {
	Network  *network.Network
	Proteins int
}

func (s Proteome) neighbors(u int32) []int32 {
	if int(u) >= s.Network.NumNodes() {
		return nil
	}
	return s.Network.Neighbors(int(u))
}

// Hit joins two proteins, each a place in its species. Its score is above 0, and its probability is that of package match.
type Hit struct {
	Ends               [2]int32
	Score, Probability float64
}

// Pair is the hits between two species, ordered by their ends.
type Pair struct {
	Species [2]int
	Hits    []Hit
}

func (p Pair) sortedScores() []float64 {
	scores := make([]float64, len(p.Hits))
	for i, h := range p.Hits {
		scores[i] = h.Score
	}
	slices.Sort(scores)
	return scores
}

// Member is a protein with the confidence that it belongs to its group.
type Member struct {
	Species    int
	Protein    int32
	Confidence float64
}

// Solve returns the groups that span two species or more, and what the networks showed.
func Solve(ctx context.Context, species []Proteome, pairs []Pair) (groups [][]Member, all Wiring, err error) {
	matchers, err := work.Map(ctx, "following the wiring", len(pairs), func(ctx context.Context, i int) (*matcher, error) {
		return followWiring(ctx, [2]Proteome{species[pairs[i].Species[0]], species[pairs[i].Species[1]]}, pairs[i])
	})
	if err != nil {
		return nil, all, err
	}
	p := newProteins(species)
	for i, m := range matchers {
		all.add(m.Wiring)
		p.addArcs(pairs[i], m.matched)
	}
	groups, err = p.improve(ctx, p.link(all.Weight()), all.Weight())
	return groups, all, err
}

// improve moves single proteins between the groups, and where the wiring leads also fuses whole groups.
func (p *proteins) improve(ctx context.Context, groups []int32, wiring float64) ([][]Member, error) {
	s := newPartition(p, groups, wiring)
	err := s.settle(ctx, 3)
	if err == nil && wiring >= 0.5 {
		s = newPartition(p, s.fuse(), wiring)
		err = s.settle(ctx, 2)
	}
	return s.members(), err
}

const deciles = 10

// arc is a hit as one of its proteins sees it.
type arc struct {
	to          int32
	decile      uint8   // of its score among those of the two species
	probability float32 // by package match
	matched     float32 // by the wiring
	surprise    float32 // the logarithm of one over the chance that two such proteins have a hit
}

// proteins are those of all species in one numbering.
type proteins struct {
	all     []Proteome
	first   []int32 // of each species
	species []int32 // of each protein
	arcs    [][]arc
}

func newProteins(species []Proteome) *proteins {
	p := &proteins{all: species}
	for i, s := range species {
		p.first = append(p.first, int32(len(p.species)))
		p.species = append(p.species, slices.Repeat([]int32{int32(i)}, s.Proteins)...)
	}
	p.arcs = make([][]arc, len(p.species))
	return p
}

func (p *proteins) addArcs(pair Pair, matched []float64) {
	var counts [2][]float64
	for side, species := range pair.Species {
		counts[side] = make([]float64, p.all[species].Proteins)
		for _, h := range pair.Hits {
			counts[side][h.Ends[side]]++
		}
	}
	scores := pair.sortedScores()
	for i, h := range pair.Hits {
		below, _ := slices.BinarySearch(scores, h.Score)
		surprise := math.Log1p(float64(len(scores)) / (counts[0][h.Ends[0]] * counts[1][h.Ends[1]]))
		u, v := p.first[pair.Species[0]]+h.Ends[0], p.first[pair.Species[1]]+h.Ends[1]
		a := arc{v, uint8(below * deciles / len(scores)), float32(h.Probability), float32(matched[i]), float32(surprise)}
		p.arcs[u] = append(p.arcs[u], a)
		a.to = u
		p.arcs[v] = append(p.arcs[v], a)
	}
}

// neighbors are numbered from first.
func (p *proteins) neighbors(u int32) (first int32, places []int32) {
	first = p.first[p.species[u]]
	return first, p.all[p.species[u]].neighbors(u - first)
}
