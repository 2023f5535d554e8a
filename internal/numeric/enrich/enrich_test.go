package enrich_test

import (
	"math"
	"math/big"
	"testing"

	"github.com/graal-go/graal/internal/numeric/enrich"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
)

// exactTail sums whole numbers.
func exactTail(hits, drawn, holders, all int) float64 {
	choose := func(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }
	sum := new(big.Int)
	for k := hits; k <= min(drawn, holders); k++ {
		sum.Add(sum, new(big.Int).Mul(choose(holders, k), choose(all-holders, drawn-k)))
	}
	p, _ := new(big.Rat).SetFrac(sum, choose(all, drawn)).Float64()
	return p
}

// randomUnits have each term with a chance of its own. The set is rich in term 0.
func randomUnits(seed uint64, terms int) []enrich.Unit {
	rng := random.New(seed, "units")
	units := make([]enrich.Unit, 300)
	for u := range units {
		units[u].InSet = rng.Float64() < 0.15
		for term := range terms {
			isPlanted := term == 0 && units[u].InSet
			if isPlanted || rng.Float64() < 1/float64(3+term) {
				units[u].Terms = append(units[u].Terms, int32(term))
			}
		}
	}
	return units
}

func TestPAndFDRAgainstTheirDefinitions(t *testing.T) {
	const terms = 90
	v := enrich.Vocabulary{Aspects: make([]uint8, terms+5)} // the last five are no unit's
	for term := range terms {
		v.Aspects[term] = uint8(term % 2)
	}
	for seed := range uint64(5) {
		units := randomUnits(seed, terms)
		tests, possible := enrich.Run(units, v)
		held, inAspect, inSet := map[int32]bool{}, [2]map[int]bool{{}, {}}, [2]map[int]bool{{}, {}}
		for u, unit := range units {
			for _, term := range unit.Terms {
				held[term] = true
				inAspect[term%2][u] = true
				if unit.InSet {
					inSet[term%2][u] = true
				}
			}
		}
		Equal(t, "possible terms", possible, len(held))
		Equal(t, "the planted term", tests[0].Term, 0)
		for rank, test := range tests {
			p := exactTail(len(test.Hits), len(inSet[test.Term%2]), len(test.Holders), len(inAspect[test.Term%2]))
			Near(t, "log p", test.LogP, math.Log(p), 1e-9)
			fdr := 1.0
			for later := rank; later < len(tests); later++ {
				fdr = min(fdr, math.Exp(tests[later].LogP)*float64(possible)/float64(later+1))
			}
			Near(t, "log FDR", test.LogFDR, math.Log(fdr), 1e-9)
		}
	}
}

func TestABranchIsOneGroupAndAnotherThemeItsOwn(t *testing.T) {
	const child, parent, other = 0, 1, 2
	v := enrich.Vocabulary{Aspects: make([]uint8, 4), IsBelow: func(term, ancestor int32) bool { return term == child && ancestor == parent }}
	var units []enrich.Unit
	add := func(n int, inSet bool, terms ...int32) {
		for range n {
			units = append(units, enrich.Unit{Terms: terms, InSet: inSet})
		}
	}
	add(12, true, child, parent)
	add(20, false, parent)
	add(5, true, other)
	add(900, false, 3)
	tests, _ := enrich.Run(units, v)
	leads := map[int32]int32{}
	for _, test := range tests {
		leads[test.Term] = tests[test.Lead].Term
	}
	Equal(t, "leads", leads, map[int32]int32{child: child, parent: child, other: other})
}
