package format

import (
	"math"
	"regexp"
	"strconv"
)

var bipartiteMark = regexp.MustCompile(`^%\s*bip\b`)

// isKONECTBipartite knows a file whose two sides are each numbered from 1.
func isKONECTBipartite(in *input) bool {
	if !bipartiteMark.MatchString(in.lines[0].Text) {
		return false
	}
	in.Note("it is marked as bipartite, so the nodes of its first column are named L1, L2 and so on, and those of its second R1, R2")
	return true
}

// statedSize is a header of the numbers of nodes and edges, as ORCA has it, and what the rows show of it.
type statedSize struct {
	nodes, edges    int
	lowest, highest int
	hasWords        bool
}

func newStatedSize(header []string) *statedSize {
	s := &statedSize{lowest: math.MaxInt}
	if len(header) == 2 && all(header, isDigits) {
		s.nodes, _ = strconv.Atoi(header[0]) // too large a number fails the limit
		s.edges, _ = strconv.Atoi(header[1])
	}
	return s
}

func (s *statedSize) see(from, to string) {
	if s.nodes == 0 {
		return
	}
	for _, name := range []string{from, to} {
		number, err := strconv.Atoi(name)
		s.hasWords = s.hasWords || err != nil || strconv.Itoa(number) != name
		s.lowest, s.highest = min(s.lowest, number), max(s.highest, number)
	}
}

// addIsolated adds the nodes that no edge names. They count from 0, unless the edges show that they count from 1.
func (s *statedSize) addIsolated(in *input, edges *sink, rows int) error {
	isolated := s.nodes - edges.numNodes()
	if rows != s.edges || isolated <= 0 {
		return nil
	}
	first := max(0, s.highest-s.nodes+1)
	if s.hasWords || first > min(1, s.lowest) {
		in.Note("its first line counts %d nodes, of which %d have no edge and no name, and are left out", s.nodes, isolated)
		return nil
	}
	if err := checkSize(s.nodes, rows); err != nil {
		return in.Wrap(0, err)
	}
	for v := range s.nodes {
		edges.addNode(strconv.Itoa(first + v))
	}
	in.Note("its first line counts %d nodes, so the %d isolated ones are added, with numbers from %d on", s.nodes, isolated, first)
	return nil
}
