// Package counterpart is the model behind package match: from the hits between two species and
// their networks to each pair's probability. docs/match.md explains it.
package counterpart

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// Pair is a candidate. Its proteins are places in the two rosters.
type Pair struct {
	Ends  [2]int32
	Score float64
	// These need sequences. Coverage is the share of each protein that aligns.
	EValue, Identity float64
	Coverage         [2]float64
	LengthRatio      float64

	// Predict fills in the rest.
	Suggested                   bool // by the networks, and not found by the search
	Reciprocal                  bool
	Support                     float64
	Probability, WithoutNetwork float64
}

// Problem is two species and their candidates, ordered by their ends.
type Problem struct {
	Sides [2]*Roster
	Pairs []Pair

	support *support
}

// HasSequences tells a problem that came from sequences from one that came from a table.
func (p *Problem) HasSequences() bool { return p.Sides[0].proteome != nil }

// Clone returns a problem that can be predicted apart from this one.
func (p *Problem) Clone() *Problem { return &Problem{Sides: p.Sides, Pairs: slices.Clone(p.Pairs)} }

// add keeps the highest score of a pair that is there twice.
func (p *Problem) add(pairs []Pair) {
	p.Pairs = append(p.Pairs, pairs...)
	slices.SortStableFunc(p.Pairs, func(a, b Pair) int {
		return cmp.Or(slices.Compare(a.Ends[:], b.Ends[:]), cmp.Compare(b.Score, a.Score))
	})
	p.Pairs = slices.CompactFunc(p.Pairs, func(a, b Pair) bool { return a.Ends == b.Ends })
}

// FromSequences searches the right proteome with the left.
func FromSequences(ctx context.Context, networks [2]*network.Network, proteomes [2]*sequence.Proteome, o search.Options) (*Problem, error) {
	p := new(Problem)
	for side := range p.Sides {
		p.Sides[side] = newRoster(networks[side])
		if err := p.Sides[side].addProteome(ctx, proteomes[side]); err != nil {
			return nil, err
		}
	}
	hits, err := search.Run(ctx, proteomes[0], proteomes[1], o)
	p.addHits(hits, false)
	return p, err
}

func (p *Problem) addHits(hits []search.Hit, suggested bool) {
	pairs := make([]Pair, 0, len(hits))
	for _, h := range hits {
		if h.Length == 0 {
			continue
		}
		left, m := p.Sides[0].ofSequence(h.Query)
		right, n := p.Sides[1].ofSequence(h.Target)
		pairs = append(pairs, Pair{
			Ends: [2]int32{left, right}, Score: h.Bits, EValue: h.EValue, Identity: h.Identity, LengthRatio: min(m, n) / max(m, n),
			Suggested: suggested, Coverage: [2]float64{float64(h.QueryEnd-h.QueryStart+1) / m, float64(h.TargetEnd-h.TargetStart+1) / n},
		})
	}
	p.add(pairs)
}

// FromScores takes hits on any scale. A name that is no node is a protein outside the network.
func FromScores(networks [2]*network.Network, scores *sequence.Scores) *Problem {
	p := &Problem{Sides: [2]*Roster{newRoster(networks[0]), newRoster(networks[1])}}
	var pairs []Pair
	for _, h := range scores.Hits() {
		if unknown := math.NaN(); h.Score > 0 {
			pairs = append(pairs, Pair{
				Ends: [2]int32{p.Sides[0].named(h.Left), p.Sides[1].named(h.Right)}, Score: h.Score * scores.Divisor(),
				EValue: unknown, Identity: unknown, Coverage: [2]float64{unknown, unknown},
			})
		}
	}
	p.add(pairs)
	return p
}

// rows returns where each left protein's pairs start, and then their end.
func (p *Problem) rows() []int {
	starts := make([]int, len(p.Sides[0].Proteins)+1)
	for i := range p.Pairs {
		starts[p.Pairs[i].Ends[0]+1]++
	}
	for u := 1; u < len(starts); u++ {
		starts[u] += starts[u-1]
	}
	return starts
}
