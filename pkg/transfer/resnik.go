package transfer

import (
	"math"

	"github.com/graal-go/graal/pkg/ontology"
)

// resnik scores two terms by the information in their most specific common ancestor
// (Resnik 1995), where a term's probability is its share of both species' annotated proteins.
type resnik struct {
	terms       *ontology.Ontology
	information []float64
}

type profile struct{ own, closure []ontology.Term }

func newResnik(sides ...*ontology.Annotations) resnik {
	r := resnik{sides[0].Ontology, make([]float64, len(sides[0].Ontology.Terms))}
	annotated := map[ontology.Aspect]float64{}
	counted := make([]*ontology.Protein, len(r.information))
	for _, a := range sides {
		for i := range a.Proteins {
			for _, aspect := range ontology.Aspects() {
				known := a.Known(&a.Proteins[i], ontology.Filter{Aspect: aspect})
				annotated[aspect] += float64(min(1, len(known)))
				for _, t := range known {
					for _, above := range r.terms.Ancestors(t) {
						if counted[above] != &a.Proteins[i] {
							counted[above] = &a.Proteins[i]
							r.information[above]++
						}
					}
				}
			}
		}
	}
	for t, holders := range r.information {
		if holders > 0 {
			r.information[t] = math.Log2(annotated[r.terms.Terms[t].Aspect] / holders)
		}
	}
	return r
}

func (r resnik) profiles(sets [][]ontology.Term) []profile {
	profiles := make([]profile, len(sets))
	for i, own := range sets {
		profiles[i] = profile{own, r.terms.Closure(own)}
	}
	return profiles
}

// bestMatches averages, over a's terms, the similarity to the closest of b's. shared is zeros, and is left so.
func (r resnik) bestMatches(a, b profile, shared []float64) (mean float64) {
	for _, t := range b.closure {
		shared[t] = r.information[t]
	}
	for _, t := range a.own {
		best := 0.0
		for _, above := range r.terms.Ancestors(t) {
			if shared[above] > best {
				best = shared[above]
			}
		}
		mean += best / float64(len(a.own))
	}
	for _, t := range b.closure {
		shared[t] = 0
	}
	return mean
}

func (r resnik) mean(left, right []profile) (mean float64) {
	shared := make([]float64, len(r.information))
	for i := range left {
		mean += (r.bestMatches(left[i], right[i], shared) + r.bestMatches(right[i], left[i], shared)) / 2
	}
	return mean / float64(len(left))
}
