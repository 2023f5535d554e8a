package format

import (
	"regexp"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
)

// geneHeading matches the headings of a column of genes, once they are normalised.
var geneHeading = regexp.MustCompile(`^(?:my|top|the|list|of|gene|protein|prey|bait|hit|orf|locus|tag|symbol|name|id|identifier|` +
	`accession|entry|query|input|target|candidate|background|standard|systematic|official|approved|common|stable|majority|external|` +
	`uniprot|kb|entrez|ensembl|ncbi|hgnc|sgd|flybase|yeast|human|mouse|fly|s)+$`)

func isGeneHeading(cell string) bool { return geneHeading.MatchString(normalise(cell)) }

func widthOf(rows []row) (width int) {
	for _, r := range rows {
		for c := len(r.fields); c > width; c-- {
			if r.fields[c-1] != "" {
				width = c
			}
		}
	}
	return width
}

// skipTitles drops the lines of one cell above a table's header, as a paper's supplement has them.
func (g *geneGrid) skipTitles() {
	titles := slices.IndexFunc(g.rows, func(r row) bool { return r.filled() > 1 || g.isGene(r.from(0)[0]) })
	if titles > 0 && g.options.Header == nil && g.rows[titles].filled() > 1 && g.isHeader(g.rows[titles], g.rows[titles+1:]) {
		g.Note("skipped %s above the header", tell.Counted(titles, "line"))
		g.rows = g.rows[titles:]
	}
}

func (g *geneGrid) takeHeader() {
	first, rest := g.rows[0], g.rows[1:]
	if g.options.Header == nil && len(rest) > 1 && g.hasOnlyHeadings(rest[0]) && !slices.ContainsFunc(first.fields, g.isGene) {
		g.Note("skipped the line %q above the header", first.text)
		first, rest = rest[0], rest[1:]
	}
	hasHeader := g.isHeader(first, rest) || g.options.Columns != nil && slices.Contains(first.fields, g.options.Columns[0]) && !isDigits(g.options.Columns[0])
	if g.options.Header != nil {
		hasHeader = *g.options.Header
	}
	if !hasHeader {
		return
	}
	g.header, g.rows = first.fields, rest
	if len(rest) > 0 && sameWidth(rest) && len(rest[0].fields) == len(g.header)+1 && widthOf(rest) > len(g.header) {
		g.header = slices.Insert(g.header, 0, "") // R gives its row names no heading
	}
	if widthOf(rest) <= 1 && g.options.Header == nil {
		g.Note("%q is taken for a heading; Options.Header says whether there is one", first.text)
	}
}

func (g *geneGrid) hasOnlyHeadings(r row) bool {
	isValue := func(cell string) bool { return isNumber(cell) || g.isGene(cell) }
	return slices.ContainsFunc(r.fields, isGeneHeading) && !slices.ContainsFunc(r.fields, isValue)
}

// isHeader knows a header by its words, or by its standing over numbers. Any other unknown name keeps its row.
func (g *geneGrid) isHeader(first row, rest []row) bool {
	rest = sampled(rest)
	if len(rest) == 0 {
		return false
	}
	filled := first.from(0)
	// Some headings, such as ID, are also the synonym of a gene.
	if slices.ContainsFunc(filled, isGeneHeading) && 2*count(filled, func(cell string) bool { return g.isGene(cell) && !isGeneHeading(cell) }) < len(filled) {
		return true
	}
	if len(filled) == 1 && first.fields[0] == "x" { // R's write.csv of a vector
		return true
	}
	if slices.ContainsFunc(filled, isNumber) || len(filled) > 1 && all(filled, g.isGene) {
		return false
	}
	shift := max(0, min(1, len(rest[0].fields)-len(first.fields)))
	for c, cell := range first.fields {
		below := cells(rest, c+shift)
		if !isNoValue(cell) && isMeasured(below) && !all(below, g.isGene) {
			return true
		}
	}
	return len(first.fields) > 1 && !slices.ContainsFunc(filled, g.isGene) && g.isTable(rest)
}

// isMeasured reports whether a column holds numbers and nothing else.
func isMeasured(values []string) bool {
	return slices.ContainsFunc(values, isNumber) && all(values, func(cell string) bool { return isNumber(cell) || isNoValue(cell) })
}

// isTable reports whether rows have a gene each, and not several: a column of theirs has no genes, or the same ones.
func (g *geneGrid) isTable(rows []row) bool {
	rows = sampled(rows)
	own := g.bestColumn(rows, nil)
	if len(rows) == 1 {
		return count(rows[0].fields, g.isGene) == 1 && slices.ContainsFunc(rows[0].fields, func(cell string) bool { return isNumber(cell) && !isDigits(cell) })
	}
	for c := range widthOf(rows) {
		values := cells(rows, c)
		filled := count(values, isFilled)
		if c == own || filled < 2 || 2*filled <= len(rows) {
			continue
		}
		isBesideSymbols := isMeasured(values) && !isMeasured(cells(rows, own))
		if isBesideSymbols || g.haveSameGenes(rows, own, c) || 4*count(values, g.isGene) < filled {
			return true
		}
	}
	return false
}
