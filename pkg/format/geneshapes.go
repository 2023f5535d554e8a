package format

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
)

var (
	consoleIndex = regexp.MustCompile(`^\s*\[(\d+)\]\s`)
	// consoleOther matches what else R shows around a vector: the prompt, a factor's levels, and a list's labels.
	consoleOther = regexp.MustCompile(`^(?:>(?: |$)|(?:\d+ )?Levels: |\$\S|\[\[\d+\]\])`)
)

func isFromConsole(lines []textio.Line) bool {
	isIndexed := func(line textio.Line) bool { return consoleIndex.MatchString(line.Text) }
	isOther := func(line textio.Line) bool { return consoleOther.MatchString(line.Text) }
	indexed := count(lines, isIndexed)
	return indexed > 0 && indexed+count(lines, isOther) == len(lines)
}

// consoleList reads a vector as R prints it, with the place of each line's first name in brackets.
func (g *geneGrid) consoleList(lines []textio.Line) (list names.List, err error) {
	for _, line := range lines {
		index := consoleIndex.FindStringSubmatch(line.Text)
		if index == nil {
			continue
		}
		if index[1] == "1" && list.Names != nil {
			return list, g.Errorf(line.Number, "a second vector of R starts here, so these are several lists; give one of them")
		}
		list.Names, _ = textio.Split(list.Names, line.Text[len(index[0]):], textio.Blanks)
	}
	return list, nil
}

// listsInRows returns the sets of a GMT file or its like: on each row a name, perhaps a description, and then genes.
func (g *geneGrid) listsInRows() (lists []names.Column) {
	isDeclared := hasExtension(g.Name, ".gmt")
	isEven := sameWidth(g.rows)
	isSet := func(r row) bool { return g.isSet(r, isEven) }
	if !isDeclared && !all(sampled(g.rows), isSet) {
		return nil
	}
	if !isDeclared && isEven && slices.ContainsFunc(g.options.Columns, isDigits) {
		return nil // in an even table, a number means a column and not a row
	}
	for _, r := range g.rows {
		genes := r.from(2)
		if !isDeclared && !isDescription(r.at(1)) && g.isGene(r.at(1)) {
			genes = r.from(1)
		}
		for i, gene := range genes {
			if name := withoutWeight(gene); name != gene && !g.isGene(gene) {
				genes[i] = name
			}
		}
		lists = append(lists, names.Column{Heading: r.at(0), Cells: genes})
	}
	return lists
}

func (g *geneGrid) isSet(r row, inEvenTable bool) bool {
	members := r.from(2)
	if !isWord(r.at(0)) || g.isGene(r.at(0)) || len(g.rows) == 1 && !isDescription(r.at(1)) {
		return false
	}
	// Numbers in a table's even rows are counts, and no Entrez ids.
	if inEvenTable && slices.ContainsFunc(members, isNumber) {
		return false
	}
	genes := g.countGenes(members)
	return genes > 1 && 2*genes > len(members)
}

// listsInColumns returns the headings or numbers of the columns that are each a list of their own, if there are several.
func (g *geneGrid) listsInColumns() (headings []string) {
	header, rows := g.header, g.rows
	if header == nil && g.options.Header == nil && !slices.ContainsFunc(rows[0].fields, g.isGene) {
		header, rows = rows[0].fields, rows[1:]
	}
	if len(rows) < 2 {
		return nil
	}
	columns, hasOthers := g.geneColumns(header, rows)
	if len(columns) < 2 || g.haveSameGenes(rows, columns[0], columns[1]) {
		return nil
	}
	var lengths []int
	for _, c := range columns {
		values := cells(rows, c)
		length := count(values, isFilled)
		if slices.Contains(values[:length], "") {
			return nil // a gap belongs to its row, as a missing partner does
		}
		lengths = append(lengths, length)
		headings = append(headings, cmp.Or(row{fields: header}.at(c), fmt.Sprint(c+1)))
	}
	// One list that is wrapped fills all rows but its last.
	isUneven := slices.Max(lengths)-slices.Min(lengths) > 1 || lengths[0] < slices.Max(lengths)
	if isUneven || header != nil && !hasOthers {
		g.header, g.rows = header, rows
		return headings
	}
	if header == nil && g.options.Columns == nil && !hasOthers && len(rows) > 2 {
		g.Note("its %d columns are pooled into one list; if they are several lists, choose one with Options.Columns", len(columns))
	}
	return nil
}

// geneColumns returns the columns in which most cells name a gene of their own, and whether there is more than those and row numbers.
func (g *geneGrid) geneColumns(header []string, rows []row) (columns []int, hasOthers bool) {
	rows = sampled(rows)
	for c := range widthOf(rows) {
		values := slices.DeleteFunc(cells(rows, c), isNoValue)
		switch {
		case len(values) == 0 || countsUp(rows, c):
		case !isMeasured(values) && 2*g.countGenes(values) > len(values) && (row{fields: header}.at(c) != "" || header == nil):
			columns = append(columns, c)
		default:
			hasOthers = true
		}
	}
	return columns, hasOthers
}

// haveSameGenes reports whether two columns mostly name one gene in a row, as its id and its symbol do.
func (g *geneGrid) haveSameGenes(rows []row, a, b int) bool {
	rows = sampled(rows)
	same := count(rows, func(r row) bool {
		first, isKnown := g.find(r.at(a))
		second, ok := g.find(r.at(b))
		return isKnown && ok && first == second
	})
	return 2*same > min(count(cells(rows, a), isFilled), count(cells(rows, b), isFilled))
}

// oneOf takes the only list, or the one that Options.Columns names.
func (g *geneGrid) oneOf(lists []names.Column) (names.List, error) {
	var headings []string
	for _, list := range lists {
		headings = append(headings, list.Heading)
	}
	if len(lists) == 1 {
		return names.List{Names: lists[0].Cells}, nil
	}
	if g.options.Columns == nil {
		return names.List{}, g.severalLists(headings, "as its rows, like a GMT file")
	}
	at, err := g.chosen(headings, len(lists))
	return names.List{Names: lists[at].Cells}, err
}

func (g *geneGrid) severalLists(headings []string, arrangement string) error {
	const mostNamed = 8
	return g.Errorf(0, "it has %d lists %s (%s); choose one with Options.Columns",
		len(headings), arrangement, tell.FirstOf(headings, mostNamed, ", "))
}

var slashedDate = regexp.MustCompile(`^\d{1,4}/\d{1,2}(?:/\d{1,4})?$`)

// atSlashes splits genes that are joined as clusterProfiler joins them, but not a shorthand such as ERK1/2.
func (g *geneGrid) atSlashes(word string) []string {
	parts := strings.FieldsFunc(word, func(r rune) bool { return r == '/' })
	isMixed := slices.ContainsFunc(parts, isDigits) && !all(parts, isDigits)
	if len(parts) < 2 || isMixed || slashedDate.MatchString(word) || g.isGene(word) || 2*count(parts, g.isGene) <= len(parts) {
		return []string{word}
	}
	return parts
}
