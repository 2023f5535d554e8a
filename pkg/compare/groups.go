package compare

import (
	"cmp"
	"context"
	"fmt"
	"io"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Groups are the counterparts of all the species at once.
type Groups struct {
	*group.Result
	// Truth is nil without Options.Truths.
	Truth group.Truth
}

// Groups puts the proteins of two or more species into disjoint groups of counterparts. Networks whose files
// have the same base name are labelled with their whole names.
func (c *Comparison) Groups(ctx context.Context) (*Groups, error) {
	in, err := c.loadGroupInputs(ctx)
	if err != nil {
		return nil, err
	}
	return in.find(ctx)
}

// Pair searches two species, for a comparison of more to take as one of its Options.Pairs.
func (c *Comparison) Pair(ctx context.Context) (*group.Pair, error) {
	in, err := c.loadGroupInputs(ctx)
	if err != nil {
		return nil, err
	}
	return group.Link(ctx, in.species, in.options)
}

type groupInputs struct {
	species []match.Species
	options group.Options
	truth   group.Truth
}

func (in groupInputs) find(ctx context.Context) (*Groups, error) {
	r, err := group.Find(ctx, in.species, in.options)
	if err != nil {
		return nil, err
	}
	return &Groups{r, in.truth}, nil
}

func (c *Comparison) checkGroupInputs(ctx context.Context) error {
	n, o := len(c.sources), c.Options
	pairs := n * (n - 1) / 2
	switch {
	case o.Scores != nil && len(o.Scores) != pairs:
		return fmt.Errorf("%d species need %d tables of scores, one for each pair, and not %d", n, pairs, len(o.Scores))
	case o.Truths != nil && len(o.Truths) != n:
		return fmt.Errorf("%d species need as many files of true functions, and not %d", n, len(o.Truths))
	case o.Scores != nil || o.Pairs != nil:
		return nil
	}
	for _, s := range c.sources {
		files, err := s.files(ctx)
		if err != nil {
			return err
		}
		if err := files.checkSequences(); err != nil {
			return err
		}
	}
	return nil
}

func (c *Comparison) loadGroupInputs(ctx context.Context) (in groupInputs, err error) {
	ctx = c.begin(ctx)
	if err := c.checkGroupInputs(ctx); err != nil {
		return in, err
	}
	load := (*source).withSequences
	switch {
	case c.Options.Pairs != nil:
		load = (*source).withoutSequences
	case c.Options.Scores != nil:
		load = (*source).forScores
	}
	if in.species, err = loadEach(ctx, c.sources, load); err != nil {
		return in, err
	}
	networks := c.labelApart(ctx, in.species)
	if in.truth, err = c.loadTruth(ctx, in.species); err != nil {
		return in, err
	}
	in.options.Search = c.Options.Search
	switch {
	case c.Options.Pairs != nil:
		in.options.Pairs = catalog.ParseEach(ctx, c.Options.Pairs, group.ParsePair)
	case c.Options.Scores != nil:
		in.options.Scores, err = c.loadScores(ctx, in.species)
	}
	if err == nil {
		cite(ctx, c.sources, networks, allFiles)
	}
	return in, err
}

func (s *source) withoutSequences(ctx context.Context) (match.Species, error) {
	g, err := s.network(ctx)
	return match.Species{Network: g}, err
}

// labelApart gives namesakes their whole names as labels. It returns the networks as they were.
func (c *Comparison) labelApart(ctx context.Context, species []match.Species) (networks []*network.Network) {
	labels := map[string]int{}
	for _, own := range species {
		networks = append(networks, own.Network)
		labels[own.Network.Label()]++
	}
	for i, s := range c.sources {
		if networks[i].NumNodes() == 0 {
			f, _ := s.files(ctx) // they have been read
			f.sayWithoutNetwork(ctx)
		}
		if labels[networks[i].Label()] > 1 {
			species[i].Network = networks[i].WithLabel(cmp.Or(s.given.Network, s.given.Sequences))
		}
	}
	return networks
}

func (c *Comparison) loadScores(ctx context.Context, species []match.Species) ([]*sequence.Scores, error) {
	pairs := pairsOf(len(species))
	return work.Map(work.Quiet(ctx), "", len(pairs), func(ctx context.Context, k int) (*sequence.Scores, error) {
		table := c.file(c.Options.Scores[k])
		if table.name == "" {
			return nil, nil
		}
		left, right := species[pairs[k][0]], species[pairs[k][1]]
		return catalog.AllScores(ctx, table.name, left.Network, right.Network, table.options)
	})
}

// pairsOf lists the pairs of n species in the order of Options.Scores.
func pairsOf(n int) (pairs [][2]int) {
	for i := range n {
		for j := i + 1; j < n; j++ {
			pairs = append(pairs, [2]int{i, j})
		}
	}
	return pairs
}

func (c *Comparison) loadTruth(ctx context.Context, species []match.Species) (group.Truth, error) {
	if c.Options.Truths == nil {
		return nil, nil
	}
	truth := group.Truth{}
	for i, name := range c.Options.Truths {
		g := species[i].Network
		functions, err := catalog.Read(ctx, name, func(r io.Reader) (map[string]string, error) {
			return format.ReadFunctions(ctx, r, name, g, c.Options.Reading[name])
		})
		if err != nil {
			return nil, err
		}
		truth[g.Label()] = functions
	}
	return truth, nil
}
