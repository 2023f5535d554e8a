package format

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/textio"
)

const (
	sampleLines = 400
	maxPreamble = 20_000
	maxCellRows = 200 // the lines that one quoted cell may span
)

type row struct {
	line   int
	fields []string
}

func (r row) filled() (n int) {
	for _, f := range r.fields {
		if f != "" {
			n++
		}
	}
	return n
}

func (r row) at(column int) string {
	if column < 0 || column >= len(r.fields) {
		return ""
	}
	return r.fields[column]
}

// table reads delimited text, having worked out its layout from the first lines.
type table struct {
	*textio.Lines
	options   Options
	delimiter byte
	header    []string
	sample    []row // the first data rows
	comments  int   // among the data
	buffer    []string
}

func isComment(text string) bool {
	text = strings.TrimLeft(text, " \t")
	if text == "" || !strings.Contains("#%/!", text[:1]) {
		return false
	}
	return text[0] == '#' || text == "%" || text == "!" ||
		slices.ContainsFunc([]string{"% ", "%%", "//", "! "}, func(mark string) bool { return strings.HasPrefix(text, mark) })
}

func newTable(lines *textio.Lines, o Options) (*table, error) {
	t := &table{Lines: lines, options: o}
	var texts []string
	// Look further only if comments fill the start.
	for _, limit := range []int{sampleLines, maxPreamble} {
		if len(texts) >= sampleLines/2 {
			break
		}
		texts = nil
		for _, line := range lines.Ahead(limit) {
			if !isComment(line.Text) && strings.Trim(line.Text, " \t,;") != "" {
				texts = append(texts, line.Text)
			}
		}
	}
	if len(texts) == 0 {
		if lines.Err() != nil {
			return nil, lines.Err()
		}
		if len(lines.Seen()) == maxPreamble {
			return nil, t.Errorf(0, "no data is within the limit of the first %d lines", maxPreamble)
		}
		return nil, t.Errorf(0, "the file is empty, or holds only comments")
	}
	if start := strings.ToLower(strings.TrimSpace(texts[0])); strings.HasPrefix(start, "<!doctype") ||
		strings.HasPrefix(start, "<html") || strings.HasPrefix(start, "<?xml") || start == "{" || strings.HasPrefix(start, `{"`) {
		return nil, t.Errorf(0, "this is HTML, XML or JSON and not a table; perhaps an error page was saved")
	}
	if err := t.chooseDelimiter(texts); err != nil {
		return nil, err
	}
	return t, t.skipToData()
}

var decimalComma = regexp.MustCompile(`^\S+\s+\S+(\s+[-+]?\d+(,\d+)?([eE][-+]?\d+)?)+\s*$`)

// chooseDelimiter takes the first candidate that splits about as many lines as any.
func (t *table) chooseDelimiter(texts []string) error {
	switch given := t.options.Delimiter; {
	case given == "tab" || given == `\t`:
		t.delimiter = '\t'
	case given == "space":
		t.delimiter = textio.Blanks
	case len(given) == 1:
		t.delimiter = given[0]
	case given != "":
		return t.Errorf(0, "--delimiter must be tab, space or one character, not %q", given)
	case len(texts[0]) == 5 && strings.HasPrefix(texts[0], "sep="):
		t.delimiter = texts[0][4]
	}
	if t.delimiter != 0 {
		return nil
	}
	candidates := []byte{'\t', ';', ',', textio.Blanks, '|'}
	if last := texts[len(texts)-1]; strings.Contains(last, ",") && strings.IndexByte(last, ',') < strings.IndexByte(last, ';') &&
		strings.Count(last, ",") > strings.Count(last, ";") {
		candidates[1], candidates[2] = ',', ';'
	}
	splits := make([]int, len(candidates))
	for i, delimiter := range candidates {
		for _, text := range texts {
			fields, _ := textio.Split(nil, text, delimiter)
			if (row{fields: fields}).filled() > 1 && (delimiter != ',' || !decimalComma.MatchString(text) || strings.Contains(text, ", ")) {
				splits[i]++
			}
		}
	}
	most := slices.Max(splits)
	t.delimiter = candidates[slices.IndexFunc(splits, func(n int) bool { return 4*n >= 3*most })]
	return nil
}

// skipToData finds the header, if any, and consumes all that precedes the first row.
func (t *table) skipToData() error {
	var rows []row
	var commented row // a header may hide behind a comment mark
	for _, line := range t.Seen() {
		fields, _ := textio.Split(nil, line.Text, t.delimiter)
		switch r := (row{line.Number, fields}); {
		case isComment(line.Text) && len(rows) == 0:
			commented.line = line.Number
			commented.fields, _ = textio.Split(nil, strings.TrimLeft(line.Text, "#%! "), t.delimiter)
		case !isComment(line.Text) && r.filled() > 0:
			rows = append(rows, r)
		}
	}
	titles := t.countTitles(rows)
	if titles > 0 {
		t.Note("skipped %d line(s) above the table, starting with %.60q", titles, strings.Join(rows[0].fields, " "))
	}
	if rows = rows[titles:]; len(rows) == 0 {
		return t.Errorf(0, "the table has no rows")
	}
	hasHeader, err := t.startsWithHeader(rows)
	switch {
	case err != nil:
		return err
	case hasHeader:
		t.header, rows = rows[0].fields, rows[1:]
	case commented.filled() > 1 && len(commented.fields) == len(rows[0].fields) && (t.options.Header == nil || *t.options.Header):
		t.header = commented.fields
	}
	if len(rows) == 0 {
		return cmp.Or(t.Err(), t.Errorf(0, "the table has a header but no rows; if that line is data, use --header=false"))
	}
	if len(t.header) > 1 && len(t.header)+1 == len(rows[0].fields) && countsUp(rows, 0) {
		t.header = slices.Insert(t.header, 0, "") // R leaves the row names without a heading
	}
	t.sample = rows
	for t.Seen()[0].Number < rows[0].line {
		t.Next()
	}
	return nil
}

// countTitles counts the leading rows that are prose. A lone word, or a row of another
// width, is one only if a header or an empty line follows; else it is a broken row.
func (t *table) countTitles(rows []row) int {
	if len(rows) == 0 {
		return 0
	}
	width := len(rows[len(rows)-1].fields)
	for i, r := range rows[:min(len(rows), 12)] {
		if i > 0 && (t.namesColumns(rows[i:]) || r.line > rows[i-1].line+1 && len(r.fields) == width) {
			return i
		}
		if len(rows) > 1 && (r.filled() == 1 || t.delimiter == textio.Blanks && len(r.fields) != width && !t.namesColumns(rows[i:]) && !slices.ContainsFunc(r.fields, isRelation)) {
			continue
		}
		prose := func(r row) bool {
			text := strings.Join(r.fields, " ")
			return strings.HasPrefix(text, "sep=") || r.filled() == 1 && strings.Contains(strings.TrimSpace(text), " ") && t.delimiter != '\t' ||
				len(strings.Fields(text)) > 2 && (r.filled() == 1 || len(r.fields) > width+1)
		}
		if slices.ContainsFunc(rows[:i], func(r row) bool { return !prose(r) }) {
			return 0
		}
		return i
	}
	return 0
}

// next returns the next data row, whose fields last until the next call.
func (t *table) next() (row, bool) {
	for {
		line, ok := t.Next()
		if !ok {
			return row{}, false
		}
		if isComment(line.Text) {
			t.comments++
			continue
		}
		fields, closed := textio.Split(t.buffer[:0], line.Text, t.delimiter)
		if !closed {
			fields = t.joinOpenQuote(line.Text, fields)
		}
		t.buffer = fields
		if r := (row{line.Number, fields}); r.filled() > 0 {
			return r, true
		}
	}
}

// joinOpenQuote reads on to the end of a quoted cell. If the quote does not end as a
// cell's would, it is part of the text, and the row stays as it is.
func (t *table) joinOpenQuote(text string, asIs []string) []string {
	for i, line := range t.Ahead(maxCellRows) {
		text += "\n" + line.Text
		if !strings.Contains(line.Text, `"`) {
			continue
		}
		fields, closed := textio.Split(nil, text, t.delimiter)
		if !closed {
			continue
		}
		if !slices.ContainsFunc(fields, func(f string) bool { return strings.Contains(f, "\n") && !strings.HasPrefix(f, `"`) }) {
			break
		}
		for range i + 1 {
			t.Next()
		}
		return fields
	}
	return asIs
}

// each calls visit for every data row, and puts the line before its error.
func (t *table) each(visit func(row) error) error {
	for r, ok := t.next(); ok; r, ok = t.next() {
		if len(t.header) > 0 && slices.Equal(r.fields, t.header) {
			t.Note("line %d repeats the header and was skipped", r.line)
		} else if err := visit(r); err != nil {
			return t.Wrap(r.line, err)
		}
	}
	if t.comments > 0 {
		t.Note("skipped %d comment line(s) among the rows; a name that starts with # needs quotes", t.comments)
	}
	return t.Err()
}

// names returns the row's two names.
func (t *table) names(r row, columns []int) (a, b string, err error) {
	a, b = r.at(columns[0]), r.at(columns[1])
	switch {
	case a == "" || b == "":
		return "", "", fmt.Errorf("expected a name in each of columns %d and %d, found %.80q; see --delimiter and --columns",
			columns[0]+1, columns[1]+1, r.fields)
	case strings.Contains(a, "\n") || strings.Contains(b, "\n"):
		return "", "", fmt.Errorf("a quoted name runs over a line break: %.80q", r.fields)
	case t.delimiter == textio.Blanks && len(r.fields) != len(t.sample[0].fields) && t.options.Columns == nil:
		if longer := max(len(r.fields), len(t.sample[0].fields)); longer > 3 || !isNumber(r.at(2)) && !isNumber(t.sample[0].at(2)) {
			return "", "", fmt.Errorf("%d fields where line %d has %d; names with spaces need quotes or tabs, or choose the columns with --columns",
				len(r.fields), t.sample[0].line, len(t.sample[0].fields))
		}
	}
	return a, b, nil
}

func isNumber(field string) bool {
	_, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
	return err == nil && strings.ContainsAny(field, "0123456789")
}

// countsUp reports whether a column numbers the rows.
func countsUp(rows []row, column int) bool {
	first, err := strconv.Atoi(rows[0].at(column))
	for i, r := range rows {
		if err != nil || first > 1 || r.at(column) != strconv.Itoa(first+i) {
			return false
		}
	}
	return true
}
