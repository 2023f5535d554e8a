package format

import (
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
)

var titleRules = []rule{
	{name: "title above a header", reason: "odd lines that a header follows are a title", settles: func(l *layout) bool {
		return l.skipTitles(func(i int) bool { return l.hasKnownHeadings(l.rows[i:]) || l.hasWordsAboveNumbers(l.rows[i:]) })
	}},
	{name: "title above a gap", reason: "odd lines that an empty line sets apart are a title", settles: func(l *layout) bool {
		return l.skipTitles(func(i int) bool { return l.rows[i].line > l.rows[i-1].line+1 && len(l.rows[i].fields) == l.width() })
	}},
	{name: "title in prose", reason: "a sentence is a title, where a lone word is a broken row", settles: func(l *layout) bool {
		return l.skipTitles(func(i int) bool { return !l.isOdd(i) && all(l.rows[:i], l.isProse) })
	}},
}

// width is that of the last sampled row, which is furthest from any title.
func (l *layout) width() int { return len(l.rows[len(l.rows)-1].fields) }

// isOdd reports whether row i is unlike a row of the table.
func (l *layout) isOdd(i int) bool {
	r := l.rows[i]
	if shared := count(r.fields[:min(len(r.fields), 64)], func(f string) bool { return f != "" && recurs(l.rows[i+1:], f) }); shared > 2 || 2*shared > r.filled() {
		return false
	}
	return r.filled() == 1 || l.delimiter == textio.Blanks && len(r.fields) != l.width() && !hasDict(r) &&
		!l.hasKnownHeadings(l.rows[i:]) && !l.hasWordsAboveNumbers(l.rows[i:]) && !slices.ContainsFunc(r.fields, isRelation)
}

func (l *layout) isProse(r row) bool {
	text := strings.Join(r.fields, " ")
	return strings.HasPrefix(text, "sep=") || r.filled() == 1 && strings.Contains(strings.TrimSpace(text), " ") && l.delimiter != '\t' ||
		len(strings.Fields(text)) > 2 && (r.filled() == 1 || len(r.fields) > l.width()+1 && l.width() > 1)
}

// skipTitles drops the odd rows above the first at which the table starts.
func (l *layout) skipTitles(startsAt func(i int) bool) bool {
	const mostTitles = 11
	for i := 1; i <= mostTitles && i < len(l.rows) && l.isOdd(i-1); i++ {
		if startsAt(i) {
			l.note("skipped %s above the table, starting with %.60q", tell.Counted(i, "line"), strings.Join(l.rows[0].fields, " "))
			l.rows = l.rows[i:]
			return true
		}
	}
	return false
}

var networkFile = regexp.MustCompile(`(?i)\.(gw|el|sif|gml|graphml|txt|tab|tsv|csv|net|edgelist)$`)

var orthologHeading = regexp.MustCompile(`^(?:orthogroup|orthologs?|hog|genetreeparentclade|species|gene[12](?:id|symbol)|.*homologytype|.*stableid)$`)

var headerRules = []rule{
	{name: "no header given", reason: "Options.Header=false", settles: func(l *layout) bool { return l.options.Header != nil && !*l.options.Header }},
	{name: "declared fields", reason: "BLAST and DIAMOND list their columns in a comment", settles: func(l *layout) bool {
		for _, line := range l.lines {
			if fields, ok := strings.CutPrefix(line.Text, "# Fields:"); ok && line.Number < l.rows[0].line {
				if l.header, _ = textio.Split(nil, fields, ','); len(l.header) == 1 {
					l.header = strings.Fields(fields)
				}
			}
		}
		return l.header != nil
	}},
	{name: "header given", reason: "Options.Header=true", settles: func(l *layout) bool {
		return l.options.Header != nil && (l.takeCommentedHeader() || l.takeHeader())
	}},
	{name: "chosen heading", reason: "Options.Columns names a cell of the first row", settles: func(l *layout) bool {
		return slices.ContainsFunc(l.options.Columns, func(c string) bool { return !isNumber(c) && slices.Contains(l.rows[0].fields, c) }) && l.takeHeader()
	}},
	{name: "matrix headings", reason: "names above a block of numbers label a matrix", only: aNetwork | scores, settles: func(l *layout) bool {
		return headsMatrix(l.rows) && l.takeHeader()
	}},
	{name: "known headings", reason: "words such as source and target that recur nowhere", settles: func(l *layout) bool {
		return l.hasKnownHeadings(l.rows) && l.takeHeader()
	}},
	{name: "headings of orthologs", reason: "no gene is called Orthogroup or Species", only: orthologs, settles: func(l *layout) bool {
		isHeading := func(cell string) bool { return orthologHeading.MatchString(normalise(cell)) }
		return slices.ContainsFunc(l.rows[0].fields, isHeading) && l.takeHeader()
	}},
	{name: "words above numbers", reason: "a column of numbers has no word among its data", settles: func(l *layout) bool {
		return l.hasWordsAboveNumbers(l.rows) && l.takeHeader()
	}},
	{name: "default headings", reason: "R and pandas head unnamed columns V1, V2 or 0, 1, or not at all", settles: func(l *layout) bool {
		return len(l.rows) > 1 && hasDefaultHeadings(l.rows) && l.takeHeader()
	}},
	{name: "file names", reason: "some aligners start with the names of the networks' files", only: anAlignment, settles: func(l *layout) bool {
		return len(l.rows) > 1 && all(l.rows[0].fields, networkFile.MatchString) && !networkFile.MatchString(l.rows[1].at(0)) && l.takeHeader()
	}},
	{name: "commented headings", reason: "a comment is a header only if it has known headings", settles: (*layout).takeCommentedHeader},
	{name: "unlike the rest", reason: "the first row is in lower case and no other is, so it could be a header or data", only: aNetwork | anAlignment | scores, settles: func(l *layout) bool {
		first, body := l.rows[0], l.rows[1:]
		lower := func(f string) bool { return strings.ContainsFunc(f, unicode.IsLower) }
		unlike := func(column int) bool {
			return lower(first.at(column)) && !slices.ContainsFunc(cells(body, column), lower)
		}
		return len(body) >= 3 && unlike(0) && unlike(1) && !strings.ContainsAny(first.at(0)+first.at(1), "03456789") &&
			l.refuse(first.line, "say which of the two %.80q is with Options.Header=true or Options.Header=false", first.fields)
	}},
}

var onlyHeader = rule{name: "only a header", reason: "the table has a header but no rows", settles: func(l *layout) bool {
	return len(l.rows) == 0 && l.refuse(0, "if that line is data, use Options.Header=false")
}}

func (l *layout) takeHeader() bool {
	l.header, l.rows = l.rows[0].fields, l.rows[1:]
	// R leaves the row names without a heading.
	if len(l.rows) > 0 && len(l.header) > 1 && len(l.header)+1 == len(l.rows[0].fields) && (countsUp(l.rows, 0) || l.rowNamesAreNumbers()) {
		l.header = slices.Insert(slices.Clone(l.header), 0, "")
	}
	return true
}

// rowNamesAreNumbers knows R's row names after some rows were filtered out.
func (l *layout) rowNamesAreNumbers() bool {
	return sameWidth(l.rows) && all(cells(l.rows, 0), isDigits) && len(distinct(l.rows, 0)) == len(l.rows) && isWord(l.rows[0].at(1))
}

// takeCommentedHeader looks at the last comment above the rows. Prose is split at blanks
// too, so there two headings must be a pair, or there must be nothing else.
func (l *layout) takeCommentedHeader() bool {
	var fields []string
	for _, line := range l.lines {
		if line.Number < l.rows[0].line && isComment(line.Text) {
			fields, _ = textio.Split(nil, strings.TrimLeft(line.Text, "#%! "), l.delimiter)
		}
	}
	known := count(fields, isHeading) > 1
	if l.delimiter == textio.Blanks {
		pair := pairedColumns(fields)
		known = pair != nil && (pair[1] == 1 || all(fields, isHeading)) || all(fields, isHeading) && slices.ContainsFunc(fields, isOtherHeading)
	}
	chosen := slices.ContainsFunc(l.options.Columns, func(c string) bool { return !isNumber(c) && slices.Contains(fields, c) })
	if (known || chosen) && len(fields) == len(l.rows[0].fields) {
		l.header = fields
	}
	return l.header != nil
}

func hasDefaultHeadings(rows []row) bool {
	first, body := rows[0], rows[1:]
	if first.at(0)+first.at(1) == "" {
		return body[0].at(0) != "" && body[0].at(1) != ""
	}
	headings := first.from(0)
	usual := slices.ContainsFunc([]string{"V1 V2 V3 V4 ", "X1 X2 X3 X4 ", "0 1 2 3 "}, func(list string) bool {
		return len(headings) > 1 && strings.HasPrefix(list, strings.Join(headings, " ")+" ")
	})
	alike := func(name string) bool {
		number, ok := strings.CutPrefix(name, strings.TrimRight(headings[0], "01"))
		return ok && isDigits(number)
	}
	start := max(0, len(body[0].fields)-len(headings)) // after any row names
	return usual && !slices.ContainsFunc(body, func(r row) bool { return alike(r.at(start)) || alike(r.at(start+1)) })
}

// geneHeadings are genes whose symbols look like headings.
var geneHeadings = []string{"SRC", "DST", "ID1", "ID2"}

// areGenes reports whether the first row's headings are such genes, written as in human,
// or as in mouse among other names of that style.
func areGenes(rows []row) bool {
	first := rows[0]
	mouseStyle := func(name string) bool {
		return name != "" && unicode.IsUpper(rune(name[0])) && name != strings.ToUpper(name)
	}
	return all(first.fields, func(f string) bool {
		return !isHeading(f) || slices.Contains(geneHeadings, f) ||
			slices.Contains(geneHeadings, strings.ToUpper(f)) && mouseStyle(f) && slices.ContainsFunc(cells(rows[1:], 0), mouseStyle)
	})
}

func (l *layout) hasKnownHeadings(rows []row) bool {
	first, body := rows[0], rows[1:]
	if len(body) > 0 && len(first.fields) > len(body[0].fields) && l.delimiter == textio.Blanks || areGenes(rows) {
		return false
	}
	known := nameHeadings(first.fields)
	if len(known) < 2 {
		return count(first.fields, func(f string) bool { return isHeading(f) && !recurs(body, f) }) > 1
	}
	// "node1 node2" above "node3 node4" is data.
	heading := first.fields[known[0]]
	stem := strings.TrimRight(heading, "12AB")
	numbered := stem != heading && len(body) > 0 && strings.HasPrefix(body[0].at(known[0]), stem)
	repeated := slices.ContainsFunc(body, func(r row) bool { return slices.Equal(r.fields, first.fields) })
	return repeated || !numbered && !recurs(body, heading) && !recurs(body, first.fields[known[1]])
}

func (l *layout) hasWordsAboveNumbers(rows []row) bool {
	first, body := rows[0], rows[1:]
	if len(body) == 0 || first.filled() < 2 || len(first.fields) > len(body[0].fields) && l.delimiter == textio.Blanks ||
		slices.ContainsFunc(first.fields[:min(len(first.fields), 64)], func(f string) bool { return isNumber(f) || f != "" && recurs(body, f) }) {
		return false
	}
	for column, heading := range first.fields {
		// A missing or spoilt number in the first row does not make it a header.
		worded := plainWords.MatchString(heading) && !slices.Contains([]string{"na", "nan", "null", "none", "inf"}, normalise(heading))
		values := slices.DeleteFunc(cells(body, column), func(v string) bool { return v != "" && isNoValue(v) })
		if worded && (column > 1 || len(values) > 2) && 2*len(values) > len(body) && all(values, isNumber) {
			return true
		}
	}
	return false
}
