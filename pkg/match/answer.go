package match

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/naming/lookup"
	"github.com/graal-go/graal/pkg/transfer"
)

// Answer is one protein's candidates, the likeliest first.
type Answer struct {
	Protein    Protein
	Right      bool // as Side says
	Candidates []Candidate
}

// Side returns the side of the protein's species.
func (a Answer) Side() transfer.Side {
	if a.Right {
		return transfer.Right
	}
	return transfer.Left
}

// Find answers for a protein of either species, by its name, id, symbol or synonym, in any case. If both species have
// the name as surely, both answer; yeast:RAD17 asks only one. A name that could mean two genes of one species is an error.
func (r *Result) Find(ctx context.Context, name string) (answers []Answer, err error) {
	found, err := lookup.Find(ctx, name, r.Left.searchable(), r.Right.searchable())
	for _, m := range found {
		answers = append(answers, r.Answer(transfer.Sides()[m.Species], m.Name))
	}
	return answers, err
}

func (s *Side) searchable() *lookup.Index {
	proteins := make([]lookup.Protein, len(s.Proteins))
	for i, p := range s.Proteins {
		proteins[i] = lookup.Protein{Name: p.Name, Gene: p.Gene}
	}
	return lookup.NewIndex(s.Label, proteins, nil)
}

// Answer answers for the protein of exactly this name.
func (r *Result) Answer(side transfer.Side, name string) Answer {
	a := Answer{Protein: r.Species(side).Protein(name), Right: side == transfer.Right}
	for _, c := range r.Candidates {
		if side.Of(c.Pair) == name {
			a.Candidates = append(a.Candidates, c)
		}
	}
	if r.HitsOnly {
		slices.SortFunc(a.Candidates, strongerFirst)
	} else {
		slices.SortFunc(a.Candidates, likelierFirst)
	}
	return a
}

// Verdict says in a sentence what an answer comes to.
func (r *Result) Verdict(a Answer) string {
	subject := a.Protein.Symbol + " of " + r.Species(a.Side()).Label
	if r.HitsOnly {
		return r.verdictOnHits(a)
	}
	if len(a.Candidates) == 0 {
		return subject + " has no candidate, since " + r.whyNoCandidate(a) + "."
	}
	likely := 0
	for _, c := range a.Candidates {
		if c.Probability >= 0.5 {
			likely++
		}
	}
	best := a.Candidates[0]
	other := r.Species(a.Side().Other())
	partner := other.Protein(a.Side().Other().Of(best.Pair)).Symbol
	if likely == 0 {
		return fmt.Sprintf("%s has no likely counterpart in %s; the best candidate is %s, with a probability of %.2g.",
			subject, other.Label, partner, best.Probability)
	}
	probability := min(best.Probability, 0.99)
	if likely == 1 {
		return fmt.Sprintf("%s has one likely counterpart in %s: %s, with a probability of %.2f.", subject, other.Label, partner, probability)
	}
	return fmt.Sprintf("%s has %d likely counterparts in %s; the first is %s, with a probability of %.2f.",
		subject, likely, other.Label, partner, probability)
}

func (r *Result) verdictOnHits(a Answer) string {
	other := r.Species(a.Side().Other())
	if len(a.Candidates) == 0 {
		return fmt.Sprintf("Nothing in %s resembles it more than chance does (E up to %g).", other.Label, MaxHitEValue)
	}
	best := a.Candidates[0]
	partner := other.Protein(a.Side().Other().Of(best.Pair)).Symbol
	switch {
	case best.Identity == 1 && best.Coverage == 1:
		return fmt.Sprintf("It is identical to %s of %s.", partner, other.Label)
	case len(a.Candidates) == 1:
		return fmt.Sprintf("Its only hit in %s is %s.", other.Label, partner)
	}
	return fmt.Sprintf("The best of its %d hits in %s is %s.", len(a.Candidates), other.Label, partner)
}

func (r *Result) whyNoCandidate(a Answer) string {
	hasSequence := func(p Protein) bool { return p.HasSequence }
	switch {
	case a.Protein.HasSequence:
		return "no sequence of " + r.Species(a.Side().Other()).Label + " resembles it"
	case slices.ContainsFunc(r.Species(a.Side()).Proteins, hasSequence):
		return "it has no sequence"
	}
	return "the table of scores has no row for it"
}
