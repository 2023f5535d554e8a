package pairwise

import (
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
)

// Unscreened is the bound of a target that may score anything.
const Unscreened = math.MaxUint8

const (
	screenLanes = 32
	screenStep  = 4 // the columns of one pass over the query
	// leastFilled is how many lanes' worth a group must hold to be quicker than aligning its targets in turn.
	leastFilled = screenLanes / 3
)

// screenKernel runs Smith-Waterman in bytes, with a target in each lane (Rognes 2011), and raises best to their
// scores. columns has the lanes' codes, a multiple of screenStep times. cells has a vector of scores and one of
// gaps for each position of the query. Values count from zero, as the filter's do.
type screenKernel func(best *[screenLanes]int8, matrix *screenMatrix, query, columns []byte, cells, scratch []int8)

// screenMatrix is BLOSUM62 with wider rows, in which the spacer scores 0.
type screenMatrix [Letters][32]int8

var wideBLOSUM62 = func() (m screenMatrix) {
	for code, row := range BLOSUM62 {
		copy(m[code][:], row[:])
	}
	return m
}()

// Screen finds low scores several times as fast as an Aligner does. It is for one goroutine.
type Screen struct {
	kernel         screenKernel
	columns        []byte
	cells, scratch []int8
}

// NewScreen returns a screen, which bounds nothing on a path without such a kernel.
func (p Path) NewScreen() *Screen {
	return &Screen{kernel: p.screen, scratch: aligned[int8](nil, Letters*screenStep*screenLanes)}
}

// Bounds gives each target its Smith-Waterman score under BLOSUM62, or Unscreened.
func (s *Screen) Bounds(ctx context.Context, query []byte, targets [][]byte) []uint8 {
	bounds := slices.Repeat([]uint8{Unscreened}, len(targets))
	if s.kernel == nil || len(query) == 0 {
		return bounds
	}
	order := make([]int, len(targets))
	for t := range order {
		order[t] = t
	}
	slices.SortFunc(order, func(a, b int) int { return len(targets[b]) - len(targets[a]) })
	for len(order) > 0 && !work.Stopped(ctx) {
		group := order[:min(len(order), screenLanes)]
		residues := 0
		for _, t := range group {
			residues += len(targets[t])
		}
		if residues <= leastFilled*len(targets[group[0]]) {
			order = order[1:]
			continue
		}
		best := s.score(ctx, query, targets, group)
		for lane, t := range group {
			bounds[t] = uint8(int(best[lane]) - zero)
		}
		order = order[len(group):]
	}
	return bounds
}

// score takes a group of targets whose first is the longest.
func (s *Screen) score(ctx context.Context, query []byte, targets [][]byte, group []int) (best [screenLanes]int8) {
	length := (len(targets[group[0]]) + screenStep - 1) / screenStep * screenStep
	s.columns = slices.Grow(s.columns[:0], length*screenLanes)[:length*screenLanes]
	fill(s.columns, spacer)
	for lane, t := range group {
		for j, code := range targets[t] {
			s.columns[j*screenLanes+lane] = code
		}
	}
	s.cells = aligned(s.cells, 2*screenLanes*len(query))
	fill(s.cells, zero)
	fill(best[:], zero)
	const columnsAtOnce = 256 * screenStep
	for part := range slices.Chunk(s.columns, columnsAtOnce*screenLanes) {
		if work.Stopped(ctx) {
			break
		}
		s.kernel(&best, &wideBLOSUM62, query, part, s.cells, s.scratch)
	}
	return best
}

// fill doubles what it has set, which is quicker than a loop over bytes.
func fill[T any](values []T, value T) {
	values[0] = value
	for done := 1; done < len(values); done *= 2 {
		copy(values[done:], values[:done])
	}
}
