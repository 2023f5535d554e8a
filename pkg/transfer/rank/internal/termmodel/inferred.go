package termmodel

import (
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/ontology"
)

// inferredWeight is the share of yeast's inferred terms of 2011 that experiments had confirmed by 2021, among the
// proteins that were studied in that time. The program pkg/transfer/rank/later measures it.
const inferredWeight = 0.4

// reliability is the mean weight of u's terms in the other aspects, by their information. It is 1 without any.
func (s *side) reliability(u int32, aspect int) float32 {
	var weighted, total float32
	for other, c := range s.corpora {
		for i := 0; other != aspect && i < len(c.terms[u]); i++ {
			information := float32(-math.Log(float64(c.counts[c.terms[u][i]]) / float64(c.annotated)))
			if int32(i) < c.tested[u] {
				weighted += information
			} else {
				weighted += inferredWeight * information
			}
			total += information
		}
	}
	if total == 0 {
		return 1
	}
	return weighted / total
}

// withoutInferred returns copies of the records without the rows that no experiment supports. The roots stay,
// since they say only that nothing is known.
func withoutInferred(o *ontology.Ontology, records []*ontology.Protein) []*ontology.Protein {
	isInferred := func(a ontology.Annotation) bool { return !a.Experimental() && !o.Terms[a.Term].Root }
	copies := make([]*ontology.Protein, len(records))
	for u, p := range records {
		if p != nil {
			copies[u] = new(*p)
			copies[u].Annotations = slices.DeleteFunc(slices.Clone(p.Annotations), isInferred)
		}
	}
	return copies
}
