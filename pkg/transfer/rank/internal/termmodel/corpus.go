package termmodel

import (
	"math"
	"slices"
	"sync"

	"github.com/graal-go/graal/pkg/ontology"
)

// ProteinBinding says nothing about function, and is ignored as in CAFA unless a term below it is known.
const ProteinBinding = "GO:0005515"

// corpus is one species' annotations in one aspect. Terms include their ancestors, in no order.
type corpus struct {
	terms [][]ontology.Term // of each protein
	// tested says how many of a protein's first terms have experimental evidence, and smallScale how many of those
	// come from no high-throughput screen.
	tested, smallScale []int32
	// rows counts a protein's annotations, as a measure of how well it is studied. Each is a term with an evidence
	// code, however many references it has.
	rows      []int32
	annotated int
	holders   func() [][]int32 // of each term
	counts    []int32
}

// The grades of evidence, the best first.
const (
	fromExperiment = iota
	fromScreen
	inferred
	numGrades
)

func gradeOf(a ontology.Annotation) int {
	switch {
	case !a.Experimental():
		return inferred
	case a.Evidence[0] == 'H':
		return fromScreen
	}
	return fromExperiment
}

// filter picks the annotations that count.
type filter func(ontology.Annotation) bool

func everything(ontology.Annotation) bool { return true }

func newCorpus(o *ontology.Ontology, records []*ontology.Protein, aspect ontology.Aspect, keep filter) *corpus {
	n := len(records)
	c := &corpus{terms: make([][]ontology.Term, n), counts: make([]int32, len(o.Terms))}
	c.tested, c.smallScale, c.rows = make([]int32, n), make([]int32, n), make([]int32, n)
	// These two are read for every row, and fit the processor's cache where the terms' records do not.
	counted, lastHolder := make([]bool, len(o.Terms)), slices.Repeat([]int32{-1}, len(o.Terms))
	for t, info := range o.Terms {
		counted[t] = info.Aspect == aspect && !info.Root && info.ID != ProteinBinding
		if info.Root {
			lastHolder[t] = math.MaxInt32
		}
	}
	var terms []ontology.Term
	var stated [numGrades][]ontology.Term
	for u, p := range records {
		if p == nil {
			continue
		}
		for grade := range stated {
			stated[grade] = stated[grade][:0]
		}
		for _, a := range p.Annotations {
			if !counted[a.Term] || a.Not || !keep(a) {
				continue
			}
			grade := gradeOf(a)
			stated[grade] = append(stated[grade], a.Term)
			c.rows[u]++
		}
		terms = terms[:0]
		var ends [numGrades]int32
		for grade := range stated {
			for _, term := range stated[grade] {
				for _, t := range o.Ancestors(term) {
					if lastHolder[t] < int32(u) {
						lastHolder[t] = int32(u)
						terms = append(terms, t)
						c.counts[t]++
					}
				}
			}
			ends[grade] = int32(len(terms))
		}
		c.smallScale[u], c.tested[u] = ends[fromExperiment], ends[fromScreen]
		c.terms[u] = slices.Clone(terms)
		c.annotated += min(1, len(terms))
	}
	c.holders = sync.OnceValue(func() [][]int32 {
		holders := make([][]int32, len(o.Terms))
		for t, count := range c.counts {
			holders[t] = make([]int32, 0, count)
		}
		for u, terms := range c.terms {
			for _, t := range terms {
				holders[t] = append(holders[t], int32(u))
			}
		}
		return holders
	})
	return c
}

func (c *corpus) has(u int32, t ontology.Term) bool { return slices.Contains(c.terms[u], t) }

func (c *corpus) testedTerms(u int32) []ontology.Term { return c.terms[u][:c.tested[u]] }

func (c *corpus) testedCensus() census {
	return newCensus(len(c.counts), len(c.terms), func(u int32) ([]ontology.Term, float32) { return c.testedTerms(u), 1 })
}

// census is a weighted count of the proteins that have each term.
type census struct {
	holders []float32
	total   float32
}

func newCensus(terms, proteins int, of func(u int32) ([]ontology.Term, float32)) census {
	c := census{holders: make([]float32, terms)}
	for u := range int32(proteins) {
		if held, weight := of(u); len(held) > 0 && weight > 0 {
			c.total += weight
			for _, t := range held {
				c.holders[t] += weight
			}
		}
	}
	return c
}

func (c census) sum() (terms float64) {
	for _, holders := range c.holders {
		terms += float64(holders)
	}
	return terms
}

// common returns the terms with at least this share.
func (c census) common(least float64) (terms []ontology.Term) {
	for t := range ontology.Term(len(c.holders)) {
		if c.holders[t] > 0 && c.share(t, 0, false) >= least {
			terms = append(terms, t)
		}
	}
	return terms
}

// richness is the logarithm of a protein's mean number of terms.
func (c census) richness() float64 { return math.Log((c.sum() + 1) / float64(c.total+1)) }

// share is smoothed, and leaves out a protein of the given weight that has the term or lacks it.
func (c census) share(t ontology.Term, weight float32, has bool) float64 {
	holders := c.holders[t]
	if has {
		holders -= weight
	}
	return min(0.999, float64(max(holders, 0)+0.5)/float64(max(c.total-weight, 0)+1))
}

// speciesCounts counts each term's proteins in the whole file, up to two: enough to tell
// whether any protein but a hidden one has it.
func speciesCounts(a *ontology.Annotations, keep filter) []uint8 {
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
	for i, p := range a.Proteins {
		for _, n := range p.Annotations {
			if !n.Not && keep(n) {
				mark(n.Term, int32(i)+1)
			}
		}
	}
	return counts
}
