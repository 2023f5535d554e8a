package format

import (
	"cmp"
	"encoding/json"
)

// cxAspect is an item of the list that a CX or CX2 file is. An aspect may come in pieces.
type cxAspect struct {
	Nodes []struct {
		CXID scalar `json:"@id"`
		ID   scalar
		N    scalar
		V    map[string]scalar
	}
	Edges []struct {
		CXID scalar `json:"@id"`
		S, T scalar
		V    map[string]scalar
	}
	NodeAttributes, EdgeAttributes []struct{ Po, N, V scalar }
	// CX2 may store an attribute under a short alias.
	AttributeDeclarations []struct{ Nodes, Edges map[string]struct{ A string } }
	Status                []struct{ Error string }
	CySubNetworks         []json.RawMessage

	Data      *jsonItem // a bare list of Cytoscape.js elements starts as CX does
	StringIDA scalar    `json:"stringId_A"`
}

func readCX(in *input) (*sink, error) {
	var aspects []cxAspect
	if err := in.decodeJSON(&aspects); err != nil {
		return nil, err
	}
	if len(aspects) > 0 && aspects[0].Data != nil {
		elements := make([]cyElement, len(aspects))
		for i, a := range aspects {
			elements[i].Data = a.Data
		}
		return buildElements(in, elements, false)
	}
	d, err := declareCX(aspects)
	switch {
	case err != nil:
		return nil, in.Wrap(0, err)
	case len(aspects) > 0 && aspects[0].StringIDA != "":
		return nil, in.Errorf(0, "this is JSON from STRING's API; ask it for tsv")
	case len(d.nodes) == 0:
		return nil, in.Errorf(0, `this is JSON without "nodes", so no CX network; perhaps a server's error was saved`)
	}
	for _, a := range aspects {
		for _, status := range a.Status {
			if status.Error != "" {
				return nil, in.Errorf(0, "its writer reports that it is incomplete: %.200q", status.Error)
			}
		}
	}
	return d.build(in)
}

func declareCX(aspects []cxAspect) (*declared, error) {
	d, aliases, networks := newDeclared(), map[string]string{}, 0
	for _, a := range aspects {
		if networks += len(a.CySubNetworks); networks > 1 {
			return nil, errSecondGraph
		}
		for _, declarations := range a.AttributeDeclarations {
			for key, declaration := range declarations.Nodes {
				aliases[key] = declaration.A
			}
		}
		for _, node := range a.Nodes {
			names := map[string]string{}
			for _, key := range nameKeys {
				names[key] = string(node.V[cmp.Or(aliases[key], key)])
			}
			names["name"] = cmp.Or(string(node.N), names["name"])
			if err := d.addNode(string(cmp.Or(node.CXID, node.ID)), names); err != nil {
				return nil, err
			}
		}
	}
	for _, a := range aspects {
		for _, attribute := range a.NodeAttributes {
			if names := d.nodes[string(attribute.Po)]; names != nil && names[string(attribute.N)] == "" {
				names[string(attribute.N)] = string(attribute.V)
			}
		}
	}
	return d, declareCXEdges(d, aspects)
}

// declareCXEdges takes an edge's attributes from the edge itself, as in CX2, or from their own aspect, as in CX.
func declareCXEdges(d *declared, aspects []cxAspect) error {
	fullName := map[string]string{}
	weights := map[scalar]map[string]scalar{} // by the edge's id, and then the attribute's name
	for _, a := range aspects {
		for _, declarations := range a.AttributeDeclarations {
			for key, declaration := range declarations.Edges {
				fullName[declaration.A] = key
			}
		}
		for _, attribute := range a.EdgeAttributes {
			if weights[attribute.Po] == nil {
				weights[attribute.Po] = map[string]scalar{}
			}
			weights[attribute.Po][string(attribute.N)] = attribute.V
		}
	}
	for _, a := range aspects {
		for _, e := range a.Edges {
			own := map[string]scalar{}
			for key, value := range e.V {
				own[cmp.Or(fullName[key], key)] = value
			}
			weight := cmp.Or(weightAmong(own), weightAmong(weights[e.CXID]))
			if err := d.addEdge(declaredEdge{from: string(e.S), to: string(e.T), weight: weight}); err != nil {
				return err
			}
		}
	}
	return nil
}
