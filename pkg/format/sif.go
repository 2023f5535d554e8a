package format

import (
	"errors"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/network"
)

var relations = []string{
	"pp", "pd", "pr", "rc", "cr", "gl", "pm", "mp", "ppi", "interacts", "interactswith", "incomplexwith",
	"binds", "activates", "inhibits", "conserved",
}

func isRelation(field string) bool { return slices.Contains(relations, normalise(field)) }

// guessSIF tells "a relation b" from an edge list with a third column.
func (t *table) guessSIF() (string, error) {
	middles, ends := map[string]bool{}, map[string]bool{}
	rows, related, numbers := 0, 0, 0
	for _, r := range t.sample {
		if r.filled() == 2 {
			return "table", nil
		}
		if r.filled() > 2 {
			rows++
			middles[r.at(1)], ends[r.at(2)] = true, true
			if isRelation(r.at(1)) {
				related++
			}
			if isNumber(r.at(2)) {
				numbers++
			}
		}
	}
	switch {
	case rows > 0 && (2*related > rows || strings.Contains(strings.ToLower(t.Name)+".", ".sif.")):
		return "sif", nil
	case numbers < rows && 2*len(middles) < len(ends) && !slices.ContainsFunc(t.sample, func(r row) bool { return middles[r.at(0)] }):
		return "", t.Errorf(t.sample[0].line, "the second column could hold names or kinds of interaction; say which with --format table or --format sif")
	}
	return "table", nil
}

func (t *table) readSIF() (*network.Builder, error) {
	b := new(network.Builder)
	return b, t.each(func(r row) error {
		fields := slices.DeleteFunc(r.fields, func(f string) bool { return f == "" })
		if len(fields) == 2 {
			return errors.New("a SIF line needs a node, a kind of interaction and at least one more node")
		}
		b.AddNode(fields[0])
		for _, target := range fields[min(2, len(fields)):] {
			b.AddEdge(fields[0], target)
		}
		return checkSize(b.Size())
	})
}
