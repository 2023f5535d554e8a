package transfer

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/internal/topology/simtable"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/sequence"
)

// Signal says how well a similarity picks out pairs with common terms.
type Signal struct {
	Name string
	// Top is a number of proteins, and Share the part of them that have two or more terms
	// in common with their most similar protein in the other species. The proteins are
	// taken in falling order of that similarity.
	Top   []int
	Share []float64
}

// Overall is the share at the last of Top, or 0 if no protein has a match.
func (s Signal) Overall() float64 {
	if len(s.Share) == 0 {
		return 0
	}
	return s.Share[len(s.Share)-1]
}

// Signals compares sequence scores and signature similarity as predictors of shared
// terms, as the paper's Supplementary Figure 1 does.
func Signals(ctx context.Context, g, h *network.Network, scores *sequence.Scores, left, right *ontology.Annotations) ([]Signal, error) {
	links, _, err := scores.Links(g, h)
	if err != nil {
		return nil, err
	}
	table, err := simtable.New(ctx, g, h, 0)
	if err != nil {
		return nil, err
	}
	left, right = left.Among(g.Names()), right.Among(h.Names())
	theirs := make([][]ontology.Term, h.NumNodes())
	for v := range theirs {
		theirs[v] = right.Known(right.Resolve(h.Name(v)), ontology.Filter{})
	}
	best := [2][]sequence.Link{make([]sequence.Link, g.NumNodes()), make([]sequence.Link, g.NumNodes())}
	offer := func(kept *sequence.Link, l sequence.Link) {
		if l.Score > kept.Score && len(theirs[l.Node]) > 0 {
			*kept = l
		}
	}
	rows := greedy.All(g.NumNodes())
	err = work.Chunks(ctx, len(rows), simtable.Batch, func(_, lo, hi int) {
		table.Rows(rows[lo:hi], func(u int32, row []float32) {
			for _, l := range links[u] {
				offer(&best[0][u], l)
			}
			for v, column := range table.Column {
				offer(&best[1][u], sequence.Link{Node: int32(v), Score: row[column]})
			}
		})
	})
	signals := []Signal{{Name: "sequence score"}, {Name: "signature similarity"}}
	for i := range signals {
		s, seen, sharing := &signals[i], 0, 0
		order := slices.SortedStableFunc(slices.Values(rows), func(a, b int32) int { return cmp.Compare(best[i][b].Score, best[i][a].Score) })
		step := int(math.Ceil(float64(len(order)) / 40))
		for _, u := range order {
			mine := left.Known(left.Resolve(g.Name(int(u))), ontology.Filter{})
			if len(mine) == 0 || best[i][u].Score == 0 {
				continue
			}
			if Common(mine, theirs[best[i][u].Node]) >= 2 {
				sharing++
			}
			if seen++; seen%step == 0 {
				s.Top, s.Share = append(s.Top, seen), append(s.Share, float64(sharing)/float64(seen))
			}
		}
	}
	return signals, err
}
