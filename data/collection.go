package data

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/join"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// Collection names the inputs of package group.
type Collection struct {
	Species []Species
	// Scores take the place of the sequences: a table for each pair, in the order 12, 13, …, 23, …, or "" for no hits.
	Scores []string
	// Pairs take their place too: the file of each pair, in any order, as Pair gives it.
	Pairs []string
	// Truths are none, or a file for each species with its proteins' true functions.
	Truths []string
	Search search.Options
	// Options are those for reading the inputs that need any, by name.
	Options map[string]format.Options
}

// Collect names species of the catalog.
func Collect(species ...string) (c Collection) {
	for _, name := range species {
		c.Species = append(c.Species, Species{Network: name})
	}
	return c
}

// Groups loads the inputs and runs package group. The truth is nil without Truths. Networks whose files have
// the same base name are labelled with their whole names.
func (c Collection) Groups(ctx context.Context) (*group.Result, group.Truth, error) {
	species, o, truth, err := c.load(ctx)
	if err != nil {
		return nil, nil, err
	}
	r, err := group.Find(ctx, species, o)
	return r, truth, err
}

func (c Collection) check() error {
	n := len(c.Species)
	if c.Scores != nil && len(c.Scores) != n*(n-1)/2 {
		return fmt.Errorf("%d species need %d tables of scores, one for each pair, and not %d", n, n*(n-1)/2, len(c.Scores))
	} else if c.Truths != nil && len(c.Truths) != n {
		return fmt.Errorf("%d species need as many files of true functions, and not %d", n, len(c.Truths))
	}
	for i := 0; c.Scores == nil && c.Pairs == nil && i < n; i++ {
		if err := c.Species[i].checkSequences(); err != nil {
			return err
		}
	}
	return nil
}

func (c Collection) load(ctx context.Context) (species []match.Species, o group.Options, truth group.Truth, err error) {
	ctx, _ = withStore(ctx)
	if err := c.check(); err != nil {
		return nil, o, nil, err
	}
	networks, err := loadNetworks(ctx, c.Species, c.Options)
	if err != nil {
		return nil, o, nil, err
	}
	for i, g := range networks {
		if slices.ContainsFunc(networks, func(h *network.Network) bool { return h != g && h.Label() == g.Label() }) {
			g = g.WithLabel(c.Species[i].Network)
		}
		species = append(species, match.Species{Network: g})
	}
	if truth, err = c.truth(ctx, species); err != nil {
		return nil, o, nil, err
	}
	if o.Search = c.Search; c.Pairs != nil {
		o.Pairs = parseEach(ctx, c.Pairs, group.ParsePair)
	} else if c.Scores != nil {
		o.Scores, err = c.scores(ctx, species)
	}
	for i := 0; c.Scores == nil && c.Pairs == nil && err == nil && i < len(species); i++ {
		species[i].Proteome, err = Proteome(ctx, c.Species[i].sequences(), networks[i].NameTable(), c.Options[c.Species[i].Sequences])
	}
	return species, o, truth, err
}

func (c Collection) scores(ctx context.Context, species []match.Species) ([]*sequence.Scores, error) {
	var pairs [][2]*network.Network
	for i, left := range species {
		for _, right := range species[i+1:] {
			pairs = append(pairs, [2]*network.Network{left.Network, right.Network})
		}
	}
	return work.Map(work.Quiet(ctx), "", len(pairs), func(ctx context.Context, k int) (*sequence.Scores, error) {
		if c.Scores[k] == "" {
			return nil, nil
		}
		return Comparison{Scores: c.Scores[k], Options: c.Options}.scores(ctx, join.To(pairs[k][0]), join.To(pairs[k][1]))
	})
}

func (c Collection) truth(ctx context.Context, species []match.Species) (truth group.Truth, err error) {
	if c.Truths != nil {
		truth = group.Truth{}
	}
	for i := 0; err == nil && i < len(c.Truths); i++ {
		g, name := species[i].Network, c.Truths[i]
		truth[g.Label()], err = load(ctx, name, func(in *input) (map[string]string, error) {
			return format.ReadFunctions(ctx, in.Reader, name, g, c.Options[name])
		})
	}
	return truth, err
}
