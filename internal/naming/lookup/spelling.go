package lookup

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// fit says how surely a name means a protein. Lower is surer.
type fit int

const (
	byName fit = iota // or by its symbol
	byID
	byPartOfID // as YBR160W is of 4932.YBR160W
	bySynonym
	noFit
)

// spelling is a name with the other names that it holds.
type spelling struct {
	name  string
	upper string
	parts []string
}

func newSpelling(name string) spelling {
	return spelling{name, strings.ToUpper(name), ident.Parts(name)}
}

func (s spelling) is(name string) bool { return strings.EqualFold(name, s.name) }

func (s spelling) holds(id string) bool {
	isPart := func(part string) bool { return strings.EqualFold(part, id) }
	return slices.ContainsFunc(s.parts, isPart) && !ident.AreDistinct(s.name, id)
}

func (s spelling) isPartOf(id string) bool {
	// The first two tests spare nearly all ids the patterns.
	return len(id) > len(s.name) && strings.Contains(strings.ToUpper(id), s.upper) &&
		slices.ContainsFunc(ident.Parts(id), s.is)
}

func (s spelling) sharesPart(id string) bool { return s.holds(id) || s.isPartOf(id) }

func (s spelling) fitOf(p *Protein) fit {
	if s.is(p.Name) || s.is(p.Symbol()) {
		return byName
	}
	best := noFit
	if s.sharesPart(p.Name) {
		best = byPartOfID
	}
	for _, g := range p.Genes {
		switch {
		case s.is(g.Symbol) || slices.ContainsFunc(g.IDs, s.is):
			return byID
		case s.holds(g.Symbol) || slices.ContainsFunc(g.IDs, s.sharesPart):
			best = min(best, byPartOfID)
		case slices.ContainsFunc(g.Synonyms, s.is) || slices.ContainsFunc(g.Synonyms, s.holds):
			best = min(best, bySynonym)
		}
	}
	return best
}
