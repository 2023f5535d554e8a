package pairwise

import (
	"context"
	"math"

	"github.com/graal-go/graal/internal/run/work"
)

// GaplessCap is the highest gapless score. Up to it, seven bits are enough for the pure Go kernel.
const GaplessCap = 95

const (
	depth = 12 // the query positions in one lane, each in a register of its own
	zero  = math.MinInt8
	// step is how many columns pass before a score is floored at 0 and its maximum taken. Many CPUs have
	// more units for a plain addition than for a saturating one, which is then needed only in the last.
	step = 3
	// A step's first columns add each score less MinScore, which is not negative. Its last takes that back.
	raised  = -MinScore
	lowered = (step - 1) * MinScore

	spacer    = Letters    // a code that scores as low as can be
	spacers   = 2 * step   // so many end every diagonal
	lastCodes = spacer + 1 // what is added to a code in the last column of a step
	tileCodes = 2 * lastCodes
	overshoot = 4 // kernels touch this much past the ends of their carries
)

// gaplessKernel runs one tile over targets that take turns[t] times depth columns each, and
// writes each target's maximum for every lane. A tile is a score for each code, depth and
// lane, with the last lane first. Diagonals enter from the tile before through in, and leave
// through out. All values count from zero, so that a saturating add is also the floor. A plain
// add wraps round only on a diagonal that has passed GaplessCap.
type gaplessKernel func(best, tile []int8, columns []byte, turns []int32, in, out []int8)

// Filter is targets laid out for the gapless kernels.
type Filter struct {
	columns []byte
	starts  []int // of each sequence, and then the end
	turns   []int32
}

func padded(length int) int { return (length + spacers + depth - 1) / depth }

// NewFilter lays out n sequences of codes.
func NewFilter(n int, codes func(int) []byte) *Filter {
	f := &Filter{starts: make([]int, n+1), turns: make([]int32, n)}
	for i := range n {
		own := codes(i)
		f.turns[i] = int32(padded(len(own)))
		f.starts[i+1] = f.starts[i] + depth*padded(len(own))
		f.columns = append(f.columns, own...)
		for len(f.columns) < f.starts[i+1] {
			f.columns = append(f.columns, spacer)
		}
	}
	for at := step - 1; at < len(f.columns); at += step {
		f.columns[at] += lastCodes
	}
	return f
}

// tiles lays queries end to end, each starting a lane, and cuts them into tiles. owners has
// each lane's query, in the kernel's order.
func (p Path) tiles(queries []Profile) (tiles []int8, owners []int32) {
	lanes, used := p.byteLanes, 0
	for _, q := range queries {
		used += padded(len(q))
	}
	owners = make([]int32, (used+lanes-1)/lanes*lanes)
	tiles = aligned(tiles, len(owners)*depth*tileCodes)
	codeSize := depth * lanes
	for i := range tiles {
		if i/codeSize%tileCodes >= lastCodes {
			tiles[i] = zero
		}
	}
	first := 0
	for n, q := range queries {
		for i := range depth * padded(len(q)) {
			tile, lane := (first+i/depth)/lanes, lanes-1-(first+i/depth)%lanes
			owners[tile*lanes+lane] = int32(n)
			for code := 0; code < Letters && i < len(q); code++ {
				at := (tile*tileCodes+code)*codeSize + i%depth*lanes + lane
				tiles[at] = q[i][code] + raised
				tiles[at+lastCodes*codeSize] = q[i][code] + lowered
			}
		}
		first += padded(len(q))
	}
	return tiles, owners
}

// Gapless scores every query against every target, as scores[query][target]. A score is that of the best gapless
// local alignment of whole triplets of the target, and at most GaplessCap. Past an end, a residue scores MinScore.
func (p Path) Gapless(ctx context.Context, queries []Profile, f *Filter) ([][]uint8, error) {
	targets := len(f.turns)
	scores := make([][]uint8, len(queries))
	for i := range scores {
		scores[i] = make([]uint8, targets)
	}
	tiles, owners := p.tiles(queries)
	lanes, tileSize := p.byteLanes, p.byteLanes*depth*tileCodes
	var best, in, out []int8
	for lo, hi := 0, 0; lo < targets && len(queries) > 0; lo = hi {
		hi = f.blockEnd(lo)
		columns := f.columns[f.starts[lo]:f.starts[hi]]
		best = aligned(best, (hi-lo)*lanes)
		in, out = aligned(in, len(columns)+overshoot), aligned(out, len(columns)+overshoot)
		for i := range in {
			in[i] = zero
		}
		for tile := range len(owners) / lanes {
			if work.Stopped(ctx) {
				return nil, ctx.Err()
			}
			p.gapless(best, tiles[tile*tileSize:][:tileSize], columns, f.turns[lo:hi], in, out)
			in, out = out, in
			foldLanes(scores, lo, best, owners[tile*lanes:][:lanes])
		}
	}
	return scores, nil
}

// blockEnd returns the end of the targets from lo on that, with their carries, stay in the cache for all tiles.
func (f *Filter) blockEnd(lo int) int {
	const blockColumns = 32 << 10
	hi := lo + 1
	for hi < len(f.turns) && f.starts[hi]-f.starts[lo] < blockColumns {
		hi++
	}
	return hi
}

// foldLanes raises each query's scores, from target lo on, to the maxima of its lanes.
func foldLanes(scores [][]uint8, lo int, best []int8, owners []int32) {
	for from, to := 0, 0; from < len(owners); from = to {
		for to = from + 1; to < len(owners) && owners[to] == owners[from]; to++ {
		}
		row := scores[owners[from]][lo:][:len(best)/len(owners)]
		for target, score := range row {
			highest := zero
			for _, value := range best[target*len(owners):][from:to] {
				highest = max(highest, int(value))
			}
			row[target] = uint8(max(int(score), min(highest-zero, GaplessCap)))
		}
	}
}
