package linkage

import (
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
)

func bruteForce(weights [][]float64, least float64) []int32 {
	cluster := make([]int32, len(weights))
	for i := range cluster {
		cluster[i] = int32(i)
	}
	for {
		sums, pairs := map[[2]int32]float64{}, map[[2]int32]float64{}
		for i, a := range cluster {
			for j, b := range cluster {
				if a < b {
					sums[[2]int32{a, b}] += weights[i][j]
					pairs[[2]int32{a, b}]++
				}
			}
		}
		best, highest := [2]int32{}, 0.0
		for both, sum := range sums {
			if sum/pairs[both] > highest {
				best, highest = both, sum/pairs[both]
			}
		}
		if highest < least {
			return cluster
		}
		for slices.Contains(cluster, best[1]) {
			cluster[slices.Index(cluster, best[1])] = best[0]
		}
	}
}

func TestMergeMatchesBruteForce(t *testing.T) {
	const n = 25
	for seed := range uint64(30) {
		rng, g, weights := random.New(seed), New(n), make([][]float64, n)
		for a := range int32(n) {
			weights[a] = make([]float64, n)
			for b := range a {
				if rng.IntN(4) == 0 {
					weights[a][b] = rng.Float64()
					weights[b][a] = weights[a][b]
					g.Set(a, b, weights[a][b])
				}
			}
		}
		least := 0.05 + 0.4*rng.Float64()
		Equal(t, "clusters", g.Merge(least), bruteForce(weights, least))
	}
}
