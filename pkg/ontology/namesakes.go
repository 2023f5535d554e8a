package ontology

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// A symbol need not be one gene. Arabidopsis's CAT2 is a catalase at the locus At4g35090, and a transporter at
// At1g58030. Yet one gene may have several accessions, as human's CDKN2A has.

// geneDatabases give each gene one id.
var geneDatabases = []string{"NCBIGene", "GeneID", "HGNC", "MGI", "RGD", "ZFIN", "FB", "WB", "SGD", "PomBase", "dictyBase"}

// A committee gives each gene of these taxa its own symbol. Their synonyms have many clones' names that look like loci.
var taxaWithUniqueSymbols = []string{"9606", "10090", "10116", "7955"}

// locus is a name that only one gene has. Two of one scheme are different genes.
type locus struct{ scheme, name string }

func (e *entry) loci() (all []locus) {
	if slices.Contains(geneDatabases, e.Database) && e.IDs != nil {
		all = append(all, locus{e.Database, e.IDs[0]})
	}
	if slices.Contains(taxaWithUniqueSymbols, e.Taxon) {
		return all
	}
	for _, name := range slices.Concat(e.IDs, e.Synonyms) {
		if scheme := ident.LocusScheme(name); scheme != "" && name != e.Symbol {
			all = append(all, locus{scheme, strings.ToUpper(name)})
		}
	}
	return all
}

// splitNamesakes sorts the entries of one symbol into genes. They keep their order within a gene.
func splitNamesakes(entries []*entry) [][]*entry {
	if len(entries) == 1 {
		return [][]*entry{entries}
	}
	loci := make([][]locus, len(entries))
	for i, e := range entries {
		loci[i] = e.loci()
	}
	// Each gene goes by its first entry.
	first := make([]int, len(entries))
	holder := map[locus]int{}
	for i := range entries {
		first[i] = i
		for _, l := range loci[i] {
			if earlier, seen := holder[l]; seen {
				unite(first[:i+1], first[earlier], first[i])
			}
			holder[l] = i
		}
	}
	geneOfScheme := map[string]int{}
	for i := range entries {
		for _, l := range loci[i] {
			if gene, seen := geneOfScheme[l.scheme]; seen && gene != first[i] {
				return grouped(entries, first)
			}
			geneOfScheme[l.scheme] = first[i]
		}
	}
	return [][]*entry{entries}
}

func unite(first []int, a, b int) {
	for i := range first {
		if first[i] == max(a, b) {
			first[i] = min(a, b)
		}
	}
}

// grouped leaves an entry without a locus by itself, since nothing shows which of the genes it is.
func grouped(entries []*entry, first []int) [][]*entry {
	genes := make([][]*entry, len(entries))
	for i, e := range entries {
		genes[first[i]] = append(genes[first[i]], e)
	}
	return slices.DeleteFunc(genes, func(gene []*entry) bool { return gene == nil })
}
