package enrich

import (
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/tail"
)

// withinLevel is the p up to which a term stands out among the holders of a better one.
const withinLevel = 1e-4

// group lets each enriched term follow the best one of its aspect that says the same.
func group(tests []Test, v Vocabulary) {
	var leads []int
	for i := range tests {
		test := &tests[i]
		test.Lead = -1
		if test.LogFDR > math.Log(Level) {
			continue
		}
		at := slices.IndexFunc(leads, func(lead int) bool { return repeats(test, &tests[lead], v) })
		if at < 0 {
			at = len(leads)
			leads = append(leads, i)
		}
		test.Lead = leads[at]
	}
}

// repeats reports whether a term adds little to one with a lower p: it is only broader, or the two have half of their
// hits in common, or its hits are mostly the other's and are no more than those should have.
func repeats(test, lead *Test, v Vocabulary) bool {
	if v.Aspects[test.Term] != v.Aspects[lead.Term] {
		return false
	}
	if v.IsBelow != nil && v.IsBelow(lead.Term, test.Term) {
		return true
	}
	shared := countShared(test.Hits, lead.Hits)
	if 2*shared >= len(test.Hits)+len(lead.Hits)-shared {
		return true
	}
	if 2*shared < len(test.Hits) {
		return false
	}
	within := tail.HypergeometricOfGenes(shared, len(lead.Hits), countShared(test.Holders, lead.Holders), len(lead.Holders))
	return within > math.Log(withinLevel)
}

func countShared(a, b []int32) (n int) {
	for i, j := 0, 0; i < len(a) && j < len(b); {
		switch {
		case a[i] < b[j]:
			i++
		case a[i] > b[j]:
			j++
		default:
			n++
			i++
			j++
		}
	}
	return n
}
