package phylo

import (
	"math"
	"slices"
)

// averages is UPGMA's working copy: row i has the distances from cluster i to the later ones.
type averages struct {
	rows    [][]float64
	active  []int // the clusters that are left, in order
	nearest []nearest
}

// nearest is a row's least distance. A merge never lowers that but by rounding, so a stale one is still a lower
// bound, and is mended only once it is the least of all (Müllner 2011).
type nearest struct {
	distance float64
	cluster  int
	stale    bool
}

func (m *averages) at(i, j int) *float64 { return &m.rows[min(i, j)][max(i, j)-min(i, j)-1] }

func (m *averages) mend(i int) {
	best := nearest{distance: math.Inf(1)}
	for offset, d := range m.rows[i] {
		if d < best.distance {
			best = nearest{distance: d, cluster: i + 1 + offset}
		}
	}
	m.nearest[i] = best
}

// closest returns the first of the closest pairs.
func (m *averages) closest() (a, b int) {
	for {
		a = m.active[0]
		for _, i := range m.active {
			if m.nearest[i].distance < m.nearest[a].distance {
				a = i
			}
		}
		if !m.nearest[a].stale {
			return a, m.nearest[a].cluster
		}
		m.mend(a)
	}
}

// merge puts the union of a and b, where a < b, in a's place.
func (m *averages) merge(a, b int, sizeA, sizeB float64) {
	m.active = slices.DeleteFunc(m.active, func(i int) bool { return i == b })
	for _, k := range m.active {
		own := &m.nearest[k]
		if k != a {
			toA, toB := *m.at(a, k), *m.at(b, k)
			*m.at(a, k) = (sizeA*toA + sizeB*toB) / (sizeA + sizeB)
		}
		if *m.at(b, k) = math.Inf(1); own.cluster == a || own.cluster == b {
			own.stale = true
		}
		if k < a && *m.at(a, k) <= own.distance {
			own.distance, own.stale = *m.at(a, k), true
		}
	}
	m.mend(a)
}

// UPGMA builds a rooted tree by average linkage, the paper's "average distance algorithm". Its time grows as the
// square of the leaves.
func UPGMA(d Distances) (*Tree, error) {
	order, err := d.checkedOrder()
	if err != nil {
		return nil, err
	}
	n := len(order)
	m := averages{rows: make([][]float64, n), nearest: make([]nearest, n)}
	trees, heights, sizes := make([]*Tree, n), make([]float64, n), slices.Repeat([]float64{1}, n)
	for i, from := range order {
		m.rows[i], m.active, trees[i] = make([]float64, n-i-1), append(m.active, i), &Tree{Label: d.Labels[from]}
		for offset, to := range order[i+1:] {
			m.rows[i][offset] = d.Values[from][to]
		}
		m.mend(i)
	}
	for len(m.active) > 1 {
		a, b := m.closest()
		height := *m.at(a, b) / 2
		trees[a] = parent(trees[a], trees[b], height-heights[a], height-heights[b])
		m.merge(a, b, sizes[a], sizes[b])
		heights[a], sizes[a] = height, sizes[a]+sizes[b]
	}
	return trees[0], nil
}
