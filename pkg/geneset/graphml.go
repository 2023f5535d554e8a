package geneset

import (
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/pkg/names"
)

var listKeys = slices.Concat(
	graphml.OfNodes("string", "name", "protein", "species", "description", "complexes"),
	[]graphml.Key{{ID: "further", For: "node", Name: "other_counterparts", Type: "string"}},
	graphml.OfEdges("string", "interaction"),
	graphml.OfEdges("double", "probability"),
)

func nodeID(species, gene int) string { return fmt.Sprintf("s%dg%d", species, gene) }

// WriteGraphML writes the whole network for Cytoscape, with the list's own columns. As in its figure, a gene has a node
// in each species in which it has a counterpart. An edge's interaction is "conserved", "other" or "counterpart".
func (r *Result) WriteGraphML(w io.Writer) error {
	keys, columns := columnKeys(r.List.Columns)
	out := graphml.NewWriter(w, slices.Concat(listKeys, keys), false)
	for species := range r.Species {
		writeListNodes(out, r, species, columns)
	}
	for _, i := range r.Interactions {
		kind := "other"
		if i.IsConservedAnywhere() {
			kind = "conserved"
		}
		for species, sighting := range i.Seen {
			if sighting == Seen {
				out.Edge(nodeID(species, i.Genes[0]), nodeID(species, i.Genes[1]), graphml.Text("interaction", kind))
			}
		}
	}
	for place, gene := range r.Genes {
		for other, own := range gene.Counterparts {
			if own.Likely != nil {
				out.Edge(nodeID(0, place), nodeID(other+1, place),
					graphml.Text("interaction", "counterpart"), graphml.Number("probability", own.Likely[0].Probability))
			}
		}
	}
	return out.Close()
}

// columnKeys also returns each column's cells as GraphML has them, where "" is a missing one.
func columnKeys(columns []names.Column) (keys []graphml.Key, all [][]string) {
	for i, c := range columns {
		kind, cells := "string", c.Cells
		if numbers, ok := c.Numbers(); ok {
			kind, cells = "double", make([]string, len(numbers))
			for row, number := range numbers {
				if !math.IsNaN(number) {
					cells[row] = strings.Replace(strconv.FormatFloat(number, 'g', -1, 64), "Inf", "Infinity", 1)
				}
			}
		}
		heading := c.Heading
		if slices.ContainsFunc(listKeys, func(k graphml.Key) bool { return strings.EqualFold(k.Name, heading) }) {
			heading = "list_" + heading
		}
		keys = append(keys, graphml.Key{ID: fmt.Sprint("column", i), For: "node", Name: heading, Type: kind})
		all = append(all, cells)
	}
	return keys, all
}

func writeListNodes(out graphml.Writer, r *Result, species int, columns [][]string) {
	complexes := make([][]string, len(r.Genes))
	for _, t := range r.Complexes[species].Terms {
		for _, place := range t.Genes {
			complexes[place] = append(complexes[place], t.Name)
		}
	}
	for place, gene := range r.Genes {
		p := gene.Protein
		var further []string
		if species > 0 {
			likely := gene.Counterparts[species-1].Likely
			if likely == nil {
				continue
			}
			p = likely[0].Protein
			for _, c := range likely[1:] {
				further = append(further, c.Symbol)
			}
		}
		data := []graphml.Data{
			graphml.Text("name", p.Symbol), graphml.Text("protein", p.Name),
			graphml.Text("species", r.Species[species]), graphml.Text("description", p.Description),
			graphml.Text("complexes", strings.Join(complexes[place], "; ")), graphml.Text("further", strings.Join(further, "; ")),
		}
		for i, cells := range columns {
			data = append(data, graphml.Text(fmt.Sprint("column", i), cells[gene.Input]))
		}
		out.Node(nodeID(species, place), data...)
	}
}
