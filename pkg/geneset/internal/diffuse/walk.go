package diffuse

import (
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

const (
	// restart is the chance that the walk goes back to the list at each step.
	restart = 0.5
	// steps leaves out a 32nd of the heat, which hardly changes a ranking.
	steps = 4
	chunk = 256
)

// walk is a network's normalised weights, in the order of each node's neighbours.
type walk struct {
	g       *network.Network
	weights [][]float32
}

// newWalk weighs an edge by (shared neighbours + 1)/√(deg u · deg v), so that an edge within a complex counts for more
// than one to a hub. It then divides by the root of both ends' total weights.
func newWalk(ctx context.Context, g *network.Network) (*walk, error) {
	w := &walk{g, make([][]float32, g.NumNodes())}
	shared, err := sharedNeighbours(ctx, g)
	if err != nil {
		return nil, err
	}
	totals := make([]float64, g.NumNodes())
	for u := range w.weights {
		w.weights[u] = shared[u]
		for i, v := range g.Neighbors(u) {
			weight := float64(shared[u][i]+1) / math.Sqrt(float64(g.Degree(u))*float64(g.Degree(int(v))))
			w.weights[u][i] = float32(weight)
			totals[u] += weight
		}
	}
	for u, weights := range w.weights {
		for i, v := range g.Neighbors(u) {
			weights[i] /= float32(math.Sqrt(totals[u] * totals[v]))
		}
	}
	return w, nil
}

// sharedNeighbours counts each edge's triangles.
func sharedNeighbours(ctx context.Context, g *network.Network) ([][]float32, error) {
	shared := make([][]float32, g.NumNodes())
	for u := range shared {
		shared[u] = make([]float32, g.Degree(u))
	}
	marks := make([][]uint8, work.Threads(ctx))
	err := work.Chunks(ctx, g.NumNodes(), chunk, func(worker, lo, hi int) {
		if marks[worker] == nil {
			marks[worker] = make([]uint8, g.NumNodes())
		}
		for u := lo; u < hi; u++ {
			countShared(g, u, marks[worker], shared)
		}
	})
	return shared, err
}

// countShared serves the edges of which u is the larger end, so that only the smaller end's neighbours are read.
func countShared(g *network.Network, u int, isNeighbour []uint8, shared [][]float32) {
	for _, v := range g.Neighbors(u) {
		isNeighbour[v] = 1
	}
	for i, v := range g.Neighbors(u) {
		theirs := g.Neighbors(int(v))
		if len(theirs) > g.Degree(u) || len(theirs) == g.Degree(u) && int(v) > u {
			continue
		}
		count := 0
		for _, x := range theirs {
			count += int(isNeighbour[x])
		}
		back, _ := slices.BinarySearch(theirs, int32(u))
		shared[u][i] = float32(count)
		shared[v][back] = float32(count)
	}
	for _, v := range g.Neighbors(u) {
		isNeighbour[v] = 0
	}
}

// spread solves h = restart·seeds + (1 − restart)·W·h by iteration.
func (w *walk) spread(ctx context.Context, seeds []Heat) ([]Heat, error) {
	heat := make([]Heat, len(seeds))
	for u := range heat {
		for list, seed := range seeds[u] {
			heat[u][list] = restart * seed
		}
	}
	next := make([]Heat, len(seeds))
	for range steps {
		err := work.Chunks(ctx, len(heat), chunk, func(_, lo, hi int) {
			for u := lo; u < hi; u++ {
				for list, sum := range w.gather(u, heat) {
					next[u][list] = restart*seeds[u][list] + (1-restart)*sum
				}
			}
		})
		if err != nil {
			return nil, err
		}
		heat, next = next, heat
	}
	return heat, nil
}

// gather has a variable for each list, which the compiler keeps in registers as it would not an array.
func (w *walk) gather(u int, heat []Heat) Heat {
	var a, b, c, d, e, f float32
	weights := w.weights[u]
	for i, v := range w.g.Neighbors(u) {
		weight, h := weights[i], &heat[v]
		a += weight * h[0]
		b += weight * h[1]
		c += weight * h[2]
		d += weight * h[3]
		e += weight * h[4]
		f += weight * h[5]
	}
	return Heat{a, b, c, d, e, f}
}
