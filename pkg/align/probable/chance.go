package probable

import (
	"math"

	"github.com/graal-go/graal/internal/run/random"
)

// How much a conserved edge says depends on how likely it was by chance. An edge inside a clique is no surprise,
// and counting it like any other would make every clique look like the same clique.

const (
	closenessLevels = 64
	// degreePower is how a node's edges by chance grow with its degree. At 0 any two nodes of low degree would look
	// alike, and at 1 a hub's edges would be worthless.
	degreePower = 0.75
	// maxChanceWork bounds the steps spent on counting the close pairs, of which a sample is enough.
	maxChanceWork = 20_000_000
)

// setRarities estimates each edge's chance from the graph alone, and returns the number of triangles on each arc.
//
// The chance is the geometric mean of what the two degrees give and of the share of equally close pairs that are
// edges. If they were revealed one by one, a cluster's first edge would have the one chance and its last the other.
func (g *graph) setRarities() (triangles []float32) {
	levels, triangles := g.edgeCloseness()
	shares := g.edgeShares(levels)
	g.setExposures()
	for u := range g.size() {
		for i := g.start[u]; i < g.start[u+1]; i++ {
			a := &g.arcs[i]
			expected := float64(g.exposure[u]) * float64(g.exposure[a.to]) / float64(len(g.arcs))
			byDegree, share := -math.Expm1(-expected), shares[levels[i]]
			chance := math.Sqrt(byDegree * max(byDegree, share))
			a.rarity, a.logRarity = float32(1/math.Sqrt(chance)), float32(-math.Log(chance)/2)
			g.meanLogRarity += float64(a.logRarity) / float64(len(g.arcs))
		}
	}
	return triangles
}

// setExposures shares all the arcs among the nodes.
func (g *graph) setExposures() {
	g.exposure = make([]float32, g.size())
	total := 0.0
	for u := range g.size() {
		total += math.Pow(float64(g.degree(u)), degreePower)
	}
	for u := range g.size() {
		g.exposure[u] = float32(float64(len(g.arcs)) * math.Pow(float64(g.degree(u)), degreePower) / max(total, 1))
	}
}

// closenessLevel bins the resource allocation index of two nodes: the sum of 1/degree over their common neighbours.
// Level 0 is for nodes that have none.
func closenessLevel(index float32) uint8 {
	if index == 0 {
		return 0
	}
	return uint8(max(1, min(closenessLevels-1, 40+2*roughLog(index)/math.Ln2)))
}

func (g *graph) edgeCloseness() (levels []uint8, triangles []float32) {
	levels, triangles = make([]uint8, len(g.arcs)), make([]float32, len(g.arcs))
	share := make([]float32, g.size()) // 1/degree for u's neighbours
	for u := range g.size() {
		for _, a := range g.arcsOf(u) {
			share[a.to] = 1 / float32(g.degree(a.to))
		}
		for i, a := range g.arcsOf(u) {
			if g.degree(a.to) > g.degree(u) { // the other end does it faster
				continue
			}
			var index, common float32
			for _, b := range g.arcsOf(a.to) {
				if share[b.to] > 0 {
					index += share[b.to]
					common++
				}
			}
			for _, at := range [2]int32{g.start[u] + int32(i), g.start[a.to] + a.back} {
				levels[at], triangles[at] = closenessLevel(index), common
			}
		}
		for _, a := range g.arcsOf(u) {
			share[a.to] = 0
		}
	}
	return levels, triangles
}

// edgeShares returns, for each level of closeness but 0, the share of such pairs that are edges.
func (g *graph) edgeShares(levels []uint8) (shares [closenessLevels]float64) {
	var pairs, edges [closenessLevels]float64
	index := newTally(g.size())
	work := 0
	for _, u := range random.Order(len(g.node), 0, "close pairs") {
		if work > maxChanceWork {
			break
		}
		for i, a := range g.arcsOf(u) {
			edges[levels[int(g.start[u])+i]]++
			share := 1 / float32(g.degree(a.to))
			for _, b := range g.arcsOf(a.to) {
				index.add(b.to, share)
			}
			work += g.degree(a.to)
		}
		for _, w := range index.nodes {
			if w != u {
				pairs[closenessLevel(index.sums[w])]++
			}
		}
		index.reset()
	}
	for level := 1; level < closenessLevels; level++ {
		shares[level] = min(1, edges[level]/(pairs[level]+2))
	}
	return shares
}
