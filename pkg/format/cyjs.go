package format

import (
	"cmp"
	"encoding/json"
	"slices"
	"strconv"
)

// jsonItem is a node or an edge, in Cytoscape.js or in NetworkX's node-link form.
type jsonItem struct {
	ID, Name, Label, Source, Target, Parent scalar
	SharedName                              scalar `json:"shared_name"`
	Weight, Score, Value                    scalar
}

type cyElement struct{ Data *jsonItem }

// cyElements is one list, or an object with a list of nodes and one of edges.
type cyElements []cyElement

func (c *cyElements) UnmarshalJSON(text []byte) error {
	if text[0] == '[' {
		return json.Unmarshal(text, (*[]cyElement)(c))
	}
	var lists struct{ Nodes, Edges []cyElement }
	err := json.Unmarshal(text, &lists)
	*c = slices.Concat(lists.Nodes, lists.Edges)
	return err
}

// linkItem is a jsonItem that may also be wrapped as Cytoscape.js wraps it.
type linkItem struct {
	jsonItem
	Data json.RawMessage
}

func readCytoscapeJS(in *input) (*sink, error) {
	var file struct {
		Elements            cyElements
		Nodes, Edges, Links []linkItem
		Adjacency           [][]jsonItem
		Graphs              json.RawMessage
		Directed            any
	}
	if err := in.decodeJSON(&file); err != nil {
		return nil, err
	}
	elements := file.Elements
	for i, item := range slices.Concat(file.Nodes, file.Edges, file.Links) {
		if item.ID+item.Source == "" && item.Data != nil {
			_ = json.Unmarshal(item.Data, &item.jsonItem) // other data leaves it without an id
		}
		if i < len(file.Nodes) {
			// D3's links give the nodes' places. A node's "source" is an attribute.
			item.ID, item.Source = cmp.Or(item.ID, scalar(strconv.Itoa(i))), ""
		}
		elements = append(elements, cyElement{&item.jsonItem})
	}
	for i, neighbours := range file.Adjacency[:min(len(file.Adjacency), len(file.Nodes))] {
		for _, to := range neighbours {
			to.Source, to.Target = file.Nodes[i].ID, to.ID
			elements = append(elements, cyElement{&to})
		}
	}
	if len(elements) == 0 && file.Graphs != nil {
		return nil, in.Errorf(0, "this is JSON of several graphs, such as an ontology; %s", saveAsTable)
	} else if len(elements) == 0 {
		return nil, in.Errorf(0, `this is JSON without "elements" or "nodes", so no network; perhaps a server's error was saved`)
	}
	return buildElements(in, elements, file.Directed == true)
}

func buildElements(in *input, elements []cyElement, directed bool) (*sink, error) {
	d, parents := newDeclared(), map[string]bool{}
	d.directed = directed
	for i, e := range elements {
		var err error
		switch item := cmp.Or(e.Data, &jsonItem{}); {
		case item.Source != "" && item.Target != "":
			weight := cmp.Or(item.Weight, item.Score, item.Value)
			err = d.addEdge(declaredEdge{from: string(item.Source), to: string(item.Target), weight: string(weight)})
		default:
			parents[string(item.Parent)] = true
			err = d.addNode(string(item.ID), map[string]string{"name": string(item.Name), "label": string(item.Label), "shared name": string(item.SharedName)})
		}
		if err != nil {
			return nil, in.Errorf(0, "element %d: %w", i+1, err)
		}
	}
	d.dropIfUnused(parents)
	return d.build(in)
}
