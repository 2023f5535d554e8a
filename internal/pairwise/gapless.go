package pairwise

import (
	"context"
	"encoding/binary"
	"math"
	"unsafe"

	"github.com/graal-go/graal/internal/work"
)

// GaplessCap is the highest gapless score. Up to it, seven bits are enough for the pure Go kernel.
const GaplessCap = 95

const (
	depth    = 12 // the query positions in one lane, each in a register of its own
	sampling = 3  // the maximum is taken at every third residue of a target
	zero     = math.MinInt8
	// spacer is a code that scores as low as can be. Two of them end every diagonal.
	spacer    = Letters
	spacers   = 2
	overshoot = 4 // kernels touch this much past the ends of their carries
)

// gaplessKernel runs one tile over targets that take turns[t] times depth columns each, and
// writes each target's maximum for every lane. A tile is a score for each code, depth and
// lane, with the last lane first. Diagonals enter from the tile before through in, and leave
// through out. All values count from zero, so that a saturating add is also the floor.
type gaplessKernel func(best, tile []int8, columns []byte, turns []int32, in, out []int8)

// Targets is sequences laid end to end for the filter.
type Targets struct {
	columns []byte
	starts  []int // of each sequence, and then the end
	turns   []int32
	lengths []int32
}

func padded(length int) int { return (length + spacers + depth - 1) / depth }

// NewTargets encodes n sequences of capital letters.
func NewTargets(n int, residues func(int) string) *Targets {
	t := &Targets{starts: make([]int, n+1), turns: make([]int32, n), lengths: make([]int32, n)}
	for i := range n {
		length := len(residues(i))
		t.lengths[i], t.turns[i] = int32(length), int32(padded(length))
		t.starts[i+1] = t.starts[i] + depth*padded(length)
	}
	t.columns = make([]byte, t.starts[n])
	for i := range n {
		for at := t.starts[i] + copy(t.columns[t.starts[i]:], Encode(residues(i))); at < t.starts[i+1]; at++ {
			t.columns[at] = spacer
		}
	}
	return t
}

// Len returns the number of sequences.
func (t *Targets) Len() int { return len(t.lengths) }

// Codes returns sequence i, which must not be changed.
func (t *Targets) Codes(i int) []byte { return t.columns[t.starts[i]:][:t.lengths[i]] }

// tiles lays queries end to end, each starting a lane, and cuts them into tiles. owners has
// each lane's query, in the kernel's order.
func (p Path) tiles(queries []Profile) (tiles []int8, owners []int32) {
	lanes, used := p.byteLanes, 0
	for _, q := range queries {
		used += padded(len(q))
	}
	owners = make([]int32, (used+lanes-1)/lanes*lanes)
	tiles = aligned(tiles, len(owners)*depth*(spacer+1))
	for i := range tiles {
		tiles[i] = zero
	}
	first := 0
	for n, q := range queries {
		for i := range depth * padded(len(q)) {
			tile, lane := (first+i/depth)/lanes, lanes-1-(first+i/depth)%lanes
			owners[tile*lanes+lane] = int32(n)
			for code := 0; code < Letters && i < len(q); code++ {
				tiles[((tile*(spacer+1)+code)*depth+i%depth)*lanes+lane] = q[i][code]
			}
		}
		first += padded(len(q))
	}
	return tiles, owners
}

// Gapless scores every query against every target, as scores[query][target]. A score is that of the best
// gapless local alignment which ends at the target's 3rd, 6th, 9th... residue, and at most GaplessCap.
func (p Path) Gapless(ctx context.Context, queries []Profile, t *Targets) ([][]uint8, error) {
	scores := make([][]uint8, len(queries))
	for i := range scores {
		scores[i] = make([]uint8, t.Len())
	}
	tiles, owners := p.tiles(queries)
	lanes, tileSize := p.byteLanes, p.byteLanes*depth*(spacer+1)
	var best, in, out []int8
	for lo, hi := 0, 0; lo < t.Len(); lo = hi {
		const blockColumns = 32 << 10 // with their carries, these stay in the cache for all tiles
		for hi = lo + 1; hi < t.Len() && t.starts[hi]-t.starts[lo] < blockColumns; hi++ {
		}
		columns := t.columns[t.starts[lo]:t.starts[hi]]
		best, in, out = aligned(best, (hi-lo)*lanes), aligned(in, len(columns)+overshoot), aligned(out, len(columns)+overshoot)
		for i := range in {
			in[i] = zero
		}
		for tile := range len(owners) / lanes {
			if work.Stopped(ctx) {
				return nil, ctx.Err()
			}
			p.gapless(best, tiles[tile*tileSize:][:tileSize], columns, t.turns[lo:hi], in, out)
			in, out = out, in
			foldLanes(scores, lo, best, owners[tile*lanes:][:lanes])
		}
	}
	return scores, nil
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

// gaplessGo keeps eight lanes of seven bits in each word. A lane that reaches the cap is reset
// before it can overflow, which changes nothing, since its query's score is then settled.
func gaplessGo(best, tile []int8, columns []byte, turns []int32, in, out []int8) {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	var profile [spacer + 1][depth]uint64 // each score plus 128
	for i := range len(tile) / 8 {
		profile[i/depth][i%depth] = binary.LittleEndian.Uint64(unsafe.Slice((*byte)(unsafe.Pointer(&tile[8*i])), 8)) ^ tops
	}
	floored := func(sum uint64) uint64 { return sum & (sum&tops - sum&tops>>7) }
	var h [depth]uint64
	at := 0
	for target, n := range turns {
		var highest [8]uint8
		headroom := uint64(127 * ones) // a lane above its maximum sets its top bit when this is added
		for end := at + int(n)*depth; at < end; {
			var above uint64
			for range sampling {
				row := &profile[columns[at]]
				out[at] = int8(h[11]) ^ zero
				entering := h[11]>>8 | uint64(uint8(in[at]^zero))<<56
				h[11], h[10], h[9], h[8] = floored(h[10]+row[11]), floored(h[9]+row[10]), floored(h[8]+row[9]), floored(h[7]+row[8])
				h[7], h[6], h[5], h[4] = floored(h[6]+row[7]), floored(h[5]+row[6]), floored(h[4]+row[5]), floored(h[3]+row[4])
				h[3], h[2], h[1], h[0] = floored(h[2]+row[3]), floored(h[1]+row[2]), floored(h[0]+row[1]), floored(entering+row[0])
				at++
			}
			for k := 0; k < depth; k += 4 {
				above |= (h[k] + headroom) | (h[k+1] + headroom) | (h[k+2] + headroom) | (h[k+3] + headroom)
			}
			if above&tops != 0 {
				headroom = raise(&highest, &h, headroom)
			}
		}
		for lane, value := range highest {
			best[8*target+lane] = int8(value) ^ zero
		}
	}
}

// raise takes new maxima from h, resets the lanes at the cap, and returns the new headroom.
func raise(highest *[8]uint8, h *[depth]uint64, headroom uint64) (raised uint64) {
	for k, word := range h {
		for lane := 0; lane < 8 && (word+headroom)&0x8080808080808080 != 0; lane++ {
			value := uint8(word >> (8 * lane))
			if highest[lane] = max(highest[lane], value); value >= GaplessCap {
				h[k] &^= 0xff << (8 * lane)
			}
		}
	}
	for lane, value := range highest {
		raised |= uint64(127-min(value, GaplessCap-1)) << (8 * lane)
	}
	return raised
}
