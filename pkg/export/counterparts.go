package export

import (
	"bufio"
	"fmt"
	"io"

	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/transfer"
)

const counterpartKeys = `  <key id="name" for="node" attr.name="name" attr.type="string"/>
  <key id="protein" for="node" attr.name="protein" attr.type="string"/>
  <key id="species" for="node" attr.name="species" attr.type="string"/>
  <key id="description" for="node" attr.name="description" attr.type="string"/>
  <key id="interaction" for="edge" attr.name="interaction" attr.type="string"/>
  <key id="probability" for="edge" attr.name="probability" attr.type="double"/>
  <key id="support" for="edge" attr.name="support" attr.type="double"/>
`

// Counterparts writes GraphML for Cytoscape: the candidates' proteins, named by their symbols, with
// a "counterpart" edge for each candidate and a "pp" edge for each interaction among them in either network.
func Counterparts(w io.Writer, r *match.Result, candidates []match.Candidate, networks [2]*network.Network) error {
	out := bufio.NewWriter(w)
	fmt.Fprint(out, graphml.Start, counterpartKeys, graphml.Graph)
	ids := [2]map[string]string{{}, {}}
	for side, own := range transfer.Sides() {
		species := r.Species(own)
		for _, c := range candidates {
			if p := species.Protein(own.Of(c.Pair)); ids[side][p.Name] == "" {
				ids[side][p.Name] = fmt.Sprintf("%c%d", "lr"[side], len(ids[side]))
				fmt.Fprintf(out, `    <node id="%s">`, ids[side][p.Name])
				for _, field := range [][2]string{{"name", p.Symbol}, {"protein", p.Name}, {"species", species.Label}, {"description", p.Description}} {
					graphml.Data(out, field[0], field[1])
				}
				fmt.Fprintln(out, "</node>")
			}
		}
	}
	const edge = `    <edge source="%s" target="%s"><data key="interaction">%s</data>%s</edge>` + "\n"
	for _, c := range candidates {
		evidence := fmt.Sprintf(`<data key="probability">%.4g</data><data key="support">%.4g</data>`, c.Probability, c.Support)
		fmt.Fprintf(out, edge, ids[0][c.Left], ids[1][c.Right], "counterpart", evidence)
	}
	for side, n := range networks {
		for u, v := range n.Edges() {
			if from, to := ids[side][n.Name(u)], ids[side][n.Name(v)]; from != "" && to != "" {
				fmt.Fprintf(out, edge, from, to, "pp", "")
			}
		}
	}
	fmt.Fprint(out, graphml.End)
	return out.Flush()
}
