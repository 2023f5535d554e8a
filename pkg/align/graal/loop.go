package graal

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/align"
)

const maxPower = 3

// rules are where the loop may depart from the paper's text. The zero value is the text.
type rules struct {
	departures   Departure
	small, large listing // for Direction and SkippedNodes
}

// loop is one run.
type loop struct {
	rules
	floor    []float32
	matching *greedy.Matching
	left     *spheres
	right    *spheres
	report   func() // progress
}

func solve(ctx context.Context, p align.Problem, c *costs, r rules, seed uint64) ([]int32, error) {
	n, columns := p.Small.NumNodes(), p.Large.NumNodes()
	m := greedy.New(n, columns, seed, c.batch(), c.against)
	l := &loop{rules: r, floor: c.floor, matching: m}
	l.left = newSpheres(n, p.Small.Neighbors, func(u int32) bool { return m.Partner[u] < 0 })
	l.right = newSpheres(columns, p.Large.Neighbors, func(v int32) bool { return !m.Taken[v] })
	if r.departures.has(Direction) {
		l.left.neighbors, l.right.neighbors = r.small.targetsOf, r.large.targetsOf
	}
	advance, reported := work.Track(ctx, "GRAAL", n), 0
	l.report = func() {
		advance(m.Size - reported)
		reported = m.Size
	}

	seeds := m.Queue(greedy.All(n), greedy.All(columns), c.floor)
	for power := 1; m.Size < n; {
		u, v, ok := seeds.Next(ctx)
		if !ok {
			return nil, ctx.Err()
		}
		grew := l.grow(ctx, u, v, power)
		if grew && power < maxPower && !r.departures.has(NoPowers) {
			power++
		}
	}
	return m.Partner, nil
}

// grow aligns the spheres of equal radius around a seed, and reports whether that added a pair.
func (l *loop) grow(ctx context.Context, u, v int32, power int) bool {
	before := l.matching.Size
	l.left.centre(u)
	l.right.centre(v)
	for radius := 1; !work.Stopped(ctx); radius++ {
		l.report()
		rows, exists := l.left.at(radius, power)
		var columns []int32
		if len(rows) > 0 {
			columns, exists = l.right.at(radius, power)
		}
		if len(columns) > 0 {
			l.alignSpheres(ctx, rows, columns)
		} else if !exists || !l.departures.has(AllRadii) {
			break
		}
	}
	return l.matching.Size > before
}

// alignSpheres matches the cheapest pair until one side is used up.
func (l *loop) alignSpheres(ctx context.Context, rows, columns []int32) {
	queue := l.matching.Queue(rows, columns, l.floor)
	for range len(columns) {
		_, v, ok := queue.Next(ctx)
		if !ok {
			return
		}
		if !l.departures.has(SkippedNodes) {
			continue
		}
		if number := l.large.numbers[v]; int(number) < len(l.small.nodes) {
			queue.Drop(l.small.nodes[number])
		}
	}
}

// spheres is a breadth-first search that goes only as far as it is asked to.
type spheres struct {
	neighbors func(v int) []int32
	free      func(int32) bool
	seen      []bool
	visited   []int32
	rim       int // where the outermost level starts in visited
	radius    int
}

func newSpheres(nodes int, neighbors func(int) []int32, free func(int32) bool) *spheres {
	return &spheres{neighbors: neighbors, free: free, seen: make([]bool, nodes)}
}

func (s *spheres) centre(v int32) {
	for _, w := range s.visited {
		s.seen[w] = false
	}
	s.visited = append(s.visited[:0], v)
	s.seen[v] = true
	s.rim, s.radius = 0, 0
}

// at returns the free nodes of a sphere beyond the last one asked for, and whether it has any node at all.
// A sphere in a power of the network is that many levels of the network itself.
func (s *spheres) at(radius, power int) (free []int32, exists bool) {
	first := len(s.visited)
	for ; s.radius < radius; s.radius++ {
		first = len(s.visited)
		for range power {
			s.addLevel()
		}
	}
	sphere := s.visited[first:]
	return slices.DeleteFunc(slices.Clone(sphere), func(v int32) bool { return !s.free(v) }), len(sphere) > 0
}

func (s *spheres) addLevel() {
	level := s.visited[s.rim:]
	s.rim = len(s.visited)
	for _, v := range level {
		for _, w := range s.neighbors(int(v)) {
			if !s.seen[w] {
				s.seen[w] = true
				s.visited = append(s.visited, w)
			}
		}
	}
}
