package format

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/files/graphml"
	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// field quotes a name only where it would not be read back as it is.
func field(name string) string {
	if isComment(name) || strings.HasPrefix(name, "#") {
		return textio.ForceQuote(name)
	}
	return textio.Quote(name, '\t')
}

// WriteNetwork writes g as el, tsv, gw, graphml or sif. An el file has just two names on each line, as most other
// programs expect. Only tsv, gw and graphml hold weights and directions, and only gw, graphml and sif isolated nodes.
func WriteNetwork(w io.Writer, g *network.Network, format string) error {
	return writeNetwork(w, g, format, partners{})
}

// WriteCommon writes the conserved edges of a, under the first network's names. In
// GraphML each node also has its partner's name, and any probability of the pair; in the other formats a node is named
// "name|partner".
func WriteCommon(w io.Writer, a *align.Alignment, format string) error {
	g, h := a.Networks()
	all := partners{map[string]string{}, h.NameTable(), map[string]float64{}}
	for _, p := range a.Pairs() {
		u, _ := g.Index(p.Left)
		if probability, known := a.Probability(u); known {
			all.probability[p.Left] = probability
		}
		all.name[p.Left] = p.Right
	}
	return writeNetwork(w, a.Common(), format, all)
}

// partners is what an alignment adds to the first network's nodes.
type partners struct {
	name        map[string]string
	table       *names.Table
	probability map[string]float64
}

// SaveCommon is WriteCommon to a file, in the format of its extension.
func SaveCommon(path string, a *align.Alignment) error {
	return atomicfile.Write(path, func(w io.Writer) error { return WriteCommon(w, a, strings.TrimPrefix(filepath.Ext(path), ".")) })
}

func writeNetwork(w io.Writer, g *network.Network, format string, p partners) error {
	out, names := bufio.NewWriter(w), g.Names()
	for v := 0; v < len(names) && p.name != nil && format != "graphml"; v++ {
		names[v] += "|" + p.name[names[v]]
	}
	switch format {
	case "el":
		for u, v := range g.Edges() {
			fmt.Fprintf(out, "%s\t%s\n", field(names[u]), field(names[v]))
		}
	case "sif":
		for u, v := range g.Edges() {
			fmt.Fprintf(out, "%s\tpp\t%s\n", field(names[u]), field(names[v]))
		}
		for v, name := range names {
			if g.Degree(v) == 0 {
				fmt.Fprintln(out, field(name))
			}
		}
	case "tsv":
		writeEdgeTable(out, g, names)
	case "gw":
		if err := writeLEDA(out, g, names); err != nil {
			return err
		}
	case "graphml":
		if err := writeGraphML(out, g, p); err != nil {
			return err
		}
	default:
		return fmt.Errorf("unknown format %q; use el, tsv, gw, graphml or sif", format)
	}
	return out.Flush()
}

// numberedEdge is an edge with the numbers of its nodes, and its weight as text that reads back exactly.
type numberedEdge struct {
	from, to int
	weight   string
}

func numberedEdges(g *network.Network) (edges []numberedEdge) {
	for e := range g.EdgeList() {
		var n numberedEdge
		n.from, _ = g.Index(e.From)
		n.to, _ = g.Index(e.To)
		if e.Weighted {
			n.weight = strconv.FormatFloat(e.Weight, 'g', -1, 64)
		}
		edges = append(edges, n)
	}
	return edges
}

// writeEdgeTable declares the direction as Gephi's tables do.
func writeEdgeTable(out io.Writer, g *network.Network, names []string) {
	line := func(source, target, weight, kind string) {
		cells := []string{source, target}
		if g.Weighted() {
			cells = append(cells, weight)
		}
		if g.Directed() {
			cells = append(cells, kind)
		}
		fmt.Fprintln(out, strings.Join(cells, "\t"))
	}
	line("source", "target", "weight", "type")
	for _, e := range numberedEdges(g) {
		line(field(names[e.from]), field(names[e.to]), e.weight, "Directed")
	}
}

func writeLEDA(out io.Writer, g *network.Network, names []string) error {
	edgeType, direction := "short", -2
	if g.Weighted() {
		edgeType = "double"
	}
	if g.Directed() {
		direction = -1
	}
	fmt.Fprintf(out, "LEDA.GRAPH\nstring\n%s\n%d\n%d\n", edgeType, direction, len(names))
	for _, name := range names {
		if strings.ContainsAny(name, "\r\n") {
			return fmt.Errorf("LEDA cannot hold the name %q, which has a line break", name)
		}
		fmt.Fprintf(out, "|{%s}|\n", name)
	}
	edges := numberedEdges(g)
	fmt.Fprintln(out, len(edges))
	for _, e := range edges {
		fmt.Fprintf(out, "%d %d 0 |{%s}|\n", e.from+1, e.to+1, e.weight)
	}
	return nil
}

func graphMLKeys(g *network.Network, p partners) []graphml.Key {
	keys := graphml.OfNodes("string", "name")
	addIf := func(isUsed bool, more []graphml.Key) {
		if isUsed {
			keys = append(keys, more...)
		}
	}
	addIf(p.name != nil, graphml.OfNodes("string", "partner"))
	addIf(g.NameTable() != nil, graphml.OfNodes("string", "symbol"))
	addIf(p.table != nil, graphml.OfNodes("string", "partner_symbol"))
	addIf(len(p.probability) > 0, graphml.OfNodes("double", "probability"))
	addIf(len(p.probability) > 0, graphml.OfNodes("boolean", "filling"))
	addIf(g.Weighted(), graphml.OfEdges("double", "weight"))
	return keys
}

func writeGraphML(w io.Writer, g *network.Network, p partners) error {
	out := graphml.NewWriter(w, graphMLKeys(g, p), g.Directed())
	for v, name := range g.Names() {
		partner := p.name[name]
		data := []graphml.Data{graphml.Text("name", name), graphml.Text("partner", partner)}
		if g.NameTable() != nil {
			data = append(data, graphml.Text("symbol", g.Symbol(v)))
		}
		if p.table != nil {
			data = append(data, graphml.Text("partner_symbol", cmp.Or(p.table.Symbol(partner), partner)))
		}
		if probability, known := p.probability[name]; known {
			data = append(data, graphml.Number("probability", probability), graphml.Text("filling", probability == 0))
		}
		out.Node(fmt.Sprint("n", v), data...)
	}
	for _, e := range numberedEdges(g) {
		out.Edge(fmt.Sprint("n", e.from), fmt.Sprint("n", e.to), graphml.Text("weight", e.weight))
	}
	return out.Close()
}

// WritePairs writes a tab-separated line for each pair.
func WritePairs(w io.Writer, pairs []align.Pair) error {
	out := bufio.NewWriter(w)
	for _, p := range pairs {
		fmt.Fprintf(out, "%s\t%s\n", field(p.Left), field(p.Right))
	}
	return out.Flush()
}
