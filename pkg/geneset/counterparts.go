package geneset

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/match"
)

// likely is the probability from which a candidate counts as a counterpart.
const likely = 0.5

func (a *analysis) addCounterparts() {
	for _, other := range a.others {
		found := other.Counterparts
		own := likelyCounterparts(found)
		a.counterparts = append(a.counterparts, own)
		hasSequences := found != nil && slices.ContainsFunc(found.Left.Proteins, func(p match.Protein) bool { return p.HasSequence })
		for i := range a.result.Genes {
			gene := &a.result.Genes[i]
			c := Counterparts{Likely: own[gene.Name]}
			for k, one := range c.Likely {
				if other.Annotations != nil {
					c.Likely[k].Protein = withAccessions(one.Protein, other.Annotations.Resolve(one.Name))
				}
			}
			if c.Likely == nil {
				c.WhyNone = whyNone(gene.Protein, found, hasSequences)
			}
			gene.Counterparts = append(gene.Counterparts, c)
		}
	}
}

func likelyCounterparts(found *match.Result) map[string][]Counterpart {
	all := map[string][]Counterpart{}
	if found == nil || found.HitsOnly {
		return all
	}
	for _, c := range found.Likely(likely) {
		all[c.Left] = append(all[c.Left], Counterpart{found.Right.Protein(c.Right), c.Probability})
	}
	return all
}

// isWorthNaming keeps the best of some chance hits from looking like a lead.
func isWorthNaming(c match.Candidate) bool {
	const fairChance, significant = 0.1, 0.001
	isWiredAlike := c.Probability >= 3*match.Plausible && c.Conserved >= 2
	return c.Probability >= fairChance || c.Probability >= match.Plausible && c.EValue <= significant || isWiredAlike
}

func whyNone(gene match.Protein, found *match.Result, hasSequences bool) string {
	if found == nil {
		return "no sequence: none were given"
	}
	at, isCandidate := slices.BinarySearchFunc(found.Candidates, gene.Name, func(c match.Candidate, name string) int { return cmp.Compare(c.Left, name) })
	switch {
	case hasSequences && !gene.HasSequence:
		return "no sequence"
	case found.HitsOnly:
		return "no match: a few sequences give hits, but it takes a whole proteome to tell counterparts"
	case !isCandidate && !hasSequences:
		return "no match: the table of scores has none"
	case !isCandidate || !isWorthNaming(found.Candidates[at]):
		return "no match"
	}
	best := found.Candidates[at]
	why := fmt.Sprintf("no match is likely; the best is %s (%.2f)", found.Right.Protein(best.Right).Symbol, min(best.Probability, 0.49))
	if best.Conserved > 0 {
		why += ", with " + tell.Counted(best.Conserved, "conserved partner")
	}
	return why
}
