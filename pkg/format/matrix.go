package format

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/pkg/sequence"
)

func isCell(field string) bool { return isValue(field) || isNoValue(field) }

// headsMatrix reports whether the first row labels the columns of a block of numbers.
func headsMatrix(rows []row) bool {
	rows = withoutEmptyEnd(rows)
	top, body := rows[0].fields, rows[1:]
	if len(body) < 2 || !sameWidth(body) || !all(body, func(r row) bool { return all(r.fields[1:], isCell) }) {
		return false
	}
	width := len(body[0].fields)
	labels := top[max(0, len(top)-width+1):]
	if width < 3 || len(top) != width && len(top) != width-1 || slices.Contains(labels, "") || 10*count(labels, isHeading) > len(labels) && !labelsRows(labels, body) {
		return false
	}
	if countDistinct(labels) < len(labels) {
		return false
	}
	cornerless := len(top) < width || top[0] == ""
	rowsNamed := len(distinct(body, 0)) == len(body)
	binary := all(body, func(r row) bool { return all(r.fields, isZeroOrOne) })
	square := len(top) == width && min(width, sampleLines/2) <= len(body) && len(body) <= width && all(cells(body, 0), isCell) &&
		(all(top, isWord) || binary && count(top, isZeroOrOne) < 3 && width > 3)
	return rowsNamed && (cornerless && (width > 3 || !countsUp(body, 0)) || !isNumber(top[0]) && labelsRows(labels, body) || width > 3 && all(labels, isWord) && sameStyle(labels)) || square
}

// withoutEmptyEnd drops the empty column that a separator at the end of each line makes.
func withoutEmptyEnd(rows []row) []row {
	if !all(rows, func(r row) bool { return len(r.fields) > 1 && r.at(len(r.fields)-1) == "" }) {
		return rows
	}
	rows = slices.Clone(rows)
	for i, r := range rows {
		rows[i].fields = r.fields[:len(r.fields)-1]
	}
	return rows
}

// labelsRows reports whether the rows bear the columns' labels, in the same order.
func labelsRows(labels []string, rows []row) bool {
	for i, r := range rows {
		if i >= len(labels) || !sameLabel(labels[i], r.at(0)) {
			return false
		}
	}
	return true
}

// sameLabel allows for R, which makes X7001 of a column's 7001 and HLA.A of HLA-A.
func sameLabel(column, row string) bool {
	return normalise(column) == normalise(row) || column == "X"+row
}

// sameStyle reports names that all hold a number, as ids do and headings seldom do.
func sameStyle(labels []string) bool {
	return all(labels, func(label string) bool { return strings.ContainsAny(label, "0123456789") })
}

func isMatrix(l *layout) bool {
	if l.header != nil {
		return headsMatrix(append([]row{{fields: l.header}}, l.rows...))
	}
	width := len(l.rows[0].fields)
	if width < 3 || !sameWidth(l.rows) || !all(l.rows, func(r row) bool { return all(r.fields, isValue) }) {
		return false
	}
	zeros := 0
	for _, r := range l.rows {
		zeros += count(r.fields, isZero)
	}
	binary := all(l.rows, func(r row) bool { return all(r.fields, isZeroOrOne) })
	return len(l.rows) == width && (binary || width > 3 && isSymmetric(l.rows)) || width > 3 && 2*zeros > width*len(l.rows) || width > 64
}

func isSymmetric(rows []row) bool {
	for i, r := range rows {
		for j := range i {
			if r.at(j) != rows[j].at(i) {
				return false
			}
		}
	}
	return true
}

// isSizedMatrix knows MAGNA++'s scores, whose order is that of the networks' own files.
func isSizedMatrix(l *layout) bool {
	first, body := l.rows[0], l.rows[1:]
	return len(body) > 1 && len(first.fields) == 2 && isDigits(first.at(0)) && sameWidth(body) &&
		len(body[0].fields) > 3 && first.at(1) == strconv.Itoa(len(body[0].fields)) && all(body[0].fields, isNumber)
}

// matrixLabels returns the columns' labels, and whether each row starts with its own.
func matrixLabels(l *layout) (labels []string, rowsLabelled bool) {
	if l.header == nil {
		for v := range l.rows[0].fields {
			labels = append(labels, strconv.Itoa(v+1))
		}
		return labels, false
	}
	rows := withoutEmptyEnd([]row{{fields: l.header}, l.rows[0]})
	top, width := rows[0].fields, len(rows[1].fields)
	if len(top) == width && top[0] != "" && all(cells(l.rows, 0), isCell) && !labelsRows(top[1:], l.rows) {
		return top, false
	}
	return top[max(0, len(top)-width+1):], true
}

// eachMatrixRow visits the rows' labels and cells. Rows without labels take the columns'.
func (in *input) eachMatrixRow(labels []string, rowsLabelled bool, visit func(label string, values []string) error) error {
	rows := 0
	err := in.each(func(r row) error {
		label, values := r.at(0), r.fields[1:]
		if rows++; !rowsLabelled {
			label, values = row{fields: labels}.at(rows-1), r.fields
		}
		if len(values) == len(labels)+1 && values[len(labels)] == "" {
			values = values[:len(labels)]
		}
		if len(values) != len(labels) || label == "" {
			return fmt.Errorf("expected a named row of the matrix with %d values, found %.80q", len(labels), r.fields)
		}
		return visit(label, values)
	})
	if err == nil && !rowsLabelled && rows != len(labels) {
		return in.Errorf(0, "a matrix without names for its rows must be square, and this has %d rows and %d columns; if it is an edge list, use Options.Format=table", rows, len(labels))
	}
	return err
}

func readAdjacencyMatrix(in *input) (*sink, error) {
	labels, rowsLabelled := matrixLabels(in.layout)
	if slices.Contains(labels, "") {
		return nil, in.Errorf(0, "a column of the matrix has no name")
	}
	m := &adjacency{columns: slices.Clone(labels)}
	w, matched := newMatrixCells(in), 0
	err := in.eachMatrixRow(labels, rowsLabelled, func(label string, values []string) error {
		row := len(m.rows)
		m.rows = append(m.rows, strings.Clone(label))
		if row < len(labels) && sameLabel(labels[row], label) {
			m.columns[row] = m.rows[row] // the true one, where R has changed the column's
			matched++
		} else if matched == len(labels) {
			return fmt.Errorf("the row %.40q follows a whole square matrix; if it holds totals, remove it", label)
		}
		for column, value := range values {
			switch {
			case !isCell(value):
				return fmt.Errorf("expected a number in column %d of the matrix, found %.40q", column+1, value)
			case !isZero(value) && !isNoValue(value):
				m.filled = append(m.filled, filledCell{row, column, strings.Clone(value)})
			case row != column:
				w.dropped++
			}
		}
		return checkSize(len(m.rows), len(m.filled))
	})
	if err == nil {
		err = m.pairDefaultLabels(in)
	}
	if err == nil {
		err = m.addTo(w)
	}
	if err != nil {
		return nil, err
	}
	return w.finish()
}

func readScoreMatrix(in *input, add func(sequence.Hit) error) error {
	labels, rowsLabelled := matrixLabels(in.layout)
	if !rowsLabelled {
		return in.Wrap(in.rows[0].line, errors.New("this is a matrix without names for its rows; label its rows and columns, or give two names and a score on each line"))
	}
	return in.eachMatrixRow(labels, true, func(label string, values []string) error {
		for column, cell := range values {
			if isZero(cell) || isNoValue(cell) {
				continue
			}
			score, err := in.number(cell)
			if err == nil {
				err = add(sequence.Hit{Left: label, Right: labels[column], Score: score})
			}
			if err != nil {
				return err
			}
		}
		return nil
	})
}
