package role

import (
	"context"
	"math/bits"
	"slices"

	"github.com/graal-go/graal/internal/topology/simtable"
	"github.com/graal-go/graal/pkg/network"
)

// sampleByDegree takes the first of the shuffled nodes, but before those some of each class of degrees: 1, 2 to 3, 4 to 7
// and so on. A plain sample would miss the few hubs of a large network.
func sampleByDegree(g *network.Network, shuffled []int32) []int32 {
	const leastOfClass = 25
	var first, rest []int32
	taken := map[int]int{}
	for _, v := range shuffled {
		class := bits.Len(uint(g.Degree(int(v))))
		if taken[class] < leastOfClass {
			taken[class]++
			first = append(first, v)
		} else {
			rest = append(rest, v)
		}
	}
	sample := slices.Concat(first, rest)[:min(len(shuffled), mostSampled)]
	slices.Sort(sample)
	return sample
}

// addMissed gives the roles that the sample had no use for to the nodes that are farthest from all medoids.
func addMissed(ctx context.Context, table *simtable.Table, medoids, all []int32, roles int) ([]int32, error) {
	for len(all) > mostSampled && len(medoids) < roles {
		fromMedoids, err := distances(ctx, table, medoids, all)
		if err != nil {
			return nil, err
		}
		farthest, distance := -1, float32(leastGain)
		for i := range all {
			if own := nearestTwo(fromMedoids, i).first; own > distance {
				farthest, distance = i, own
			}
		}
		if farthest < 0 {
			break
		}
		medoids = append(medoids, all[farthest])
	}
	return medoids, nil
}
