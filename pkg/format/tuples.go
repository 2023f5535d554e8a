package format

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// pythonTuple matches a field such as (0, 1) or ('a', (2, 3)), and captures what stands before it.
var pythonTuple = regexp.MustCompile(`(^|[ ,;])(\((?:[^()",]|\([^()"]*\))+,(?:[^()"]|\([^()"]*\))*\))`)

var tupleRule = rule{name: "tuples", reason: "NetworkX writes a tuple as a name, with its commas and without quotes", settles: func(l *layout) bool {
	hasTuple := func(line textio.Line) bool { return quoteTuples(line.Text) != line.Text }
	startsWithTuple := func(line textio.Line) bool { return strings.HasPrefix(line.Text, "(") && hasTuple(line) }
	lines := dataLines(l.lines)
	l.hasTuples = slices.ContainsFunc(lines, startsWithTuple) || 2*count(lines, hasTuple) > len(lines) && !strings.Contains(lines[0].Text, `"`)
	if !l.hasTuples {
		return false
	}
	l.lines = slices.Clone(l.lines)
	for i, line := range l.lines {
		l.lines[i].Text = quoteTuples(line.Text)
	}
	if all(dataLines(l.lines), func(line textio.Line) bool {
		return len(splitRow(line, textio.Blanks).fields) == 1 && strings.Count(line.Text, `"`) == 2
	}) {
		return l.fail(lines[0].Number, "each line is one tuple; if it is an edge, remove its brackets")
	}
	return true
}}

// quoteTuples leaves alone a line with tabs, which needs no quotes, and a dict of attributes.
func quoteTuples(text string) string {
	if !strings.Contains(text, "(") || strings.Contains(text, "\t") {
		return text
	}
	fields, _, _ := strings.Cut(text, "{")
	return pythonTuple.ReplaceAllString(fields, `$1"$2"`) + text[len(fields):]
}
