package geneset

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/pkg/names"
)

const listKeys = `  <key id="name" for="node" attr.name="name" attr.type="string"/>
  <key id="protein" for="node" attr.name="protein" attr.type="string"/>
  <key id="species" for="node" attr.name="species" attr.type="string"/>
  <key id="description" for="node" attr.name="description" attr.type="string"/>
  <key id="complexes" for="node" attr.name="complexes" attr.type="string"/>
  <key id="further" for="node" attr.name="other_counterparts" attr.type="string"/>
  <key id="interaction" for="edge" attr.name="interaction" attr.type="string"/>
  <key id="probability" for="edge" attr.name="probability" attr.type="double"/>
`

// WriteGraphML writes the whole network for Cytoscape, with the list's own columns. As in its figure, a gene has a node
// in each species in which it has a counterpart. An edge's interaction is "conserved", "other" or "counterpart".
func (r *Result) WriteGraphML(w io.Writer) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, graphml.Start, listKeys)
	columns := writeColumnKeys(out, r.List.Columns)
	fmt.Fprint(out, graphml.Graph)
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
				fmt.Fprintf(out, `    <edge source="s%dg%d" target="s%[1]dg%[3]d"><data key="interaction">%s</data></edge>`+"\n", species, i.Genes[0], i.Genes[1], kind)
			}
		}
	}
	for place, gene := range r.Genes {
		for other, own := range gene.Counterparts {
			if own.Likely != nil {
				fmt.Fprintf(out, `    <edge source="s0g%d" target="s%dg%[1]d"><data key="interaction">counterpart</data>`, place, other+1)
				fmt.Fprintf(out, `<data key="probability">%.4g</data></edge>`+"\n", own.Likely[0].Probability)
			}
		}
	}
	fmt.Fprint(out, graphml.End)
	return out.Flush()
}

// writeColumnKeys returns each column's cells as GraphML has them, where "" is a missing one.
func writeColumnKeys(out io.Writer, columns []names.Column) (all [][]string) {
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
		if strings.Contains(listKeys, `attr.name="`+strings.ToLower(heading)+`"`) {
			heading = "list_" + heading
		}
		fmt.Fprintf(out, `  <key id="column%d" for="node" attr.name="%s" attr.type="%s"/>`+"\n", i, graphml.Escaped(heading), kind)
		all = append(all, cells)
	}
	return all
}

func writeListNodes(out io.Writer, r *Result, species int, columns [][]string) {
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
		fields := [][2]string{
			{"name", p.Symbol}, {"protein", p.Name}, {"species", r.Species[species]}, {"description", p.Description},
			{"complexes", strings.Join(complexes[place], "; ")}, {"further", strings.Join(further, "; ")},
		}
		for i, cells := range columns {
			fields = append(fields, [2]string{fmt.Sprint("column", i), cells[gene.Input]})
		}
		fmt.Fprintf(out, `    <node id="s%dg%d">`, species, place)
		for _, field := range fields {
			if field[1] != "" {
				graphml.Data(out, field[0], field[1])
			}
		}
		fmt.Fprintln(out, "</node>")
	}
}
