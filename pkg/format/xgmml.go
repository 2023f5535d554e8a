package format

import (
	"encoding/xml"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/textio"
	"github.com/graal-go/graal/pkg/network"
)

func readXGMML(in *input) (*network.Builder, error) {
	x, d := textio.NewXML(in.Source), newDeclared()
	groups := map[string]bool{}
	var id string // of the open node
	nodeDepth := 0
	err := x.Each(func(e xml.StartElement) error {
		if x.Depth <= nodeDepth {
			id = ""
		}
		switch e.Name.Local {
		case "graph":
			groups[id] = true
		case "node":
			if textio.Attribute(e, "href") != "" {
				return nil // a group's member, declared elsewhere
			}
			id, nodeDepth = textio.Attribute(e, "id"), x.Depth
			return d.addNode(id, map[string]string{"label": textio.Attribute(e, "label")})
		case "att":
			if key := strings.ToLower(textio.Attribute(e, "name")); id != "" && x.Depth == nodeDepth+1 && slices.Contains(nameKeys, key) {
				d.nodes[id][key] = textio.Attribute(e, "value")
			}
		case "edge":
			if id = ""; textio.Attribute(e, "href") == "" {
				return d.addEdge(x.Line(), textio.Attribute(e, "source"), textio.Attribute(e, "target"))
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
