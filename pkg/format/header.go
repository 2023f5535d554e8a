package format

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/textio"
)

// columnWord matches, once normalised, the headings that people give to name columns.
var columnWord = regexp.MustCompile(`^(?:(?:source|target|from|to|src|dst|node|vertex|protein|gene|interactor|partner|bait|prey|` +
	`query|subject|qseqid|sseqid|left|right|orf|symbol|name|id|official|preferred|uniprot|entrez|first|second|yeast|human|network)[ab12]?)+$`)

var plainWords = regexp.MustCompile(`^-?\pL[\pL\d_]*([ ./(%)-]+(\pL[\pL\d_]*)?)*$`)

func normalise(heading string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, heading)
}

func nameHeadings(fields []string) (columns []int) {
	for i, f := range fields {
		if columnWord.MatchString(normalise(f)) {
			columns = append(columns, i)
		}
	}
	return columns
}

func recurs(rows []row, name string) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return slices.Contains(r.fields, name) })
}

// namesColumns reports whether the first row is clearly a header: it has known headings
// that are not also node names, or words above a column of numbers.
func (t *table) namesColumns(rows []row) bool {
	first, body := rows[0], rows[1:]
	if len(body) > 0 && len(first.fields) > len(body[0].fields) && t.delimiter == ' ' {
		return false
	}
	if known := nameHeadings(first.fields); len(known) > 1 {
		// "node1 node2" above "node3 node4" is data.
		heading := first.fields[known[0]]
		stem := strings.TrimRight(heading, "12AB")
		numbered := stem != heading && len(body) > 0 && strings.HasPrefix(body[0].at(known[0]), stem)
		repeated := slices.ContainsFunc(body, func(r row) bool { return slices.Equal(r.fields, first.fields) })
		return repeated || !numbered && !recurs(body, heading) && !recurs(body, first.fields[known[1]])
	}
	if len(body) == 0 || first.filled() < 2 || slices.ContainsFunc(first.fields, isNumber) ||
		slices.ContainsFunc(first.fields, func(f string) bool { return f != "" && recurs(body, f) }) {
		return false
	}
	for column, heading := range first.fields {
		// A missing or spoilt number in the first row does not make it a header.
		worded := plainWords.MatchString(heading) && !slices.Contains([]string{"na", "nan", "null", "none", "inf"}, normalise(heading))
		if worded && (column > 1 || len(body) > 2) && !slices.ContainsFunc(body, func(r row) bool { return !isNumber(r.at(column)) }) {
			return true
		}
	}
	return false
}

func (t *table) startsWithHeader(rows []row) (bool, error) {
	first, body := rows[0], rows[1:]
	if t.options.Header != nil {
		commented := first.line > t.Seen()[0].Number && slices.ContainsFunc(t.Seen(), func(l textio.Line) bool {
			return l.Number == first.line-1 && isComment(l.Text) && len(nameHeadings(strings.Fields(l.Text))) > 1
		})
		return *t.options.Header && !commented, nil
	}
	named := slices.ContainsFunc(t.options.Columns, func(c string) bool { return !isNumber(c) && slices.Contains(first.fields, c) })
	if named || t.namesColumns(rows) {
		return true, nil
	}
	// Words in lower case above names that have none are unlikely to be proteins.
	lower := func(f string) bool { return strings.ContainsFunc(f, unicode.IsLower) }
	unlike := func(column int) bool {
		return lower(first.at(column)) && !slices.ContainsFunc(body, func(r row) bool { return lower(r.at(column)) })
	}
	if len(body) >= 3 && unlike(0) && unlike(1) && !strings.ContainsAny(first.at(0)+first.at(1), "03456789") {
		return false, t.Errorf(first.line, "%q could be a header or data; say which with --header=true or --header=false", first.fields)
	}
	return false, nil
}

// column returns the place of the first heading that is one of the normalised names, or -1.
func (t *table) column(names ...string) int {
	return slices.IndexFunc(t.header, func(h string) bool { return slices.Contains(names, normalise(h)) })
}

// nameColumns returns the columns that the options choose, or else the two with names.
func (t *table) nameColumns() ([]int, error) {
	if t.options.Columns != nil {
		return t.chosenColumns()
	}
	for _, pair := range [][2]string{{"source", "target"}, {"from", "to"}, {"bait", "prey"}} {
		if a, b := t.column(pair[0]), t.column(pair[1]); a >= 0 && b >= 0 {
			return []int{a, b}, nil
		}
	}
	known := nameHeadings(t.header)
	for i, a := range known {
		for _, b := range known[i+1:] {
			if first, second := normalise(t.header[a]), normalise(t.header[b]); first != second &&
				strings.NewReplacer("1", "2", "a", "b").Replace(first) == strings.ReplaceAll(second, "a", "b") {
				return []int{a, b}, nil
			}
		}
	}
	var used []int
	for column := range t.sample[0].fields {
		unnamed := column == 0 && len(t.header) > 2 && t.header[0] == "" // row names from pandas or R
		if !unnamed && slices.ContainsFunc(t.sample, func(r row) bool { return r.at(column) != "" }) {
			used = append(used, column)
		}
	}
	if len(used) < 2 {
		return []int{0, 1}, nil // reading the first row will say what is wrong
	}
	words := func(column int) bool {
		return !slices.ContainsFunc(t.sample, func(r row) bool { return isNumber(r.at(column)) })
	}
	fractions := !slices.ContainsFunc(t.sample, func(r row) bool { return !isNumber(r.at(used[1])) }) &&
		strings.ContainsAny(t.sample[0].at(used[1]), ".,")
	if len(used) > 2 && len(t.sample) > 2 && countsUp(t.sample, used[0]) && words(used[1]) && words(used[2]) || fractions && words(used[0]) {
		return nil, t.Errorf(t.sample[0].line, "one of the first two columns holds numbers and not names; choose the names with --columns, such as --columns 2,3")
	}
	return used[:2], nil
}

func (t *table) noteHeader(columns []int) {
	if heading := (row{fields: t.header}); t.header != nil {
		t.Note("took the names from the columns headed %q and %q; see --columns and --header", heading.at(columns[0]), heading.at(columns[1]))
	}
}

func (t *table) chosenColumns() ([]int, error) {
	if len(t.options.Columns) < 2 {
		return nil, t.Errorf(0, "--columns needs two columns, such as 1,2")
	}
	var columns []int
	for _, choice := range t.options.Columns {
		column := t.column(normalise(choice))
		if number, err := strconv.Atoi(choice); err == nil {
			column = number - 1
		}
		if column < 0 {
			return nil, t.Errorf(0, "--columns: there is no column %q; the header is %.300q", choice, t.header)
		}
		columns = append(columns, column)
	}
	return columns, nil
}
