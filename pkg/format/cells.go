package format

import (
	"fmt"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

func isZero(field string) bool {
	value, ok := parseValue(field)
	return ok && value == 0
}

func isZeroOrOne(field string) bool {
	value, ok := parseValue(field)
	return ok && (value == 0 || value == 1)
}

// parseValue reads a matrix's cell, which R and pandas may write as a truth value.
func parseValue(field string) (float64, bool) {
	switch field {
	case "0", "FALSE", "False", "false":
		return 0, true
	case "TRUE", "True", "true":
		return 1, true
	}
	return parseNumber(field)
}

func isValue(field string) bool {
	_, ok := parseValue(field)
	return ok
}

// matrixCells makes edges of the cells of a matrix: those that are not 0, or that reach Options.MinScore.
type matrixCells struct {
	*sink
	in            *input
	kept, dropped int  // off the diagonal
	graded        bool // some edge's value is not 1
}

func newMatrixCells(in *input) *matrixCells {
	return &matrixCells{sink: in.newUnfilteredSink(), in: in}
}

func (m *matrixCells) addCell(from, to, cell string) error {
	value, ok := parseValue(cell)
	if !ok && !isNoValue(cell) {
		return fmt.Errorf("expected a number for %.40q and %.40q, found %.40q", from, to, cell)
	}
	switch least := m.in.options.MinScore; {
	case from == to:
	case value == 0 || least != nil && value < *least:
		m.dropped++
	default:
		m.kept++
		m.graded = m.graded || value != 1
		return m.add(network.Edge{From: from, To: to, Weight: value, Weighted: true})
	}
	return nil
}

// finish refuses a matrix of graded values without a zero, such as correlations, whose
// network would be complete and tell nothing.
func (m *matrixCells) finish() (*sink, error) {
	nodes := m.numNodes()
	if m.graded && m.dropped == 0 && nodes > 3 && 2*m.kept >= nodes*(nodes-1) && m.in.options.MinScore == nil {
		return nil, m.in.Errorf(0, "every pair has a value other than 0, so all would be edges; say which to keep with Options.MinScore")
	}
	m.in.Note("read as %s, with %s taken for edges and %d left out; see Options.MinScore",
		m.in.format.about, tell.Counted(m.kept, "value"), m.dropped)
	return m.sink, nil
}
