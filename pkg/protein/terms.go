package protein

import (
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Holder is a protein that may have a term.
type Holder struct {
	rank.Ranked
	Description, Why string
	Species          string
}

// WithTerm returns at most limit of the left species' proteins that are not known to have a term, given by id
// or name, in the order of rank.LeadsFirst.
func (a *Atlas) WithTerm(ctx context.Context, term string, limit int) (holders []Holder, err error) {
	if limit < 1 {
		return nil, errors.New("ask for at least one protein")
	}
	return a.holders(ctx, transfer.Left, term, limit)
}

// Candidates is WithTerm for all the species that can be ranked, and without a limit.
func (a *Atlas) Candidates(ctx context.Context, term string) (all []Holder, err error) {
	sides := a.Sides()
	if sides == nil {
		sides = []transfer.Side{transfer.Left} // whose model says what is missing
	}
	for _, side := range sides {
		own, err := a.holders(ctx, side, term, 0)
		if err != nil {
			return nil, err
		}
		all = append(all, own...)
	}
	slices.SortStableFunc(all, func(a, b Holder) int { return rank.LeadsFirst(a.Ranked, b.Ranked) })
	return all, nil
}

// holders takes a limit of 0 for none.
func (a *Atlas) holders(ctx context.Context, side transfer.Side, term string, limit int) (holders []Holder, err error) {
	m, err := a.Model(ctx, side)
	if err != nil {
		return nil, err
	}
	ranked, err := m.Term(ctx, term, match.Plausible)
	if err != nil {
		return nil, err
	}
	ranked = slices.DeleteFunc(ranked, func(r rank.Ranked) bool { return r.Known })
	slices.SortStableFunc(ranked, rank.LeadsFirst)
	if limit > 0 {
		ranked = ranked[:min(limit, len(ranked))]
	}
	whys, err := m.WhyEach(ctx, ranked)
	i := side.Index()
	for k, why := range whys {
		holders = append(holders, Holder{ranked[k], a.describe(i, ranked[k].Protein).Description, why, a.Networks[i].Label()})
	}
	return holders, err
}
