package graphlet

import (
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// numHubs is how many of the top nodes have their neighbours in a bit per node.
const numHubs = 64

// ranked is a network renumbered by falling degree. A node with a lower number is
// senior. Like a degeneracy order this leaves each node few senior neighbours, and
// it also means that a node of degree d has at most 2m/d seniors in all, which
// bounds the bit matrix in frame.
type ranked struct {
	n         int
	original  []int32
	start     []int32
	adjacent  []int32 // ascending, so seniors come first
	edgeAt    []int32 // the edge of each entry in adjacent
	placeAt   []int32 // where the entry's owner stands in that neighbour's list
	firstEdge []int32 // the edges to x's seniors are numbered from firstEdge[x]
	senior    []int32 // each edge's senior end
	hubs      []uint64
}

func rank(g *network.Network) *ranked {
	n, m := g.NumNodes(), g.NumEdges()
	r := &ranked{
		n: n, original: make([]int32, n), start: make([]int32, n+1), firstEdge: make([]int32, n+1),
		adjacent: make([]int32, 2*m), edgeAt: make([]int32, 2*m), placeAt: make([]int32, 2*m),
		senior: make([]int32, 0, m), hubs: make([]uint64, n),
	}
	keys := make([]uint64, n)
	for v := range keys {
		keys[v] = uint64(n-g.Degree(v))<<32 | uint64(v)
	}
	slices.Sort(keys)
	number := make([]int32, n)
	for x, key := range keys {
		v := int32(key)
		r.original[x], number[v] = v, int32(x)
		r.start[x+1] = r.start[x] + int32(g.Degree(int(v)))
	}
	next := slices.Clone(r.start)
	for x, v := range r.original {
		for _, w := range g.Neighbors(int(v)) {
			y := number[w]
			r.adjacent[next[y]] = int32(x)
			next[y]++
			if x < numHubs {
				r.hubs[y] |= 1 << x
			}
		}
	}
	copy(next, r.start)
	for x := range int32(n) {
		for at := r.start[x]; at < r.start[x+1]; at++ {
			a := r.adjacent[at]
			back := next[a]
			next[a]++
			r.placeAt[at] = back - r.start[a]
			if a < x {
				r.edgeAt[at], r.edgeAt[back] = int32(len(r.senior)), int32(len(r.senior))
				r.senior = append(r.senior, a)
			}
		}
		r.firstEdge[x+1] = int32(len(r.senior))
	}
	return r
}

func (r *ranked) neighbors(x int32) []int32 { return r.adjacent[r.start[x]:r.start[x+1]] }
func (r *ranked) seniors(x int32) []int32   { return r.senior[r.firstEdge[x]:r.firstEdge[x+1]] }
func (r *ranked) degree(x int32) uint64     { return uint64(r.start[x+1] - r.start[x]) }
