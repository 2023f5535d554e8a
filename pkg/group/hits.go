package group

import (
	"cmp"
	"context"
	"slices"

	"github.com/graal-go/graal/internal/counterpart"
	"github.com/graal-go/graal/internal/grouping"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// roster numbers a species' proteins: the nodes, and then those outside the network as they turn up.
type roster struct {
	match.Species
	given  int // its place among the caller's species
	names  []string
	places map[string]int32
	side   match.Side // empty with tables of scores
}

func (r *roster) place(name string) int32 {
	at, ok := r.places[name]
	if !ok {
		at = int32(len(r.names))
		r.places[name], r.names = at, append(r.names, name)
	}
	return at
}

// rosters are in an order of their own, since a search depends on its direction.
type rosters []*roster

func newRosters(species []match.Species) (all rosters) {
	for i, s := range species {
		all = append(all, &roster{Species: s, given: i, places: map[string]int32{}})
		for _, name := range s.Network.Names() {
			all[i].place(name)
		}
	}
	slices.SortFunc(all, func(a, b *roster) int {
		g, h := a.Network, b.Network
		return cmp.Or(g.NumNodes()-h.NumNodes(), g.NumEdges()-h.NumEdges(), cmp.Compare(g.Label(), h.Label()))
	})
	return all
}

type candidate struct {
	align.Pair
	score, probability float64
}

func (all rosters) hits(ctx context.Context, o Options) (pairs []grouping.Pair, err error) {
	for i := range all {
		for j := i + 1; j < len(all); j++ {
			pairs = append(pairs, grouping.Pair{Species: [2]int{i, j}})
		}
	}
	candidates := make([][]candidate, len(pairs))
	if o.Scores != nil {
		candidates, err = work.Map(ctx, "weighing the scores", len(pairs), func(ctx context.Context, k int) ([]candidate, error) {
			left, right := all[pairs[k].Species[0]], all[pairs[k].Species[1]]
			i, j := min(left.given, right.given), max(left.given, right.given)
			return fromScores(ctx, left, right, o.Scores[i*(2*len(all)-i-1)/2+j-i-1])
		})
	}
	for k := 0; err == nil && k < len(pairs); k++ {
		left, right := all[pairs[k].Species[0]], all[pairs[k].Species[1]]
		if o.Scores == nil {
			candidates[k], err = fromSequences(ctx, left, right, o) // one at a time, since each takes all cores
		}
		for _, c := range candidates[k] {
			if c.score > 0 {
				pairs[k].Hits = append(pairs[k].Hits, grouping.Hit{Ends: [2]int32{left.place(c.Left), right.place(c.Right)}, Score: c.score, Probability: c.probability})
			}
		}
		candidates[k] = nil
		slices.SortFunc(pairs[k].Hits, func(a, b grouping.Hit) int { return slices.Compare(a.Ends[:], b.Ends[:]) })
	}
	return pairs, err
}

func fromSequences(ctx context.Context, left, right *roster, o Options) (all []candidate, err error) {
	found, err := match.Run(ctx, left.Species, right.Species, match.Options{Search: o.Search})
	if err != nil {
		return nil, err
	}
	left.side, right.side = found.Left, found.Right
	for _, c := range found.Candidates {
		all = append(all, candidate{c.Pair, c.Score, c.Probability})
	}
	return all, nil
}

// fromScores keeps the hits that match.Run would drop as unlikely, since the wiring may yet speak for them.
func fromScores(ctx context.Context, left, right *roster, given *sequence.Scores) (all []candidate, err error) {
	if given == nil {
		return nil, nil
	}
	hits := given.Hits()
	for i := 0; left.given > right.given && i < len(hits); i++ {
		hits[i].Left, hits[i].Right = hits[i].Right, hits[i].Left
	}
	scores, err := sequence.New(hits)
	if err == nil {
		_, _, err = scores.Links(left.Network, right.Network)
	}
	if err != nil {
		return nil, err
	}
	p := counterpart.FromScores([2]*network.Network{left.Network, right.Network}, scores)
	err = p.Predict(ctx, counterpart.Models()[counterpart.Both])
	for _, pair := range p.Pairs {
		names := align.Pair{Left: p.Sides[0].Proteins[pair.Ends[0]].Name, Right: p.Sides[1].Proteins[pair.Ends[1]].Name}
		all = append(all, candidate{names, pair.Score, pair.Probability})
	}
	return all, err
}

func (all rosters) named(members []grouping.Member) Group {
	g := Group{Confidence: 1}
	for _, m := range members {
		r := all[m.Species]
		name := r.names[m.Protein]
		symbol := cmp.Or(r.side.Protein(name).Symbol, r.Network.NameTable().Symbol(name), name)
		g.Confidence, g.Members = min(g.Confidence, m.Confidence), append(g.Members, Member{r.Network.Label(), name, symbol, m.Confidence})
	}
	return g
}
