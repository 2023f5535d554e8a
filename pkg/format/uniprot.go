package format

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/names"
)

var accession = regexp.MustCompile(`^[A-Z]\d[A-Z\d]{3}\d(?:[A-Z\d]{4})?(?:-\d+)?$`)

// mappedIDs are the kinds in idmapping.dat that name one gene or its products.
var mappedIDs = regexp.MustCompile(`^(?:UniProtKB-ID|GeneID|Gene_OrderedLocusName|Gene_ORFName|RefSeq|STRING|Ensembl\w*|EMBL-CDS|` +
	`SGD|PomBase|FlyBase|WormBase\w*|TAIR|Araport|MGI|HGNC|ZFIN)$`)

// isIDMapping knows idmapping.dat, with a kind of id on each row, and idmapping_selected.tab.
func isIDMapping(l *layout) bool {
	first := l.rows[0]
	byKind := len(first.fields) == 3 && slices.ContainsFunc(cells(l.rows, 1), func(kind string) bool { return kind == "Gene_Name" || mappedIDs.MatchString(kind) })
	return accession.MatchString(first.at(0)) && (byKind || len(first.fields) >= 13 && strings.Contains(first.at(1), "_") && isDigits(first.at(12)))
}

func splitIDs(cell string) []string { return strings.FieldsFunc(cell, isListSeparator) }

func readIDMapping(in *input) ([]names.Gene, error) {
	var list geneList
	err := in.each(func(r row) error {
		if len(r.fields) < 3 || r.at(0) == "" {
			return errors.New("expected an accession and its other ids")
		}
		entry, _, _ := strings.Cut(r.at(0), "-") // an isoform's ids are its entry's
		switch g, kind := list.gene(entry), r.at(1); {
		case len(r.fields) > 3:
			for _, column := range []int{1, 2, 3, 17, 18, 19, 20} { // entry name, Entrez, RefSeq, EMBL and Ensembl
				g.IDs = withNames(g.IDs, splitIDs(r.at(column))...)
			}
		case kind == "Gene_Name":
			addSymbol(g, r.at(2))
		case kind == "Gene_Synonym":
			g.Synonyms = withNames(g.Synonyms, r.at(2))
		case mappedIDs.MatchString(kind) && (kind == "GeneID" || !isDigits(r.at(2))):
			g.IDs = withNames(g.IDs, r.at(2))
		}
		return list.checkSize()
	})
	return mergeEntries(list.genes), err
}

// mergeEntries makes one gene of the entries that have the same single Entrez id, or that
// have none and the same symbol.
func mergeEntries(entries []names.Gene) (genes []names.Gene) {
	place := map[string]int{}
	for _, withNumber := range []bool{true, false} {
		for _, entry := range entries {
			numbers := slices.DeleteFunc(slices.Clone(entry.IDs), func(id string) bool { return !isDigits(id) })
			if len(numbers) > 0 != withNumber {
				continue
			}
			key := "symbol " + entry.Symbol
			if withNumber {
				key = strings.Join(numbers, " ")
			}
			at, ok := place[key]
			if !ok || key == "symbol " {
				at, genes = len(genes), append(genes, names.Gene{})
				place[key], place["symbol "+entry.Symbol] = at, at
			}
			g := &genes[at]
			g.IDs, g.Synonyms = withNames(g.IDs, entry.IDs...), withNames(g.Synonyms, entry.Synonyms...)
			addSymbol(g, entry.Symbol)
		}
	}
	return genes
}

// isUniProtTable knows what the website's search and its id mapping export.
func isUniProtTable(l *layout) bool {
	return l.column("entry") >= 0 && l.column("entryname", "genenames", "genenamesprimary", "from") >= 0
}

func readUniProtTable(in *input) ([]names.Gene, error) {
	var list geneList
	entry, symbols := in.column("entry"), []int{in.column("genenamesprimary"), in.column("genenames"), in.column("genenamessynonym")}
	var ids []int
	for _, heading := range []string{"from", "entryname", "geneid", "refseq", "string", "genenamesorderedlocus", "genenamesorf"} {
		ids = append(ids, in.column(heading))
	}
	err := in.each(func(r row) error {
		if r.at(entry) == "" {
			return errors.New("expected an accession in the column Entry")
		}
		g := list.gene(r.at(entry))
		for _, column := range ids {
			g.IDs = withNames(g.IDs, splitIDs(r.at(column))...)
		}
		for _, column := range symbols {
			for symbol := range strings.FieldsSeq(r.at(column)) {
				addSymbol(g, strings.TrimSuffix(symbol, ";"))
			}
		}
		return list.checkSize()
	})
	return mergeEntries(list.genes), err
}
