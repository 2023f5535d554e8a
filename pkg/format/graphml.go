package format

import (
	"cmp"
	"encoding/xml"
	"errors"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// graphMLReader holds what the elements so far have declared.
type graphMLReader struct {
	*declared
	in     *input
	xml    *textio.XML
	keys   map[string]string // id -> name, in lower case
	groups map[string]bool
	graphs int

	// weightKey is the id of the edges' key that holds their weights, and defaultWeight is that key's default.
	weightKey, defaultWeight string
	lastKey                  string

	names     map[string]string // of the open node, or nil
	inEdge    bool
	dataDepth int // of the open node's or edge's own data
}

func readGraphML(in *input) (*sink, error) {
	r := graphMLReader{declared: newDeclared(), in: in, xml: textio.NewXML(in.Source), keys: map[string]string{}, groups: map[string]bool{}}
	if err := r.xml.Each(r.element); err != nil {
		return nil, in.Wrap(r.xml.Line(), err)
	}
	r.dropIfUnused(r.groups)
	return r.build(in)
}

func (r *graphMLReader) element(e xml.StartElement) (err error) {
	switch e.Name.Local {
	case "key":
		r.declareKey(e)
	case "default":
		if r.weightKey != "" && r.lastKey == r.weightKey {
			r.defaultWeight, err = r.xml.Text()
		}
	case "graph":
		r.names, r.inEdge = nil, false
		if r.xml.Depth == 2 {
			r.directed = meansDirected(textio.Attribute(e, "edgedefault"))
			r.graphs++
		}
		if r.graphs > 1 {
			return errSecondGraph
		}
	case "node":
		id := textio.Attribute(e, "id")
		if textio.Attribute(e, "yfiles.foldertype") != "" {
			r.groups[id] = true
		}
		r.names, r.inEdge, r.dataDepth = map[string]string{}, false, r.xml.Depth+1
		return r.addNode(id, r.names)
	case "edge":
		r.names, r.inEdge, r.dataDepth = nil, true, r.xml.Depth+1
		edge := xmlEdge(r.xml, e, "directed")
		edge.weight = cmp.Or(edge.weight, r.defaultWeight)
		return r.addEdge(edge)
	case "hyperedge":
		return errors.New("hyperedges cannot be read")
	case "data":
		return r.data(textio.Attribute(e, "key"))
	}
	return err
}

func (r *graphMLReader) declareKey(e xml.StartElement) {
	id := textio.Attribute(e, "id")
	r.keys[id], r.lastKey = strings.ToLower(cmp.Or(textio.Attribute(e, "attr.name"), id)), id
	owner := textio.Attribute(e, "for")
	if owner != "node" && owner != "graph" && weightRank(r.keys[id]) < weightRank(r.keys[r.weightKey]) {
		r.weightKey, r.defaultWeight = id, ""
	}
}

func (r *graphMLReader) data(key string) (err error) {
	isOwn := r.xml.Depth == r.dataDepth
	if r.names == nil || !isOwn {
		text, err := r.xml.Text()
		// NetworkX declares a key for each type, so a second one may have the weight's name.
		if r.inEdge && isOwn && cmp.Or(r.keys[key], key) == cmp.Or(r.keys[r.weightKey], "weight") {
			r.lastEdge().weight = strings.TrimSpace(text)
		}
		return err
	}
	if _, isDeclared := r.keys[key]; !isDeclared {
		r.keys[key] = undeclaredKey(r.in, r.xml.Line(), key)
	}
	if !slices.Contains(nameKeys, r.keys[key]) {
		return readYEdLabel(r.xml, r.names)
	}
	r.names[r.keys[key]], err = r.xml.Text()
	return err
}

// undeclaredKey takes the key's id for its name.
func undeclaredKey(in *input, line int, id string) string {
	name := strings.ToLower(id)
	if !slices.Contains(nameKeys, name) {
		in.Note("line %d: nodes have data under the key %.40q, which the file does not declare, so that is ignored; "+
			`if it holds their labels, add <key id=%.40[2]q for="node" attr.name="label"/> above the graph`, line, id)
	}
	return name
}

// readYEdLabel takes the first label among a node's graphics, which is where yEd and yEd
// Live keep its name.
func readYEdLabel(x *textio.XML, names map[string]string) error {
	return x.Each(func(e xml.StartElement) (err error) {
		var text string
		switch e.Name.Local {
		case "NodeLabel", "Label.Text":
			text, err = x.Text()
		case "Label":
			text = textio.Attribute(e, "Text")
		}
		names["label"] = cmp.Or(names["label"], strings.TrimSpace(text))
		return err
	})
}
