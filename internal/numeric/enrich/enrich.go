// Package enrich tests which terms a set has more often than its background does.
package enrich

import (
	"cmp"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/tail"
)

// Unit is what counts once: a gene, or a family of them.
type Unit struct {
	Terms []int32 // distinct, with all their ancestors
	InSet bool
}

// Vocabulary is the terms, which are numbered from 0.
type Vocabulary struct {
	// Aspects has each term's. A unit belongs to an aspect's set and background only if it has a term there.
	Aspects []uint8
	// IsBelow reports whether a term is a descendant of another. It is nil for terms without a hierarchy.
	IsBelow func(term, ancestor int32) bool
}

// Test is that of a term which the set has.
type Test struct {
	Term int32
	// Hits and Holders are the units with the term, of the set and of the whole background, in order.
	Hits, Holders           []int32
	SetSize, BackgroundSize int
	// LogP and LogFDR are natural logarithms, since the values may be too small for a float64.
	LogP, LogFDR float64
	// Lead is the place of the test that stands for this one, which may be its own. It is -1 above the level.
	Lead int
}

// Level is the false discovery rate up to which a term is enriched.
const Level = 0.05

// Run takes the whole background, and returns the tests by rising p. It also counts the terms that the
// background has, over all of which the false discovery rate is taken.
func Run(units []Unit, v Vocabulary) (tests []Test, possible int) {
	holders, hits := make([][]int32, len(v.Aspects)), make([][]int32, len(v.Aspects))
	var setSize, backgroundSize [math.MaxUint8 + 1]int
	for u, unit := range units {
		var counted [math.MaxUint8 + 1]bool
		for _, t := range unit.Terms {
			holders[t] = append(holders[t], int32(u))
			if unit.InSet {
				hits[t] = append(hits[t], int32(u))
			}
			if aspect := v.Aspects[t]; !counted[aspect] {
				counted[aspect] = true
				backgroundSize[aspect]++
				if unit.InSet {
					setSize[aspect]++
				}
			}
		}
	}
	for t, aspect := range v.Aspects {
		possible += min(1, len(holders[t]))
		if hits[t] != nil {
			test := Test{Term: int32(t), Hits: hits[t], Holders: holders[t], SetSize: setSize[aspect], BackgroundSize: backgroundSize[aspect]}
			test.LogP = tail.HypergeometricOfGenes(len(test.Hits), test.SetSize, len(test.Holders), test.BackgroundSize)
			tests = append(tests, test)
		}
	}
	sortTests(tests, v)
	logPs := make([]float64, len(tests))
	for i, t := range tests {
		logPs[i] = t.LogP
	}
	for i, logFDR := range Adjust(logPs, possible) {
		tests[i].LogFDR = logFDR
	}
	group(tests, v)
	return tests, possible
}

// sortTests puts the most specific first among terms that the same units have.
func sortTests(tests []Test, v Vocabulary) {
	slices.SortStableFunc(tests, func(a, b Test) int { return cmp.Compare(a.LogP, b.LogP) })
	for first := 0; v.IsBelow != nil && first < len(tests) && tests[first].LogP < math.Log(Level); first++ {
		for k := first + 1; k < len(tests) && tests[k].LogP == tests[first].LogP; k++ {
			if v.IsBelow(tests[k].Term, tests[first].Term) {
				tests[first], tests[k] = tests[k], tests[first]
			}
		}
	}
}

// Adjust gives Benjamini and Hochberg's false discovery rates for rising p-values, all as natural logarithms.
// Of the possible tests, those that are not given have a p of 1.
func Adjust(logPs []float64, possible int) []float64 {
	logFDRs := make([]float64, len(logPs))
	least := 0.0
	for rank := len(logPs); rank >= 1; rank-- {
		least = min(least, logPs[rank-1]+math.Log(float64(possible)/float64(rank)))
		logFDRs[rank-1] = least
	}
	return logFDRs
}
