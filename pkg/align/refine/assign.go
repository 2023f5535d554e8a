package refine

import (
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/dense"

	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/internal/work"
)

// round returns the assignment with the most weight in x.
func (s *search) round(ctx context.Context, x *dense.Matrix) []int32 {
	return s.assign(ctx, func(u int32, weights []float32) {
		for strip := range x.Strips() {
			copy(weights[strip*dense.Lanes:], x.Strip(strip)[u][:])
		}
	})
}

// consensus picks, among alignments that score alike, the one whose pairs most of the
// others share. The score cannot tell them apart, but such pairs are more often true.
func (s *search) consensus(ctx context.Context, images []int32) result {
	c := s.newChain(images, random.Derive(s.seed, "consensus"))
	if s.Large.NumNodes() > maxRelaxNodes || !c.nearlyWhole() {
		return result{score: -1} // far from identical, the networks have no one true alignment to vote on
	}
	votes := make([]map[int32]float32, len(images))
	for u := range votes {
		votes[u] = map[int32]float32{}
	}
	for range 3 * s.finalPasses {
		clear(c.rest)
		c.sweep(ctx, s.order, votingHeat)
		for u, v := range c.image {
			votes[u][v]++
		}
	}
	voted := s.assign(ctx, func(u int32, weights []float32) {
		clear(weights)
		for v, n := range votes[u] {
			weights[v] = n
		}
	})
	if voted == nil {
		return result{score: -1}
	}
	c = s.newChain(voted, 0)
	for range 10 { // the most voted pairs need not all fit together
		c.quench(ctx, s.order)
	}
	return result{c.best, c.bestScore}
}

// assign solves the linear assignment problem by shortest augmenting paths. weigh fills
// in a node's weight at every site. Ties fall by the search's random orders. The result
// is nil if ctx ends.
func (s *search) assign(ctx context.Context, weigh func(u int32, weights []float32)) []int32 {
	n := s.Large.NumNodes()
	sites := random.Order(n, s.seed, "sites")
	images, owner := make([]int32, len(s.order)), slices.Repeat([]int32{-1}, n)
	price, distance := make([]float64, n), make([]float64, n)
	weights, reachedBy := make([]float32, n), make([]int32, n)
	for _, root := range s.order {
		for v := range distance {
			distance[v] = math.Inf(1)
		}
		open := slices.Clone(sites)
		var settled []int32
		var last int32
		for u, offset := root, 0.0; ; {
			if work.Stopped(ctx) {
				return nil
			}
			weigh(u, weights)
			if u != root {
				offset = distance[last] - (price[last] - float64(weights[last]))
			}
			nearest := 0
			for i, v := range open {
				if d := offset + price[v] - float64(weights[v]); d < distance[v] {
					distance[v], reachedBy[v] = d, u
				}
				if best := open[nearest]; distance[v] < distance[best] || distance[v] == distance[best] && owner[v] < 0 && owner[best] >= 0 {
					nearest = i
				}
			}
			last, open[nearest] = open[nearest], open[len(open)-1]
			open, settled = open[:len(open)-1], append(settled, last)
			if u = owner[last]; u < 0 {
				break
			}
		}
		for _, v := range settled {
			price[v] += distance[last] - distance[v]
		}
		for v := last; ; {
			u := reachedBy[v]
			owner[v], images[u], v = u, v, images[u]
			if u == root {
				break
			}
		}
	}
	return images
}
