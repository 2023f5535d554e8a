package graphlet

import "github.com/graal-go/graal/internal/run/work"

// wedgeSums describe the paths x-a-y from the current node x to one y.
type wedgeSums struct {
	degrees   uint64 // of the middle nodes
	triangles uint64 // on both edges
}

type cycleScratch struct {
	paths   []uint32 // x-a-y
	walks   []uint64 // x-b-z-y
	wedges  []wedgeSums
	reached []int32
}

func newCycleScratch(n int) cycleScratch {
	return cycleScratch{make([]uint32, n), make([]uint64, n), make([]wedgeSums, n), make([]int32, n+1)}
}

// countCycles counts the 4-cycles and closed 5-walks whose most senior node is x.
// A walk that is no cycle is taken off again by the triangle that it runs around.
func (w *worker) countCycles(x int32) {
	paths, walks, sums, triangles := w.paths, w.walks, w.wedges, w.triangles
	juniors := w.start[x] + int32(len(w.seniors(x)))
	reached, count := w.reached, 0
	for at := juniors; at < w.start[x+1]; at++ {
		a := w.adjacent[at]
		lo, hi := w.start[a]+w.placeAt[at]+1, w.start[a+1]
		degree, near := w.degree(a), uint64(triangles[w.edgeAt[at]])
		edges := w.edgeAt[lo:hi]
		for i, y := range w.adjacent[lo:hi] {
			reached[count] = y
			if paths[y] == 0 {
				count++
			}
			paths[y]++
			sums[y].degrees += degree
			sums[y].triangles += near + uint64(triangles[edges[i]])
		}
	}
	reached = reached[:count]
	for _, y := range reached {
		walks[y] = 0
	}
	for _, y := range reached {
		walks[y] += spread(w.seniors(y), paths, walks, uint64(paths[y]))
	}
	if work.Stopped(w.ctx) {
		return
	}

	var own nodeSums
	degree := w.degree(x)
	for at := juniors; at < w.start[x+1]; at++ {
		a := w.adjacent[at]
		lo, hi := w.start[a]+w.placeAt[at]+1, w.start[a+1]
		near := uint64(triangles[w.edgeAt[at]])
		edges := w.edgeAt[lo:hi]
		var squares, pentagons, opposite, roofs uint64
		for i, y := range w.adjacent[lo:hi] {
			pentagons += walks[y]
			others := uint64(paths[y] - 1)
			if others == 0 {
				continue
			}
			far := uint64(triangles[edges[i]])
			squares += others
			w.edges[edges[i]].squares += others
			opposite += sums[y].degrees - uint64(w.start[a+1]-w.start[a])
			roofs += sums[y].triangles - near - far
			own.o51 += others * far
			w.nodes[y].o51 += others * near
		}
		w.edges[w.edgeAt[at]].squares += squares
		w.nodes[a].o34 += pentagons
		w.nodes[a].o36 += opposite
		w.nodes[a].o51 += roofs
	}
	for _, y := range reached {
		p := uint64(paths[y])
		own.o34 += p * walks[y]
		own.o36 += choose2(p) * w.degree(y)
		w.nodes[y].o34 += p * walks[y]
		w.nodes[y].o36 += choose2(p) * degree
		paths[y], sums[y] = 0, wedgeSums{}
	}
	w.nodes[x].o34 += own.o34 / 2
	w.nodes[x].o36 += own.o36
	w.nodes[x].o51 += own.o51
}

// spread adds amount to the walks of nodes and returns the sum of their paths. It
// stays a function of its own so that this hottest loop keeps its registers.
//
//go:noinline
func spread(nodes []int32, paths []uint32, walks []uint64, amount uint64) (sum uint64) {
	walks = walks[:len(paths)]
	for _, z := range nodes {
		sum += uint64(paths[z])
		walks[z] += amount
	}
	return sum
}

// discountWalks takes off the closed 5-walks that run around triangles at x and step
// out and back along one more edge at x. The senior-most node of such a walk must
// occur in it once, so each count depends on where that node stands in x's list.
// hinges lists the triangles as places in that list, the more senior first.
func (w *worker) discountWalks(x int32, hinges [][2]int32) {
	list := w.neighbors(x)
	seniors := int32(len(w.seniors(x)))
	var own, junior uint64
	for _, h := range hinges {
		top, other := &w.nodes[list[h[0]]], &w.nodes[list[h[1]]]
		outward := uint64(min(h[0], seniors)) // the step leads to the senior-most node
		own += 2 * outward
		top.o34 -= outward
		other.o34 -= outward
		if h[0] >= seniors {
			continue
		}
		junior++
		inward := uint64(len(list)) - 2 - uint64(h[0]) // the step leads to a lesser one
		own += 2*inward + 2                            // and one walk stays on the triangle
		top.o34 -= inward - 1
		other.o34 -= inward - 1
		if h[1] < seniors {
			top.o34--
		}
	}
	w.nodes[x].o34 -= own
	for i, y := range list {
		if int32(i) < seniors {
			w.nodes[y].o34 -= uint64(len(hinges))
		} else {
			w.nodes[y].o34 -= junior
		}
	}
}

func choose2(n uint64) uint64 { return n * (n - 1) / 2 }
