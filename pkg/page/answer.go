package page

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
)

// proteinBinding is a term that says nothing of what a protein does.
const proteinBinding = "GO:0005515"

// functionSentence gives one known term and the likeliest new one.
func functionSentence(p protein.Profile) string {
	known := "Its annotations say nothing of what it does"
	if p.Unannotated {
		known = "It has no annotations"
	}
	if k, ok := mainKnown(p.Known); ok {
		known = fmt.Sprintf("It is annotated with the %s “%s”", aspectNames[k.Aspect], k.Name)
	}
	if len(p.New) == 0 {
		return known + ", and no new term can be suggested."
	}
	first := p.New[0]
	return fmt.Sprintf("%s, and its likeliest new term is the %s “%s” (probability %s).",
		known, aspectNames[first.Aspect], first.Name, tell.Probability(first.Probability))
}

// mainKnown prefers a process or a function to a place, then a term from experiments, then one with much evidence.
func mainKnown(all []protein.Known) (_ protein.Known, ok bool) {
	telling := slices.DeleteFunc(slices.Clone(all), func(k protein.Known) bool { return k.Relation != "" || k.ID == proteinBinding })
	if len(telling) == 0 {
		return protein.Known{}, false
	}
	return slices.MaxFunc(telling, func(a, b protein.Known) int {
		return cmp.Or(merit(a)-merit(b), len(a.Evidence)-len(b.Evidence))
	}), true
}

func merit(k protein.Known) (points int) {
	if k.Aspect != ontology.CC {
		points += 2
	}
	if k.Experimental {
		points++
	}
	return points
}

// relatedSentence names the best counterpart or hit in each other species.
func relatedSentence(all []related) string {
	var parts []string
	for _, r := range all {
		if r.result != nil {
			parts = append(parts, r.inBrief())
		}
	}
	if parts == nil {
		return ""
	}
	return "In " + strings.Join(parts, "; in ") + "."
}

func (r related) inBrief() string {
	const likely = 0.5
	species := r.result.Species(r.answer.Side().Other()).Label
	switch {
	case r.HitsOnly && r.Candidates == nil:
		return species + ", nothing resembles it"
	case r.HitsOnly:
		best := r.Candidates[0]
		return fmt.Sprintf("%s, its best hit is %s (%s identical)", species, best.Protein.Text, best.Identity)
	case !r.hasPlausiblePair():
		return species + ", it has no likely counterpart"
	}
	best := r.Candidates[0]
	if r.answer.Candidates[0].Probability < likely {
		return fmt.Sprintf("%s, it has no likely counterpart, but %s is possible (probability %s)", species, best.Protein.Text, best.Probability)
	}
	return fmt.Sprintf("%s, its likeliest counterpart is %s (probability %s)", species, best.Protein.Text, best.Probability)
}
