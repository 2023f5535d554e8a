package names

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// Accession returns the first of the gene's ids, or else of the further ones, that is UniProt's. It is "" if none is.
func (g Gene) Accession(further ...string) string {
	for _, own := range slices.Concat(g.IDs, further) {
		id, isDeclared := strings.CutPrefix(own, "UniProtKB:")
		// Some symbols, such as B3GAT1, look like accessions.
		isSymbol := id == g.Symbol && len(g.IDs) > 1 || slices.Contains(g.Synonyms, id)
		if ident.IsUniProt(id) && (isDeclared || !isSymbol) {
			return id
		}
	}
	return ""
}
