package search

import (
	"strings"

	"github.com/graal-go/graal/pkg/search/internal/pairwise"
)

// Remote relatives are alike in their folded parts, and a fold needs hydrophobic residues. So the filter skips
// long stretches that are poor in them. The scores are log odds of such a stretch against an ordinary one.
const (
	hydrophobic     = "ILVMFWYC"
	hydrophobicOdds = -0.75
	polarOdds       = 0.26
	maskCost        = 5.0 // for each stretch, which sets how long one must be
	shortestMasked  = 200 // a shorter protein costs little, and may have no fold
)

var oddsOfMask = func() (odds [pairwise.Letters]float64) {
	for code := range odds {
		odds[code] = polarOdds
		if code < len(pairwise.Alphabet) && strings.IndexByte(hydrophobic, pairwise.Alphabet[code]) >= 0 {
			odds[code] = hydrophobicOdds
		}
	}
	return odds
}()

// unmasked returns the values at the positions of codes that the filter looks at. The stretches to skip are those
// with the highest sum of odds, less their costs (Viterbi's algorithm with two states).
func unmasked[T any](codes []byte, values []T) []T {
	if len(codes) < shortestMasked {
		return values
	}
	// lead[i] is by how much the best path that skips position i beats the best that keeps it.
	lead := make([]float64, len(codes))
	before := -maskCost
	for i, code := range codes {
		lead[i] = max(-maskCost, min(before, 0)) + oddsOfMask[code]
		before = lead[i]
	}
	kept := make([]T, len(codes))
	first, skipping := len(kept), false
	for i := len(codes) - 1; i >= 0; i-- {
		skipping = lead[i] > 0 || skipping && lead[i] > -maskCost
		if !skipping {
			first--
			kept[first] = values[i]
		}
	}
	return kept[first:]
}
