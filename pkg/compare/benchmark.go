package compare

import (
	"context"
	"errors"
	"fmt"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Benchmark is Groups with every protein renamed at random, since a benchmark's names give its answer away.
func (c *Comparison) Benchmark(ctx context.Context, seed uint64) (*Groups, error) {
	if c.Options.Scores == nil || c.Options.Pairs != nil {
		return nil, errors.New("a benchmark needs tables of scores")
	}
	in, err := c.loadGroupInputs(ctx)
	if err != nil {
		return nil, err
	}
	renamers := make([]renamer, len(in.species))
	for i, s := range in.species {
		renamers[i] = func(name string) string { return fmt.Sprintf("%016x", random.Derive(seed, i, name)) }
		in.species[i].Network = renamers[i].network(s.Network)
		if label := s.Network.Label(); in.truth != nil {
			in.truth[label] = renamers[i].functions(in.truth[label])
		}
	}
	for k, pair := range pairsOf(len(in.species)) {
		table := in.options.Scores[k]
		if table == nil {
			continue
		}
		hits := table.Hits()
		for i, h := range hits {
			hits[i].Left = renamers[pair[0]](h.Left)
			hits[i].Right = renamers[pair[1]](h.Right)
		}
		if in.options.Scores[k], err = sequence.NewDetailed(hits, table.Details()); err != nil {
			return nil, err
		}
	}
	return in.find(ctx)
}

// renamer gives one species' proteins their new names.
type renamer func(name string) string

func (rename renamer) network(g *network.Network) *network.Network {
	var b network.Builder
	for _, name := range g.Names() {
		b.AddNode(rename(name))
	}
	for u, v := range g.Edges() {
		b.AddEdge(rename(g.Name(u)), rename(g.Name(v)))
	}
	renamed, _ := b.Build(g.Label())
	return renamed
}

func (rename renamer) functions(of map[string]string) map[string]string {
	renamed := map[string]string{}
	for name, function := range of {
		renamed[rename(name)] = function
	}
	return renamed
}
