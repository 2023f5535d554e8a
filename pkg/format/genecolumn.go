package format

import (
	"slices"
	"strconv"
	"strings"
)

// nameColumn returns the column of a table that has its genes.
func (g *geneGrid) nameColumn() (int, error) {
	if g.options.Columns != nil {
		return g.chosen(g.header, widthOf(g.rows))
	}
	rows := sampled(g.rows)
	var named, numbered []int
	for c := range widthOf(rows) {
		values := plainNames(cells(rows, c))
		switch {
		case len(rows) > 2 && countsUp(rows, c):
		case g.holdsNames(c, values):
			named = append(named, c)
		case areIDNumbers(values):
			numbered = append(numbered, c)
		}
	}
	// Lengths and counts are valid Entrez ids too, so how many of them are known says nothing.
	switch {
	case named == nil && numbered != nil:
		return numbered[0], nil
	case named == nil && len(rows) > 2 && countsUp(rows, 0):
		return 0, g.Errorf(rows[0].line, "column 1 only numbers the rows, and no other holds names; choose one with Options.Columns")
	case named == nil:
		return g.bestColumn(rows, nil), nil
	}
	best := g.withoutSuffixes(g.bestColumn(rows, named), named)
	if g.header == nil && numbered != nil && !slices.ContainsFunc(cells(rows, best), g.isGene) {
		return 0, g.Errorf(rows[0].line, "the names in column %d are unknown in this species, and the numbers in column %d "+
			"may or may not be Entrez ids; choose a column with Options.Columns", best+1, numbered[0]+1)
	}
	return best, nil
}

// holdsNames reports whether a column could name genes, though perhaps those of another species.
func (g *geneGrid) holdsNames(column int, values []string) bool {
	if isGeneHeading(row{fields: g.header}.at(column)) {
		return true
	}
	words := slices.DeleteFunc(slices.Clone(values), func(cell string) bool { return !isWord(cell) || isNoValue(cell) })
	if slices.ContainsFunc(words, g.isGene) {
		return true
	}
	words = slices.DeleteFunc(words, hasSpace)
	return 2*countDistinct(words) > len(values) && (len(words) > 3 || sameStyle(words))
}

func areIDNumbers(values []string) bool {
	numbers := slices.DeleteFunc(slices.Clone(values), isNoValue)
	return all(numbers, isDigits) && 2*countDistinct(numbers) > len(values)
}

// bestColumn returns the first column with about the most distinct genes, among some or, for nil, all.
// A column of numbers must do far better than one of words.
func (g *geneGrid) bestColumn(rows []row, among []int) int {
	scores := make([]float64, max(1, widthOf(rows)))
	for c := range scores {
		if _, isAmong := slices.BinarySearch(among, c); among != nil && !isAmong {
			scores[c] = -1
			continue
		}
		values := plainNames(cells(rows, c))
		scores[c] = float64(g.countGenes(values))
		isHeaded := isGeneHeading(row{fields: g.header}.at(c))
		if isMeasured(values) && !isHeaded {
			scores[c] /= 3
		}
		if len(rows) > 1 && countsUp(rows, c) {
			scores[c] /= 3
		}
		if isHeaded {
			scores[c] += 0.01 // for a table in which nothing is known
		}
	}
	best := slices.Max(scores)
	return slices.IndexFunc(scores, func(score float64) bool { return score >= 0.9*best })
}

// countGenes counts a gene once, however many of its names there are.
func (g *geneGrid) countGenes(values []string) int {
	genes := map[int]bool{}
	for _, value := range values {
		if gene, ok := g.find(value); ok {
			genes[gene] = true
		}
	}
	return len(genes)
}

// withoutSuffixes returns the column of the true names, if R has made row names of them. It makes those unique with a
// number, which turns a second RPL3 into RPL31, another gene.
func (g *geneGrid) withoutSuffixes(column int, candidates []int) int {
	for _, other := range candidates {
		differs := false
		isSuffixed := func(r row) bool {
			suffix, ok := strings.CutPrefix(normalise(r.at(column)), normalise(r.at(other)))
			differs = differs || suffix != ""
			return ok && isWord(r.at(other)) && (suffix == "" || isDigits(suffix))
		}
		if all(g.rows, isSuffixed) && differs {
			return other
		}
	}
	return column
}

// chosen returns the place of what Options.Columns names, by its heading or its number.
func (g *geneGrid) chosen(headings []string, width int) (int, error) {
	given := g.options.Columns
	if len(given) != 1 {
		return 0, g.Errorf(0, "for a list, Options.Columns takes the one column of its genes")
	}
	if at := slices.IndexFunc(headings, func(heading string) bool { return strings.EqualFold(heading, given[0]) }); at >= 0 {
		return at, nil
	}
	number, err := strconv.Atoi(given[0])
	if err != nil || number < 1 || number > width {
		return 0, g.Errorf(g.rows[0].line, "there is no column %q among the %d, whose headings are %q", given[0], width, headings)
	}
	return number - 1, nil
}
