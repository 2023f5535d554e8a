package format

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// adjacency is a whole matrix. Its edges wait for all rows, since those may change what the columns mean.
type adjacency struct {
	rows, columns []string
	filled        []filledCell // row by row
}

type filledCell struct {
	row, column int
	value       string
}

// areDefaultLabels knows those that R and pandas give where there are no names: 0 or 1 and so on, or V1, X1 or [,1].
func areDefaultLabels(labels []string) bool {
	numberOf := func(label string) string { return strings.Trim(label, "VX[,]") }
	first, err := strconv.Atoi(numberOf(labels[0]))
	for i, label := range labels {
		if numberOf(label) != strconv.Itoa(first+i) {
			return false
		}
	}
	return err == nil && first <= 1
}

// pairDefaultLabels gives the rows and columns of a square matrix the same names, if one of the two has none of its own.
func (m *adjacency) pairDefaultLabels(in *input) error {
	if len(m.rows) != len(m.columns) || slices.Equal(slices.Sorted(slices.Values(m.rows)), slices.Sorted(slices.Values(m.columns))) {
		return nil
	}
	names := m.rows
	if !areDefaultLabels(m.columns) {
		names = m.columns
	}
	switch {
	case !areDefaultLabels(m.columns) && !areDefaultLabels(m.rows):
	case m.isSymmetric() || in.options.Directed != nil:
		in.Note("the rows and columns are labelled differently, and are taken for the same nodes in the same order")
		m.rows, m.columns = names, names
	case in.options.Format == "":
		return in.Errorf(in.rows[0].line, "the rows and columns of this square matrix are labelled differently, and it is not symmetric; "+
			"if they are the same nodes use Options.Directed=true or false, and if it is bipartite use Options.Format=matrix")
	}
	return nil
}

func (m *adjacency) isSymmetric() bool {
	byPlace := func(a, b filledCell) int { return cmp.Or(a.row-b.row, a.column-b.column) }
	return all(m.filled, func(c filledCell) bool {
		mirror, ok := slices.BinarySearchFunc(m.filled, filledCell{row: c.column, column: c.row}, byPlace)
		return ok && m.filled[mirror].value == c.value
	})
}

func (m *adjacency) addTo(w *matrixCells) error {
	for _, name := range m.rows {
		w.addNode(name)
	}
	rowNodes := w.numNodes()
	for _, name := range m.columns {
		w.addNode(name)
	}
	for _, c := range m.filled {
		if err := w.addCell(m.rows[c.row], m.columns[c.column], c.value); err != nil {
			return w.in.Wrap(0, err)
		}
	}
	if w.numNodes() < rowNodes+len(m.columns) {
		return nil
	}
	if w.graded && w.in.options.Format == "" {
		return w.in.Errorf(w.in.rows[0].line, "its rows and columns have different names, so it could be a table of measurements; "+
			"if its values are edges, use Options.Format=matrix")
	}
	w.in.Note("its rows and columns have different names, so the network is bipartite")
	return nil
}
