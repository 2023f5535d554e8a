// Package graphml has what all of our GraphML files share.
package graphml

import (
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// A file has its keys after Start, and its nodes and edges between Graph and End.
const (
	Start         = xml.Header + `<graphml xmlns="http://graphml.graphdrawing.org/xmlns">` + "\n"
	Graph         = `  <graph id="G" edgedefault="undirected">` + "\n"
	DirectedGraph = `  <graph id="G" edgedefault="directed">` + "\n"
	End           = "  </graph>\n</graphml>\n"
)

// Data writes one value of a node or an edge. The caller's Flush reports a failed write.
func Data(out io.Writer, key, text string) {
	fmt.Fprintf(out, `<data key="%s">%s</data>`, key, Escaped(text))
}

// Escaped returns text for an element or an attribute.
func Escaped(text string) string {
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(text)) // a builder cannot fail
	return b.String()
}
