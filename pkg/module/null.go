package module

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/rewire"
)

// samplesPerChain spreads the cost of mixing. Between a chain's samples, every edge is drawn for a swap twice on average.
const samplesPerChain = 25

// addPValues rewires one network at a time. With both rewired, a complex that is dense in only one would pass.
func (s *search) addPValues(ctx context.Context, modules []Module, samples int, seed uint64) error {
	if len(modules) == 0 {
		return nil
	}
	depends := []any{samples, seed}
	for i, side := range s.sides {
		depends = append(depends, s.networks[i].Digest(), side.family, side.probability)
	}
	chains := (samples + samplesPerChain - 1) / samplesPerChain
	highest, err := cache.Get(ctx, cache.RewiredModules.Key(depends...), func(ctx context.Context) ([][]float64, error) {
		return work.Map(ctx, "rewiring", 2*chains, func(ctx context.Context, i int) ([]float64, error) {
			return s.highestScores(ctx, i/chains, min(samplesPerChain, samples-i%chains*samplesPerChain), random.Derive(seed, "modules", i))
		})
	})
	if err != nil {
		return err
	}
	nulls := [][]float64{slices.Concat(highest[:chains]...), slices.Concat(highest[chains:]...)}
	for i := range modules {
		most := 0
		for _, null := range nulls {
			most = max(most, len(slices.DeleteFunc(slices.Clone(null), func(score float64) bool { return score < modules[i].Score })))
		}
		modules[i].P = float64(1+most) / float64(1+samples)
	}
	return nil
}

// highestScores repeats the search with one side rewired, and returns each time's best score.
func (s search) highestScores(ctx context.Context, side, samples int, seed uint64) ([]float64, error) {
	chain, rng, own := rewire.New(s.networks[side]), random.New(seed), &s.sides[side]
	own.adjacency = slices.Clone(own.adjacency)
	for u := range own.adjacency {
		own.adjacency[u] = slices.Clone(own.adjacency[u])
	}
	chain.Swap(ctx, rewire.Mixing, rng)
	highest := make([]float64, samples)
	for i := 0; i < samples && ctx.Err() == nil; i++ {
		chain.Swap(ctx, 1, rng)
		for u := range own.adjacency {
			own.adjacency[u] = own.adjacency[u][:0]
		}
		for _, e := range chain.Edges {
			own.adjacency[e[0]], own.adjacency[e[1]] = append(own.adjacency[e[0]], e[1]), append(own.adjacency[e[1]], e[0])
		}
		own.weights = own.weigh(s.sides[1-side].weights)
		for _, c := range s.cores() {
			highest[i] = max(highest[i], c.score)
		}
	}
	return highest, ctx.Err()
}
