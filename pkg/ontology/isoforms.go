package ontology

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
)

// geneOf returns one protein with all that the isoforms have. It is the same one on every call.
func (a *Annotations) geneOf(isoforms []int) *Protein {
	key := fmt.Sprint(isoforms)
	if known, ok := a.genes.Load(key); ok {
		return known.(*Protein)
	}
	first := &a.Proteins[isoforms[0]]
	gene := &Protein{Symbol: first.Symbol, Database: first.Database, Taxon: first.Taxon}
	if stem, _ := ident.Stem(first.Symbol); strings.HasPrefix(a.Proteins[isoforms[1]].Symbol, stem) {
		gene.Symbol = stem
		gene.IDs = []string{stem}
	}
	var citations []string
	for _, at := range isoforms {
		p := &a.Proteins[at]
		gene.IDs = append(gene.IDs, p.IDs...)
		gene.Synonyms = append(gene.Synonyms, p.Synonyms...)
		gene.Annotations = append(gene.Annotations, p.Annotations...)
		gene.Qualified = append(gene.Qualified, p.Qualified...)
		citations = slices.AppendSeq(citations, strings.FieldsFuncSeq(p.Citations, func(r rune) bool { return r == '\n' }))
	}
	gene.sortAnnotations()
	gene.Citations = joinCitations(citations)
	known, _ := a.genes.LoadOrStore(key, gene)
	return known.(*Protein)
}
