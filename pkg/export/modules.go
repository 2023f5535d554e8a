package export

import (
	"fmt"
	"io"
	"slices"

	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/pkg/module"
)

var moduleKeys = slices.Concat(
	graphml.OfNodes("string", "name", "protein", "species", "title"),
	graphml.OfNodes("int", "module", "family"),
	graphml.OfNodes("double", "score", "p_value"),
	graphml.OfEdges("string", "interaction"),
)

// Modules writes GraphML for Cytoscape, in which each module is a component of its own. An edge's
// interaction is its kind, or "counterpart" across a family, or "predicted" for a lead.
func Modules(w io.Writer, r *module.Result) error {
	out := graphml.NewWriter(w, moduleKeys, false)
	for _, m := range r.Modules {
		writeModule(out, m, r.Labels)
	}
	return out.Close()
}

func writeModule(out graphml.Writer, m module.Module, labels [2]string) {
	ids := [2]map[module.Member]string{{}, {}}
	for side, own := range m.Sides {
		for i, p := range own.Members {
			ids[side][p] = fmt.Sprintf("m%d%c%d", m.Number, "lr"[side], i)
			out.Node(ids[side][p],
				graphml.Text("name", p.Symbol), graphml.Text("protein", p.Name), graphml.Text("species", labels[side]),
				graphml.Text("module", m.Number), graphml.Text("title", m.Title()), graphml.Text("family", p.Family),
				graphml.Number("score", m.Score), graphml.Number("p_value", m.P))
		}
	}
	edge := func(from, to, interaction string) { out.Edge(from, to, graphml.Text("interaction", interaction)) }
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
