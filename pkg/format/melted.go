package format

import (
	"regexp"
	"slices"
)

// valueHeading matches the headings under which a 0 may mean that there is no edge.
var valueHeading = regexp.MustCompile(`^(?:value|freq|n|count|0|weight|edge|link(?:ed)?|interact(?:s|ion|ing)|connected|adjacen(?:t|cy)|label|class|present)$`)

// meltedColumns returns the columns of two names and a value: the third of three, or the
// one that is headed so.
func meltedColumns(l *layout) []int {
	used := l.usedColumns()
	value := slices.IndexFunc(l.header, func(h string) bool { return valueHeading.MatchString(normalise(h)) })
	if len(used) < 3 || !sameWidth(l.rows) || l.header != nil && len(l.header) <= used[2] || !slices.Contains(used, value) && len(used) > 3 {
		return nil
	} else if !slices.Contains(used, value) {
		value = used[2]
	}
	names := pairedColumns(l.header)
	if names == nil {
		names = slices.DeleteFunc(used, func(column int) bool { return column == value })[:2]
	}
	// A spoilt value gets its own error later.
	if values := cells(l.rows, value); 4*count(values, isCell) < 3*len(values) || !slices.ContainsFunc(values, isValue) {
		return nil
	}
	return append(names, value)
}

// isMelted knows a matrix with a row for each cell by R's headings, or by zeros among
// rows that run through all pairs.
func isMelted(l *layout) bool {
	columns := meltedColumns(l)
	if columns == nil {
		return false
	} else if l.column("var1") >= 0 && l.column("var2") >= 0 {
		return true
	}
	rows, zeros := len(l.rows), count(cells(l.rows, columns[2]), isZero)
	first, second, nodes := len(distinct(l.rows, columns[0])), len(distinct(l.rows, columns[1])), len(distinct(l.rows, columns[:2]...))
	allPairs := nodes > 3 && 2*rows >= nodes*(nodes-1)
	// The sample of a large matrix has only its first few rows or columns.
	startOfGrid := 2*zeros >= rows && rows > (min(first, second)-1)*(max(first, second)-min(first, second)) && nodes > 3 && rows >= sampleLines/2
	return zeros > 0 && (allPairs || startOfGrid)
}

func readMelted(in *input) (*sink, error) {
	if len(in.columns) < 3 {
		if in.columns = meltedColumns(in.layout); in.columns == nil {
			return nil, in.Errorf(in.rows[0].line, "a melted matrix has two names and a number on each line; choose them with Options.Columns, such as Options.Columns=1,2,3")
		}
	}
	w := newMatrixCells(in)
	err := in.each(func(r row) error {
		from, to, err := in.names(r)
		if err != nil {
			return err
		}
		w.addNode(from)
		w.addNode(to)
		return w.addCell(from, to, r.at(in.columns[2]))
	})
	if err != nil {
		return nil, err
	}
	return w.finish()
}
