package phylo

import (
	"errors"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"
)

// split names the two sides of a branch, with a byte for each leaf in order. The side of
// the first leaf is 0, so that the root does not matter.
type split string

func newSplit(all, side []string) (s split, trivial bool) {
	marks := make([]byte, len(all))
	for _, leaf := range side {
		if i, ok := slices.BinarySearch(all, leaf); ok {
			marks[i] = 1
		}
	}
	if marks[0] == 1 {
		for i := range marks {
			marks[i] ^= 1
		}
	}
	return split(marks), len(side) < 2 || len(side) > len(all)-2
}

func (t *Tree) splits(all []string) map[split]bool {
	splits := map[split]bool{}
	t.walk(func(node *Tree) {
		if s, trivial := newSplit(all, node.Leaves()); !trivial {
			splits[s] = true
		}
	})
	return splits
}

func sameLeaves(first *Tree, others ...*Tree) ([]string, error) {
	all := slices.Sorted(slices.Values(first.Leaves()))
	for _, t := range others {
		if !slices.Equal(all, slices.Sorted(slices.Values(t.Leaves()))) {
			return nil, errors.New("the trees have different leaves")
		}
	}
	return all, checkLabels(all)
}

// Agreement compares two trees on the same leaves.
type Agreement struct {
	// RobinsonFoulds counts the unrooted splits that only one of the trees has.
	RobinsonFoulds int
	// Correlation is Pearson's, of the path lengths between leaves. Where either tree
	// lacks branch lengths, paths in both are counted in branches. It is 0 if the paths
	// of a tree are all equal.
	Correlation float64
}

// Agree compares a with b.
func Agree(a, b *Tree) (Agreement, error) {
	var result Agreement
	all, err := sameLeaves(a, b)
	if err != nil {
		return result, err
	}
	inA, inB := a.splits(all), b.splits(all)
	result.RobinsonFoulds = len(inA) + len(inB)
	for s := range inA {
		if inB[s] {
			result.RobinsonFoulds -= 2
		}
	}
	measured := a.measured() && b.measured()
	if r := stat.Correlation(a.paths(all, measured), b.paths(all, measured), nil); !math.IsNaN(r) {
		result.Correlation = r
	}
	return result, nil
}

func (t *Tree) measured() bool {
	return !slices.ContainsFunc(t.Children, func(child *Tree) bool { return child.Length == nil || !child.measured() })
}

// paths returns the length of the path between each two leaves.
func (t *Tree) paths(all []string, measured bool) []float64 {
	paths := make([]float64, len(all)*(len(all)-1)/2)
	t.walk(func(node *Tree) {
		length := 1.0
		if measured && node != t {
			length = *node.Length
		}
		s, _ := newSplit(all, node.Leaves())
		for i := range all {
			for j := range i {
				if s[i] != s[j] {
					paths[i*(i-1)/2+j] += length
				}
			}
		}
	})
	return paths
}

// Supported returns a copy of t in which each inner branch has, as its support, the share
// of the replicates that have the same unrooted split.
func (t *Tree) Supported(replicates []*Tree) (*Tree, error) {
	all, err := sameLeaves(t, replicates...)
	if err != nil {
		return nil, err
	}
	counts := map[split]float64{}
	for _, r := range replicates {
		for s := range r.splits(all) {
			counts[s]++
		}
	}
	var annotate func(*Tree) *Tree
	annotate = func(node *Tree) *Tree {
		result := &Tree{Label: node.Label, Length: node.Length}
		for _, child := range node.Children {
			result.Children = append(result.Children, annotate(child))
		}
		if s, trivial := newSplit(all, node.Leaves()); !trivial && len(replicates) > 0 {
			result.Support = new(counts[s] / float64(len(replicates)))
		}
		return result
	}
	return annotate(t), nil
}

// Recovered sorts the groups with two or more leaves in t by whether some branch cuts
// off exactly their members. group gives each leaf's group.
func (t *Tree) Recovered(group map[string]string) (recovered, missed []string) {
	all := slices.Sorted(slices.Values(t.Leaves()))
	members := map[string][]string{}
	for _, leaf := range all {
		if group[leaf] != "" {
			members[group[leaf]] = append(members[group[leaf]], leaf)
		}
	}
	splits := t.splits(all)
	for _, name := range slices.Sorted(maps.Keys(members)) {
		switch s, trivial := newSplit(all, members[name]); {
		case len(members[name]) < 2:
		case trivial || splits[s]:
			recovered = append(recovered, name)
		default:
			missed = append(missed, name)
		}
	}
	return recovered, missed
}

// Recovery counts the groups that are recovered, and those that could be, over several groupings of the leaves.
func (t *Tree) Recovery(groupings ...map[string]string) (found, possible int) {
	for _, group := range groupings {
		recovered, missed := t.Recovered(group)
		found, possible = found+len(recovered), possible+len(recovered)+len(missed)
	}
	return found, possible
}
