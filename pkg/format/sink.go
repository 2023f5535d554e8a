package format

import (
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// The most that a network file may hold.
const (
	maxNodes = 5_000_000
	maxEdges = 100_000_000
)

func checkSize(nodes, edges int) error {
	if nodes > maxNodes || edges > maxEdges {
		return fmt.Errorf("past the limit of %d nodes or %d edges", maxNodes, maxEdges)
	}
	return nil
}

// sink takes the edges of every reader, and applies Options.Directed, Options.MinScore and the limits to them.
type sink struct {
	builder  network.Builder
	directed *bool
	minScore *float64
	// weighted says that the file has weights. A reader sets it if its first edge may lack one.
	weighted bool

	below, missing int // the edges below minScore, and those of a weighted file that have no weight
}

func (in *input) newSink() *sink {
	return &sink{directed: in.options.Directed, minScore: in.options.MinScore}
}

// newUnfilteredSink is for a reader that applies Options.MinScore itself.
func (in *input) newUnfilteredSink() *sink { return &sink{directed: in.options.Directed} }

func (s *sink) addNode(name string) { s.builder.AddNode(name) }

func (s *sink) numNodes() int {
	nodes, _ := s.builder.Size()
	return nodes
}

func (s *sink) add(e network.Edge) error {
	if s.directed != nil {
		e.Directed = *s.directed
	}
	s.weighted = s.weighted || e.Weighted
	if s.weighted && !e.Weighted {
		s.missing++
	}
	if s.weighted && s.minScore != nil {
		if !e.Weighted {
			return nil
		}
		if e.Weight < *s.minScore {
			s.below++
			return nil
		}
	}
	s.builder.Add(e)
	return checkSize(s.builder.Size())
}

// addStar adds a node and its edges to all the neighbours that are no placeholders.
func (s *sink) addStar(name string, neighbours []string) error {
	s.addNode(name)
	for _, neighbour := range slices.DeleteFunc(neighbours, isPlaceholder) {
		if err := s.add(network.Edge{From: name, To: neighbour}); err != nil {
			return err
		}
	}
	return checkSize(s.builder.Size())
}

// report says what became of the edges that did not simply pass.
func (s *sink) report(in *input) {
	if s.below > 0 {
		in.Note("dropped %s with a weight below %g", tell.Counted(s.below, "edge"), *s.minScore)
	}
	switch {
	case s.minScore != nil && !s.weighted:
		in.Note("Options.MinScore does not apply, since the edges have no weights")
	case s.minScore != nil && s.missing > 0:
		in.Note("dropped %s without a number for a weight", tell.Counted(s.missing, "edge"))
	case s.missing > 0:
		in.Note("kept %s without a weight, for lack of a number", tell.Counted(s.missing, "edge"))
	}
}

// edgeOf returns an undirected edge, which has a weight if the text is a number.
func edgeOf(from, to, weight string) network.Edge {
	value, ok := parseNumber(weight)
	return network.Edge{From: from, To: to, Weight: value, Weighted: ok && !math.IsInf(value, 0)}
}

// weightKeys are the attributes or headings that may hold an edge's weight, normalised and best first.
var weightKeys = []string{
	"weight", "edgeweight", "score", "combinedscore", "confidence", "value", "strength", "correlation", "similarity",
	"count", "synapses",
}

// weightAmong returns the text of the best attribute that is a weight, or "".
func weightAmong[Text ~string](attributes map[string]Text) string {
	best, bestKey, weight := len(weightKeys), "", ""
	for key, text := range attributes {
		rank := weightRank(key)
		if rank < best || rank == best && key < bestKey {
			best, bestKey, weight = rank, key, string(text)
		}
	}
	return weight
}

// weightRank returns a name's place in weightKeys, or their number if it is none of them.
func weightRank(name string) int {
	if rank := slices.Index(weightKeys, normalise(name)); rank >= 0 {
		return rank
	}
	return len(weightKeys)
}
