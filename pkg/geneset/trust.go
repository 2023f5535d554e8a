package geneset

import (
	"fmt"
	"math"

	"github.com/graal-go/graal/internal/numeric/tail"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/geneset/internal/diffuse"
)

// Trust says how well the suggestions find a list's own genes, when those are hidden a fifth at a time.
type Trust struct {
	// Hidden counts the genes that were hidden, and Found those that came back among the First suggestions.
	Hidden, Found, First int
	// Expected is how many would come back if the hidden genes were random ones of the same degrees.
	Expected float64
	// P is the chance of finding so many of those. It is 1 with fewer than two genes.
	P float64
}

// BeatsChance reports whether the suggestions are better than those for a random list.
func (t Trust) BeatsChance() bool { return t.Hidden > 0 && t.P <= Level }

// Verdict says in a few sentences how far to trust the suggestions, and names none of them.
func (s Suggestions) Verdict() string {
	t := s.Trust
	if s.WhyNone != "" {
		return "There are no suggestions: " + s.WhyNone + "."
	}
	if t.Hidden == 0 {
		return "Only one gene of the list is in a network, so nothing says how far to trust the suggestions."
	}
	verdict := "The suggestions are no better than those for a random list."
	if t.BeatsChance() {
		verdict = "The suggestions are better than chance."
	}
	return fmt.Sprintf("%s When the list's %d genes are hidden a few at a time, %d come back among the first %d suggestions; "+
		"of random genes with the same degrees, %.1f would (p = %.2g).", verdict, t.Hidden, t.Found, t.First, t.Expected, t.P)
}

// fold is a list with some of its genes hidden. They are places in the genome.
type fold struct{ given, hidden []int }

// split hides each gene in one fold. One of diffuse's lists is left for the whole.
func split(list []int, seed uint64) []fold {
	if len(list) < 2 {
		return nil
	}
	folds := make([]fold, min(diffuse.Lists-1, len(list)))
	for rank, at := range random.Order(len(list), seed, "hidden genes") {
		for i := range folds {
			if i == rank%len(folds) {
				folds[i].hidden = append(folds[i].hidden, list[at])
			} else {
				folds[i].given = append(folds[i].given, list[at])
			}
		}
	}
	return folds
}

// trust takes scores whose lists, after the first, are the folds'.
func (a *analysis) trust(model *diffuse.Model, scores [][]diffuse.Heat, folds []fold) Trust {
	const leastFirst = 20
	if folds == nil {
		return Trust{P: 1}
	}
	t := Trust{First: max(leastFirst, len(folds[0].hidden))}
	strata := a.geneStrata(model)
	for i, f := range folds {
		isFirst := make([]bool, a.compared)
		for _, gene := range model.Best(diffuse.Total(scores, i+1), f.given, t.First) {
			isFirst[gene] = true
		}
		for _, gene := range f.hidden {
			t.Hidden++
			if isFirst[gene] {
				t.Found++
			}
		}
		t.Expected += f.expected(strata, isFirst)
	}
	// Two genes that interact bring each other back, so the finds come in pairs.
	t.P = math.Exp(tail.Poisson(float64(t.Found)/2, t.Expected/2))
	return t
}

// geneStrata sorts the background's genes by their degree. One that only another species' network has counts as 0.
func (a *analysis) geneStrata(model *diffuse.Model) []stratum {
	g := a.atlas.Networks[0]
	var pool []int32
	degrees, isListed := make([]int, a.compared), make([]bool, a.compared)
	for gene, p := range a.genes[:a.compared] {
		if u, ok := g.Index(p.Name); ok {
			degrees[gene] = g.Degree(u)
		}
		if model.Knows(gene) && a.isBackground[gene] {
			pool = append(pool, int32(gene))
			isListed[gene] = a.listed[gene] >= 0
		}
	}
	return stratify(pool, func(gene int) int { return degrees[gene] }, isListed)
}

// expected replaces each hidden gene by any of its stratum that was not given.
func (f fold) expected(strata []stratum, isFirst []bool) (expected float64) {
	isHidden := make([]bool, len(isFirst))
	for _, gene := range f.hidden {
		isHidden[gene] = true
	}
	for _, s := range strata {
		hidden, first := s.count(isHidden), s.count(isFirst)
		if hidden > 0 {
			notGiven := len(s.nodes) - s.listed + hidden
			expected += float64(hidden) * float64(first) / float64(notGiven)
		}
	}
	return expected
}

func (s stratum) count(holds []bool) (n int) {
	for _, u := range s.nodes {
		if holds[u] {
			n++
		}
	}
	return n
}
