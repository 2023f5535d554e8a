// Package counterpart is the model behind package match: from the hits between two species and
// their networks to each pair's probability. docs/methods/match.md explains it.
package counterpart

import (
	"cmp"
	"context"
	"slices"

	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// Pair is a candidate. Its proteins are places in the two rosters. It is kept small, since a table may have millions.
type Pair struct {
	Ends  [2]int32
	Score float64
	// source is its place among the problem's hits, or in its table.
	source int32

	// Predict fills in the rest.
	Suggested                   bool // by the networks, and not found by the search
	Reciprocal                  bool
	Support                     float64
	Probability, WithoutNetwork float64 // the first holds the first round's, until the second ends
}

// Alignment is what is known of a pair's hit beside its score.
type Alignment struct {
	// These are NaN where a table lacks them. Coverage is the share of each protein that aligns.
	EValue, Identity float64
	Coverage         [2]float64
	Lengths          [2]float64 // 0 where there is no coverage
}

// AlignmentOf returns that of one of the problem's pairs.
func (p *Problem) AlignmentOf(pair *Pair) Alignment {
	if p.table == nil {
		return p.hits[pair.source]
	}
	return p.alignmentInTable(pair)
}

// Problem is two species and their candidates, ordered by their ends.
type Problem struct {
	Kind  Kind
	Sides [2]*Roster
	Pairs []Pair
	// GuessedLengths says that the coverages rest on how far each protein's hits reach.
	GuessedLengths bool

	hits  []Alignment // of a search
	table *sequence.Scores
	// reaches has the furthest end of each protein's hits in the table.
	reaches [2][]int

	support *support
	credit  float64 // by which Predict has multiplied all probabilities
	trust   float64 // in the networks, from 0 to 1
}

// Clone returns a problem that can be predicted apart from this one.
func (p *Problem) Clone() *Problem {
	clone := *p
	clone.Pairs = slices.Clone(p.Pairs)
	clone.hits = slices.Clip(p.hits)
	return &clone
}

// sortPairs keeps the highest score of a pair that is there twice.
func (p *Problem) sortPairs() {
	slices.SortFunc(p.Pairs, func(a, b Pair) int {
		return cmp.Or(cmp.Compare(a.Ends[0], b.Ends[0]), cmp.Compare(a.Ends[1], b.Ends[1]), cmp.Compare(b.Score, a.Score), cmp.Compare(a.source, b.source))
	})
	p.Pairs = slices.CompactFunc(p.Pairs, func(a, b Pair) bool { return a.Ends == b.Ends })
}

// FromSequences searches the right proteome with the left.
func FromSequences(ctx context.Context, networks [2]*network.Network, proteomes [2]*sequence.Proteome, o search.Options) (*Problem, error) {
	p := &Problem{Kind: Sequences}
	for side := range p.Sides {
		roster, err := Join(ctx, networks[side], proteomes[side])
		if err != nil {
			return nil, err
		}
		p.Sides[side] = roster
	}
	hits, err := search.Run(ctx, proteomes[0], proteomes[1], o)
	p.addHits(hits, false)
	return p, err
}

func (p *Problem) addHits(hits []search.Hit, suggested bool) {
	p.Pairs, p.hits = slices.Grow(p.Pairs, len(hits)), slices.Grow(p.hits, len(hits))
	for _, h := range hits {
		if h.Length == 0 {
			continue
		}
		left, m := p.Sides[0].ofSequence(h.Query)
		right, n := p.Sides[1].ofSequence(h.Target)
		p.Pairs = append(p.Pairs, Pair{Ends: [2]int32{left, right}, Score: h.Bits, source: int32(len(p.hits)), Suggested: suggested})
		p.hits = append(p.hits, Alignment{
			EValue: h.EValue, Identity: h.Identity, Lengths: [2]float64{m, n},
			Coverage: [2]float64{float64(h.QueryEnd-h.QueryStart+1) / m, float64(h.TargetEnd-h.TargetStart+1) / n},
		})
	}
	p.sortPairs()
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
