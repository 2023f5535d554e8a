// Package lookup finds the protein that a user means by a name, in one species or several, and words the error if
// there is none. The matching itself is that of names.Table.
package lookup

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/suggest"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
)

// Match is a protein that has the name.
type Match struct {
	Species int // its place in the list that Find was given
	Name    string
	place   int // among its species' proteins
}

// Find returns the proteins that a name, symbol, id or synonym means, in any case: at most one of each species.
// The name may start with its species, as in yeast:RAD17, and end in a protein's p, as in Rad1p.
//
// Only the surest kind of name counts, and a note lists the proteins that have it as a lesser one. If that leaves
// two proteins of one species, the error lists every choice.
func Find(ctx context.Context, query string, species ...*Index) ([]Match, error) {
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
type finding struct {
	chosen, others, rivals []Match
	step                   names.Step
}

func choose(query string, species []*Index) finding {
	name, wanted := cutSpecies(query, species)
	f := findAmong(name, species, wanted)
	if stem, ok := strings.CutSuffix(name, "p"); ok && f.step == names.Unknown {
		f = findAmong(stem, species, wanted)
	}
	if f.step == names.Unknown && name != query {
		f = findAmong(query, species, nil) // an id's database may be spelt like a species
	}
	return f
}

// surestFirst decides between species as a table does within one.
var surestFirst = []names.Step{names.BySymbol, names.ByID, names.ByPart, names.BySynonym, names.Unknown}

func findAmong(name string, species []*Index, wanted []int) (f finding) {
	meanings := make([]names.Meaning, len(species))
	f.step = names.Unknown
	for i, x := range species {
		if !isWanted(i, wanted) {
			continue
		}
		meanings[i] = x.meaning(name)
		if slices.Index(surestFirst, meanings[i].Step) < slices.Index(surestFirst, f.step) {
			f.step = meanings[i].Step
		}
	}
	isAmbiguous := false
	for i, m := range meanings {
		if m.Step == f.step {
			f.chosen = append(f.chosen, species[i].matches(i, m.Genes)...)
			isAmbiguous = isAmbiguous || len(m.Genes) > 1
		} else {
			f.others = append(f.others, species[i].matches(i, m.Genes)...)
		}
		f.others = append(f.others, species[i].matches(i, m.Others)...)
	}
	if isAmbiguous {
		return finding{rivals: f.chosen, step: f.step}
	}
	return f
}

func (x *Index) matches(species int, places []int) (all []Match) {
	for _, place := range places {
		all = append(all, Match{species, x.names[place], place})
	}
	return all
}

// cutSpecies returns the name after any prefix, and the places of the species that the prefix means.
func cutSpecies(query string, species []*Index) (name string, wanted []int) {
	name = query
	for place, s := range species {
		prefixes := []string{s.label + ":", "species:" + s.label + ":"}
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

// list names each protein in a way that finds it alone.
func list(matches []Match, species []*Index) string {
	const most = 8
	var choices []string
	for _, m := range matches[:min(most, len(matches))] {
		own := species[m.Species]
		choice := own.symbol(m.place)
		if choice != m.Name && own.hasNamesake(m.place) {
			choice = fmt.Sprintf("%s (%s)", m.Name, choice)
		}
		if len(species) > 1 {
			choice = own.label + ":" + choice
		}
		choices = append(choices, choice)
	}
	if len(matches) > most {
		choices = append(choices, fmt.Sprintf("and %d more", len(matches)-most))
	}
	return strings.Join(choices, ", ")
}

func (x *Index) hasNamesake(place int) bool {
	m := x.table.Find(x.symbol(place))
	isNamesake := func(other int) bool { return other != place && strings.EqualFold(x.symbol(other), x.symbol(place)) }
	return slices.ContainsFunc(slices.Concat(m.Genes, m.Others), isNamesake)
}

func unknown(query string, species []*Index) error {
	name, wanted := cutSpecies(query, species)
	var labels, symbols []string
	for place, s := range species {
		if !isWanted(place, wanted) {
			continue
		}
		if _, ok := s.annotated(name); ok {
			return fmt.Errorf("%q is in the annotations, but not among the proteins that were compared", name)
		}
		labels = append(labels, s.label)
		for _, gene := range s.table.Genes() {
			symbols = append(symbols, gene.Symbol)
		}
	}
	return fmt.Errorf("no protein of %s is called %q%s", strings.Join(labels, " or "), name, suggest.Hint(name, symbols))
}
