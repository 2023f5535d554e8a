package search

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/search/internal/pairwise"
	"github.com/graal-go/graal/pkg/sequence"
)

// family descends from one protein, and its members have tails of all lengths.
func family(r *rand.Rand, members int, share float64) (all []string) {
	ancestor := drawn(r, 90, pool)
	for range members {
		all = append(all, mutated(r, ancestor, share)+drawn(r, r.IntN(40), pool))
	}
	return all
}

// exhaustive aligns a query with every target, and returns the hits with the best first.
func exhaustive(t *testing.T, queries, targets *sequence.Proteome, query string) []Hit {
	var pairs []Pair
	for i := range targets.Len() {
		pairs = append(pairs, Pair{query, targets.Protein(i).Name})
	}
	all := Must(Pairs(t.Context(), queries, targets, pairs))
	slices.SortStableFunc(all, func(a, b Hit) int { return cmp.Compare(a.EValue, b.EValue) })
	return all
}

func TestAHugeFamilyKeepsTheHitsOfAnExhaustiveSearch(t *testing.T) {
	for seed, share := range []float64{0.02, 0.1, 0.2} {
		r := rand.New(rand.NewPCG(uint64(seed), 9))
		members := family(r, 3*maxHits, share)
		longest := slices.MaxFunc(members, func(a, b string) int { return len(a) - len(b) })
		queries := proteome("q", longest, mutated(r, members[len(members)-1], 0.03))
		targets := proteome("t", members...)
		for _, o := range []Options{{}, {Fast: true}} {
			ctx, notes := Listening(t)
			got := Must(Run(ctx, queries, targets, o))
			Equal(t, "hits", len(got), 2*maxHits)
			Contains(t, notes(), "2 proteins, such as q000, there are more than 300 hits")
			for i, query := range []string{"q000", "q001"} {
				const compared = 100
				want := exhaustive(t, queries, targets, query)
				Equal(t, fmt.Sprint(query, " at ", share), got[i*maxHits:][:compared], want[:compared])
			}
		}
	}
}

func TestASmallFamilyIsNotSaidToBeCut(t *testing.T) {
	members := family(rand.New(rand.NewPCG(1, 9)), maxHits, 0.1)
	ctx, notes := Listening(t)
	hits := Must(Run(ctx, proteome("q", members[0]), proteome("t", members...), Options{}))
	Equal(t, "hits", len(hits), maxHits)
	Equal(t, "notes", notes(), "")
}

func TestEveryProteinFindsItsCopyFirst(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 9))
	finger := drawn(r, 28, pool)
	sequences := []string{"E", "MKWVTFISLL", strings.Repeat("Q", 80), strings.Repeat("Q", 90), strings.Repeat("GP", 40)}
	for range 40 {
		sequences = append(sequences, mutated(r, strings.Repeat(finger, 2+r.IntN(8)), 0.1))
	}
	all := proteome("p", sequences...)
	first := map[string]string{}
	for _, h := range slices.Backward(Must(Run(t.Context(), all, all, Options{Fast: true}))) {
		first[h.Query] = h.Target
	}
	for i := range all.Len() {
		Equal(t, "the first hit", first[all.Protein(i).Name], all.Protein(i).Name)
	}
}

func TestASharedTractIsNoEvidence(t *testing.T) {
	r := rand.New(rand.NewPCG(3, 9))
	for _, unit := range []string{"Q", "N", "H", "P", "QN", "QQQN"} {
		for _, length := range []int{30, 200, 600} {
			withTract := func() string {
				return drawn(r, 150, pool) + drawn(r, length, unit) + drawn(r, 150, pool)
			}
			h := Must(Pairs(t.Context(), proteome("q", withTract()), proteome("t", withTract()), []Pair{{"q000", "t000"}}))[0]
			if h.Bits > 32 {
				t.Errorf("%d of %s give %.0f bits", length, unit, h.Bits)
			}
		}
	}
}

func TestTheMaskSkipsPolarStretchesAndKeepsFolds(t *testing.T) {
	fold := strings.Repeat("LKEADGIRSV", 15)
	short, long := strings.Repeat("SPKE", 3), strings.Repeat("SPKE", 30)
	for residues, want := range map[string]string{
		fold + "II" + long + "II" + fold: fold + "IIII" + fold,
		fold + short + fold:              fold + short + fold,
		long:                             long,
	} {
		Equal(t, "what is kept", string(unmasked(pairwise.Encode(residues), []byte(residues))), want)
	}
}
