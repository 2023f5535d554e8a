package format

import (
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// spelling is how a table writes its cells.
type spelling struct {
	// marksMissing holds the words, such as NA, that stand in a column of numbers.
	marksMissing []string
	quotesNames  bool
	numbered     [2]bool // the name columns that hold whole numbers
	decimalComma bool
}

var errMissingName = errors.New("a name is missing")

// errorValue matches what a spreadsheet leaves where a formula failed, in several languages.
var errorValue = regexp.MustCompile(`^#(?:N/A|N/D|N/B|NV|Н/Д|¡?¿?\p{Lu}{3,}(?:/0)?[!?])(?:$|[\s,;|])`)

func startsWithErrorValue(text string) bool { return errorValue.MatchString(text) }

// mayBeMissing reports the words for a missing value that could also be a gene's name.
func mayBeMissing(cell string) bool {
	switch cell {
	case "NA", "NaN", "nan", "NULL", "null", "None":
		return true
	}
	return false
}

// isPlaceholder reports the marks for a missing value that no gene is called.
func isPlaceholder(cell string) bool {
	switch cell {
	case "-", "--", "---", "?", ".", "N/A", "n/a", "<NA>", `\N`:
		return true
	}
	return cell != "" && cell[0] == '#' && startsWithErrorValue(cell)
}

func isNoValue(cell string) bool { return cell == "" || mayBeMissing(cell) || isPlaceholder(cell) }

// isMissing reports whether the file shows this cell of a name column to be no name.
func (s *spelling) isMissing(cell string, side int, line string) bool {
	if len(cell) > len("NULL") && cell[0] != '#' {
		return false
	}
	if !mayBeMissing(cell) {
		return isPlaceholder(cell)
	}
	if s.quotesNames {
		return !strings.Contains(line, `"`+cell+`"`)
	}
	return s.numbered[side] || slices.Contains(s.marksMissing, cell)
}

// wholeNumber matches an id that pandas or R has written as a float: 7002.0 or 1e+05.
var wholeNumber = regexp.MustCompile(`^(?:\d+\.0+|\d(?:\.\d+)?e\+[01]\d)$`)

// plain returns a name, or the digits of a whole number in a column of them.
func (s *spelling) plain(name string, side int) string {
	if s.numbered[side] && strings.ContainsAny(name, ".+") && wholeNumber.MatchString(name) {
		value, _ := strconv.ParseFloat(name, 64)
		return strconv.FormatFloat(value, 'f', -1, 64)
	}
	return name
}

var spellingRule = rule{name: "spelling", reason: "the other cells show what NA, 7002.0 and 1,234 mean", settles: func(l *layout) bool {
	s := &l.spelling
	s.decimalComma = slices.ContainsFunc(l.rows, func(r row) bool {
		return slices.ContainsFunc(r.fields, func(f string) bool {
			whole, fraction, ok := strings.Cut(f, ",")
			return ok && isNumber(f) && (whole == "0" || len(fraction) != 3)
		})
	})
	if l.columns == nil {
		return false
	}
	s.quotesNames = true
	words := 0
	for side, column := range l.columns[:2] {
		names := slices.DeleteFunc(cells(l.rows, column), isNoValue)
		s.numbered[side] = len(names) > 1 && all(names, func(name string) bool { return isDigits(name) || wholeNumber.MatchString(name) })
		if at := slices.IndexFunc(names, wholeNumber.MatchString); s.numbered[side] && at >= 0 {
			l.note("column %d holds ids saved as decimals, so %s is read as %s", column+1, names[at], s.plain(names[at], side))
		}
		for _, r := range l.rows {
			if name := r.at(column); isWord(name) && !isNoValue(name) {
				words++
				s.quotesNames = s.quotesNames && (strings.Contains(r.text, `"`+name+`"`) || strings.Contains(name, `"`))
			}
		}
	}
	s.quotesNames = s.quotesNames && words > 0
	for column := range min(len(l.rows[0].fields), 64) {
		values := cells(l.rows, column)
		if present := slices.DeleteFunc(slices.Clone(values), isNoValue); len(present) > 1 && all(present, isNumber) && !slices.Contains(l.columns[:2], column) {
			s.marksMissing = append(s.marksMissing, slices.Compact(slices.DeleteFunc(values, func(v string) bool { return !mayBeMissing(v) }))...)
		}
	}
	return s.quotesNames || s.numbered != [2]bool{} || len(s.marksMissing) > 0
}}
