package format

import (
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/files/textio"
)

// content is what a caller wants from a file. The values combine as a set.
type content uint8

const (
	aNetwork content = 1 << iota
	anAlignment
	orthologs
	scores
	annotations
	anOntology
	geneNames

	tables = aNetwork | anAlignment | orthologs | scores | geneNames
)

func (c content) String() string {
	return map[content]string{
		aNetwork: "a network", anAlignment: "an alignment", orthologs: "a list of orthologs", scores: "sequence scores",
		annotations: "GO annotations", anOntology: "an ontology", geneNames: "a table of names",
	}[c]
}

// sample is the start of a file. A document, such as XML, is sampled without lines.
type sample struct {
	name, head string
	lines      []textio.Line
}

// layout is all that is decided about a file before it is read.
type layout struct {
	sample
	want    content
	options Options

	format    *fileFormat
	delimiter byte
	hasTuples bool // so each line needs quoteTuples
	header    []string
	rows      []row // the sample's data rows
	columns   []int // two of names, then any of scores
	spelling  spelling

	decidedBy []string
	notes     []string
	refusal   *refusal
	rule      *rule // the one being tried
}

// refusal says why a file has no single reading.
type refusal struct {
	line int
	text string
}

// rule is one way to settle a question. Its reason is what the user is told if it refuses.
type rule struct {
	name, reason string
	only         content // 0 for whatever its question is asked of
	settles      func(*layout) bool
}

// question is a matter that the first fitting rule settles.
type question struct {
	of    content
	rules []rule
}

// decide works out the layout from the sample alone. Each question may use the answers
// to those before it.
func decide(s sample, want content, o Options) *layout {
	l := &layout{sample: s, want: want, options: o}
	l.ask(markRules)
	for _, q := range []question{
		{tables | annotations, []rule{noData}},
		{annotations, annotationRules},
		{aNetwork | anAlignment, []rule{tupleRule}},
		{tables, delimiterRules},
		{tables, titleRules},
		{tables, headerRules},
		{tables, []rule{onlyHeader}},
		{tables, shapeRules},
		{tables, nameColumnRules},
		{scores, scoreColumnRules},
		{tables, []rule{spellingRule}},
	} {
		if l.refusal != nil || l.isDocument() {
			break
		}
		if q.of&want != 0 {
			l.ask(q.rules)
		}
	}
	return l
}

func (l *layout) ask(rules []rule) {
	for i := range rules {
		if l.rule = &rules[i]; (l.rule.only == 0 || l.rule.only&l.want != 0) && l.rule.settles(l) {
			l.decidedBy = append(l.decidedBy, l.rule.name)
			return
		}
	}
}

func (l *layout) isDocument() bool { return l.format != nil && l.format.document }

func (l *layout) note(format string, args ...any) {
	l.notes = append(l.notes, fmt.Sprintf(format, args...))
}

// refuse settles a question against the file, with the rule's reason and the way out.
func (l *layout) refuse(line int, advice string, args ...any) bool {
	return l.fail(line, "%s; %s", l.rule.reason, fmt.Sprintf(advice, args...))
}

// fail is refuse in the rule's own words.
func (l *layout) fail(line int, format string, args ...any) bool {
	l.refusal = &refusal{line, fmt.Sprintf(format, args...)}
	return true
}

// dataLines returns the sampled lines that are neither empty nor comments.
func dataLines(lines []textio.Line) []textio.Line {
	return slices.DeleteFunc(slices.Clone(lines), func(line textio.Line) bool { return isComment(line.Text) || isBlank(line.Text) })
}

var noData = rule{name: "no data", reason: "the file is empty, or holds only comments", settles: func(l *layout) bool {
	switch {
	case len(dataLines(l.lines)) > 0:
		return false
	case len(l.lines) == maxPreamble:
		return l.fail(0, "no data is within the limit of the first %d lines", maxPreamble)
	}
	return l.fail(0, "%s", l.rule.reason)
}}
