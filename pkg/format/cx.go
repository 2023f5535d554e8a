package format

import (
	"cmp"
	"encoding/json"

	"github.com/graal-go/graal/pkg/network"
)

// cxAspect is an item of the list that a CX or CX2 file is. An aspect may come in pieces.
type cxAspect struct {
	Nodes []struct {
		CXID scalar `json:"@id"`
		ID   scalar
		N    scalar
		V    map[string]scalar
	}
	Edges          []struct{ S, T scalar }
	NodeAttributes []struct{ Po, N, V scalar }
	// CX2 may store an attribute under a short alias.
	AttributeDeclarations []struct{ Nodes map[string]struct{ A string } }
	Status                []struct{ Error string }
	CySubNetworks         []json.RawMessage

	Data      *jsonItem // a bare list of Cytoscape.js elements starts as CX does
	StringIDA scalar    `json:"stringId_A"`
}

func readCX(in *input) (*network.Builder, error) {
	var aspects []cxAspect
	if err := in.decodeJSON(&aspects); err != nil {
		return nil, err
	}
	if len(aspects) > 0 && aspects[0].Data != nil {
		elements := make([]cyElement, len(aspects))
		for i, a := range aspects {
			elements[i].Data = a.Data
		}
		return buildElements(in, elements)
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
		for _, e := range a.Edges {
			if err := d.addEdge(0, string(e.S), string(e.T)); err != nil {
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
	return d, nil
}
