package format

import (
	"errors"
	"fmt"

	"github.com/graal-go/graal/pkg/network"
)

// nameKeys are the attributes that may hold a node's name, best first.
var nameKeys = []string{"name", "label", "shared name"}

var errSecondGraph = errors.New("the file holds more than one graph; save them apart")

// declared is a graph whose edges refer to node ids, as in GraphML and most documents.
type declared struct {
	nodes map[string]map[string]string // id -> name key -> name
	edges []declaredEdge
}

type declaredEdge struct {
	line     int
	from, to string
}

func newDeclared() *declared { return &declared{nodes: map[string]map[string]string{}} }

func (d *declared) addNode(id string, names map[string]string) error {
	if _, twice := d.nodes[id]; twice || id == "" {
		return fmt.Errorf("a node's id %q is missing or used twice", id)
	}
	d.nodes[id] = names
	return checkSize(len(d.nodes), 0)
}

func (d *declared) addEdge(line int, from, to string) error {
	d.edges = append(d.edges, declaredEdge{line, from, to})
	return checkSize(0, len(d.edges))
}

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
func (d *declared) build(in *input) (*network.Builder, error) {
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
	b := new(network.Builder)
	for id := range d.nodes {
		b.AddNode(name(id))
	}
	for _, e := range d.edges {
		for _, id := range []string{e.from, e.to} {
			if _, ok := d.nodes[id]; !ok {
				return nil, in.Errorf(e.line, "an edge refers to the node %q, which is not declared", id)
			}
		}
		b.AddEdge(name(e.from), name(e.to))
	}
	return b, nil
}
