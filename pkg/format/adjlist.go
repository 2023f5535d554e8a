package format

import (
	"slices"
	"strings"
)

func isListSeparator(r rune) bool { return strings.ContainsRune(",;| ", r) }

// laterColumnsAreNodes reports whether most names beyond the second column are also in
// the first two columns of other rows.
func laterColumnsAreNodes(rows []row) bool {
	nodes, later, known := distinct(rows, 0, 1), 0, 0
	for _, r := range rows {
		for _, name := range r.from(2) {
			if later++; nodes[name] && name != r.at(0) && name != r.at(1) && !isNoValue(name) {
				known++
			}
		}
	}
	return 2*known > later
}

// listsInOneCell reports whether rows are a name and then its neighbours, as "B,C,D".
func listsInOneCell(rows []row) bool {
	heads, listed, known := distinct(rows, 0), 0, 0
	for _, r := range rows {
		if members := strings.FieldsFunc(r.at(1), isListSeparator); len(members) > 1 && !heads[r.at(1)] {
			listed, known = listed+len(members), known+count(members, among(heads))
		}
	}
	return all(rows, func(r row) bool { return r.filled() < 3 }) && known > 1 && 3*known > listed
}

// isAdjacencyList knows a node and its neighbours on each line: no node starts two lines,
// and the lines differ in length.
func isAdjacencyList(l *layout) bool {
	if l.header != nil && !listsInOneCell(l.rows) || len(distinct(l.rows, 0)) < len(l.rows) {
		return false
	}
	if strings.Contains(strings.ToLower(l.name)+".", ".adjlist.") || listsInOneCell(l.rows) ||
		all(cells(l.rows, 0), func(head string) bool { return strings.HasSuffix(head, ":") }) {
		return true
	}
	lengths := map[int]bool{}
	for _, r := range l.rows {
		lengths[r.filled()] = true
	}
	weighted := len(lengths) == 2 && lengths[2] && lengths[3] && !slices.ContainsFunc(cells(l.rows, 2), isWord)
	// In a large file, most neighbours start their own line only beyond the sample.
	manyLengths := len(lengths) > 5 && !slices.ContainsFunc(l.rows, func(r row) bool { return hasDict(r) || slices.ContainsFunc(r.fields, isDecimal) }) &&
		slices.ContainsFunc(l.rows, func(r row) bool {
			return slices.ContainsFunc(r.from(2), among(distinct(l.rows[:min(len(l.rows), 50)], 0)))
		})
	return len(l.rows) > 2 && len(lengths) > 1 && !weighted && (laterColumnsAreNodes(l.rows) || manyLengths)
}

func isDecimal(field string) bool { return isNumber(field) && !isDigits(field) }

func readAdjacencyList(in *input) (*sink, error) {
	edges, oneCell := in.newSink(), listsInOneCell(in.rows)
	in.Note("read as an adjacency list: a node and then its neighbours; see Options.Format")
	return edges, in.each(func(r row) error {
		names := r.from(0)
		head, neighbours := strings.TrimSuffix(names[0], ":"), names[1:]
		if oneCell || head != names[0] {
			neighbours = strings.FieldsFunc(strings.Join(neighbours, " "), isListSeparator)
		}
		if head == "" || isPlaceholder(head) {
			return errMissingName
		}
		return edges.addStar(head, neighbours)
	})
}
