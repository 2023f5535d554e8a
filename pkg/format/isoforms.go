package format

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/sequence"
)

// geneKey is what one gene's isoforms have in common.
type geneKey struct{ kind, gene, taxon string }

// isoform is a record with all that may tell its gene.
type isoform struct {
	fastaRecord
	// sureKeys settle the gene. With the others, the sequences must share a stretch too.
	sureKeys, otherKeys []geneKey
	headerGene, label   string
}

func newIsoform(r fastaRecord, table *names.Table) isoform {
	gene, taxon := ident.HeaderGene(r.Description)
	i := isoform{fastaRecord: r, headerGene: gene}
	add := func(kind, gene string, isSure bool) {
		if gene != "" && isSure {
			i.sureKeys = append(i.sureKeys, geneKey{kind, gene, taxon})
		} else if gene != "" {
			i.otherKeys = append(i.otherKeys, geneKey{kind, gene, taxon})
		}
	}
	add("header", gene, true)
	if listed := table.Gene(r.Name); listed.IDs != nil {
		add("table", cmp.Or(listed.Symbol, listed.IDs[0]), true)
	}
	stem, sure := ident.Stem(r.Name)
	add("id", stem, sure)
	product, label := ident.NamedIsoform(r.Name, r.Description)
	add("product", product, false)
	i.label = label
	return i
}

// keptGene is a gene with its longest isoform.
type keptGene struct {
	sequence.Protein
	headerGene string
	// labelled has the residues of each of RefSeq's isoforms, such as X1.
	labelled map[string]string
}

// mayHave knows that two genes of one name each have an isoform X1.
func (g *keptGene) mayHave(i isoform) bool {
	residues, hasLabel := g.labelled[i.label]
	isOtherGene := i.headerGene != "" && g.headerGene != "" && i.headerGene != g.headerGene
	return !isOtherGene && (!hasLabel || residues == i.Residues)
}

func (g *keptGene) add(i isoform) {
	if g.Name != i.Name {
		g.Isoforms = append(g.Isoforms, i.Name)
	}
	if i.label != "" {
		if g.labelled == nil {
			g.labelled = map[string]string{}
		}
		g.labelled[i.label] = i.Residues
	}
}

// longestIsoforms keeps one protein of each gene: the longest without a stop inside, and of those the first by name.
func longestIsoforms(records []fastaRecord, table *names.Table) (kept []sequence.Protein) {
	// mostCompared keeps a scaffold's genes, or a family of one name, from taking quadratic time.
	const mostCompared = 20
	var genes []keptGene
	owners := map[geneKey][]int{}
	for _, r := range slices.SortedFunc(slices.Values(records), longestFirst) {
		i := newIsoform(r, table)
		keys := slices.Concat(i.sureKeys, i.otherKeys)
		at := len(genes)
		for k, key := range keys {
			for _, other := range owners[key] {
				if other < at && genes[other].mayHave(i) && (k < len(i.sureKeys) || shareAStretch(i.Residues, genes[other].Residues)) {
					at = other
				}
			}
		}
		if at == len(genes) {
			genes = append(genes, keptGene{Protein: i.Protein, headerGene: i.headerGene})
		}
		genes[at].add(i)
		for _, key := range keys {
			if own := owners[key]; !slices.Contains(own, at) {
				owners[key] = append(own[max(0, len(own)+1-mostCompared):], at)
			}
		}
	}
	for _, g := range genes {
		kept = append(kept, g.Protein)
	}
	return kept
}

func longestFirst(a, b fastaRecord) int {
	switch {
	case a.hasStop && !b.hasStop:
		return 1
	case b.hasStop && !a.hasStop:
		return -1
	}
	return cmp.Or(cmp.Compare(len(b.Residues), len(a.Residues)), cmp.Compare(a.Name, b.Name))
}

// setAsideByTable returns the residues of the proteins that would have been kept without the table. If those are
// many, it returns none: they are then true isoforms, which would slow a search and crowd its hits.
func setAsideByTable(records []fastaRecord, kept *sequence.Proteome) (residues []string) {
	for _, p := range longestIsoforms(records, nil) {
		if _, isKept := kept.Index(p.Name); !isKept {
			residues = append(residues, p.Residues)
		}
	}
	if 10*len(residues) > kept.Len() {
		return nil
	}
	return residues
}

// shareAStretch reports whether some piece of a, about an exon long, is also in b.
func shareAStretch(a, b string) bool {
	const piece, tries = 20, 200
	for at := 0; at == 0 || at+piece <= len(a); at += max(piece, len(a)/tries) {
		if strings.Contains(b, a[at:min(at+piece, len(a))]) {
			return true
		}
	}
	return false
}
