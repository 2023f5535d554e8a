// Package assignment finds the heaviest matching of a sparse table.
package assignment

import (
	"container/heap"
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
)

// Offer is a column that a row may take.
type Offer struct {
	Column int32
	Weight float64
}

// route is a way to a column from a row, at a distance.
type route struct {
	distance, cost float64
	row, column    int32
}

type routes []route

func (r routes) Len() int           { return len(r) }
func (r routes) Less(i, j int) bool { return r[i].distance < r[j].distance }
func (r routes) Swap(i, j int)      { r[i], r[j] = r[j], r[i] }
func (r *routes) Push(x any)        { *r = append(*r, x.(route)) }

func (r *routes) Pop() any {
	last := (*r)[len(*r)-1]
	*r = (*r)[:len(*r)-1]
	return last
}

// Heaviest returns each row's column, or -1, in the matching of the largest weight. It adds one row at a time by its
// shortest augmenting path. Every row also has a column of its own, of weight 0, that stands for staying out.
func Heaviest(ctx context.Context, offers [][]Offer, columns int) ([]int32, error) {
	images, owners := slices.Repeat([]int32{-1}, len(offers)), slices.Repeat([]int32{-1}, columns+len(offers))
	prices, paid := make([]float64, len(owners)), make([]float64, len(offers))
	for start := range int32(len(offers)) {
		if work.Stopped(ctx) {
			return nil, ctx.Err()
		}
		var queue routes
		reached := map[int32]route{}
		leave := func(row int32, distance float64) {
			for _, o := range append(slices.Clip(offers[row]), Offer{Column: int32(columns) + row}) {
				if _, done := reached[o.Column]; !done {
					heap.Push(&queue, route{distance - o.Weight + prices[o.Column], -o.Weight, row, o.Column})
				}
			}
		}
		var last route
		for leave(start, 0); ; {
			last = heap.Pop(&queue).(route)
			if _, done := reached[last.column]; done {
				continue
			}
			reached[last.column] = last
			owner := owners[last.column]
			if owner < 0 {
				break
			}
			leave(owner, last.distance-paid[owner]-prices[last.column])
		}
		for column, r := range reached {
			prices[column] += last.distance - r.distance
		}
		for column := last.column; column >= 0; {
			r := reached[column]
			owners[column], paid[r.row] = r.row, r.cost
			column, images[r.row] = images[r.row], column
		}
	}
	for row, column := range images {
		if int(column) >= columns {
			images[row] = -1
		}
	}
	return images, nil
}
