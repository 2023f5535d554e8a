// Package linkage clusters a sparse weighted graph by average linkage.
package linkage

import (
	"cmp"
	"container/heap"
	"slices"
)

// Graph has the weights between items, which Merge uses up.
type Graph struct {
	sums []map[int32]float64
	// Pairs is what the weight between two clusters is divided by. If nil, that is the product of their sizes.
	Pairs func(a, b int32) float64
	// Merged, if set, hears that cluster a has taken in b.
	Merged func(a, b int32)
}

// New returns a graph of n items without weights.
func New(n int) *Graph { return &Graph{sums: make([]map[int32]float64, n)} }

// Set gives two different items their weight.
func (g *Graph) Set(a, b int32, weight float64) {
	for _, ends := range [][2]int32{{a, b}, {b, a}} {
		if g.sums[ends[0]] == nil {
			g.sums[ends[0]] = map[int32]float64{}
		}
		g.sums[ends[0]][ends[1]] = weight
	}
}

type offer struct {
	mean     float64
	clusters [2]int32
	sizes    [2]int32 // when it was made; it lapses once either cluster changes
}

type offers []offer

func (o offers) Len() int      { return len(o) }
func (o offers) Swap(i, j int) { o[i], o[j] = o[j], o[i] }
func (o *offers) Push(x any)   { *o = append(*o, x.(offer)) }

func (o offers) Less(i, j int) bool {
	return cmp.Or(cmp.Compare(o[j].mean, o[i].mean), slices.Compare(o[i].clusters[:], o[j].clusters[:])) < 0
}

func (o *offers) Pop() any {
	last := (*o)[len(*o)-1]
	*o = (*o)[:len(*o)-1]
	return last
}

// Merge joins the two clusters with the highest mean weight, for as long as that is least or more. It
// returns each item's cluster, which is named by its lowest item.
func (g *Graph) Merge(least float64) []int32 {
	cluster, sizes := make([]int32, len(g.sums)), slices.Repeat([]int32{1}, len(g.sums))
	pairs := g.Pairs
	if pairs == nil {
		pairs = func(a, b int32) float64 { return float64(sizes[a]) * float64(sizes[b]) }
	}
	var queue offers
	propose := func(a, from int32) {
		for b, sum := range g.sums[a] {
			if mean := sum / pairs(a, b); b >= from && mean >= least {
				lo, hi := min(a, b), max(a, b)
				heap.Push(&queue, offer{mean, [2]int32{lo, hi}, [2]int32{sizes[lo], sizes[hi]}})
			}
		}
	}
	for a := range int32(len(cluster)) {
		cluster[a] = a
		propose(a, a)
	}
	for queue.Len() > 0 {
		o := heap.Pop(&queue).(offer)
		a, b := o.clusters[0], o.clusters[1]
		if o.sizes != [2]int32{sizes[a], sizes[b]} {
			continue
		}
		for c, sum := range g.sums[b] {
			if delete(g.sums[c], b); c != a {
				g.Set(a, c, g.sums[a][c]+sum)
			}
		}
		if g.Merged != nil {
			g.Merged(a, b)
		}
		cluster[b], sizes[a], sizes[b], g.sums[b] = a, sizes[a]+sizes[b], 0, nil
		propose(a, 0)
	}
	for a := range cluster {
		cluster[a] = cluster[cluster[a]] // the lower entry is final by now
	}
	return cluster
}
