package format

import (
	"context"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/names"
)

// maxListLines is far more than any species has genes.
const maxListLines = 1_000_000

// GeneFinder returns a number for the one gene that a name means, and false if there is none.
type GeneFinder func(name string) (gene int, ok bool)

// ReadGeneList reads genes as people paste or save them: a line each, several to a line, or a column of a table.
// Only the species can tell a heading or a note from a gene, so it takes a finder. The list has every name as it
// was written, known or not, and a table's other columns.
func ReadGeneList(ctx context.Context, r io.Reader, name string, find GeneFinder, o Options) (names.List, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return names.List{}, err
	}
	noteUnused(source, o, delimiterOption|headerOption|columnsOption, "a list of genes")
	g := &geneGrid{Source: source, find: find, options: o}
	lines, err := g.readLines()
	if err != nil {
		return names.List{}, err
	}
	list, err := g.list(lines)
	if err == nil && !slices.ContainsFunc(list.Names, isFilled) {
		err = source.Errorf(0, "it lists no gene")
	}
	list.Label = name
	return list, err
}

// geneGrid is a list's cells, before it is known whether they are a table.
type geneGrid struct {
	*textio.Source
	find    GeneFinder
	options Options
	header  []string
	rows    []row
}

func isFilled(cell string) bool { return cell != "" }

func (g *geneGrid) isGene(cell string) bool {
	_, ok := g.find(cell)
	return ok
}

// readLines leaves out comments, but for a header that starts with a # too.
func (g *geneGrid) readLines() (all []textio.Line, _ error) {
	lines := g.Lines()
	var lastComment textio.Line
	comments := 0
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		switch {
		case isBlank(line.Text):
		case isComment(line.Text):
			comments++
			if all == nil {
				lastComment = line
			}
		case len(all) == maxListLines:
			return nil, g.Errorf(line.Number, "a list is limited to a million lines")
		default:
			all = append(all, line)
		}
	}
	if all == nil && lines.Err() == nil {
		return nil, g.Errorf(0, "it lists no gene")
	}
	if tabs := strings.Count(lastComment.Text, "\t"); tabs > 0 && all != nil && tabs == strings.Count(all[0].Text, "\t") {
		lastComment.Text = strings.TrimPrefix(strings.TrimSpace(lastComment.Text), "#")
		all = slices.Insert(all, 0, lastComment)
		comments--
	}
	if comments > 0 {
		g.Note("skipped %s", tell.Counted(comments, "comment line"))
	}
	return all, lines.Err()
}

func (g *geneGrid) split(lines []textio.Line) error {
	delimiter := g.delimiterOf(lines)
	if first := lines[0].Text; len(first) == len("sep=;") && strings.HasPrefix(first, "sep=") {
		delimiter, lines = first[4], lines[1:]
	}
	if given := g.options.Delimiter; given != "" {
		var ok bool
		if delimiter, ok = parseDelimiter(given); !ok {
			return g.Errorf(0, "Options.Delimiter must be tab, space or one character, not %q", given)
		}
	}
	for i := 0; i < len(lines); i++ {
		fields, closed := textio.Split(nil, lines[i].Text, delimiter)
		r := row{lines[i].Number, lines[i].Text, fields}
		if !closed {
			var further int
			r.fields, further = joinQuotedLines(r, lines[i+1:min(len(lines), i+1+maxCellRows)], delimiter)
			i += further
		}
		if r.filled() > 0 {
			g.rows = append(g.rows, r)
		}
	}
	if g.rows == nil {
		return g.Errorf(0, "it lists no gene")
	}
	return nil
}

// delimiterOf returns one that splits most lines alike. Without any it gives the tab, which leaves lines whole.
func (g *geneGrid) delimiterOf(lines []textio.Line) byte {
	lines = lines[max(0, len(lines)-sampleLines):] // the end has no titles
	hasRemarks := slices.ContainsFunc(lines, func(line textio.Line) bool { return hasRemark.MatchString(line.Text) })
	for _, delimiter := range []byte{'\t', ';', ',', textio.Blanks} {
		linesOfWidth := map[int]int{}
		var rows []row
		for _, line := range lines {
			rows = append(rows, splitRow(line, delimiter))
			linesOfWidth[len(rows[len(rows)-1].fields)]++
		}
		isSplit := 2*linesOfWidth[1] <= len(lines) && linesOfWidth[1] < len(lines)
		isEven := len(linesOfWidth) <= 2 || 10*linesOfWidth[len(rows[len(rows)-1].fields)] >= 9*len(lines)
		// A semicolon may also join the members of a protein group, in a cell of a CSV.
		cutsCells := delimiter == ';' && count(rows, func(r row) bool { return strings.Contains(r.text, ",") }) == len(rows) && !sameWidth(rows)
		if isSplit && !cutsCells && (delimiter != textio.Blanks || isEven && !hasRemarks && g.isTable(rows)) {
			return delimiter
		}
	}
	return '\t'
}

func (g *geneGrid) list(lines []textio.Line) (names.List, error) {
	if isFromConsole(lines) {
		return g.consoleList(lines)
	}
	if strings.HasPrefix(lines[0].Text, ">") {
		return names.List{}, g.Errorf(lines[0].Number, "this looks like FASTA, where the names of genes are expected")
	}
	if err := g.split(lines); err != nil {
		return names.List{}, err
	}
	if lists := g.listsInRows(); lists != nil {
		return g.oneOf(lists)
	}
	g.skipTitles()
	g.takeHeader()
	if len(g.rows) == 0 {
		return names.List{}, nil
	}
	sideBySide := g.listsInColumns()
	switch {
	case g.options.Columns != nil:
		return g.tableList(sideBySide != nil)
	case sideBySide != nil:
		return names.List{}, g.severalLists(sideBySide, "side by side")
	}
	if widthOf(g.rows) == 1 || len(g.header) <= 1 && !g.isTable(g.rows) {
		return g.looseList(), nil
	}
	return g.tableList(false)
}

// tableList takes one column for the names, and carries the others along.
func (g *geneGrid) tableList(isOneOfSeveral bool) (names.List, error) {
	column, err := g.nameColumn()
	if err != nil {
		return names.List{}, err
	}
	if isOneOfSeveral { // it may be shorter than the others
		g.rows = slices.DeleteFunc(g.rows, func(r row) bool { return isNoValue(r.at(column)) })
	}
	var list names.List
	for c := range max(widthOf(g.rows), len(g.header)) {
		values := cells(g.rows, c)
		if c == column {
			list.Names = plainNames(values)
		} else if slices.ContainsFunc(values, isFilled) {
			list.Columns = append(list.Columns, names.Column{Heading: g.heading(c), Cells: values})
		}
	}
	if list.Columns != nil && g.options.Columns == nil {
		g.Note("the genes are read from %q; choose another column with Options.Columns", g.heading(column))
	}
	return list, nil
}

func (g *geneGrid) heading(column int) string {
	if heading := (row{fields: g.header}).at(column); heading != "" {
		return heading
	}
	return fmt.Sprint("column ", column+1)
}

// plainNames mends the ids that pandas or R has written as floats.
func plainNames(values []string) []string {
	s := spelling{numbered: [2]bool{true}}
	for i, value := range values {
		values[i] = s.plain(value, 0)
	}
	return values
}

// codeList matches what surrounds a list that was copied from Python or R.
var codeList = regexp.MustCompile(`^(?:c\(|\[\d+\]\s|[\[({])|[\])}]$`)

// hasRemark matches one name with something in brackets after it, such as its id.
var hasRemark = regexp.MustCompile(`^\s*[^\s(\[]+ [(\[][^()\[\]]+[)\]]\s*$`)

// looseList takes every cell for one name or more.
func (g *geneGrid) looseList() (list names.List) {
	for _, r := range g.rows {
		for _, cell := range g.rejoined(r.from(0)) {
			list.Names = append(list.Names, g.namesIn(cell)...)
		}
	}
	list.Names = plainNames(list.Names)
	return list
}

// namesIn keeps a cell whole if it is a gene's name, as ARG5,6 is, or if it is words that are mostly none.
func (g *geneGrid) namesIn(cell string) (found []string) {
	if !strings.ContainsAny(cell, " \u00a0") && g.isGene(cell) {
		return []string{cell}
	}
	if strings.ContainsAny(cell, `"'`) {
		cell = codeList.ReplaceAllString(cell, "")
	}
	for _, item := range g.rejoined(strings.FieldsFunc(cell, func(r rune) bool { return r == ',' || r == ';' })) {
		var words []string
		for word := range strings.FieldsSeq(strings.ReplaceAll(item, " /// ", " ")) {
			words = append(words, g.atSlashes(unquoted(word))...)
		}
		if 2*count(words, g.isGene) < len(words) || hasRemark.MatchString(item) {
			words = []string{unquoted(strings.TrimSpace(item))}
		}
		found = append(found, slices.DeleteFunc(words, func(word string) bool { return word == "" })...)
	}
	return found
}

// rejoined mends the names that were cut at a comma of their own.
func (g *geneGrid) rejoined(items []string) (whole []string) {
	for _, item := range items {
		last := len(whole) - 1
		if last >= 0 && isDigits(item) && !isDigits(whole[last]) && g.isGene(unquoted(strings.TrimSpace(whole[last]+","+item))) {
			whole[last] += "," + item
		} else {
			whole = append(whole, item)
		}
	}
	return whole
}

// unquoted leaves the prime of a name such as IMP2'.
func unquoted(word string) string {
	if len(word) >= 2 && word[0] == word[len(word)-1] && (word[0] == '"' || word[0] == '\'') {
		return word[1 : len(word)-1]
	}
	return word
}
