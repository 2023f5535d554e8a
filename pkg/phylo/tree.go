package phylo

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"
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

func blank(labels []string) Distances {
	d := Distances{labels, make([][]float64, len(labels))}
	for i := range labels {
		d.Values[i] = make([]float64, len(labels))
	}
	return d
}

func newDistances(labels []string, distance func(i, j int) float64) Distances {
	d := blank(labels)
	for i := range labels {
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

// checkedOrder returns the rows in the order of their labels, so that ties do not depend on the order of the input.
func (d Distances) checkedOrder() ([]int, error) {
	if err := checkLabels(d.Labels); err != nil {
		return nil, err
	}
	n := len(d.Labels)
	if len(d.Values) != n || slices.ContainsFunc(d.Values, func(row []float64) bool { return len(row) != n }) {
		return nil, fmt.Errorf("%d labels need a %d by %d matrix", n, n, n)
	}
	order := make([]int, n)
	for i, row := range d.Values {
		order[i] = i
		for j, distance := range row[:i+1] {
			if distance != d.Values[j][i] || math.Abs(distance) > math.MaxFloat64/float64(2*n) {
				return nil, fmt.Errorf("the distance between %s and %s is not one finite number", d.Labels[j], d.Labels[i])
			}
		}
	}
	slices.SortFunc(order, func(i, j int) int { return cmp.Compare(d.Labels[i], d.Labels[j]) })
	return order, nil
}

func parent(a, b *Tree, lengthA, lengthB float64) *Tree {
	a.Length, b.Length = new(max(0, lengthA)), new(max(0, lengthB))
	return &Tree{Children: []*Tree{a, b}}
}
