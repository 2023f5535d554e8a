package format

import (
	"cmp"
	"encoding/xml"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

func readXGMML(in *input) (*sink, error) {
	x, d := textio.NewXML(in.Source), newDeclared()
	groups := map[string]bool{}
	var id string                // of the open node
	var ofEdge map[string]string // the attributes of the open edge
	nodeDepth := 0
	err := x.Each(func(e xml.StartElement) error {
		if x.Depth <= nodeDepth {
			id = ""
		}
		switch e.Name.Local {
		case "graph":
			groups[id], ofEdge = true, nil
			if x.Depth == 1 {
				d.directed = meansDirected(textio.Attribute(e, "directed"))
			}
		case "node":
			ofEdge = nil
			if textio.Attribute(e, "href") != "" {
				return nil // a group's member, declared elsewhere
			}
			id, nodeDepth = textio.Attribute(e, "id"), x.Depth
			return d.addNode(id, map[string]string{"label": textio.Attribute(e, "label")})
		case "att":
			if key := strings.ToLower(textio.Attribute(e, "name")); id != "" && x.Depth == nodeDepth+1 && slices.Contains(nameKeys, key) {
				d.nodes[id][key] = textio.Attribute(e, "value")
			}
			if ofEdge != nil {
				ofEdge[textio.Attribute(e, "name")] = textio.Attribute(e, "value")
				d.lastEdge().weight = cmp.Or(weightAmong(ofEdge), d.lastEdge().weight)
			}
		case "edge":
			id, ofEdge = "", nil
			if textio.Attribute(e, "href") == "" {
				ofEdge = map[string]string{}
				return d.addEdge(xmlEdge(x, e, "directed"))
			}
		}
		return nil
	})
	if err != nil {
		return nil, in.Wrap(x.Line(), err)
	}
	d.dropIfUnused(groups)
	return d.build(in)
}
