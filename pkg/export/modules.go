package export

import (
	"bufio"
	"fmt"
	"io"

	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/pkg/module"
)

const moduleKeys = `  <key id="name" for="node" attr.name="name" attr.type="string"/>
  <key id="protein" for="node" attr.name="protein" attr.type="string"/>
  <key id="species" for="node" attr.name="species" attr.type="string"/>
  <key id="module" for="node" attr.name="module" attr.type="int"/>
  <key id="title" for="node" attr.name="title" attr.type="string"/>
  <key id="family" for="node" attr.name="family" attr.type="int"/>
  <key id="score" for="node" attr.name="score" attr.type="double"/>
  <key id="p_value" for="node" attr.name="p_value" attr.type="double"/>
  <key id="interaction" for="edge" attr.name="interaction" attr.type="string"/>
`

// Modules writes GraphML for Cytoscape, in which each module is a component of its own. An edge's
// interaction is its kind, or "counterpart" across a family, or "predicted" for a lead.
func Modules(w io.Writer, r *module.Result) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, graphml.Start, moduleKeys, graphml.Graph)
	for _, m := range r.Modules {
		writeModule(out, m, r.Labels)
	}
	fmt.Fprint(out, graphml.End)
	return out.Flush()
}

func writeModule(out io.Writer, m module.Module, labels [2]string) {
	ids := [2]map[module.Member]string{{}, {}}
	for side, own := range m.Sides {
		for i, p := range own.Members {
			ids[side][p] = fmt.Sprintf("m%d%c%d", m.Number, "lr"[side], i)
			fmt.Fprintf(out, `    <node id="%s">`, ids[side][p])
			for _, field := range [][2]string{
				{"name", p.Symbol}, {"protein", p.Name}, {"species", labels[side]}, {"module", fmt.Sprint(m.Number)}, {"title", m.Title()},
				{"family", fmt.Sprint(p.Family)}, {"score", fmt.Sprintf("%.4g", m.Score)}, {"p_value", fmt.Sprintf("%.4g", m.P)},
			} {
				graphml.Data(out, field[0], field[1])
			}
			fmt.Fprintln(out, "</node>")
		}
	}
	edge := func(from, to, interaction string) {
		fmt.Fprintf(out, `    <edge source="%s" target="%s"><data key="interaction">%s</data></edge>`+"\n", from, to, interaction)
	}
	for side, own := range m.Sides {
		for _, e := range own.Edges {
			edge(ids[side][own.Members[e.Ends[0]]], ids[side][own.Members[e.Ends[1]]], string(e.Kind))
		}
	}
	for _, left := range m.Sides[0].Members {
		for _, right := range m.Sides[1].Members {
			if left.Family > 0 && left.Family == right.Family {
				edge(ids[0][left], ids[1][right], "counterpart")
			}
		}
	}
	for _, lead := range m.Leads {
		if len(lead.Proteins) == 2 {
			edge(ids[lead.Side][lead.Proteins[0]], ids[lead.Side][lead.Proteins[1]], "predicted")
		}
	}
}
