package refine

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/dense"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
)

// round returns the assignment with the most weight in x.
func (s *search) round(ctx context.Context, x *dense.Matrix) []int32 {
	return s.assign(ctx, func(u int32, weights []float32) {
		for strip := range x.Strips() {
			copy(weights[strip*dense.Lanes:], x.Strip(strip)[u][:])
		}
	})
}

// assign solves the linear assignment problem by shortest augmenting paths. weigh fills
// in a node's weight at every site. Ties fall by the search's random orders. A node that
// has searched the plan's reach of sites takes the nearest free one, at some cost in
// weight. The result is nil if ctx ends.
func (s *search) assign(ctx context.Context, weigh func(u int32, weights []float32)) []int32 {
	n := s.problem.large.NumNodes()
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
			if u = owner[last]; u < 0 || len(settled) == s.plan.reach {
				break
			}
		}
		for _, v := range settled {
			price[v] += distance[last] - distance[v]
		}
		if owner[last] >= 0 {
			free := slices.DeleteFunc(open, func(v int32) bool { return owner[v] >= 0 })
			last = slices.MinFunc(free, func(v, w int32) int { return cmp.Compare(distance[v], distance[w]) })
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
