package format

import (
	"errors"
	"io"
	"slices"
	"strings"
)

// relations are Cytoscape's kinds of interaction, then Pathway Commons'.
var relations = []string{
	"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "ppi", "interacts", "binds", "activates", "inhibits", "conserved",
	"interactswith", "incomplexwith", "neighborof", "reactswith", "catalysisprecedes", "chemicalaffects", "usedtoproduce",
	"consumptioncontrolledby", "controlsproductionof", "controlsstatechangeof", "controlsexpressionof",
	"controlsphosphorylationof", "controlstransportof", "controlstransportofchemical",
}

func isRelation(field string) bool { return slices.Contains(relations, normalise(field)) }

func fullRows(l *layout) []row {
	return slices.DeleteFunc(slices.Clone(l.rows), func(r row) bool { return r.filled() < 3 })
}

func hasRelations(l *layout) bool {
	full := fullRows(l)
	return 2*count(cells(full, 1), isRelation) > len(full)
}

// isSIF tells "a relation b" from an edge list with a third column.
func isSIF(l *layout) bool {
	if len(l.header) == 3 && hasRelations(l) {
		return true
	}
	return l.header == nil && len(fullRows(l)) > 0 && !slices.ContainsFunc(l.rows, func(r row) bool { return r.filled() == 2 }) &&
		(hasRelations(l) || strings.Contains(strings.ToLower(l.name)+".", ".sif."))
}

// isExtendedSIF knows SIF whose further columns are evidence and not more targets: they
// have headings, or hold lists, or numbers among names that are words.
func isExtendedSIF(l *layout) bool {
	if l.column("participanta") == 0 && l.column("participantb") == 2 || len(l.header) > 3 && hasRelations(l) {
		return true
	}
	worded := !slices.ContainsFunc(cells(fullRows(l), 2), isNumber)
	isEvidence := func(cell string) bool {
		return isDecimal(cell) || worded && isNumber(cell) || strings.Contains(cell, ";")
	}
	withEvidence := count(l.rows, func(r row) bool { return slices.ContainsFunc(r.from(3), isEvidence) })
	return l.header == nil && hasRelations(l) && 2*withEvidence > count(l.rows, func(r row) bool { return r.filled() > 3 }) ||
		isSIF(l) && withEvidence == len(l.rows)
}

// mayHaveEvidence reports a fourth column on every line that names no node of the others.
// Real lists of targets differ in length, or recur.
func mayHaveEvidence(l *layout) bool {
	return len(l.rows) > 2 && all(l.rows, func(r row) bool { return r.filled() > 3 }) && sameWidth(l.rows) &&
		!slices.ContainsFunc(cells(l.rows, 3), among(distinct(l.rows, 0, 2)))
}

func readExtendedSIF(in *input) (*sink, error) {
	in.Note("read as extended SIF: the names are in columns 1 and 3, and evidence is ignored; see Options.Format")
	columns, edges := in.edgeColumns([]int{0, 1, 2}), in.newSink()
	edges.weighted = columns.weighted()
	return edges, in.each(func(r row) error {
		switch from, to := r.at(0), r.at(2); {
		case normalise(from) == "participant" && normalise(r.at(1)) == "participanttype":
			in.Note("skipped the table of nodes, from line %d on", r.line)
			return io.EOF
		case r.filled() == 1 && from != "":
			edges.addNode(from)
			return nil
		case from == "" || to == "":
			return errors.New("expected a name in each of columns 1 and 3")
		case isPlaceholder(from) || isPlaceholder(to):
			return errMissingName
		default:
			return edges.add(columns.edge(from, to, r))
		}
	})
}

func readSIF(in *input) (*sink, error) {
	edges := in.newSink()
	return edges, in.each(func(r row) error {
		fields := slices.DeleteFunc(r.fields, func(f string) bool { return f == "" })
		if len(fields) == 2 {
			return errors.New("a SIF line needs a node, a kind of interaction and at least one more node")
		}
		targets := fields[min(2, len(fields)):]
		if isPlaceholder(fields[0]) || len(targets) > 0 && all(targets, isPlaceholder) {
			return errMissingName
		}
		return edges.addStar(fields[0], targets)
	})
}
