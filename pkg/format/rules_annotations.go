package format

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/textio"
)

// isAnnotationComment allows for the quotes and separators that a spreadsheet adds.
func isAnnotationComment(text string) bool {
	text = strings.TrimLeft(text, " \t\",;")
	return text == "" || text[0] == '!' || text[0] == '#'
}

// mostTitleLines may precede a format that has a term on every row.
const mostTitleLines = 5

var annotationRules = []rule{
	{name: "first term", reason: "the first row with a GO id shows the format and the delimiter", settles: func(l *layout) bool {
		lines := slices.DeleteFunc(slices.Clone(l.lines), func(line textio.Line) bool { return isAnnotationComment(line.Text) })
		at := slices.IndexFunc(lines, func(line textio.Line) bool { return hasTerm(line.Text) })
		if len(lines) == 0 || !l.fitAnnotations(lines[0], lines[max(0, at)]) {
			return false
		}
		// The tools' and the lists' rows may lack terms, so only a header is skipped there.
		if !slices.Contains([]string{"gaf", "gpad", "gene2go"}, l.format.name) {
			return true
		}
		if at > 0 {
			l.note("skipped %d line(s) above the first annotation, starting with %.60q", at, lines[0].Text)
		}
		return at <= mostTitleLines || l.fail(lines[0].Number, "%d lines without a GO id precede the annotations", at)
	}},
	{name: "no terms", reason: "expected GAF, GPAD, gene2go, eggNOG-mapper, InterProScan, or a name and its GO ids on each line", settles: func(l *layout) bool {
		at := slices.IndexFunc(l.lines, func(line textio.Line) bool { return !isAnnotationComment(line.Text) })
		if at < 0 {
			return l.fail(0, "%s", noData.reason)
		}
		return l.refuse(l.lines[at].Number, "found %.60q", l.lines[at].Text)
	}},
}

// fitAnnotations tries the formats on a row. The header is the first line that is no
// comment if that comes earlier, and else the last comment that has several columns.
func (l *layout) fitAnnotations(first, line textio.Line) bool {
	given := givenFormat(annotations, l.options)
	for _, l.delimiter = range []byte{'\t', ',', ';', '|', textio.Blanks} {
		l.rows, l.header = []row{splitRow(line, l.delimiter)}, nil
		for _, above := range l.lines {
			r := splitRow(above, l.delimiter)
			if above.Number < line.Number && above.Number <= first.Number && r.filled() > 1 && !checksum.MatchString(r.at(1)) &&
				(l.header == nil || above.Number < first.Number || eggNOGColumn(l) < 0) {
				l.header = r.fields
			}
			if above.Number >= first.Number {
				break
			}
		}
		for _, f := range formats {
			if f.gives(annotations) && (given == nil || f == given) && f.shape(l) {
				l.format = f
				return true
			}
		}
	}
	return false
}
