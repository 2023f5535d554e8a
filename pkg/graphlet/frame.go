package graphlet

import "slices"

// maxFrameWords bounds the width of a square bit matrix. Wider neighbourhoods are
// sparse, and use their list of edges instead.
const maxFrameWords = 16

// frame is the surroundings of one node x, as bit sets over the places in x's list.
type frame struct {
	words  int
	hinges [][2]int32 // the edges among the neighbours
	links  []uint64   // the same as a matrix, unless words > maxFrameWords
	row    []int32    // 1 + a senior node's row in shared, or 0
	owners []int32    // each row's node; x's senior neighbours come first
	shared []uint64   // the neighbours that it shares with x
	both   []uint64
	member []int32
	inner  []uint32
	sums   []memberSums
}

// memberSums collect by place what later goes to nodeSums.
type memberSums struct {
	o49, o62, o64, o69, o70, o72 uint64
}

func zeroed[T any](s []T, n int) []T {
	s = slices.Grow(s[:0], n)[:n]
	clear(s)
	return s
}

// findHinges lists the edges among x's neighbours, which must be marked.
func (w *worker) findHinges(x int32) [][2]int32 {
	hinges, slot := w.hinges[:0], w.slot
	for i, a := range w.neighbors(x) {
		seniors := w.seniors(a)
		count := len(hinges)
		hinges = slices.Grow(hinges, len(seniors))[:count+len(seniors)]
		for _, b := range seniors {
			j := slot[b]
			hinges[count] = [2]int32{j - 1, int32(i)}
			if j != 0 {
				count++
			}
		}
		hinges = hinges[:count]
	}
	w.hinges = hinges
	return hinges
}

// buildFrame fills the frame for x, whose hinges are known. It has a row for each
// senior neighbour and for each senior node that shares three or more neighbours.
func (w *worker) buildFrame(x int32) {
	list := w.neighbors(x)
	words := (len(list) + 63) / 64
	w.words = words
	w.sums = zeroed(w.sums, len(list))
	w.inner = zeroed(w.inner, len(list))
	w.member = zeroed(w.member, len(list))
	w.both = zeroed(w.both, words)
	if words <= maxFrameWords {
		w.links = zeroed(w.links, len(list)*words)
		for _, h := range w.hinges {
			w.links[int(h[0])*words+int(h[1]>>6)] |= 1 << (h[1] & 63)
			w.links[int(h[1])*words+int(h[0]>>6)] |= 1 << (h[0] & 63)
		}
	}

	// A node that shares three neighbours is reached even if two are not walked, so
	// the two largest hubs' long lists give way to a bit test.
	skipped := 0
	for skipped < min(2, len(list)) && list[skipped] < numHubs {
		skipped++
	}
	most := len(w.seniors(x))
	for _, place := range w.placeAt[w.start[x]:w.start[x+1]][skipped:] {
		most += int(place)
	}
	most = min(most, int(x))
	shared, row := zeroed(w.shared, most*words), w.row
	owners := slices.Grow(w.owners[:0], most+1)[:most+1]
	count := int32(copy(owners, w.seniors(x)))
	for i, y := range owners[:count] {
		row[y] = int32(i) + 1
	}
	for i := skipped; i < len(list); i++ {
		word, bit := i>>6, uint64(1)<<(i&63)
		for _, y := range w.neighbors(list[i])[:w.placeAt[int(w.start[x])+i]] {
			r, next := row[y], count+1
			owners[count] = y
			if r == 0 {
				r, count = next, next
			}
			row[y] = r
			shared[int(r-1)*words+word] |= bit
		}
	}
	owners = owners[:count]
	for r, y := range owners {
		row[y] = 0
		for i, hub := range list[:skipped] {
			shared[r*words] |= (w.hubs[y] >> (hub & 63) & 1) << i
		}
	}
	w.owners, w.shared = owners, shared
}

func (f *frame) sharedWith(row int) []uint64 { return f.shared[row*f.words : (row+1)*f.words] }
