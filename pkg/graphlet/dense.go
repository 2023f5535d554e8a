package graphlet

import (
	"math/bits"

	"github.com/graal-go/graal/internal/run/work"
)

// countDense counts the patterns that are cut at a triangle or at a pair of nodes
// with three common neighbours, from that triangle's or pair's most junior node x.
func (w *worker) countDense(x int32) {
	list := w.neighbors(x)
	if len(list) < 2 {
		return
	}
	w.mark(list)
	defer w.unmark(list)
	w.discountWalks(x, w.findHinges(x))
	w.buildFrame(x)
	w.countCliques(x)
	for row, y := range w.owners {
		if row&255 == 255 && work.Stopped(w.ctx) {
			return
		}
		shared, size := w.sharedWith(row), 0
		for _, word := range shared {
			size += bits.OnesCount64(word)
		}
		if size >= 3 {
			w.countPair(x, y, shared, size)
		}
	}
	for i, a := range list {
		from, to := &w.sums[i], &w.nodes[a]
		to.o49 += from.o49
		to.o62 += from.o62
		to.o64 += from.o64
		to.o69 += from.o69
		to.o70 += from.o70
		to.o72 += from.o72
	}
}

// countPair counts K(2,3), with no, one and two more edges on its larger side, whose
// smaller side is x and y.
func (w *worker) countPair(x, y int32, shared []uint64, size int) {
	member, inner := w.member[:size], w.inner[:size]
	w.innerDegrees(shared, member, inner)
	var ends, wheels uint64
	for _, d := range inner {
		ends += uint64(d)
	}
	edges, rest := ends/2, uint64(size-2)
	pairs, sums := choose2(rest+1), w.sums
	for k, i := range member {
		d, s := uint64(inner[k]), &sums[i]
		s.o49 += pairs
		s.o62 += edges - d
		s.o64 += d * rest
		s.o69 += choose2(d)
		wheels += choose2(d)
	}
	for _, end := range [2]*nodeSums{&w.nodes[x], &w.nodes[y]} {
		end.o50 += pairs * uint64(size)
		end.o63 += edges * rest
		end.o68 += wheels
	}
}

// innerDegrees lists the places in set, each with its number of neighbours in set.
func (f *frame) innerDegrees(set []uint64, member []int32, inner []uint32) {
	if len(set) == 1 {
		rest := set[0]
		for k := range member {
			i := bits.TrailingZeros64(rest)
			rest &= rest - 1
			member[k], inner[k] = int32(i), uint32(bits.OnesCount64(f.links[i]&set[0]))
		}
		return
	}
	k := 0
	for at, rest := range set {
		for ; rest != 0; rest &= rest - 1 {
			member[k] = int32(at<<6 + bits.TrailingZeros64(rest))
			k++
		}
	}
	if len(set) <= maxFrameWords {
		for k, i := range member {
			inner[k] = uint32(common(f.links[int(i)*len(set):], set))
		}
		return
	}
	byPlace := f.inner
	clear(byPlace)
	for _, h := range f.hinges {
		inside := uint32(set[h[0]>>6] >> (h[0] & 63) & (set[h[1]>>6] >> (h[1] & 63)) & 1)
		byPlace[h[0]] += inside
		byPlace[h[1]] += inside
	}
	// inner is a prefix of byPlace, and member[k] >= k, so no value is lost.
	for k, i := range member {
		inner[k] = byPlace[i]
	}
}

func common(a, b []uint64) (count int) {
	a = a[:len(b)]
	for i, word := range b {
		count += bits.OnesCount64(a[i] & word)
	}
	return count
}

// countCliques visits each triangle x, a, b with b senior to a senior to x. The nodes
// that complete it to a 4-clique are the intersection of two rows.
func (w *worker) countCliques(x int32) {
	seniors, both, sums := w.seniors(x), w.both, w.sums
	for i, a := range seniors {
		if len(seniors) > 64 && work.Stopped(w.ctx) {
			return
		}
		for k, b := range w.seniors(a) {
			j := int(w.slot[b]) - 1
			if j < 0 {
				continue
			}
			var apexes uint64
			rowB := w.sharedWith(j)
			for at, word := range w.sharedWith(i) {
				both[at] = word & rowB[at]
				apexes += uint64(bits.OnesCount64(both[at]))
			}
			corners := [3]int32{x, a, b}
			facing := [3]int32{w.firstEdge[a] + int32(k), w.firstEdge[x] + int32(j), w.firstEdge[x] + int32(i)}
			perimeter := uint64(w.triangles[facing[0]] + w.triangles[facing[1]] + w.triangles[facing[2]])
			for c, v := range corners {
				e, t := &w.edges[facing[c]], uint64(w.triangles[facing[c]])
				e.cliques += apexes
				e.apexDegrees += w.degree(v)
				e.sideCounts += perimeter - t
				w.nodes[v].o66 += apexes * t
				w.nodes[v].o71 += choose2(apexes)
			}
			if apexes < 2 {
				continue
			}
			fives := w.extendTriangle(apexes-1, j, len(seniors))
			w.nodes[x].o72 += 3 * fives
			sums[i].o72 += 4 * fives
			sums[j].o72 += 4 * fives
		}
	}
}

// extendTriangle credits each apex in f.both with the others. For apexes before place
// j it counts the fifth nodes among x's seniors, and returns their total. A 5-clique
// is so met four times at x and thrice at its other nodes; weights make that twelve.
func (f *frame) extendTriangle(others uint64, j, seniors int) (fives uint64) {
	sums := f.sums
	for at, rest := range f.both {
		for ; rest != 0; rest &= rest - 1 {
			sums[at<<6+bits.TrailingZeros64(rest)].o70 += others
		}
	}
	upper := f.both[:(seniors+63)/64]
	upper[len(upper)-1] &= ^uint64(0) >> (-seniors & 63)
	for at, rest := range upper[:j>>6+1] {
		if at == j>>6 {
			rest &= 1<<(j&63) - 1
		}
		for ; rest != 0; rest &= rest - 1 {
			c := at<<6 + bits.TrailingZeros64(rest)
			count := uint64(common(f.shared[c*f.words:], upper))
			sums[c].o72 += 4 * count
			fives += count
		}
	}
	return fives
}
