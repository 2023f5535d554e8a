package ontology

import (
	"fmt"
	"slices"
	"strings"
)

const ambiguous = -1

// nameIndex maps a name in lower case to a protein.
type nameIndex map[string]int32

func (a *Annotations) buildIndex() {
	a.index = make(nameIndex, 4*len(a.Proteins))
	rank := make(map[string]int8, 4*len(a.Proteins))
	for kind := range int8(3) {
		for at := range a.Proteins {
			p := &a.Proteins[at]
			for _, name := range [][]string{{p.Symbol}, p.IDs, p.Synonyms}[kind] {
				name = strings.ToLower(name)
				if first, seen := a.index[name]; !seen {
					a.index[name], rank[name] = int32(at), kind
				} else if rank[name] == kind && first != int32(at) {
					a.index[name] = ambiguous
				}
			}
		}
	}
}

func (a *Annotations) find(name string) (at int, seen bool) {
	if at, ok := slices.BinarySearchFunc(a.Proteins, name, func(p Protein, name string) int { return strings.Compare(p.Symbol, name) }); ok {
		return at, true
	}
	a.once.Do(a.buildIndex)
	found, seen := a.index[strings.ToLower(name)]
	return int(found), seen
}

// Resolve matches a name, in any case, to a symbol, then to an id, then to a synonym
// that only one symbol has. It returns nil if there is no such protein.
func (a *Annotations) Resolve(name string) *Protein {
	if at, seen := a.find(name); seen && at != ambiguous {
		return &a.Proteins[at]
	}
	return nil
}

// Coverage sorts names by how they resolve.
type Coverage struct {
	Resolved, Ambiguous, Unresolved []string
}

// Cover resolves the names. It also returns an error if fewer than one in twenty
// resolve, since the annotations are then of another species or use other ids.
func (a *Annotations) Cover(names []string) (Coverage, error) {
	var c Coverage
	for _, name := range names {
		switch at, seen := a.find(name); {
		case !seen:
			c.Unresolved = append(c.Unresolved, name)
		case at == ambiguous:
			c.Ambiguous = append(c.Ambiguous, name)
		default:
			c.Resolved = append(c.Resolved, name)
		}
	}
	if 20*len(c.Resolved) >= len(names) {
		return c, nil
	}
	var symbols []string
	for _, p := range a.Proteins[:min(3, len(a.Proteins))] {
		symbols = append(symbols, p.Symbol)
	}
	return c, fmt.Errorf("%s matches only %d of %d names: it has symbols like %q where the names are like %q; "+
		"it may be of another species (are left and right exchanged?) or use another kind of id",
		a.Label, len(c.Resolved), len(names), symbols, names[:min(3, len(names))])
}
