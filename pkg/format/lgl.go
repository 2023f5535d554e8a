package format

import (
	"errors"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// lglLine returns the name on a line of LGL, which is either "# NODE" or a neighbour with any weight.
func lglLine(text string) (name string, isNode, ok bool) {
	rest, isNode := strings.CutPrefix(strings.TrimSpace(text), "#")
	words := strings.Fields(rest)
	if len(words) == 0 {
		return "", false, false
	}
	return words[0], isNode, len(words) == 1 || !isNode && len(words) == 2 && isNumber(words[1])
}

// isLGL must tell it from an edge list of numbers with one-word comments, whose nodes are never those words.
func isLGL(lines []textio.Line) bool {
	var nodes, neighbours []string
	isEdgeList := true
	for _, line := range lines {
		name, isNode, ok := lglLine(line.Text)
		switch {
		case isBlank(line.Text):
		case !ok || nodes == nil && !isNode || strings.ContainsAny(name, ",;|") && len(strings.Fields(line.Text)) == 1:
			return false
		case isNode:
			nodes = append(nodes, name)
		default:
			neighbours = append(neighbours, name)
			isEdgeList = isEdgeList && len(strings.Fields(line.Text)) == 2 && all(strings.Fields(line.Text), isDigits)
		}
	}
	recurs := slices.ContainsFunc(nodes, func(node string) bool { return slices.Contains(neighbours, node) })
	return neighbours != nil && (recurs || len(nodes) > 1 && !isEdgeList)
}

func readLGL(in *input) (*sink, error) {
	in.Note("read as LGL: a node after each #, and then its neighbours with any weights")
	edges, node := in.newSink(), ""
	for line, more := in.Next(); more; line, more = in.Next() {
		var err error
		switch name, isNode, ok := lglLine(line.Text); {
		case isBlank(line.Text):
		case !ok || !isNode && node == "":
			err = errors.New("expected # and a node, or one of its neighbours with any weight")
		case isNode:
			node = strings.Clone(name)
			edges.addNode(node)
		default:
			weight := row{fields: strings.Fields(line.Text)}.at(1)
			err = edges.add(edgeOf(node, name, weight))
		}
		if err != nil {
			return nil, in.Wrap(line.Number, err)
		}
	}
	return edges, in.Err()
}
