package format

import (
	"encoding/xml"
	"errors"
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/textio"
	"github.com/graal-go/graal/pkg/network"
)

// nameKeys are the attributes that may hold a node's name, best first.
var nameKeys = []string{"name", "label", "shared name"}

// declared is a graph whose edges refer to node ids, as in GraphML and GML.
type declared struct {
	nodes map[string]map[string]string // id -> name key -> name
	edges []declaredEdge
}

type declaredEdge struct {
	line     int
	from, to string
}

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

// build names the nodes by the first key that tells them all apart, or else by id.
func (d *declared) build(source *textio.Source, o Options, b *network.Builder) error {
	name := func(id string) string { return id }
	for _, key := range nameKeys {
		distinct := map[string]bool{}
		for _, names := range d.nodes {
			distinct[names[key]] = true
		}
		delete(distinct, "")
		if len(distinct) == len(d.nodes) && !o.IDs {
			name = func(id string) string { return d.nodes[id][key] }
			break
		}
		if len(distinct) > 0 && !o.IDs {
			source.Note("the nodes' %q is not used, since it is missing or repeated for some", key)
		}
	}
	for id := range d.nodes {
		b.AddNode(name(id))
	}
	for _, e := range d.edges {
		for _, id := range []string{e.from, e.to} {
			if _, ok := d.nodes[id]; !ok {
				return source.Errorf(e.line, "an edge refers to the node %q, which is not declared", id)
			}
		}
		b.AddEdge(name(e.from), name(e.to))
	}
	return nil
}

var errSecondGraph = errors.New("the file holds more than one graph; save them apart")

func readGraphML(source *textio.Source, o Options, b *network.Builder) error {
	x, d := textio.NewXML(source), declared{nodes: map[string]map[string]string{}}
	keys, graphs := map[string]string{}, 0
	var current map[string]string
	nodeDepth := 0
	err := x.Each(func(e xml.StartElement) error {
		switch e.Name.Local {
		case "key":
			keys[textio.Attribute(e, "id")] = strings.ToLower(textio.Attribute(e, "attr.name"))
		case "graph":
			if current = nil; x.Depth == 2 {
				if graphs++; graphs > 1 {
					return errSecondGraph
				}
			}
		case "node":
			current, nodeDepth = map[string]string{}, x.Depth
			return d.addNode(textio.Attribute(e, "id"), current)
		case "edge":
			current = nil
			return d.addEdge(x.Line(), textio.Attribute(e, "source"), textio.Attribute(e, "target"))
		case "hyperedge":
			return errors.New("hyperedges cannot be read")
		case "data":
			own := current != nil && x.Depth == nodeDepth+1
			text, err := x.Text()
			if key := keys[textio.Attribute(e, "key")]; own && slices.Contains(nameKeys, key) {
				current[key] = text
			}
			return err
		}
		return nil
	})
	if err != nil {
		return source.Wrap(x.Line(), err)
	}
	return d.build(source, o, b)
}

// gmlTokens yields words, brackets, and strings with their opening quote.
type gmlTokens struct {
	lines *textio.Lines
	textio.Line
}

func (t *gmlTokens) next() (string, bool) {
	for {
		if t.Text = strings.TrimSpace(t.Text); t.Text != "" && t.Text[0] != '#' {
			break
		}
		line, ok := t.lines.Next()
		if !ok {
			return "", false
		}
		t.Line = line
	}
	end := max(1, strings.IndexAny(t.Text+" ", " \t[]"))
	token, rest := t.Text[:end], t.Text[end:]
	switch t.Text[0] {
	case '[', ']':
		token, rest = t.Text[:1], t.Text[1:]
	case '"':
		var text strings.Builder
		text.WriteByte('"')
		for t.Text = t.Text[1:]; !strings.Contains(t.Text, `"`); {
			text.WriteString(t.Text + " ")
			line, ok := t.lines.Next()
			if !ok || text.Len() > textio.MaxLine {
				return "", false
			}
			t.Line = line
		}
		token, rest, _ = strings.Cut(t.Text, `"`)
		token = text.String() + token
	}
	t.Text = rest
	return token, true
}

func readGML(lines *textio.Lines, o Options, b *network.Builder) error {
	tokens, d := gmlTokens{lines: lines}, declared{nodes: map[string]map[string]string{}}
	var open []string
	var values map[string]string
	graphs := 0
	step := func(key string) error {
		if key == "]" && len(open) > 0 {
			closed := open[len(open)-1]
			if open = open[:len(open)-1]; len(open) == 1 && closed == "node" {
				return d.addNode(values["id"], values)
			} else if len(open) == 1 && closed == "edge" {
				return d.addEdge(tokens.Number, values["source"], values["target"])
			}
			return nil
		}
		value, ok := tokens.next()
		switch {
		case !ok || value == "]" || strings.ContainsAny(key[:1], `[]"`):
			return fmt.Errorf("expected a key and its value at %.40q", key)
		case value == "[":
			if open = append(open, key); len(open) > textio.MaxDepth {
				return fmt.Errorf("nested deeper than the limit of %d", textio.MaxDepth)
			}
			if len(open) == 2 {
				values = map[string]string{}
			} else if len(open) == 1 && key == "graph" {
				if graphs++; graphs > 1 {
					return errSecondGraph
				}
			}
		case len(open) == 2:
			values[key] = html.UnescapeString(strings.TrimPrefix(value, `"`))
		}
		return nil
	}
	for key, ok := tokens.next(); ok; key, ok = tokens.next() {
		if err := step(key); err != nil && lines.Err() == nil {
			return lines.Wrap(tokens.Number, err)
		}
	}
	if lines.Err() != nil {
		return lines.Err()
	}
	if len(open) > 0 {
		return lines.Errorf(tokens.Number, "the file ends inside %q", open[len(open)-1])
	}
	return d.build(lines.Source, o, b)
}
