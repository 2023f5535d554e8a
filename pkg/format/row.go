package format

import (
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// row is a line of a table.
type row struct {
	line   int
	text   string
	fields []string
}

func splitRow(line textio.Line, delimiter byte) row {
	fields, _ := textio.Split(nil, line.Text, delimiter)
	return row{line.Number, line.Text, fields}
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

// from returns the fields from a column on that are not empty.
func (r row) from(column int) []string {
	return slices.DeleteFunc(slices.Clone(r.fields[min(column, len(r.fields)):]), func(f string) bool { return f == "" })
}

func isBlank(text string) bool { return strings.Trim(text, " \t,;") == "" }

// isFence knows the lines that a chat puts around a table.
func isFence(text string) bool { return strings.HasPrefix(text, "```") }

func isComment(text string) bool {
	if text != "" && text[0] > '/' { // as nearly all rows are
		return isFence(text)
	}
	text = strings.TrimLeft(text, " \t")
	if text == "" || !strings.Contains("#%/!", text[:1]) {
		return false
	}
	return text[0] == '#' && !startsWithErrorValue(text) || text == "%" || text == "!" ||
		slices.ContainsFunc([]string{"% ", "%%", "//", "! "}, func(mark string) bool { return strings.HasPrefix(text, mark) })
}

// parseNumber takes a decimal point or comma and a typeset minus sign, but no words such as Inf.
func parseNumber(field string) (float64, bool) {
	if digits, isNegative := strings.CutPrefix(field, "−"); isNegative {
		field = "-" + digits
	}
	if field == "" || field[0] > '9' {
		return 0, false
	}
	value, err := strconv.ParseFloat(strings.Replace(field, ",", ".", 1), 64)
	return value, err == nil && strings.ContainsAny(field, "0123456789")
}

func isNumber(field string) bool {
	_, ok := parseNumber(field)
	return ok
}

func isWord(field string) bool { return field != "" && !isNumber(field) }

func isDigits(field string) bool { return field != "" && strings.Trim(field, "0123456789") == "" }

func all[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

func count[T any](items []T, test func(T) bool) (n int) {
	for _, item := range items {
		if test(item) {
			n++
		}
	}
	return n
}

// cells returns one column of the rows.
func cells(rows []row, column int) []string {
	values := make([]string, len(rows))
	for i, r := range rows {
		values[i] = r.at(column)
	}
	return values
}

// distinct returns the set of the values in some columns.
func distinct(rows []row, columns ...int) map[string]bool {
	set := map[string]bool{}
	for _, r := range rows {
		for _, column := range columns {
			set[r.at(column)] = true
		}
	}
	delete(set, "")
	return set
}

func countDistinct(values []string) int {
	return len(slices.Compact(slices.Sorted(slices.Values(values))))
}

// sampled returns the rows by which a table is judged.
func sampled(rows []row) []row { return rows[:min(len(rows), sampleLines)] }

func among(set map[string]bool) func(string) bool { return func(name string) bool { return set[name] } }

func recurs(rows []row, name string) bool {
	return slices.ContainsFunc(rows, func(r row) bool { return slices.Contains(r.fields, name) })
}

func sameWidth(rows []row) bool {
	return all(rows, func(r row) bool { return len(r.fields) == len(rows[0].fields) })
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
