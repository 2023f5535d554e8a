package search

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/search/internal/pairwise"
	"github.com/graal-go/graal/pkg/sequence"
)

// Pair names a query and a target.
type Pair struct{ Query, Target string }

// Pairs aligns the chosen pairs, however weak, and returns a hit for each in their order. Its numbers
// are those that Run gives. It is fastest when each query's pairs are together.
func Pairs(ctx context.Context, queries, targets *sequence.Proteome, pairs []Pair) ([]Hit, error) {
	places := make([][2]int, len(pairs))
	for i, p := range pairs {
		for side, proteome := range []*sequence.Proteome{queries, targets} {
			name, ok := []string{p.Query, p.Target}[side], false
			if places[i][side], ok = proteome.Index(name); !ok {
				return nil, fmt.Errorf("%s has no protein %q", proteome.Label(), name)
			}
		}
	}
	hits, comparers := make([]Hit, len(pairs)), newComparers(ctx, pairwise.Best, targets.Len())
	advance := work.Track(ctx, "aligning pairs", len(pairs))
	err := work.Chunks(ctx, len(pairs), 128, func(worker, lo, hi int) {
		c := &comparers[worker]
		for i := lo; i < hi; i++ {
			if i == lo || places[i][0] != places[i-1][0] {
				c.setQuery(pairwise.Encode(queries.Protein(places[i][0]).Residues))
			}
			target := pairwise.Encode(targets.Protein(places[i][1]).Residues)
			hits[i] = c.trace(ctx, target, c.aligner.Score(ctx, target)).Hit
			hits[i].Query, hits[i].Target = pairs[i].Query, pairs[i].Target
		}
		advance(hi - lo)
	})
	if err != nil {
		return nil, err
	}
	return hits, nil
}
