package geneset

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
)

// Summary says in a few sentences what the list comes to.
func (r *Result) Summary() []string {
	sentences := []string{r.summaryOfNames()}
	if len(r.Genes) == 0 {
		return sentences
	}
	for species := 1; species < len(r.Species); species++ {
		sentences = append(sentences, r.summaryOfCounterparts(species))
	}
	for _, e := range r.Terms {
		sentences = append(sentences, e.Verdict())
	}
	return append(sentences, r.summaryOfWiring())
}

func (r *Result) summaryOfNames() string {
	var problems []string
	for _, kind := range []struct {
		status Status
		phrase string
	}{{Repeat, "repeated"}, {Unknown, "unknown"}, {Ambiguous, "ambiguous"}, {Date, "turned into a date"}, {Empty, "empty"}} {
		if n := r.Count(kind.status); n > 0 {
			problems = append(problems, fmt.Sprint(n, " ", kind.phrase))
		}
	}
	sentence := fmt.Sprintf("The list has %s of %s", tell.Counted(len(r.Genes), "gene"), r.Species[0])
	if problems != nil {
		sentence += fmt.Sprintf(", from %s: %s", tell.Counted(len(r.Inputs), "name"), strings.Join(problems, ", "))
	}
	if r.Background > 0 {
		return sentence + fmt.Sprintf(". Its background has %s.", tell.Counted(r.Background, "gene"))
	}
	return sentence + "."
}

func (r *Result) summaryOfCounterparts(species int) string {
	var found, unsequenced int
	for _, gene := range r.Genes {
		own := gene.Counterparts[species-1]
		found += min(1, len(own.Likely))
		if strings.HasPrefix(own.WhyNone, "no sequence") {
			unsequenced++
		}
	}
	return fmt.Sprintf("Genes with a likely counterpart in %s: %d. Without a likely match: %d. Without a sequence: %d.",
		r.Species[species], found, len(r.Genes)-found-unsequenced, unsequenced)
}

// Verdict says in a sentence what is enriched.
func (e Enrichment) Verdict() string {
	const most = 3
	noun := "GO term"
	if e.OfComplexes {
		noun = "complex"
	}
	if e.WhyNone != "" {
		return fmt.Sprintf("No %s was tested: %s.", noun, e.WhyNone)
	}
	subject := "The list is"
	if e.OfCounterparts {
		subject = "Its counterparts in " + e.Species + " are"
	}
	if e.Predicted {
		noun = "predicted " + noun
	}
	leads := e.Leads()
	if leads == nil {
		return fmt.Sprintf("%s enriched for no %s, at a false discovery rate of %g.", subject, noun, Level)
	}
	var best []string
	for _, t := range leads[:min(most, len(leads))] {
		best = append(best, fmt.Sprintf("%s (%d of %d, FDR %s)", t.Name, t.InSet, t.SetSize, t.RoundedFDR()))
	}
	if e.Predicted {
		subject += ", by predicted terms,"
	}
	return fmt.Sprintf("%s most enriched for %s.", subject, strings.Join(best, "; "))
}

// RoundedFDR gives two digits, however small the rate is.
func (t Term) RoundedFDR() string {
	if t.Log10FDR < -300 {
		return fmt.Sprintf("1e%.0f", math.Ceil(t.Log10FDR))
	}
	return fmt.Sprintf("%.2g", t.FDR)
}

func (r *Result) summaryOfWiring() string {
	const level = 0.05
	w := r.Wiring
	if w.InNetwork < 2 {
		return "Fewer than two of the genes are in a network, so nothing can be said of their wiring."
	}
	verdict := "which is no more than chance gives"
	if w.P <= level {
		verdict = "which is more than chance gives"
	}
	relation := "="
	if w.P*float64(w.Samples+1) < 1.5 { // no random list has as many
		relation = "≤"
	}
	sentence := fmt.Sprintf("The %d genes in the network have %s, %s: random lists of the same degrees have %.1f (p %s %.2g).",
		w.InNetwork, tell.Counted(w.Edges, "interaction"), verdict, w.Expected, relation, w.P)
	for species := 1; species < len(r.Species) && w.Edges > 0; species++ {
		testable := slices.DeleteFunc(slices.Clone(r.Interactions), func(i Interaction) bool { return i.Seen[0] != Seen || i.Seen[species] == NoEnds })
		conserved := slices.DeleteFunc(slices.Clone(testable), func(i Interaction) bool { return !i.IsConserved(species) })
		sentence += fmt.Sprintf(" Conserved in %s: %d of the %d whose ends both have a counterpart in its network.",
			r.Species[species], len(conserved), len(testable))
	}
	return sentence
}
