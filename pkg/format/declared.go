package format

import (
	"encoding/xml"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// nameKeys are the attributes that may hold a node's name, best first.
var nameKeys = []string{"name", "label", "shared name"}

var errSecondGraph = errors.New("the file holds more than one graph; save them apart")

// declared is a graph whose edges refer to node ids, as in GraphML and most documents.
type declared struct {
	nodes map[string]map[string]string // id -> name key -> name
	edges []declaredEdge
	// directed is the default for edges that do not say.
	directed bool
}

type declaredEdge struct {
	line     int
	from, to string
	weight   string
	// direction is the edge's own word for it, such as true or undirected.
	direction string
}

func newDeclared() *declared { return &declared{nodes: map[string]map[string]string{}} }

func (d *declared) addNode(id string, names map[string]string) error {
	if _, twice := d.nodes[id]; twice || id == "" {
		return fmt.Errorf("a node's id %q is missing or used twice", id)
	}
	d.nodes[id] = names
	return checkSize(len(d.nodes), 0)
}

func (d *declared) addEdge(e declaredEdge) error {
	d.edges = append(d.edges, e)
	return checkSize(0, len(d.edges))
}

// lastEdge is for the formats in which an edge's attributes follow it.
func (d *declared) lastEdge() *declaredEdge { return &d.edges[len(d.edges)-1] }

// dropIfUnused forgets those of the nodes that have no edge, for the boxes that editors
// draw around groups.
func (d *declared) dropIfUnused(ids map[string]bool) {
	for _, e := range d.edges {
		delete(ids, e.from)
		delete(ids, e.to)
	}
	for id := range ids {
		delete(d.nodes, id)
	}
}

// build names the nodes by the first key that tells them all apart, or else by id.
func (d *declared) build(in *input) (*sink, error) {
	name := func(id string) string { return id }
	for _, key := range nameKeys {
		distinct := map[string]bool{}
		for _, names := range d.nodes {
			distinct[names[key]] = true
		}
		delete(distinct, "")
		if len(distinct) == len(d.nodes) && !in.options.IDs {
			name = func(id string) string { return d.nodes[id][key] }
			break
		}
		if len(distinct) > 0 && !in.options.IDs {
			in.Note("the nodes' %q is not used, since it is missing or repeated for some", key)
		}
	}
	edges := in.newSink()
	edges.weighted = slices.ContainsFunc(d.edges, func(e declaredEdge) bool { return isNumber(e.weight) })
	for id := range d.nodes {
		edges.addNode(name(id))
	}
	for _, e := range d.edges {
		for _, id := range []string{e.from, e.to} {
			if _, ok := d.nodes[id]; !ok {
				return nil, in.Errorf(e.line, "an edge refers to the node %q, which is not declared", id)
			}
		}
		edge := edgeOf(name(e.from), name(e.to), strings.TrimSpace(e.weight))
		edge.Directed = meansDirected(e.direction) || e.direction == "" && d.directed
		if err := edges.add(edge); err != nil {
			return nil, in.Wrap(e.line, err)
		}
	}
	return edges, nil
}

// xmlEdge reads the attributes that GraphML, GEXF and XGMML give an edge.
func xmlEdge(x *textio.XML, e xml.StartElement, direction string) declaredEdge {
	return declaredEdge{
		line: x.Line(), from: textio.Attribute(e, "source"), to: textio.Attribute(e, "target"),
		weight: textio.Attribute(e, "weight"), direction: textio.Attribute(e, direction),
	}
}
