package matched

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
)

// fill places the open nodes, those with the most placed neighbours first. Each takes the free
// site that conserves the most edges, and of those the one of the nearest degree.
func fill(ctx context.Context, p align.Problem, images []int32, seed uint64) ([]int32, error) {
	sites, taken := random.Order(p.Large.NumNodes(), seed, "sites"), make([]bool, p.Large.NumNodes())
	placedNear := make([]int, len(images))
	place := func(u int, v int32) {
		images[u], taken[v] = v, true
		for _, x := range p.Small.Neighbors(u) {
			placedNear[x]++
		}
	}
	for u, v := range images {
		if v >= 0 {
			place(u, v)
		}
	}
	open := slices.DeleteFunc(random.Order(len(images), seed, "nodes"), func(u int32) bool { return images[u] >= 0 })
	sites = slices.DeleteFunc(sites, func(v int32) bool { return taken[v] })
	votes := make([]int, len(taken))
	for len(open) > 0 {
		if work.Stopped(ctx) {
			return nil, ctx.Err()
		}
		u := int(takeBest(&open, func(u int32) int { return placedNear[u] }))
		vote := func(step int) {
			for _, x := range p.Small.Neighbors(u) {
				if images[x] >= 0 {
					for _, v := range p.Large.Neighbors(int(images[x])) {
						votes[v] += step
					}
				}
			}
		}
		vote(1)
		site := takeBest(&sites, func(v int32) int {
			gap := p.Large.Degree(int(v)) - p.Small.Degree(u)
			return votes[v]*len(taken) - max(gap, -gap)
		})
		vote(-1)
		place(u, site)
	}
	return images, nil
}

// takeBest removes and returns the first item of the highest merit.
func takeBest(items *[]int32, merit func(int32) int) int32 {
	at, highest := 0, merit((*items)[0])
	for i, item := range *items {
		if m := merit(item); m > highest {
			at, highest = i, m
		}
	}
	best := (*items)[at]
	*items = slices.Delete(*items, at, at+1)
	return best
}
