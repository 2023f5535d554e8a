package format

import (
	"fmt"
	"regexp"
	"strings"
)

// edgeName is what Cytoscape calls an edge: "A (pp) B".
var edgeName = regexp.MustCompile(`^(.+?) \(([^()]*)\) (.+)$`)

// edgeNameColumn returns the column of such names, or -1.
func edgeNameColumn(l *layout) int {
	for _, column := range []int{l.column("name"), l.column("sharedname")} {
		if 2*count(cells(l.rows, column), edgeName.MatchString) > len(l.rows) {
			return column
		}
	}
	return -1
}

func isEdgeTable(l *layout) bool { return edgeNameColumn(l) >= 0 && pairedColumns(l.header) == nil }

// isNodeTable knows Cytoscape's and Gephi's lists of nodes, which look like edge lists.
func isNodeTable(l *layout) bool {
	return l.want == aNetwork && pairedColumns(l.header) == nil && edgeNameColumn(l) < 0 &&
		(l.column("sharedname") >= 0 || l.column("id") == 0 && l.column("label") == 1)
}

func readEdgeTable(in *input) (*sink, error) {
	column, kind := edgeNameColumn(in.layout), in.column("interaction", "sharedinteraction")
	in.Note(`read as a Cytoscape edge table, whose edges have names such as "A (pp) B"`)
	columns, edges := in.edgeColumns([]int{column}), in.newSink()
	edges.weighted = columns.weighted()
	return edges, in.each(func(r row) error {
		// A node's own name may have brackets, so the row's kind of interaction is the surer cut.
		from, to, ok := strings.Cut(r.at(column), " ("+r.at(kind)+") ")
		if found := edgeName.FindStringSubmatch(r.at(column)); !ok && found != nil {
			from, to = found[1], found[3]
		}
		if from == "" || to == "" {
			return fmt.Errorf(`expected an edge's name such as "A (pp) B", found %.80q`, r.at(column))
		}
		return edges.add(columns.edge(from, to, r))
	})
}
