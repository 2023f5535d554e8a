package format

import (
	"encoding/xml"

	"github.com/graal-go/graal/internal/files/textio"
)

// readGEXF reads every version. gonum's decoder takes only 1.2, where Gephi writes 1.3.
func readGEXF(in *input) (*sink, error) {
	x, d := textio.NewXML(in.Source), newDeclared()
	err := x.Each(func(e xml.StartElement) error {
		switch e.Name.Local {
		case "graph":
			d.directed = meansDirected(textio.Attribute(e, "defaultedgetype"))
		case "node":
			return d.addNode(textio.Attribute(e, "id"), map[string]string{"label": textio.Attribute(e, "label")})
		case "edge":
			return d.addEdge(xmlEdge(x, e, "type"))
		}
		return nil
	})
	if err != nil {
		return nil, in.Wrap(x.Line(), err)
	}
	return d.build(in)
}
