package group

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"iter"
	"slices"

	"github.com/graal-go/graal/pkg/group/internal/grouping"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// Options are the settings of Find.
type Options struct {
	// Scores take the place of the sequences: a table for each pair of species, in the order 12, 13, …, 23, ….
	// Its left names are the earlier species'. A pair without hits may have nil.
	Scores []*sequence.Scores
	// Pairs take their place too: what Link gave for each pair, in any order. They are read one at a time.
	Pairs iter.Seq2[*Pair, error]
	// Search is how the sequences are searched.
	Search search.Options
}

// Member is a protein in a group.
type Member struct {
	Network      string // its label
	Name, Symbol string
	// Confidence is that of its belonging here, and neither in another group nor in none.
	Confidence float64
}

// Group has proteins of two species or more.
type Group struct {
	Number     int     // from 1
	Confidence float64 // its least sure member's
	Members    []Member
}

// Result is the groups, the surest first.
type Result struct {
	Networks []*network.Network // from the smallest to the largest
	Groups   []Group
	// Kept is the share of edges that a one-to-one matching by the wiring conserves, and Disputed the share of its
	// sure pairs that the scores reject. From these follows Wiring, the networks' weight from 0 to 1.
	Kept, Disputed, Wiring float64
}

func check(species []match.Species, o Options) error {
	labels := map[string]bool{}
	for _, s := range species {
		if s.Network == nil {
			return errors.New("each species needs a network")
		} else if labels[s.Network.Label()] {
			return fmt.Errorf("two networks are both called %q", s.Network.Label())
		}
		labels[s.Network.Label()] = true
	}
	if n := len(species); n < 2 {
		return errors.New("groups need at least two species")
	} else if o.Scores != nil && len(o.Scores) != n*(n-1)/2 {
		return fmt.Errorf("%d species need %d tables of scores, one for each pair, and not %d", n, n*(n-1)/2, len(o.Scores))
	}
	return nil
}

// Find groups the proteins of the species, whose networks must have different labels.
func Find(ctx context.Context, species []match.Species, o Options) (*Result, error) {
	if err := check(species, o); err != nil {
		return nil, err
	}
	rosters := newRosters(species)
	pairs, err := rosters.hits(ctx, o)
	if err != nil {
		return nil, err
	}
	r, sizes := new(Result), make([]grouping.Proteome, len(rosters))
	for i, roster := range rosters {
		r.Networks, sizes[i] = append(r.Networks, roster.Network), grouping.Proteome{Network: roster.Network, Proteins: len(roster.names)}
	}
	groups, wiring, err := grouping.Solve(ctx, sizes, pairs)
	if err != nil {
		return nil, err
	}
	r.Kept, r.Disputed, r.Wiring = wiring.Kept(), wiring.Disputed(), wiring.Weight()
	for _, members := range groups {
		r.Groups = append(r.Groups, rosters.named(members))
	}
	slices.SortFunc(r.Groups, func(a, b Group) int {
		first, other := a.Members[0], b.Members[0]
		return cmp.Or(cmp.Compare(b.Confidence, a.Confidence), cmp.Compare(first.Network, other.Network), cmp.Compare(first.Name, other.Name))
	})
	for i := range r.Groups {
		r.Groups[i].Number = i + 1
	}
	return r, nil
}

// Span counts the group's species.
func (g Group) Span() (n int) {
	for i, m := range g.Members {
		if i == 0 || m.Network != g.Members[i-1].Network {
			n++
		}
	}
	return n
}
