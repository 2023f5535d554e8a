package format

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// readMatrixMarket names the nodes by their numbers, from 1.
func readMatrixMarket(in *input) (*sink, error) {
	var m marketReader
	for line, ok := in.Next(); ok; line, ok = in.Next() {
		var err error
		switch fields := strings.Fields(strings.ToLower(line.Text)); {
		case len(fields) == 0:
		case m.banner == nil:
			m.start(in, fields)
		case fields[0][0] == '%':
		case m.size == 0:
			err = m.readSizes(fields)
		default:
			err = m.readEntry(row{fields: fields})
		}
		if err != nil {
			return nil, in.Wrap(line.Number, err)
		}
	}
	switch {
	case in.Err() != nil:
		return nil, in.Err()
	case m.size == 0:
		return nil, in.Errorf(0, "the file ends before the matrix's sizes")
	case m.read != m.entries:
		return nil, in.Errorf(0, "it announces %d entries and has %d", m.entries, m.read)
	case m.is("pattern"):
		return m.sink, nil
	}
	return m.finish()
}

type marketReader struct {
	*matrixCells
	banner              []string
	size, entries, read int
	row, column         int // of the next entry of a dense matrix, from 0
}

func (m *marketReader) start(in *input, banner []string) {
	m.banner, m.matrixCells = banner, newMatrixCells(in)
	if m.is("pattern") {
		m.minScore = in.options.MinScore // for the note that it does not apply
	}
	if m.is("symmetric") {
		m.directed = nil // an entry stands for both directions
	}
}

func (m *marketReader) is(word string) bool { return slices.Contains(m.banner, word) }

// firstRow returns where a dense matrix's column starts.
func (m *marketReader) firstRow() int {
	switch {
	case m.is("general"):
		return 0
	case m.is("skew-symmetric"):
		return m.column + 1
	}
	return m.column
}

func (m *marketReader) readSizes(fields []string) error {
	sizes := make([]int, 3)
	for i := range min(3, len(fields)) {
		sizes[i], _ = strconv.Atoi(fields[i])
	}
	if sizes[0] < 1 || sizes[0] != sizes[1] {
		return fmt.Errorf("expected the sizes of a square matrix, found %.40q", fields)
	}
	if err := checkSize(sizes[0], 0); err != nil {
		return err
	}
	if m.size, m.entries, m.row = sizes[0], sizes[2], m.firstRow(); m.is("array") {
		if m.entries = (m.size - m.row) * (m.size - m.row + 1) / 2; m.is("general") {
			m.entries = m.size * m.size
		}
	}
	for v := range m.size {
		m.addNode(strconv.Itoa(v + 1))
	}
	return nil
}

func (m *marketReader) readEntry(r row) error {
	if m.read++; m.read > m.entries {
		return errors.New("more entries follow than the file announces")
	}
	if m.is("array") {
		from, to := m.row+1, m.column+1
		if m.row++; m.row == m.size {
			m.column++
			m.row = m.firstRow()
		}
		return m.addCell(strconv.Itoa(from), strconv.Itoa(to), r.at(0))
	}
	from, _ := strconv.Atoi(r.at(0))
	to, _ := strconv.Atoi(r.at(1))
	if min(from, to) < 1 || max(from, to) > m.size || len(r.fields) < 3 && !m.is("pattern") {
		return fmt.Errorf("expected two numbers from 1 to %d and any value, found %.40q", m.size, r.fields)
	}
	if m.is("pattern") {
		return m.add(edgeOf(strconv.Itoa(from), strconv.Itoa(to), ""))
	}
	return m.addCell(strconv.Itoa(from), strconv.Itoa(to), r.at(2))
}
