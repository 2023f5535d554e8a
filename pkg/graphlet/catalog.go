package graphlet

import (
	"slices"
	"strings"
)

// NumOrbits is the length of a signature.
const NumOrbits = 73

// Graphlet is a small connected graph on the nodes 0 to len(Orbits)-1.
type Graphlet struct {
	Edges  [][2]int
	Orbits []int // the orbit of each node
}

// Catalog returns the graphlets G0 to G29 in the usual numbering.
func Catalog() []Graphlet {
	return []Graphlet{
		shape("01", 0, 0),
		shape("01 12", 1, 2, 1),
		shape("01 12 02", 3, 3, 3),
		shape("01 12 23", 4, 5, 5, 4),
		shape("01 02 03", 7, 6, 6, 6),
		shape("01 12 23 03", 8, 8, 8, 8),
		shape("01 12 13 23", 9, 11, 10, 10),
		shape("01 12 23 03 13", 12, 13, 12, 13),
		shape("01 02 03 12 13 23", 14, 14, 14, 14),
		shape("01 12 23 34", 15, 16, 17, 16, 15),
		shape("01 12 23 24", 18, 20, 21, 19, 19),
		shape("01 02 03 04", 23, 22, 22, 22, 22),
		shape("01 12 23 13 34", 24, 26, 25, 26, 24),
		shape("01 12 23 24 34", 27, 28, 30, 29, 29),
		shape("01 02 03 04 23", 33, 31, 32, 32, 31),
		shape("01 12 23 34 04", 34, 34, 34, 34, 34),
		shape("01 12 23 34 14", 35, 38, 37, 36, 37),
		shape("01 12 23 34 14 13", 39, 42, 40, 41, 40),
		shape("01 02 12 03 04 34", 44, 43, 43, 43, 43),
		shape("01 12 23 34 14 24", 45, 47, 48, 46, 48),
		shape("01 02 03 14 24 34", 50, 49, 49, 49, 50),
		shape("01 12 23 34 04 14", 52, 53, 51, 51, 53),
		shape("01 02 03 14 24 34 04", 55, 54, 54, 54, 55),
		shape("01 12 13 14 23 24 34", 56, 58, 57, 57, 57),
		shape("01 02 03 04 12 23 34", 61, 59, 60, 60, 59),
		shape("01 04 12 13 24 34 23", 62, 63, 64, 64, 63),
		shape("01 04 12 13 14 23 24 34", 65, 67, 66, 66, 67),
		shape("01 02 03 04 12 23 34 14", 69, 68, 68, 68, 68),
		shape("01 02 03 12 13 14 23 24 34", 70, 71, 71, 71, 70),
		shape("01 02 03 04 12 13 14 23 24 34", 72, 72, 72, 72, 72),
	}
}

func shape(edges string, orbits ...int) Graphlet {
	g := Graphlet{Orbits: orbits}
	for _, e := range strings.Fields(edges) {
		g.Edges = append(g.Edges, [2]int{int(e[0] - '0'), int(e[1] - '0')})
	}
	return g
}

// Totals returns how often each graphlet of the Catalog occurs in the network that
// these signatures describe. The totals are floats because they can pass 64 bits.
func Totals(signatures []Signature) []float64 {
	catalog := Catalog()
	totals := make([]float64, len(catalog))
	for i, g := range catalog {
		orbits := slices.Compact(slices.Sorted(slices.Values(g.Orbits)))
		for v := range signatures {
			for _, orbit := range orbits {
				totals[i] += float64(signatures[v][orbit])
			}
		}
		totals[i] /= float64(len(g.Orbits))
	}
	return totals
}
