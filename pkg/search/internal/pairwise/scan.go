package pairwise

import (
	"context"
	"math"

	"github.com/graal-go/graal/internal/run/work"
)

// Seeder finds the targets that share seeds with a query, as Index.Scores describes.
type Seeder interface {
	Scores(ctx context.Context, query []byte, profile Profile, least int) []uint8
}

// Scanner gives an Index's scores by one pass over the targets. For a few queries, that is quicker than building one.
type Scanner struct{ Targets *Targets }

// rawKeys bounds a key that was computed before its window was checked for unknown residues.
const rawKeys = 1 << 18

// querySeeds are one query's seeds by their keys.
type querySeeds struct {
	present          [rawKeys / 64]uint64 // a bit for each key, small enough for the processor's cache
	contexts, places map[uint32][]uint32
}

func newQuerySeeds(query []byte) *querySeeds {
	q := &querySeeds{contexts: map[uint32][]uint32{}, places: map[uint32][]uint32{}}
	eachSeed(query, func(at int, key, context uint32) {
		q.present[key/64] |= 1 << (key % 64)
		q.contexts[key] = append(q.contexts[key], context)
		q.places[key] = append(q.places[key], uint32(at))
	})
	return q
}

// mayHave reports whether a window's key is one of the query's.
func (q *querySeeds) mayHave(w *[window]byte) bool {
	key := classOfCodes[w[keyPlaces[0]]]
	key = key*11 + classOfCodes[w[keyPlaces[1]]]
	key = key*11 + classOfCodes[w[keyPlaces[2]]]
	key = key*11 + classOfCodes[w[keyPlaces[3]]]
	key = key*11 + classOfCodes[w[keyPlaces[4]]]
	return q.present[key%rawKeys/64]>>(key%64)&1 != 0
}

// Scores is Index.Scores.
func (s Scanner) Scores(ctx context.Context, query []byte, profile Profile, least int) []uint8 {
	t := s.Targets
	scores := make([]uint8, t.Len())
	seeds := newQuerySeeds(query)
	found := make([]uint32, len(query))
	for target := 0; target < t.Len() && !work.Stopped(ctx); target++ {
		codes := t.Codes(target)
		best := 0
		for at := 0; at+window <= len(codes); at++ {
			w := (*[window]byte)(codes[at:])
			if !seeds.mayHave(w) {
				continue
			}
			eachSeed(w[:], func(_ int, key, context uint32) {
				for _, place := range agreeing(found, seeds.contexts[key], seeds.places[key], context) {
					best = max(best, extend(profile, int(place)+window/2, t.columns, t.starts[target]+at+window/2))
				}
			})
		}
		if best >= least {
			scores[target] = uint8(min(best, math.MaxUint8))
		}
	}
	return scores
}
