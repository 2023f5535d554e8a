package module

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/numeric/tail"
	"github.com/graal-go/graal/pkg/ontology"
)

// Enrichment is a GO term that many of a side's members have.
type Enrichment struct {
	Side     int
	Aspect   ontology.Aspect
	ID, Name string
	Members  int
	// Log10P is of the hypergeometric tail among the network's annotated proteins, times the number of their terms.
	Log10P float64
}

// NameByTerms gives each module its most enriched term of each aspect, where the corrected p is 0.05 or less.
// Either side's annotations may be nil.
func (r *Result) NameByTerms(annotations [2]*ontology.Annotations) {
	found := make([][]Enrichment, len(r.Modules))
	for side, a := range annotations {
		if a == nil {
			continue
		}
		background, annotated := countTerms(a, r.networks[side].Names())
		for i, m := range r.Modules {
			counts, drawn := countTerms(a, m.Sides[side].names())
			for t, k := range counts {
				if k < 2 {
					continue
				}
				logP := tail.Hypergeometric(k, drawn, background[t], annotated) + math.Log(float64(len(background)))
				if info := a.Ontology.Terms[t]; logP <= math.Log(0.05) {
					found[i] = append(found[i], Enrichment{side, info.Aspect, info.ID, info.Name, int(k), logP / math.Ln10})
				}
			}
		}
	}
	for i, terms := range found {
		// Of terms that the same proteins have, a complex names them best, and the longer name is the more specific.
		slices.SortFunc(terms, func(a, b Enrichment) int {
			complexFirst := map[ontology.Aspect]int{ontology.CC: -1}
			return cmp.Or(cmp.Compare(a.Log10P, b.Log10P), complexFirst[a.Aspect]-complexFirst[b.Aspect], len(b.Name)-len(a.Name), cmp.Compare(a.ID, b.ID), a.Side-b.Side)
		})
		r.Modules[i].Terms = nil
		for _, e := range terms {
			if !slices.ContainsFunc(r.Modules[i].Terms, func(kept Enrichment) bool { return kept.Aspect == e.Aspect }) {
				r.Modules[i].Terms = append(r.Modules[i].Terms, e)
			}
		}
	}
}

func countTerms(a *ontology.Annotations, names []string) (counts map[ontology.Term]float64, annotated float64) {
	holders := make([]int32, len(a.Ontology.Terms))
	lastHolder := make([]int32, len(a.Ontology.Terms)) // counted from 1, so that a term counts once for a protein
	for i, name := range names {
		known := a.Known(a.Resolve(name), ontology.Filter{})
		annotated += float64(min(1, len(known)))
		for _, own := range known {
			for _, t := range a.Ontology.Ancestors(own) {
				if lastHolder[t] != int32(i+1) {
					lastHolder[t] = int32(i + 1)
					holders[t]++
				}
			}
		}
	}
	counts = map[ontology.Term]float64{}
	for t, n := range holders {
		if n > 0 && !a.Ontology.Terms[t].Root {
			counts[ontology.Term(t)] = float64(n)
		}
	}
	return counts, annotated
}

func (s Side) names() (names []string) {
	for _, m := range s.Members {
		names = append(names, m.Name)
	}
	return names
}

// Complex is a curated one.
type Complex struct {
	ID, Name string
	Taxon    string
	Members  []string // distinct and in order
}

// Overlap is how well one side of a module matches a complex.
type Overlap struct {
	ID, Name string
	// Score is the square of the number of shared members, over the product of the sizes.
	Score float64
}

// leastOverlap is the usual score from which a module matches a complex.
const leastOverlap = 0.25

// Agreement compares modules with the distinct complexes of three or more proteins.
type Agreement struct {
	Modules, Matching int
	Complexes, Found  int
}

// Share is that of the modules that match a complex, or 0 if there are none.
func (a Agreement) Share() float64 { return float64(a.Matching) / float64(max(1, a.Modules)) }

// overlaps visits each module and complex that match on a side.
func (r *Result) overlaps(side int, complexes []Complex, visit func(module, complex int, score float64)) {
	within := map[string][]int{}
	for j, c := range complexes {
		for _, name := range c.Members {
			within[name] = append(within[name], j)
		}
	}
	for i, m := range r.Modules {
		shared := make([]int, len(complexes))
		for _, name := range m.Sides[side].names() {
			for _, j := range within[name] {
				shared[j]++
			}
		}
		for j, k := range shared {
			if score := float64(k*k) / float64(len(m.Sides[side].Members)*len(complexes[j].Members)); score >= leastOverlap {
				visit(i, j, score)
			}
		}
	}
}

// NameByComplexes gives each module the complex that its side, 0 or 1, matches best, unless it has a better one already.
func (r *Result) NameByComplexes(side int, complexes []Complex) {
	r.overlaps(side, complexes, func(i, j int, score float64) {
		if best := &r.Modules[i].Complex; score > best.Score {
			*best = Overlap{complexes[j].ID, complexes[j].Name, score}
		}
	})
}

// Compare counts the matches between a side, 0 or 1, and its species' complexes.
func (r *Result) Compare(side int, complexes []Complex) Agreement {
	seen := map[string]bool{}
	complexes = slices.DeleteFunc(slices.Clone(complexes), func(c Complex) (dropped bool) {
		key := strings.Join(c.Members, "\n")
		dropped, seen[key] = seen[key] || len(c.Members) < leastMembers, true
		return dropped
	})
	matching, found := map[int]bool{}, map[int]bool{}
	r.overlaps(side, complexes, func(i, j int, _ float64) { matching[i], found[j] = true, true })
	return Agreement{len(r.Modules), len(matching), len(complexes), len(found)}
}
