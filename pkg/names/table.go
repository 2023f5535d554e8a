package names

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/naming/ident"
)

// Gene is the names of one gene or protein.
type Gene struct {
	Symbol        string
	IDs, Synonyms []string
	Description   string
}

// rank says how surely a name stands for its gene. Lower is surer.
type rank uint8

const (
	idRank rank = iota
	idPartRank
	symbolRank
	synonymRank
)

func (g *Gene) names(r rank) []string {
	switch r {
	case idRank:
		return g.IDs
	case idPartRank:
		var all []string
		for _, id := range g.IDs {
			all = append(all, ident.Parts(id)...)
		}
		return all
	case symbolRank:
		return []string{g.Symbol}
	}
	return g.Synonyms
}

// claim is one gene's use of a name.
type claim struct {
	spelling string
	gene     int32
	rank     rank
}

// Table is the genes of one species. It is immutable, and a nil Table is an empty one.
type Table struct {
	genes  []Gene
	claims func() map[string][]claim // by upper-case name, those of its surest rank and any that are spelled apart
	// byID answers the commonest question without the claims, which take ten times as long to index.
	byID   func() map[string]int32
	digest func() string
}

// NewTable indexes the genes, which must not be changed afterwards.
func NewTable(genes []Gene) *Table {
	t := &Table{genes: genes}
	t.claims, t.byID = sync.OnceValue(t.index), sync.OnceValue(t.indexIDs)
	t.digest = sync.OnceValue(func() string {
		hash := sha256.New()
		var content []byte
		for _, g := range genes {
			content = ident.AppendNames(content[:0], []string{g.Symbol, g.Description}, g.IDs, g.Synonyms)
			hash.Write(content)
		}
		return fmt.Sprintf("%x", hash.Sum(nil))
	})
	return t
}

// index uses upper case, which most names are in already, and one array for the many names with a single claim.
func (t *Table) index() map[string][]claim {
	count := 0
	for _, g := range t.genes {
		count += 1 + len(g.IDs) + len(g.Synonyms)
	}
	all, firsts := make(map[string][]claim, count), make([]claim, 0, count)
	caseCounts := !ident.AreMostlyCapitals(len(t.genes), func(i int) string { return t.genes[i].Symbol })
	for r := idRank; r <= synonymRank; r++ {
		for at := range t.genes {
			for _, name := range t.genes[at].names(r) {
				key, c := strings.ToUpper(name), claim{name, int32(at), r}
				if known := all[key]; known == nil && name != "" {
					firsts = append(firsts, c)
					all[key] = slices.Clip(firsts[len(firsts)-1:])
				} else if known != nil && known[0].rank == r && known[len(known)-1] != c || caseCounts && isSpelledApart(c, known) {
					all[key] = append(known, c)
				}
			}
		}
	}
	return all
}

// isSpelledApart reports whether a lesser claim is another name than the surest, as the synonym Dl is than the symbol dl.
// A name in capitals shows nothing, since many programs write all names so.
func isSpelledApart(c claim, known []claim) bool {
	isSurer := func(k claim) bool { return k.rank < c.rank && k.spelling == c.spelling }
	return known != nil && known[0].rank < c.rank && !ident.IsCapitals(c.spelling) && !slices.ContainsFunc(known, isSurer)
}

// indexIDs gives -1 for an id that two genes have.
func (t *Table) indexIDs() map[string]int32 {
	count := 0
	for _, g := range t.genes {
		count += len(g.IDs)
	}
	all := make(map[string]int32, count)
	for at, g := range t.genes {
		for _, id := range g.IDs {
			if first, seen := all[id]; id == "" || seen && first != int32(at) {
				all[id] = -1
			} else {
				all[id] = int32(at)
			}
		}
	}
	return all
}

// Genes returns the genes. The slice is the table's own and must not be changed.
func (t *Table) Genes() []Gene {
	if t == nil {
		return nil
	}
	return t.genes
}

// Digest returns a SHA-256 of the genes, or "" for nil.
func (t *Table) Digest() string {
	if t == nil {
		return ""
	}
	return t.digest()
}

// owners returns the genes with the surest claim on a name. Case counts only where it
// tells genes apart, as it does the fly's dl and Dl.
func (t *Table) owners(name string) (genes []int32, r rank) {
	if t == nil {
		return nil, 0
	}
	claims := t.claims()[strings.ToUpper(name)]
	var surest []int32
	for _, c := range claims {
		if c.rank == claims[0].rank {
			surest = append(surest, c.gene)
		}
	}
	surest = slices.Compact(surest)
	if genes, r = t.spelledOwners(name); genes != nil && (r == claims[0].rank || !slices.Equal(genes, surest)) {
		return genes, r
	} else if claims == nil {
		return nil, 0
	}
	return surest, claims[0].rank
}

// spelledOwners is owners for only this spelling.
func (t *Table) spelledOwners(name string) (genes []int32, r rank) {
	if t == nil {
		return nil, 0
	}
	for _, c := range t.claims()[strings.ToUpper(name)] {
		if c.spelling == name {
			genes, r = append(genes, c.gene), c.rank
		}
	}
	return slices.Compact(genes), r
}

// hasTwin reports whether the table has this spelling, and gives another spelling to another gene as its symbol or id.
// Synonyms are spelled too freely to show anything.
func (t *Table) hasTwin(name string) bool {
	own, _ := t.spelledOwners(name)
	if own == nil {
		return false
	}
	claims := t.claims()[strings.ToUpper(name)]
	isOthers := func(c claim) bool { return c.rank == claims[0].rank && !slices.Contains(own, c.gene) }
	return claims[0].rank != synonymRank && slices.ContainsFunc(claims, isOthers)
}

// find is owners for the name, or else for the first of its parts that has any. caseCounts, unless nil, knows the
// names that match only as they are spelled.
func (t *Table) find(name string, caseCounts func(string) bool) (genes []int32, r rank) {
	if t == nil {
		return nil, 0
	}
	owners := func(name string) ([]int32, rank) {
		genes, r := t.owners(name)
		if spelled, _ := t.spelledOwners(name); genes != nil && spelled == nil && caseCounts != nil && caseCounts(name) {
			return nil, 0
		}
		return genes, r
	}
	if genes, r = owners(name); genes != nil {
		return genes, r
	}
	for _, part := range ident.Parts(name) {
		genes, r = owners(part)
		genes = slices.DeleteFunc(genes, func(g int32) bool {
			return slices.ContainsFunc(t.genes[g].IDs, func(id string) bool { return ident.AreDistinct(name, id) })
		})
		if len(genes) > 0 {
			return genes, r
		}
	}
	return nil, 0
}

// Gene returns the one gene that has this id, or the zero Gene.
func (t *Table) Gene(id string) Gene {
	if t == nil {
		return Gene{}
	} else if at, ok := t.byID()[id]; ok && at >= 0 {
		return t.genes[at]
	} else if genes, r := t.find(id, nil); len(genes) == 1 && r <= idPartRank {
		return t.genes[genes[0]]
	}
	return Gene{}
}

// Symbol returns the symbol of the one gene that has this id, or "".
func (t *Table) Symbol(id string) string { return t.Gene(id).Symbol }

// IsBareID reports whether a name is a database's number or accession, which tells a reader nothing.
func IsBareID(name string) bool { return ident.IsBare(name) }
