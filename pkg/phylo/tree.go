package phylo

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// Tree is a node with everything below it.
type Tree struct {
	Label    string
	Length   *float64 // of the branch above, if known
	Support  *float64 // of the branch above, if known
	Children []*Tree
}

// Leaves returns the leaves' labels from left to right.
func (t *Tree) Leaves() []string {
	var labels []string
	t.walk(func(node *Tree) {
		if len(node.Children) == 0 {
			labels = append(labels, node.Label)
		}
	})
	return labels
}

// walk visits children before their parent.
func (t *Tree) walk(visit func(*Tree)) {
	for _, child := range t.Children {
		child.walk(visit)
	}
	visit(t)
}

// HasClade reports whether some node has exactly these leaves below it.
func (t *Tree) HasClade(leaves ...string) (found bool) {
	wanted := slices.Sorted(slices.Values(leaves))
	t.walk(func(node *Tree) { found = found || slices.Equal(slices.Sorted(slices.Values(node.Leaves())), wanted) })
	return found
}

// Distances is a symmetric matrix with a label for each row.
type Distances struct {
	Labels []string
	Values [][]float64
}

func newDistances(labels []string, distance func(i, j int) float64) Distances {
	d := Distances{labels, make([][]float64, len(labels))}
	for i := range labels {
		d.Values[i] = make([]float64, len(labels))
		for j := range i {
			d.Values[i][j] = distance(i, j)
			d.Values[j][i] = d.Values[i][j]
		}
	}
	return d
}

// Between returns the distance of two labels, or NaN if one is unknown.
func (d Distances) Between(a, b string) float64 {
	if i, j := slices.Index(d.Labels, a), slices.Index(d.Labels, b); min(i, j) >= 0 {
		return d.Values[i][j]
	}
	return math.NaN()
}

// Range returns the least and the greatest distance between two different labels.
func (d Distances) Range() (least, greatest float64) {
	least, greatest = math.Inf(1), math.Inf(-1)
	for i, row := range d.Values {
		for _, distance := range row[:i] {
			least, greatest = min(least, distance), max(greatest, distance)
		}
	}
	return least, greatest
}

// Renamed returns the same distances under the names that the map gives. A label that it lacks stays.
func (d Distances) Renamed(names map[string]string) Distances {
	d.Labels = slices.Clone(d.Labels)
	for i, label := range d.Labels {
		d.Labels[i] = cmp.Or(names[label], label)
	}
	return d
}

func checkLabels(labels []string) error {
	if len(labels) < 2 {
		return errors.New("a tree needs at least two leaves")
	}
	sorted := slices.Sorted(slices.Values(labels))
	for i := 1; i < len(sorted); i++ {
		if sorted[i] == sorted[i-1] {
			return fmt.Errorf("two leaves are both called %q", sorted[i])
		}
	}
	return nil
}

// clusters is the working copy that both builders shrink, in the order of the labels so
// that ties do not depend on the order of the input.
type clusters struct {
	trees []*Tree
	d     [][]float64
}

func (d Distances) clusters() (*clusters, error) {
	if err := checkLabels(d.Labels); err != nil {
		return nil, err
	}
	n := len(d.Labels)
	if len(d.Values) != n || slices.ContainsFunc(d.Values, func(row []float64) bool { return len(row) != n }) {
		return nil, fmt.Errorf("%d labels need a %d by %d matrix", n, n, n)
	}
	c, sorted := &clusters{}, slices.Sorted(slices.Values(d.Labels))
	place := make([]int, n)
	for i, label := range sorted {
		place[i] = slices.Index(d.Labels, label)
	}
	for i, from := range place {
		row := make([]float64, n)
		for j, to := range place {
			if row[j] = d.Values[from][to]; row[j] != d.Values[to][from] || math.IsInf(row[j], 0) {
				return nil, fmt.Errorf("the distance between %s and %s is not one finite number", sorted[i], sorted[j])
			}
		}
		c.trees, c.d = append(c.trees, &Tree{Label: sorted[i]}), append(c.d, row)
	}
	return c, nil
}

func (c *clusters) closest(cost func(i, j int) float64) (a, b int) {
	a, b = 0, 1
	for i := range c.trees {
		for j := i + 1; j < len(c.trees); j++ {
			if cost(i, j) < cost(a, b) {
				a, b = i, j
			}
		}
	}
	return a, b
}

// join puts the parent of a and b, where a < b, in a's place.
func (c *clusters) join(a, b int, lengthA, lengthB float64, distance func(other int) float64) {
	c.trees[a].Length, c.trees[b].Length = new(max(0, lengthA)), new(max(0, lengthB))
	c.trees[a] = &Tree{Children: []*Tree{c.trees[a], c.trees[b]}}
	row := make([]float64, len(c.d))
	for k := range row {
		if k != a {
			row[k] = distance(k)
		}
	}
	c.d[a] = row
	for k := range c.d {
		c.d[k][a] = row[k]
	}
	for k := range c.d {
		c.d[k] = slices.Delete(c.d[k], b, b+1)
	}
	c.trees, c.d = slices.Delete(c.trees, b, b+1), slices.Delete(c.d, b, b+1)
}

// UPGMA builds a rooted tree by average linkage, the paper's "average distance algorithm".
func UPGMA(d Distances) (*Tree, error) {
	c, err := d.clusters()
	if err != nil {
		return nil, err
	}
	heights, sizes := make([]float64, len(c.trees)), slices.Repeat([]float64{1}, len(c.trees))
	for len(c.trees) > 1 {
		a, b := c.closest(func(i, j int) float64 { return c.d[i][j] })
		height := c.d[a][b] / 2
		c.join(a, b, height-heights[a], height-heights[b], func(k int) float64 {
			return (sizes[a]*c.d[a][k] + sizes[b]*c.d[b][k]) / (sizes[a] + sizes[b])
		})
		heights[a], sizes[a] = height, sizes[a]+sizes[b]
		heights, sizes = slices.Delete(heights, b, b+1), slices.Delete(sizes, b, b+1)
	}
	return c.trees[0], nil
}

// NeighborJoining builds a tree by Saitou and Nei's method (1987). The tree is unrooted:
// its top is the middle of the last branch. A negative length is set to 0.
func NeighborJoining(d Distances) (*Tree, error) {
	c, err := d.clusters()
	if err != nil {
		return nil, err
	}
	for len(c.trees) > 1 {
		apart := make([]float64, len(c.trees))
		for i, row := range c.d {
			apart[i] = floats.Sum(row) / float64(max(1, len(row)-2))
		}
		a, b := c.closest(func(i, j int) float64 { return c.d[i][j] - apart[i] - apart[j] })
		between := c.d[a][b]
		toA := (between + apart[a] - apart[b]) / 2
		c.join(a, b, toA, between-toA, func(k int) float64 { return (c.d[a][k] + c.d[b][k] - between) / 2 })
	}
	return c.trees[0], nil
}
