package rank

import (
	"slices"

	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
)

// Informative returns a protein's known terms with their ancestors, but without the root
// and a bare "protein binding".
func Informative(a *ontology.Annotations, p *ontology.Protein, f ontology.Filter) []ontology.Term {
	o := a.Ontology
	known := slices.DeleteFunc(a.Known(p, f), func(t ontology.Term) bool { return o.Terms[t].ID == "GO:0005515" })
	return slices.DeleteFunc(o.Closure(known), func(t ontology.Term) bool { return o.Terms[t].Root })
}

// corpus is the annotations of one network's nodes in one aspect.
type corpus struct {
	terms     [][]ontology.Term // of each node
	holders   [][]int32         // of each term
	annotated int
}

func newCorpus(g *network.Network, a *ontology.Annotations, aspect ontology.Aspect) *corpus {
	c := &corpus{terms: make([][]ontology.Term, g.NumNodes()), holders: make([][]int32, len(a.Ontology.Terms))}
	for u := range c.terms {
		c.terms[u] = Informative(a, a.Resolve(g.Name(u)), ontology.Filter{Aspect: aspect})
		c.annotated += min(1, len(c.terms[u]))
		for _, t := range c.terms[u] {
			c.holders[t] = append(c.holders[t], int32(u))
		}
	}
	return c
}

func (c *corpus) has(u int32, t ontology.Term) bool {
	_, found := slices.BinarySearch(c.terms[u], t)
	return found
}

// frequency is the smoothed share of annotated nodes with t, leaving out the node hidden,
// which may be -1.
func (c *corpus) frequency(t ontology.Term, hidden int32) float64 {
	holders, annotated := len(c.holders[t]), c.annotated
	if hidden >= 0 && len(c.terms[hidden]) > 0 {
		if annotated--; c.has(hidden, t) {
			holders--
		}
	}
	return (float64(holders) + 0.5) / float64(annotated+1)
}

// speciesCounts counts each term's proteins in the whole file, up to two: enough to tell
// whether any protein but a hidden one has it.
func speciesCounts(a *ontology.Annotations) []uint8 {
	counts, last := make([]uint8, len(a.Ontology.Terms)), make([]int32, len(a.Ontology.Terms))
	var mark func(t ontology.Term, protein int32)
	mark = func(t ontology.Term, protein int32) {
		if counts[t] < 2 && last[t] != protein {
			counts[t], last[t] = counts[t]+1, protein
			for _, parent := range a.Ontology.Terms[t].Parents {
				mark(parent, protein)
			}
		}
	}
	for i := range a.Proteins {
		for _, t := range a.Known(&a.Proteins[i], ontology.Filter{}) {
			mark(t, int32(i)+1)
		}
	}
	return counts
}
