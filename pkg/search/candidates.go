package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/search/internal/pairwise"
)

// The most targets that each source offers for a query, apart from the strong ones, which all count.
const (
	maxSeeded    = 300
	maxRelatives = 100
	maxFiltered  = 300
)

// The E-values that a seed's extension must reach.
const (
	seededE   = 50
	relativeE = 1    // for a seed of the best hit
	strongE   = 0.01 // to be aligned however many others are too
)

// merit is the logarithm of how unlikely a gapless score is for the target's length, but for a constant.
func (s *searcher) merit(score uint8, target int) float64 {
	return float64(gaplessLambda*float64(score)) - s.lengths[target]
}

// meritOf returns the merit at which a gapless score has about this E-value.
func (s *searcher) meritOf(eValue float64, queryLength int) float64 {
	return math.Log(gaplessK * float64(queryLength) * float64(s.targets.Len()) / eValue)
}

// seeded returns the targets with a strong seed, and at most n more whose seeds' extensions reach maxE.
func (s *searcher) seeded(ctx context.Context, codes []byte, profile pairwise.Profile, maxE float64, n int) []int {
	const shortTarget = 100
	floor, strong := s.meritOf(maxE, len(codes)), s.meritOf(strongE, len(codes))
	least := (floor + math.Log(shortTarget)) / gaplessLambda
	scores := s.seeder.Scores(ctx, codes, profile, int(least))
	return s.best(scores, n, floor, func(t int) bool { return s.merit(scores[t], t) >= strong })
}

// filtered returns the targets at the filter's cap, and at most maxFiltered more.
func (s *searcher) filtered(scores []uint8) []int {
	return s.best(scores, maxFiltered, math.Inf(-1), func(t int) bool { return scores[t] >= pairwise.GaplessCap })
}

// best returns the strong targets, and the n others of the highest merit above floor. A gapless score sees only
// a part of a protein and has a cap, so it cannot rank the members of a family. Only aligning them can.
func (s *searcher) best(scores []uint8, n int, floor float64, isStrong func(target int) bool) []int {
	var strong, others []int
	merit := func(t int) float64 { return s.merit(scores[t], t) }
	trim := func() {
		slices.SortFunc(others, func(a, b int) int { return cmp.Or(cmp.Compare(merit(b), merit(a)), a-b) })
		if len(others) > n {
			others = others[:n]
			floor = merit(others[n-1])
		}
	}
	for t, score := range scores {
		switch {
		case score == 0:
		case isStrong(t):
			strong = append(strong, t)
		case merit(t) > floor:
			others = append(others, t)
			if len(others) == 2*n {
				trim()
			}
		}
	}
	trim()
	return append(strong, others...)
}
