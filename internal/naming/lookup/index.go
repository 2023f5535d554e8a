package lookup

import (
	"iter"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// Index finds many names in one species. For a single name, trying every protein is quicker than building one.
type Index struct{ species Species }

// NewIndex indexes a species, whose proteins must not be changed afterwards.
func NewIndex(s Species) *Index {
	s.places = make(map[string][]int32, 8*len(s.Proteins))
	for i, p := range s.Proteins {
		addName := func(name string) {
			key := strings.ToUpper(name)
			if known := s.places[key]; len(known) == 0 || known[len(known)-1] != int32(i) {
				s.places[key] = append(known, int32(i))
			}
		}
		addID := func(id string) {
			addName(id)
			for _, part := range ident.Parts(id) {
				addName(part)
			}
		}
		addID(p.Name)
		for _, g := range p.Genes {
			addName(g.Symbol)
			for _, id := range g.IDs {
				addID(id)
			}
			for _, synonym := range g.Synonyms {
				addName(synonym)
			}
		}
	}
	return &Index{s}
}

// candidates yields the places of the proteins that may have a name, in order.
func (s Species) candidates(name spelling) iter.Seq[int] {
	return func(yield func(int) bool) {
		if s.places == nil {
			for i := range s.Proteins {
				if !yield(i) {
					break
				}
			}
			return
		}
		places := slices.Clone(s.places[name.upper])
		for _, part := range name.parts {
			places = append(places, s.places[strings.ToUpper(part)]...)
		}
		slices.Sort(places)
		for _, i := range slices.Compact(places) {
			if !yield(int(i)) {
				return
			}
		}
	}
}

// Meaning is what a name means in an index's species.
type Meaning struct {
	// Place is that of the protein among the species', or -1 if the name means none or several.
	Place int
	// Choices lists the proteins that an ambiguous name could mean.
	Choices string
	// IsSynonym says that the protein has the name only as a synonym.
	IsSynonym bool
	// Others lists the proteins that have the name as a lesser one.
	Others string
}

// Find follows the rules of the function Find.
func (x *Index) Find(query string) Meaning {
	species := []Species{x.species}
	f := choose(strings.TrimSpace(query), species)
	if f.chosen == nil {
		return Meaning{Place: -1, Choices: list(f.rivals, species)}
	}
	return Meaning{Place: f.chosen[0].place, IsSynonym: f.chosen[0].fit == bySynonym, Others: list(f.others, species)}
}

// Place is Find for a caller who wants no explanation.
func (x *Index) Place(query string) (place int, ok bool) {
	f := choose(strings.TrimSpace(query), []Species{x.species})
	if f.chosen == nil {
		return -1, false
	}
	return f.chosen[0].place, true
}
