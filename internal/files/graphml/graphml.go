// Package graphml writes GraphML, for all of our files that have that format.
package graphml

import (
	"bufio"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// Key declares an attribute of the nodes or of the edges.
type Key struct {
	ID, For, Name, Type string
}

// OfNodes declares attributes of one type, such as string or double, whose ids are their names.
func OfNodes(kind string, names ...string) []Key { return keys("node", kind, names) }

// OfEdges is OfNodes for edges.
func OfEdges(kind string, names ...string) []Key { return keys("edge", kind, names) }

func keys(owner, kind string, names []string) (all []Key) {
	for _, name := range names {
		all = append(all, Key{ID: name, For: owner, Name: name, Type: kind})
	}
	return all
}

// Data is one attribute's value. One without text is left out.
type Data struct{ Key, Text string }

// Text returns a value of any type, as it prints.
func Text(key string, value any) Data { return Data{key, fmt.Sprint(value)} }

// Number returns a value with four digits.
func Number(key string, value float64) Data { return Data{key, fmt.Sprintf("%.4g", value)} }

// Writer writes one graph. Close reports any write that failed.
type Writer struct{ out *bufio.Writer }

// NewWriter starts the file.
func NewWriter(w io.Writer, keys []Key, directed bool) Writer {
	out := bufio.NewWriter(w)
	fmt.Fprintln(out, xml.Header+`<graphml xmlns="http://graphml.graphdrawing.org/xmlns">`)
	for _, k := range keys {
		fmt.Fprintf(out, `  <key id="%s" for="%s" attr.name="%s" attr.type="%s"/>`+"\n", k.ID, k.For, escaped(k.Name), k.Type)
	}
	edges := "undirected"
	if directed {
		edges = "directed"
	}
	fmt.Fprintf(out, `  <graph id="G" edgedefault="%s">`+"\n", edges)
	return Writer{out}
}

// Node takes an id of the caller's own making, which needs no escaping.
func (w Writer) Node(id string, data ...Data) {
	fmt.Fprintf(w.out, `    <node id="%s">%s</node>`+"\n", id, elements(data))
}

// Edge joins two nodes by their ids.
func (w Writer) Edge(source, target string, data ...Data) {
	fmt.Fprintf(w.out, `    <edge source="%s" target="%s"`, source, target)
	if content := elements(data); content != "" {
		fmt.Fprintf(w.out, ">%s</edge>\n", content)
	} else {
		fmt.Fprintln(w.out, "/>")
	}
}

// Close ends the file.
func (w Writer) Close() error {
	fmt.Fprint(w.out, "  </graph>\n</graphml>\n")
	return w.out.Flush()
}

func elements(data []Data) string {
	var b strings.Builder
	for _, d := range data {
		if d.Text != "" {
			fmt.Fprintf(&b, `<data key="%s">%s</data>`, d.Key, escaped(d.Text))
		}
	}
	return b.String()
}

func escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a builder cannot fail
	return b.String()
}
