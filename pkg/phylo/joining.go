package phylo

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// NeighborJoining builds a tree by Saitou and Nei's method (1987). The tree is unrooted: its top is the middle of the
// last branch. A negative length is set to 0. Its time grows as the cube of the leaves.
func NeighborJoining(d Distances) (*Tree, error) { return neighborJoining(context.Background(), d) }

func neighborJoining(ctx context.Context, d Distances) (*Tree, error) {
	order, err := d.checkedOrder()
	if err != nil {
		return nil, err
	}
	trees, rows := make([]*Tree, len(order)), make([][]float64, len(order))
	for i, from := range order {
		trees[i], rows[i] = &Tree{Label: d.Labels[from]}, make([]float64, len(order))
		for j, to := range order {
			rows[i][j] = d.Values[from][to]
		}
	}
	for len(trees) > 1 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		apart := make([]float64, len(trees))
		for i, row := range rows {
			apart[i] = floats.Sum(row) / float64(max(1, len(row)-2))
		}
		a, b := neighbors(rows, apart)
		between := rows[a][b]
		toA := (between + apart[a] - apart[b]) / 2
		trees[a] = parent(trees[a], trees[b], toA, between-toA)
		for k := range rows {
			rows[a][k] = (rows[a][k] + rows[b][k] - between) / 2
		}
		rows[a][a] = 0
		trees, rows = slices.Delete(trees, b, b+1), slices.Delete(rows, b, b+1)
		for k := range rows {
			rows[k] = slices.Delete(rows[k], b, b+1)
		}
		for k := range rows {
			rows[k][a] = rows[a][k]
		}
	}
	return trees[0], nil
}

// neighbors returns the first pair that is closest for how far apart its two are from the rest.
func neighbors(rows [][]float64, apart []float64) (a, b int) {
	a, b, least := 0, 1, rows[0][1]-apart[0]-apart[1]
	for i, row := range rows {
		for j := i + 1; j < len(row); j++ {
			if cost := row[j] - apart[i] - apart[j]; cost < least {
				a, b, least = i, j, cost
			}
		}
	}
	return a, b
}
