package pairwise

import (
	"context"
	"math"
	"math/bits"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/work"
)

// A seed is a window in which residues count as equal if they are of one class. All of its
// key must agree, and some of its context.
var (
	classes      = []string{"ILMV", "FWY", "KR", "EQ", "DN", "ST", "A", "G", "P", "C", "H"}
	keyPlaces    = [...]int{3, 4, 6, 8, 9}
	otherPlaces  = [...]int{0, 1, 2, 5, 7, 10, 11, 12}
	classOfCodes = func() (of [256]uint32) {
		for code := range of {
			of[code] = noClass
		}
		for code, letter := range Alphabet {
			of[code] = uint32(slices.IndexFunc(classes, func(class string) bool { return strings.ContainsRune(class, letter) }))
		}
		return of
	}()
)

const (
	window        = 13
	keys          = 11 * 11 * 11 * 11 * 11
	noClass       = 15
	leastAgreeing = 3 // of the context
	leastClasses  = 4 // in a window; fewer is low complexity
	reach         = 48
	dropOff       = 14
)

// eachSeed visits the windows of codes that make seeds. A context has four bits for each residue.
func eachSeed(codes []byte, visit func(at int, key, context uint32)) {
	for at := 0; at+window <= len(codes); at++ {
		var key, context, seen uint32
		w := (*[window]byte)(codes[at:])
		for _, place := range keyPlaces {
			class := classOfCodes[w[place]]
			key, seen = key*11+class, seen|1<<class
		}
		for _, place := range otherPlaces {
			class := classOfCodes[w[place]]
			context, seen = context<<4|class, seen|1<<class
		}
		if seen&(1<<noClass) == 0 && bits.OnesCount32(seen) >= leastClasses {
			visit(at, key, context)
		}
	}
}

// Index finds the targets that share seeds with a query. It takes eight bytes for each residue.
type Index struct {
	targets           *Targets
	starts            []uint32 // of each key's entries
	contexts, columns []uint32
}

// NewIndex lists the targets' seeds by their keys.
func NewIndex(ctx context.Context, t *Targets) (*Index, error) {
	x := &Index{targets: t, starts: make([]uint32, keys+2)}
	for i := 0; i < t.Len() && !work.Stopped(ctx); i++ {
		eachSeed(t.Codes(i), func(_ int, key, _ uint32) { x.starts[key+2]++ })
	}
	for key := range keys + 1 {
		x.starts[key+1] += x.starts[key]
	}
	x.contexts, x.columns = make([]uint32, x.starts[keys+1]), make([]uint32, x.starts[keys+1])
	for i := 0; i < t.Len() && !work.Stopped(ctx); i++ {
		eachSeed(t.Codes(i), func(at int, key, context uint32) {
			entry := x.starts[key+1]
			x.contexts[entry], x.columns[entry], x.starts[key+1] = context, uint32(t.starts[i]+at), entry+1
		})
	}
	return x, ctx.Err()
}

// Scores gives each target the best gapless score around a shared seed, up to 255, or 0 if that is below least.
func (x *Index) Scores(ctx context.Context, query []byte, profile Profile, least int) []uint8 {
	t := x.targets
	scores := make([]uint8, t.Len())
	var found []uint32
	eachSeed(query, func(at int, key, context uint32) {
		if work.Stopped(ctx) {
			return
		}
		lo, hi := x.starts[key], x.starts[key+1]
		found = agreeing(slices.Grow(found[:0], int(hi-lo)), x.contexts[lo:hi], x.columns[lo:hi], context)
		touch(t.columns, found)
		for _, column := range found {
			if score := extend(profile, at+window/2, t.columns, int(column)+window/2); score >= least {
				target, _ := slices.BinarySearch(t.starts, int(column)+1)
				scores[target-1] = max(scores[target-1], uint8(min(score, math.MaxUint8)))
			}
		}
	})
	return scores
}

// touch brings the columns into the cache. These loads overlap, where the extensions' would wait in turn.
//
//go:noinline
func touch(codes []byte, columns []uint32) (sum byte) {
	for _, column := range columns {
		sum += codes[column]
	}
	return sum
}

// agreeing fills found with the columns whose contexts are like the query's, without a branch on that.
func agreeing(found, contexts, columns []uint32, query uint32) []uint32 {
	found, columns = found[:len(contexts)], columns[:len(contexts)]
	n := 0
	for i, context := range contexts {
		differing := context ^ query
		differing = (differing&0x77777777 + 0x77777777 | differing) & 0x88888888
		found[n] = columns[i]
		n += int((differing>>3*0x11111111>>28 - uint32(len(otherPlaces)-leastAgreeing+1)) >> 31)
	}
	return found[:n]
}

// extend goes both ways from a pair of residues, until the score has fallen too far.
func extend(profile Profile, i int, columns []byte, j int) int {
	var right, left int
	ahead := min(reach, len(profile)-i, len(columns)-j)
	for k, sum := 0, 0; k < ahead && sum > right-dropOff && columns[j+k] < Letters; k++ {
		sum += int(profile[i+k][columns[j+k]])
		right = max(right, sum)
	}
	behind := min(reach, i, j)
	for k, sum := 1, 0; k <= behind && sum > left-dropOff && columns[j-k] < Letters; k++ {
		sum += int(profile[i-k][columns[j-k]])
		left = max(left, sum)
	}
	return left + right
}
