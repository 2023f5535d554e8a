package pairwise

import (
	"encoding/binary"
	"unsafe"
)

// gaplessGo keeps eight lanes of seven bits in each word. A lane that reaches the cap is reset
// before it can overflow, which changes nothing, since its query's score is then settled.
func gaplessGo(best, tile []int8, columns []byte, turns []int32, in, out []int8) {
	const ones, tops = 0x0101010101010101, 0x8080808080808080
	var profile [tileCodes][depth]uint64
	for i := range len(tile) / 8 {
		profile[i/depth][i%depth] = binary.LittleEndian.Uint64(unsafe.Slice((*byte)(unsafe.Pointer(&tile[8*i])), 8))
		if i/depth >= lastCodes {
			profile[i/depth][i%depth] ^= tops // adds 128, so that a sum's top bit says whether it is above the floor
		}
	}
	floored := func(sum uint64) uint64 { return sum & (sum&tops - sum&tops>>7) }
	var h [depth]uint64
	at := 0
	for target, n := range turns {
		var highest [8]uint8
		headroom := uint64(127 * ones) // a lane above its maximum sets its top bit when this is added
		for end := at + int(n)*depth; at < end; {
			var above uint64
			for range step {
				row := &profile[columns[at]]
				out[at] = int8(h[11]) ^ zero
				entering := h[11]>>8 | uint64(uint8(in[at]^zero))<<56
				h[11], h[10], h[9], h[8] = h[10]+row[11], h[9]+row[10], h[8]+row[9], h[7]+row[8]
				h[7], h[6], h[5], h[4] = h[6]+row[7], h[5]+row[6], h[4]+row[5], h[3]+row[4]
				h[3], h[2], h[1], h[0] = h[2]+row[3], h[1]+row[2], h[0]+row[1], entering+row[0]
				at++
			}
			for k, sum := range &h {
				h[k] = floored(sum)
				above |= h[k] + headroom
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
func raise(highest *[8]uint8, h *[depth]uint64, headroom uint64) (left uint64) {
	for k, word := range h {
		for lane := 0; lane < 8 && (word+headroom)&0x8080808080808080 != 0; lane++ {
			value := uint8(word >> (8 * lane))
			if highest[lane] = max(highest[lane], value); value >= GaplessCap {
				h[k] &^= 0xff << (8 * lane)
			}
		}
	}
	for lane, value := range highest {
		left |= uint64(127-min(value, GaplessCap-1)) << (8 * lane)
	}
	return left
}
