package format

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/naming/ident"
)

var delimiterRules = []rule{
	{name: "delimiter given", reason: "Options.Delimiter must be tab, space or one character", settles: func(l *layout) bool {
		given := l.options.Delimiter
		if delimiter, ok := parseDelimiter(given); ok {
			return l.splitBy(delimiter)
		}
		return given != "" && l.refuse(0, "it is %q", given)
	}},
	{name: "delimiter declared", reason: "a spreadsheet's first line may be sep= and the delimiter", settles: func(l *layout) bool {
		first := dataLines(l.lines)[0].Text
		return len(first) == 5 && strings.HasPrefix(first, "sep=") && l.splitBy(first[4])
	}},
	{name: "tabs", reason: "a tab is never part of a name", settles: func(l *layout) bool {
		return slices.Contains(l.splitters(), '\t') && l.splitBy('\t')
	}},
	{name: "attribute dicts", reason: "NetworkX puts a dict, with commas inside, after two names", settles: func(l *layout) bool {
		return all(l.split(textio.Blanks), hasDict) && l.splitBy(textio.Blanks)
	}},
	{name: "delimiter of the header", reason: "a header of known words shows it, though protein groups hold semicolons", settles: func(l *layout) bool {
		first := dataLines(l.lines)[0]
		for _, delimiter := range []byte{',', ';'} {
			if r := splitRow(first, delimiter); pairedColumns(r.fields) != nil && slices.Contains(l.splitters(), delimiter) && startsClean(r) {
				return l.splitBy(delimiter)
			}
		}
		return false
	}},
	{name: "groups between commas", reason: "semicolons join the members of a protein group, and so are not on every line alike", settles: func(l *layout) bool {
		rows := l.split(',')
		hasGroup := func(r row) bool { return ident.IsGroup(r.at(0)) || ident.IsGroup(r.at(1)) }
		return len(rows[0].fields) > 1 && sameWidth(rows) && !sameWidth(l.split(';')) && slices.ContainsFunc(rows, hasGroup) && l.splitBy(',')
	}},
	{name: "clean names", reason: "other separators may occur in later columns, but seldom in the first two", settles: func(l *layout) bool {
		for _, delimiter := range l.splitters() {
			if rows := l.split(delimiter); delimiter != '|' && 4*count(rows, startsClean) >= 3*len(rows) && !l.cutsNames(delimiter) {
				return l.splitBy(delimiter)
			}
		}
		return false
	}},
	{name: "commonest delimiter", reason: "names hold separators, so take the first that splits most lines", settles: func(l *layout) bool {
		return l.splitBy(l.splitters()[0])
	}},
}

func parseDelimiter(given string) (delimiter byte, ok bool) {
	switch {
	case given == "tab" || given == `\t`:
		return '\t', true
	case given == "space":
		return textio.Blanks, true
	case len(given) == 1:
		return given[0], true
	}
	return 0, false
}

func (l *layout) split(delimiter byte) []row {
	lines := dataLines(l.lines)
	rows := make([]row, 0, len(lines))
	for _, line := range lines {
		if r := splitRow(line, delimiter); r.filled() > 0 {
			rows = append(rows, r)
		}
	}
	return rows
}

func (l *layout) splitBy(delimiter byte) bool {
	if l.delimiter, l.rows = delimiter, l.split(delimiter); len(l.rows) == 0 {
		return l.fail(0, "the table has no rows")
	}
	return true
}

var decimalCommaRow = regexp.MustCompile(`^\S+\s+\S+(\s+[-+]?\d+(,\d+)?([eE][-+]?\d+)?)+\s*$`)

// splitters returns the delimiters that split about as many lines as any does.
func (l *layout) splitters() []byte {
	candidates, splits, most := []byte{'\t', ';', ',', textio.Blanks, '|'}, map[byte]int{}, 0
	for _, delimiter := range candidates {
		splits[delimiter] = count(l.split(delimiter), func(r row) bool {
			return r.filled() > 1 && (delimiter != ',' || strings.Contains(r.text, ", ") || !decimalCommaRow.MatchString(r.text))
		})
		most = max(most, splits[delimiter])
	}
	return slices.DeleteFunc(candidates, func(delimiter byte) bool { return 4*splits[delimiter] < 3*most })
}

func hasDict(r row) bool {
	return strings.HasPrefix(r.at(2), "{") && strings.HasSuffix(strings.TrimSpace(r.text), "}")
}

// startsClean reports whether the first two cells are free of separators, but for those
// inside quotes.
func startsClean(r row) bool {
	return all(r.fields[:min(2, len(r.fields))], func(f string) bool {
		return !strings.ContainsAny(f, " ,;\"") || strings.Contains(r.text, `"`+f+`"`)
	})
}

// cutsNames reports whether splitting at blanks would cut up names of several words:
// another delimiter then gives names that recur between the two columns, and more so.
func (l *layout) cutsNames(delimiter byte) bool {
	shared := func(delimiter byte) int {
		rows := l.split(delimiter)
		return count(cells(rows, 1), among(distinct(rows, 0)))
	}
	return delimiter == textio.Blanks && slices.ContainsFunc(l.splitters(), func(other byte) bool {
		return other != textio.Blanks && shared(other) > shared(textio.Blanks)
	})
}
