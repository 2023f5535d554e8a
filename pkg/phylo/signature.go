package phylo

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/cache"
	"github.com/graal-go/graal/internal/greedy"
	"github.com/graal-go/graal/internal/simtable"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/network"
)

// SignatureDistances measures, without aligning, how far each node's signature is from the
// most similar one in the other network, averaged over the nodes of both. It is symmetric
// and purely topological.
func SignatureDistances(ctx context.Context, networks []*network.Network) (Distances, error) {
	rows, err := work.Map(ctx, "signature distances", len(networks), func(ctx context.Context, i int) ([]float64, error) {
		var digests []string
		for _, g := range networks[:i+1] {
			digests = append(digests, g.Digest())
		}
		return cache.Get(ctx, cache.NewKey("signature-distances", digests), func() (row []float64, err error) {
			row = make([]float64, i+1)
			for j := 0; j < i && err == nil; j++ {
				row[j], err = nearestGap(ctx, networks[i], networks[j])
			}
			return row, err
		})
	})
	if err != nil {
		return Distances{}, err
	}
	return newDistances(labelsOf(networks), func(i, j int) float64 { return rows[i][j] }), nil
}

func nearestGap(ctx context.Context, g, h *network.Network) (float64, error) {
	table, err := simtable.New(ctx, g, h, 0)
	if err != nil {
		return 0, err
	}
	var gaps [2]float64
	nearest := make([]float32, h.NumNodes()) // by column
	for rows := range slices.Chunk(greedy.All(g.NumNodes()), simtable.Batch) {
		if work.Stopped(ctx) {
			return 0, ctx.Err()
		}
		table.Rows(rows, func(_ int32, row []float32) {
			var best float32
			for _, column := range table.Column {
				s := row[column]
				if s > best {
					best = s
				}
				if s > nearest[column] {
					nearest[column] = s
				}
			}
			gaps[0] += 1 - float64(best)
		})
	}
	for _, column := range table.Column {
		gaps[1] += 1 - float64(nearest[column])
	}
	return (gaps[0] + gaps[1]) / float64(max(1, g.NumNodes()+h.NumNodes())), nil
}
