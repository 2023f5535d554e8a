package group

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/group/internal/grouping"
)

// collector takes in the pairs in any order, and keeps only their numbered hits.
type collector struct {
	rosters
	pairs []grouping.Pair
	files map[[2]int]string // of the pairs so far
	first *Pair
}

func (all rosters) hits(ctx context.Context, o Options) ([]grouping.Pair, error) {
	c := collector{rosters: all, files: map[[2]int]string{}}
	var wanted [][2]*roster
	for i, left := range all {
		for _, right := range all[i+1:] {
			wanted = append(wanted, [2]*roster{left, right})
		}
	}
	if err := c.gather(ctx, wanted, o); err != nil {
		return nil, err
	}
	for _, both := range wanted {
		if _, seen := c.files[[2]int{slices.Index(all, both[0]), slices.Index(all, both[1])}]; !seen {
			return nil, fmt.Errorf("the files lack %s of species, the first being that of %s and %s",
				tell.Counted(len(wanted)-len(c.files), "pair"), both[0].Network.Label(), both[1].Network.Label())
		}
	}
	c.sort()
	return c.pairs, nil
}

func (c *collector) gather(ctx context.Context, wanted [][2]*roster, o Options) (err error) {
	switch {
	case o.Pairs != nil:
		for p, unread := range o.Pairs {
			if err = c.add(p, unread); err != nil {
				break
			}
		}
	case o.Scores != nil:
		var pairs []*Pair
		pairs, err = work.Map(ctx, "weighing the scores", len(wanted), func(ctx context.Context, k int) (*Pair, error) {
			left, right := wanted[k][0], wanted[k][1]
			i, j := min(left.given, right.given), max(left.given, right.given)
			return fromScores(ctx, left, right, o.Scores[i*(2*len(c.rosters)-i-1)/2+j-i-1])
		})
		for k := 0; err == nil && k < len(pairs); k++ {
			err, pairs[k] = c.add(pairs[k], nil), nil
		}
	default:
		for k := 0; err == nil && k < len(wanted); k++ { // one at a time, since each takes all cores
			err = c.add(fromSequences(ctx, wanted[k][0].Species, wanted[k][1].Species, o))
		}
	}
	return err
}

// place finds a pair's species, and refuses a pair that is repeated or of other inputs than the rest.
func (c *collector) place(p *Pair) (species [2]int, err error) {
	for side, s := range p.header.Species {
		species[side] = slices.IndexFunc(c.rosters, func(r *roster) bool { return r.Network.Label() == s.Label })
		if species[side] < 0 {
			return species, fmt.Errorf("%s is of %s, which is not among the networks", p.name, s.Label)
		}
		r := c.rosters[species[side]]
		if own := describe(r.Species); own.Network != s.Network || own.Names != s.Names {
			return species, fmt.Errorf("%s was made from another network or table of names of %s", p.name, s.Label)
		} else if r.sequencesFrom == "" {
			r.sequences, r.sequencesFrom = s.Sequences, p.name
		} else if r.sequences != s.Sequences {
			return species, fmt.Errorf("%s does not belong with %s: the sequences of %s have changed between them", p.name, r.sequencesFrom, s.Label)
		}
	}
	if c.first == nil {
		c.first = &Pair{header: p.header, name: p.name}
	}
	if p.header.Settings != c.first.header.Settings {
		return species, fmt.Errorf("%s does not belong with %s: its settings are %q and not %q", p.name, c.first.name, p.header.Settings, c.first.header.Settings)
	} else if earlier, seen := c.files[species]; seen {
		return species, fmt.Errorf("%s repeats the pair that %s is too", p.name, earlier)
	} else if species[0] >= species[1] {
		return species, fmt.Errorf("%s: line 2: its species are out of order", p.name)
	}
	c.files[species] = p.name
	return species, nil
}

func (c *collector) add(p *Pair, err error) error {
	if err != nil {
		return err
	}
	var pair grouping.Pair
	if pair.Species, err = c.place(p); err != nil {
		return err
	}
	left, right := c.rosters[pair.Species[0]], c.rosters[pair.Species[1]]
	maps.Copy(left.symbols, p.body.Symbols[0])
	maps.Copy(right.symbols, p.body.Symbols[1])
	pair.Hits = make([]grouping.Hit, 0, len(p.body.Candidates))
	for _, hit := range p.body.Candidates {
		if hit.Score > 0 {
			pair.Hits = append(pair.Hits, grouping.Hit{Ends: [2]int32{left.place(hit.Names[0]), right.place(hit.Names[1])}, Score: hit.Score, Probability: hit.Probability})
		}
	}
	c.pairs = append(c.pairs, pair)
	return nil
}

// sort leaves no trace of the order in which the pairs came.
func (c *collector) sort() {
	moved := make([][]int32, len(c.rosters))
	for i, r := range c.rosters {
		moved[i] = r.sortOutsiders()
	}
	for _, pair := range c.pairs {
		for i := range pair.Hits {
			for side, species := range pair.Species {
				pair.Hits[i].Ends[side] = moved[species][pair.Hits[i].Ends[side]]
			}
		}
		slices.SortFunc(pair.Hits, func(a, b grouping.Hit) int {
			return cmp.Or(cmp.Compare(a.Ends[0], b.Ends[0]), cmp.Compare(a.Ends[1], b.Ends[1]))
		})
	}
	slices.SortFunc(c.pairs, func(a, b grouping.Pair) int { return slices.Compare(a.Species[:], b.Species[:]) })
}
