package names

import (
	"crypto/sha256"
	"fmt"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/graal-go/graal/internal/naming/ident"
)

// Gene is the names of one gene or protein.
type Gene struct {
	Symbol        string
	IDs, Synonyms []string
	Description   string
}

// Table is the genes of one species, and the one index by which names are matched to them. It is immutable, and a nil
// Table is an empty one.
type Table struct {
	genes []Gene
	// index has the claims on each name, in upper case. The first few questions do without it.
	index     func() map[string][]claim
	questions atomic.Int64
	// byID answers the commonest question without the claims, which take ten times as long to index.
	byID func() map[string]int32
	// hasCases says that the symbols have small letters, as the fly's do, so that a spelling may tell genes apart.
	hasCases func() bool
	digest   func() string
}

// NewTable indexes the genes, which must not be changed afterwards.
func NewTable(genes []Gene) *Table {
	t := &Table{genes: genes}
	t.index = sync.OnceValue(t.indexClaims)
	t.byID = sync.OnceValue(t.indexIDs)
	t.hasCases = sync.OnceValue(func() bool {
		return !ident.AreMostlyCapitals(len(genes), func(i int) string { return genes[i].Symbol })
	})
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

// Meaning is what a name means in a table. It gives genes by their places in Genes.
type Meaning struct {
	// Genes have the surest claim on the name. If there are several, the name is ambiguous.
	Genes []int
	// Step is the kind of that claim, or Unknown if there is none.
	Step Step
	// Others have the name as a lesser one.
	Others []int
}

// Find matches a name in any case. A symbol beats another gene's id, unless the name is a bare number or accession.
// An id beats a part of one, and that beats a synonym. The exact spelling decides among equals, as between the fly's
// dl and Dl. A name that no gene has is matched by its parts.
func (t *Table) Find(name string) Meaning {
	found := t.find(name, nil)
	m := Meaning{Step: found.rank.step()}
	switch {
	case found.genes == nil:
		return Meaning{Step: Unknown}
	case found.rank == idPartRank || found.isByPart && found.rank != synonymRank:
		m.Step = ByPart
	}
	for _, gene := range found.genes {
		m.Genes = append(m.Genes, int(gene))
	}
	for _, c := range found.claims {
		if !slices.Contains(found.genes, c.gene) && !slices.Contains(m.Others, int(c.gene)) {
			m.Others = append(m.Others, int(c.gene))
		}
	}
	return m
}

// Gene returns the one gene that has this id, or the zero Gene.
func (t *Table) Gene(id string) Gene {
	if t == nil {
		return Gene{}
	}
	if at, ok := t.byID()[id]; ok && at >= 0 {
		return t.genes[at]
	}
	if found := t.find(id, nil); len(found.genes) == 1 && found.rank <= idPartRank {
		return t.genes[found.genes[0]]
	}
	return Gene{}
}

// Symbol returns the symbol of the one gene that has this id, or "".
func (t *Table) Symbol(id string) string { return t.Gene(id).Symbol }

// IsBareID reports whether a name is a database's number or accession, which tells a reader nothing.
func IsBareID(name string) bool { return ident.IsBare(name) }
