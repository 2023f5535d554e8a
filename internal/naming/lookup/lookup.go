// Package lookup finds the protein that a user means by a name. Every question about a protein goes through Find,
// or for the many names of a list through an Index, which has the same rules.
package lookup

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/naming/suggest"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
)

// Match is a protein that has the name.
type Match struct {
	Species int // its place in the list that Find was given
	*Protein
	place int // among its species' proteins
	fit   fit
}

// Find returns the proteins that a name, symbol, id or synonym means, in any case: at most one of each species.
// The name may start with its species, as in yeast:RAD17, and end in a protein's p, as in Rad1p.
//
// Only the surest kind of name counts, and a note lists the proteins that have it as a lesser one. If that leaves
// two proteins of one species, the error lists every choice.
func Find(ctx context.Context, query string, species ...Species) ([]Match, error) {
	query = strings.TrimSpace(query)
	f := choose(query, species)
	switch {
	case f.rivals != nil:
		return nil, fmt.Errorf("%q could mean several proteins; name one of %s", query, list(f.rivals, species))
	case f.chosen == nil:
		return nil, unknown(query, species)
	case len(f.others) > 0:
		tell.Notice(ctx, "%q is taken for %s; it is also a name of %s", query, list(f.chosen, species), list(f.others, species))
	}
	return f.chosen, nil
}

// finding is what a name comes to. It has either the chosen proteins and others with a lesser claim, or rivals.
type finding struct{ chosen, others, rivals []Match }

func choose(query string, species []Species) (f finding) {
	name, wanted := cutSpecies(query, species)
	matches := fitting(name, species, wanted)
	if stem, ok := strings.CutSuffix(name, "p"); ok && matches == nil {
		matches = fitting(stem, species, wanted)
	}
	if matches == nil && name != query {
		matches = fitting(query, species, nil) // an id's database may be spelt like a species
	}
	surest := slices.DeleteFunc(slices.Clone(matches), func(m Match) bool { return m.fit != matches[0].fit })
	for place := range species {
		own := slices.DeleteFunc(slices.Clone(surest), func(m Match) bool { return m.Species != place })
		own = bySpelling(own, name)
		if len(own) > 1 {
			return finding{rivals: surest}
		}
		f.chosen = append(f.chosen, own...)
	}
	f.others = slices.DeleteFunc(matches, func(m Match) bool { return slices.Contains(f.chosen, m) })
	return f
}

// cutSpecies returns the name after any prefix, and the places of the species that the prefix means.
func cutSpecies(query string, species []Species) (name string, wanted []int) {
	name = query
	for place, s := range species {
		prefixes := []string{s.Label + ":", "species:" + s.Label + ":"}
		if len(species) == 2 { // two files may have one label
			prefixes = append(prefixes, []string{"left:", "right:"}[place])
		}
		for _, prefix := range prefixes {
			if len(query) > len(prefix) && strings.EqualFold(query[:len(prefix)], prefix) {
				name = strings.TrimSpace(query[len(prefix):])
				wanted = append(wanted, place)
			}
		}
	}
	return name, wanted
}

func isWanted(place int, wanted []int) bool { return wanted == nil || slices.Contains(wanted, place) }

// fitting returns the proteins that have the name, the surest first.
func fitting(name string, species []Species, wanted []int) (matches []Match) {
	s := newSpelling(name)
	for place, own := range species {
		if name == "" || !isWanted(place, wanted) {
			continue
		}
		var found []Match
		for i := range own.candidates(s) {
			if fit := s.fitOf(&own.Proteins[i]); fit != noFit {
				found = append(found, Match{place, &own.Proteins[i], i, fit})
			}
		}
		matches = append(matches, own.asSpelled(found, name)...)
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return int(a.fit - b.fit) })
	return matches
}

// asSpelled keeps a symbol in another case from beating another gene's synonym as it is spelled, in a species whose
// names have cases. The fly's h is hairy, and not H.
func (s Species) asSpelled(matches []Match, name string) []Match {
	if len(matches) < 2 || ident.IsCapitals(name) {
		return matches
	}
	lacksSpelling := func(m Match) bool {
		return !slices.ContainsFunc(m.Genes, func(g names.Gene) bool { return slices.Contains(g.Synonyms, name) })
	}
	isSure := func(m Match) bool {
		return m.Name == name || m.Symbol() == name || m.fit == byID || m.fit == byPartOfID
	}
	spelled := slices.DeleteFunc(slices.Clone(matches), lacksSpelling)
	isOthers := slices.ContainsFunc(spelled, func(m Match) bool { return m.fit == bySynonym })
	if !isOthers || slices.ContainsFunc(matches, isSure) || ident.AreMostlyCapitals(len(s.Proteins), func(i int) string { return s.Proteins[i].Symbol() }) {
		return matches
	}
	for i := range spelled {
		spelled[i].fit = bySynonym
	}
	return spelled
}

// bySpelling lets the exact spelling decide among one species' proteins, as between the fly's dl and Dl.
func bySpelling(matches []Match, name string) []Match {
	for _, differs := range []func(Match) bool{
		func(m Match) bool { return m.Name != name },
		func(m Match) bool { return m.Symbol() != name },
		func(m Match) bool { return !strings.EqualFold(m.Name, name) },
	} {
		if exact := slices.DeleteFunc(slices.Clone(matches), differs); len(exact) == 1 {
			return exact
		}
	}
	return matches
}

// list names each protein in a way that finds it alone.
func list(matches []Match, species []Species) string {
	const most = 8
	var choices []string
	for _, m := range matches[:min(most, len(matches))] {
		own := species[m.Species]
		choice := m.Symbol()
		if choice != m.Name && own.hasNamesake(m.Protein) {
			choice = fmt.Sprintf("%s (%s)", m.Name, choice)
		}
		if len(species) > 1 {
			choice = own.Label + ":" + choice
		}
		choices = append(choices, choice)
	}
	if len(matches) > most {
		choices = append(choices, fmt.Sprintf("and %d more", len(matches)-most))
	}
	return strings.Join(choices, ", ")
}

func (s Species) hasNamesake(p *Protein) bool {
	for i := range s.candidates(newSpelling(p.Symbol())) {
		if other := &s.Proteins[i]; other.Name != p.Name && strings.EqualFold(other.Symbol(), p.Symbol()) {
			return true
		}
	}
	return false
}

func unknown(query string, species []Species) error {
	name, wanted := cutSpecies(query, species)
	var labels, symbols []string
	for place, s := range species {
		if !isWanted(place, wanted) {
			continue
		}
		if s.annotated != nil && s.annotated(name) {
			return fmt.Errorf("%q is in the annotations, but not among the proteins that were compared", name)
		}
		labels = append(labels, s.Label)
		for i := range s.Proteins {
			symbols = append(symbols, s.Proteins[i].Symbol())
		}
	}
	return fmt.Errorf("no protein of %s is called %q%s", strings.Join(labels, " or "), name, suggest.Hint(name, symbols))
}
