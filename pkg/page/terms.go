package page

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

type suggestion struct {
	Probability, Aspect, Name, Why string
	Term                           link
	Percent                        int
	Unchecked                      bool
	// Summary is what the closed list of voters says.
	Summary string
	Voters  []voter
}

type voter struct {
	Protein       link
	Species, Role string
	Statements    []statement
	More          string // counts the statements that are left out
}

// statement is one of a voter's terms with all its evidence.
type statement struct {
	Term       link
	Evidence   string
	References []link
}

func (v *view) addNew(p protein.Profile) {
	for _, s := range p.New {
		own := suggestion{
			Probability: tell.Probability(s.Probability), Aspect: aspectNames[s.Aspect], Name: s.Name, Why: s.Why,
			Term: termLink(s.ID, s.ID), Percent: int(100 * s.Probability), Unchecked: s.Unchecked,
		}
		voters := p.Voters[s.ID]
		for _, r := range voters[:min(mostVoters, len(voters))] {
			own.Voters = append(own.Voters, newVoter(r))
		}
		own.Summary = summary(len(own.Voters), len(voters))
		v.New = append(v.New, own)
	}
	v.Caveats = caveats(p)
}

func summary(shown, all int) string {
	switch {
	case all == 1:
		return "Its voter"
	case shown == all:
		return fmt.Sprintf("Its %d voters", all)
	}
	return fmt.Sprintf("The first %d of its %d voters", shown, all)
}

func newVoter(r rank.Voter) voter {
	own := voter{Protein: proteinLink(r.Gene), Species: r.Species, Role: strings.TrimSuffix(r.Role+", "+r.Score, ", ")}
	var ids []string
	for _, s := range r.Statements {
		at := slices.Index(ids, s.ID)
		if at < 0 {
			at = len(ids)
			ids = append(ids, s.ID)
			own.Statements = append(own.Statements, statement{Term: termLink(cmp.Or(s.Name, s.ID), s.ID)})
		}
		merged := &own.Statements[at]
		merged.Evidence = strings.Trim(merged.Evidence+", "+s.Evidence, ", -")
		for _, reference := range s.References {
			if l := referenceLink(reference); len(merged.References) < mostReferences && !slices.Contains(merged.References, l) {
				merged.References = append(merged.References, l)
			}
		}
	}
	if len(own.Statements) > mostStatements {
		own.More = fmt.Sprintf("and %d more", len(own.Statements)-mostStatements)
		own.Statements = own.Statements[:mostStatements]
	}
	return own
}

func caveats(p protein.Profile) (all []string) {
	isInStudiedAspect := func(s protein.Suggestion) bool {
		return slices.ContainsFunc(p.Known, func(k protein.Known) bool {
			return k.Aspect == s.Aspect && k.Relation != "NOT" && k.ID != proteinBinding
		})
	}
	if slices.ContainsFunc(p.New, isInStudiedAspect) {
		all = append(all, "In an aspect where it has known terms, a probability is the share of proteins with such evidence that have the term. "+
			"It does not count that this protein has been studied without gaining the term.")
	}
	if p.Unannotated && p.New != nil {
		all = append(all, "A probability is the share of such predictions that experiments have confirmed in model organisms. "+
			"A term that is true but was never tested counts as false, so even sure ones stay well below 1.")
	}
	isUnchecked := func(s protein.Suggestion) bool { return s.Unchecked }
	switch {
	case slices.ContainsFunc(p.New, isUnchecked) && p.Taxon == "":
		all = append(all, "Its taxon is unknown. GO limits the terms marked * to some taxa, so its organism may be unable to have them.")
	case slices.ContainsFunc(p.New, isUnchecked):
		all = append(all, fmt.Sprintf("GO limits the terms marked * to some taxa, and too little is known of taxon %s to check them.", p.Taxon))
	case p.New != nil && p.Organism != "":
		all = append(all, fmt.Sprintf("Terms that GO rules out in %s (taxon %s) are left out.", p.Organism, p.Taxon))
	}
	return all
}
