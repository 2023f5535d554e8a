package export

import (
	"fmt"
	"io"
	"slices"

	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/transfer"
)

var counterpartKeys = slices.Concat(
	graphml.OfNodes("string", "name", "protein", "species", "description"),
	graphml.OfEdges("string", "interaction"),
	graphml.OfEdges("double", "probability", "support"),
)

// Counterparts writes GraphML for Cytoscape: the candidates' proteins, named by their symbols, with
// a "counterpart" edge for each candidate and a "pp" edge for each interaction among them in either network.
func Counterparts(w io.Writer, r *match.Result, candidates []match.Candidate, networks [2]*network.Network) error {
	out := graphml.NewWriter(w, counterpartKeys, false)
	ids := [2]map[string]string{{}, {}}
	for side, own := range transfer.Sides() {
		species := r.Species(own)
		for _, c := range candidates {
			if p := species.Protein(own.Of(c.Pair)); ids[side][p.Name] == "" {
				ids[side][p.Name] = fmt.Sprintf("%c%d", "lr"[side], len(ids[side]))
				out.Node(ids[side][p.Name], graphml.Text("name", p.Symbol), graphml.Text("protein", p.Name),
					graphml.Text("species", species.Label), graphml.Text("description", p.Description))
			}
		}
	}
	for _, c := range candidates {
		out.Edge(ids[0][c.Left], ids[1][c.Right], graphml.Text("interaction", "counterpart"),
			graphml.Number("probability", c.Probability), graphml.Number("support", c.Support))
	}
	for side, n := range networks {
		for u, v := range n.Edges() {
			if from, to := ids[side][n.Name(u)], ids[side][n.Name(v)]; from != "" && to != "" {
				out.Edge(from, to, graphml.Text("interaction", "pp"))
			}
		}
	}
	return out.Close()
}
