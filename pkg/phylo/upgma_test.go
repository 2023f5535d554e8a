package phylo_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/phylo"
)

// shapes are hard on a search for the nearest cluster in different ways.
var shapes = map[string]func(i, j int, rng *rand.Rand) float64{
	"random": func(_, _ int, rng *rand.Rand) float64 { return rng.Float64() },
	"ties":   func(_, _ int, rng *rand.Rand) float64 { return float64(1+rng.IntN(3)) / 10 },
	"equal":  func(int, int, *rand.Rand) float64 { return 0.1 },
	"star":   func(i, j int, _ *rand.Rand) float64 { return 1/float64(i+1) + 1/float64(j+1) },
}

func matrix(n int, shape string, seed uint64) phylo.Distances {
	d, rng := phylo.Distances{}, random.New(seed)
	for i := range n {
		d.Labels, d.Values = append(d.Labels, fmt.Sprintf("t%05d", i)), append(d.Values, make([]float64, n))
		for j := range i {
			d.Values[i][j] = shapes[shape](i, j, rng)
			d.Values[j][i] = d.Values[i][j]
		}
	}
	return d
}

// cubic scans the whole matrix for each merge, and uses it up.
func cubic(d phylo.Distances) *phylo.Tree {
	n := len(d.Labels)
	trees, heights, sizes := make([]*phylo.Tree, n), make([]float64, n), slices.Repeat([]float64{1}, n)
	for i, label := range d.Labels {
		trees[i] = &phylo.Tree{Label: label}
	}
	for range n - 1 {
		a, b := -1, -1
		for i := range n {
			for j := i + 1; j < n; j++ {
				if trees[i] != nil && trees[j] != nil && (a < 0 || d.Values[i][j] < d.Values[a][b]) {
					a, b = i, j
				}
			}
		}
		height := d.Values[a][b] / 2
		trees[a].Length, trees[b].Length = new(max(0, height-heights[a])), new(max(0, height-heights[b]))
		for k := range n {
			d.Values[a][k] = (sizes[a]*d.Values[a][k] + sizes[b]*d.Values[b][k]) / (sizes[a] + sizes[b])
			d.Values[k][a] = d.Values[a][k]
		}
		trees[a], trees[b], heights[a], sizes[a] = &phylo.Tree{Children: []*phylo.Tree{trees[a], trees[b]}}, nil, height, sizes[a]+sizes[b]
	}
	return trees[0]
}

func TestUPGMAMatchesAFullScanTiesIncluded(t *testing.T) {
	for shape := range shapes {
		for seed := range uint64(60) {
			d := matrix(2+int(seed), shape, seed)
			got := Must(phylo.UPGMA(d)).Newick()
			Equal(t, fmt.Sprint(shape, seed), got, cubic(d).Newick())
		}
	}
}

// The mean of 0.7 over three leaves rounds to less than 0.7, which then beats the earlier pair at 0.7 exactly.
func TestUPGMAFollowsAMeanThatRoundsDown(t *testing.T) {
	build := func() phylo.Distances {
		return phylo.Distances{Labels: letters, Values: [][]float64{
			{0, 0.7, 0.7, 0.7, 0.7}, {0.7, 0, 1, 1, 1}, {0.7, 1, 0, 0.1, 0.2}, {0.7, 1, 0.1, 0, 0.2}, {0.7, 1, 0.2, 0.2, 0},
		}}
	}
	Equal(t, "tree", Must(phylo.UPGMA(build())).Newick(), cubic(build()).Newick())
}

func BenchmarkUPGMA(b *testing.B) {
	for _, shape := range []string{"random", "ties", "equal", "star"} {
		for _, n := range []int{2500, 5000, 10000} {
			b.Run(fmt.Sprint(shape, "/", n), func(b *testing.B) {
				d := matrix(n, shape, 1)
				for b.Loop() {
					Must(phylo.UPGMA(d))
				}
			})
		}
	}
}
