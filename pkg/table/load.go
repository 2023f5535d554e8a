package table

import (
	"context"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/sources/catalog"
)

// numberColumns are those of graal's own tables that hold numbers. A name such as 007 stays text.
var numberColumns = []string{"group", "other_group", "kept_by", "module", "confidence", "member_confidence", "probability", "score", "p_value"}

// Load reads a TSV that graal wrote, such as that of groups. Names stay as they are, where gota's own reader changes some.
func Load(ctx context.Context, path string) (df dataframe.DataFrame, err error) {
	t, err := readText(ctx, path, nil, func(string) byte { return '\t' })
	if err != nil {
		return df, err
	}
	if len(t.header) < 2 {
		return df, t.source.Errorf(1, "expected a header with tabs between its columns")
	}
	b := New(t.header...)
	for r, fields := range t.rows {
		row := make([]any, len(fields))
		for i, field := range fields {
			row[i] = field
			if !slices.Contains(numberColumns, t.header[i]) {
				continue
			}
			if row[i], err = strconv.ParseFloat(field, 64); err != nil {
				return df, t.source.Errorf(t.lines[r], "expected a number under %s, found %.40q", t.header[i], field)
			}
		}
		b.Add(row...)
	}
	return b.Frame(), nil
}

// ReadCSV reads a table with commas, semicolons or tabs, from a file or the catalog. Give the headings if it has none.
// A column of plain numbers becomes one of numbers. Unlike gota's reader, it leaves names such as 007 and NA as they are.
func ReadCSV(ctx context.Context, name string, headings ...string) (df dataframe.DataFrame, err error) {
	t, err := readText(ctx, name, headings, delimiterOf)
	if err != nil {
		return df, err
	}
	b := New(t.header...)
	for i := range t.header {
		cells := make([]string, len(t.rows))
		for r, row := range t.rows {
			cells[r] = row[i]
		}
		b.columns[i] = typed(cells)
	}
	return b.Frame(), nil
}

func delimiterOf(line string) byte {
	if strings.Contains(line, "\t") {
		return '\t'
	}
	if strings.Count(line, ";") > strings.Count(line, ",") {
		return ';'
	}
	return ','
}

// plainNumber does not match 007, 9E10 or a long id, which are more likely names.
var plainNumber = regexp.MustCompile(`^-?(?:0|[1-9]\d{0,14})(?:\.\d+(?:[eE][-+]?\d+)?|[eE][-+]\d+)?$`)

// typed returns ints or floats if all the cells are numbers or missing, and else their text.
func typed(cells []string) []any {
	isMissing := func(cell string) bool { return cell == "" || cell == "NA" || cell == "NaN" }
	isText := func(cell string) bool { return !plainNumber.MatchString(cell) && !isMissing(cell) }
	numeric := slices.ContainsFunc(cells, plainNumber.MatchString) && !slices.ContainsFunc(cells, isText)
	whole := !slices.ContainsFunc(cells, func(cell string) bool { return strings.ContainsAny(cell, ".eE") })
	values := make([]any, len(cells))
	for i, cell := range cells {
		switch {
		case !numeric:
			values[i] = cell
		case isMissing(cell):
		case whole:
			values[i], _ = strconv.Atoi(cell)
		default:
			values[i], _ = strconv.ParseFloat(cell, 64)
		}
	}
	return values
}

// textTable is a table's cells, with each row's line.
type textTable struct {
	source *textio.Source
	header []string
	rows   [][]string
	lines  []int
}

// readText takes the first line for the header unless one is given. The delimiter follows from that line.
func readText(ctx context.Context, name string, header []string, delimiterOf func(string) byte) (textTable, error) {
	return catalog.Read(ctx, name, func(r io.Reader) (t textTable, err error) {
		if t.source, err = textio.Open(ctx, r, name, textio.Options{}); err != nil {
			return t, err
		}
		t.header = header
		lines := t.source.Lines()
		var delimiter byte
		for line, ok := lines.Next(); ok; line, ok = lines.Next() {
			if strings.TrimSpace(line.Text) == "" {
				continue
			}
			if delimiter == 0 {
				delimiter = delimiterOf(line.Text)
			}
			fields, _ := textio.Split(nil, line.Text, delimiter)
			if t.header == nil {
				t.header = fields
				continue
			}
			if len(fields) != len(t.header) {
				return t, t.source.Errorf(line.Number, "%d fields where the header has %d", len(fields), len(t.header))
			}
			t.rows, t.lines = append(t.rows, fields), append(t.lines, line.Number)
		}
		if lines.Err() == nil && t.header == nil {
			return t, t.source.Errorf(1, "expected a header, but the file is empty")
		}
		return t, lines.Err()
	})
}
