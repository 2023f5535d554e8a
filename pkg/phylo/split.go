package phylo

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
)

// shuffled puts names in an order that depends on neither their given order nor their likeness, so that every
// stretch of it has large and small networks alike.
func shuffled(names []string) []string {
	keys := make(map[string]uint64, len(names))
	for _, name := range names {
		keys[name] = random.Derive(0, "part", name)
	}
	return slices.SortedFunc(slices.Values(names), func(a, b string) int { return cmp.Or(cmp.Compare(keys[a], keys[b]), cmp.Compare(a, b)) })
}

// share is one of several equal stretches of all pairs. The pairs are walked in bands of rows, column by column, so
// that a stretch is about a square of the matrix and needs few networks. Stored parts depend on this order.
type share struct {
	Networks int `json:"networks"`
	Number   int `json:"part"` // from 1
	Of       int `json:"parts"`
}

// maxNetworks and maxParts keep the arithmetic within 64 bits.
const maxNetworks, maxParts = 1 << 20, 1 << 20

func (s share) valid() bool {
	return 2 <= s.Networks && s.Networks <= maxNetworks && 1 <= s.Number && s.Number <= s.Of && s.Of <= maxParts
}

func (s share) bounds() (from, to int) {
	all := s.Networks * (s.Networks - 1) / 2
	return all * (s.Number - 1) / s.Of, all * s.Number / s.Of
}

// pairs yields the places of each pair, the higher first.
func (s share) pairs() iter.Seq2[int, int] {
	bands := int(math.Round(math.Sqrt(float64(2 * s.Of))))
	return func(yield func(i, j int) bool) {
		from, to := s.bounds()
		for band := range bands {
			top, bottom := s.Networks*band/bands, s.Networks*(band+1)/bands
			at := top * (top - 1) / 2
			for j := 0; j < bottom && at < to && bottom*(bottom-1)/2 > from; j++ {
				for i := max(top, j+1); i < bottom; i, at = i+1, at+1 {
					if from <= at && at < to && !yield(i, j) {
						return
					}
				}
			}
		}
	}
}
