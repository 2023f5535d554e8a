// Package geometry places genes in three dimensions and finds the closest pairs, for
// the geometric random models and the synthetic study.
package geometry

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
)

// Point is a place in biochemical space.
type Point [3]float64

// Near returns a point in a random direction from p, at a uniform distance up to reach.
func (p Point) Near(reach float64, rng *rand.Rand) Point {
	step := Point{rng.NormFloat64(), rng.NormFloat64(), rng.NormFloat64()}
	scale := reach * rng.Float64() / math.Sqrt(step.SquaredDistance(Point{}))
	for axis := range p {
		p[axis] += float64(scale * step[axis])
	}
	return p
}

// SquaredDistance returns the square of the distance to q.
func (p Point) SquaredDistance(q Point) (sum float64) {
	for axis := range p {
		sum += float64((p[axis] - q[axis]) * (p[axis] - q[axis]))
	}
	return sum
}

// Duplicate returns a child of the gene at parent, under the probability cutoff model of
// Pržulj, Kuchaiev, Stevanović and Hayes 2010: half of the children stay within one
// unit, and the rest drift up to ten.
func Duplicate(parent Point, rng *rand.Rand) Point {
	if rng.Float64() < 0.5 {
		return parent.Near(1, rng)
	}
	return parent.Near(10, rng)
}

// Grow returns n genes, each after the first a duplicate of a random earlier one.
func Grow(n int, rng *rand.Rand) []Point {
	points := make([]Point, n)
	for i := 1; i < n; i++ {
		points[i] = Duplicate(points[rng.IntN(i)], rng)
	}
	return points
}

type pair struct {
	ends     [2]int32
	distance float64
}

// Closest returns the m closest pairs, or all pairs if there are fewer, or nil if ctx ends.
func Closest(ctx context.Context, points []Point, m int) [][2]int32 {
	m = min(m, len(points)*(len(points)-1)/2)
	if m <= 0 {
		return nil
	}
	extent := 0.0
	for _, p := range points {
		extent = max(extent, math.Sqrt(p.SquaredDistance(points[0])))
	}
	// Start well below the radius that evenly spread points would need, since they may cluster.
	radius := max(1e-9, extent*math.Cbrt(float64(m)/float64(len(points)*len(points)))/16)
	pairs := within(points, radius)
	for len(pairs) < m {
		if work.Stopped(ctx) {
			return nil
		}
		radius *= min(3, 1.05*math.Cbrt(float64(m)/float64(len(pairs)+1))+0.05)
		pairs = within(points, radius)
	}
	slices.SortFunc(pairs, func(a, b pair) int {
		if a.distance != b.distance {
			return cmp.Compare(a.distance, b.distance)
		}
		return slices.Compare(a.ends[:], b.ends[:])
	})
	edges := make([][2]int32, m)
	for i := range edges {
		edges[i] = pairs[i].ends
	}
	return edges
}

// within finds the pairs up to radius apart, on a grid of cells that wide.
func within(points []Point, radius float64) (pairs []pair) {
	cells := make(map[[3]int32][]int32, len(points))
	for i, p := range points {
		var cell [3]int32
		for axis := range p {
			cell[axis] = int32(math.Floor(p[axis] / radius))
		}
		cells[cell] = append(cells[cell], int32(i))
	}
	const same = 13 // of the 27 cells around; only those from here on are tried, so each pair comes once
	for cell, members := range cells {
		for offset := int32(same); offset < 27; offset++ {
			for _, j := range cells[[3]int32{cell[0] + offset/9 - 1, cell[1] + offset/3%3 - 1, cell[2] + offset%3 - 1}] {
				for _, i := range members {
					if d := points[i].SquaredDistance(points[j]); d <= radius*radius && (offset != same || i < j) {
						pairs = append(pairs, pair{[2]int32{min(i, j), max(i, j)}, d})
					}
				}
			}
		}
	}
	return pairs
}
