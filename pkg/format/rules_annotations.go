package format

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
)

// isAnnotationComment allows for the quotes and separators that a spreadsheet adds.
func isAnnotationComment(text string) bool {
	text = strings.TrimLeft(text, " \t\",;")
	return text == "" || text[0] == '!' || text[0] == '#' || isFence(text)
}

// mostTitleLines may precede a format that has a term on every row.
const mostTitleLines = 5

var annotationRules = []rule{
	{name: "first term", reason: "the first row with a GO id shows the format and the delimiter", settles: func(l *layout) bool {
		lines := slices.DeleteFunc(slices.Clone(l.lines), func(line textio.Line) bool { return isAnnotationComment(line.Text) })
		at := slices.IndexFunc(lines, func(line textio.Line) bool { return hasTerm(line.Text) })
		first := max(0, slices.IndexFunc(lines[:min(len(lines), mostTitleLines+1)], isTermHeader))
		if at < 0 && first+1 < len(lines) && strings.Contains(strings.ToLower(lines[first].Text), "qpid") {
			at = first + 1 // PANNZER writes only the digits
		}
		if len(lines) == 0 || !l.fitAnnotations(lines[min(first, max(0, at))], lines[max(0, at)]) {
			return false
		}
		if l.format.name == "terms" {
			l.settleTermList()
		}
		// The tools' and the lists' rows may lack terms, so only a header is skipped there.
		if !slices.Contains([]string{"gaf", "gpad", "gene2go"}, l.format.name) {
			return true
		}
		if at > 0 {
			l.note("skipped %s above the first annotation, starting with %.60q", tell.Counted(at, "line"), lines[0].Text)
		}
		return at <= mostTitleLines || l.fail(lines[0].Number, "%d lines without a GO id precede the annotations", at)
	}},
	{name: "sets without terms", reason: "this is GMT, and its gene sets have no GO ids", settles: func(l *layout) bool {
		return hasExtension(l.name, ".gmt") && l.refuse(0, "use one that has them, as those of Enrichr and g:Profiler do")
	}},
	{name: "no terms", reason: "expected GAF, GPAD, gene2go, GMT, the table of a known annotator, or a name and its GO ids on each line", settles: func(l *layout) bool {
		at := slices.IndexFunc(l.lines, func(line textio.Line) bool { return !isAnnotationComment(line.Text) })
		if at < 0 {
			return l.fail(0, "%s", noData.reason)
		}
		return l.refuse(l.lines[at].Number, "found %.60q; Options.Columns chooses the names and the terms of a table", l.lines[at].Text)
	}},
}

var termHeading = regexp.MustCompile(`(?i)(?:^|[\t,;])"?(?:go|go[ _]?(?:ids?|terms?)|gos|qpid)"?(?:$|[\t,;])`)

// isTermHeader tells a table's header from any titles above it.
func isTermHeader(line textio.Line) bool {
	return termHeading.MatchString(line.Text) && !hasTerm(line.Text)
}

// fitAnnotations tries the formats on a row. The header is the first line that is no
// comment if that comes earlier, and else the last comment that has several columns.
func (l *layout) fitAnnotations(first, line textio.Line) bool {
	given := givenFormat(annotations, l.options)
	delimiters := []byte{'\t', ',', ';', '|', textio.Blanks}
	if strings.Contains(strings.TrimSpace(line.Text), "\t") {
		delimiters = delimiters[:1] // any other would cut a description into words
	}
	if chosen, ok := parseDelimiter(l.options.Delimiter); ok {
		delimiters = slices.Insert(delimiters, 0, chosen)
	}
	for _, l.delimiter = range delimiters {
		l.rows, l.header = []row{splitRow(line, l.delimiter)}, nil
		for _, above := range l.lines {
			r := splitRow(above, l.delimiter)
			hasRowNames := r.filled() == 1 && len(r.fields) == 2 && r.at(0) == ""
			if above.Number < line.Number && above.Number <= first.Number && (r.filled() > 1 || hasRowNames) && !checksum.MatchString(r.at(1)) &&
				(l.header == nil || above.Number < first.Number || eggNOGColumn(l) < 0) {
				l.header = r.fields
			}
			if above.Number >= first.Number {
				break
			}
		}
		// R leaves the row names without a heading.
		if l.header != nil && len(l.header)+1 == len(l.rows[0].fields) && isDigits(l.rows[0].at(0)) {
			l.header = slices.Insert(l.header, 0, "")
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
