package counterpart

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/logistic"
	"github.com/graal-go/graal/pkg/search"
)

// leastForParalogs is the first round's probability from which a pair is worth one more alignment on each side.
const leastForParalogs = 0.02

// setParalogs tells when a protein's lesser hit arose. If it is closer to the best hit than the protein is, the two
// came from a duplication after the species parted, and both are orthologs: in-paralogs (Remm et al. 2001).
func (w *features) setParalogs(ctx context.Context) error {
	p := w.Problem
	for side, scores := range w.scores {
		leader := func(i int) int { return scores[p.Pairs[i].Ends[side]].leader }
		var lesser []int
		for i := range p.Pairs {
			if w.ratio(i, side) < 1 && p.Pairs[i].Probability >= leastForParalogs {
				lesser = append(lesser, i)
			}
		}
		partners := p.Sides[1-side]
		partner := func(i int) string { return partners.Proteins[p.Pairs[i].Ends[1-side]].Sequence.Name }
		slices.SortStableFunc(lesser, func(a, b int) int { return cmp.Compare(leader(a), leader(b)) })
		pairs := make([]search.Pair, len(lesser))
		for k, i := range lesser {
			pairs[k] = search.Pair{Query: partner(leader(i)), Target: partner(i)}
		}
		hits, err := search.Pairs(ctx, partners.proteome, partners.proteome, pairs)
		if err != nil {
			return err
		}
		for k, i := range lesser {
			const steepness = 6
			closer := math.Log(hits[k].Bits / p.Pairs[leader(i)].Score)
			w.kinships[i].inParalog[side] = logistic.Sigmoid(steepness * closer)
			w.kinships[i].best[side] = p.Pairs[leader(i)].Probability
		}
	}
	return nil
}
