package format

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph/formats/dot"
	"gonum.org/v1/gonum/graph/formats/dot/ast"

	"github.com/graal-go/graal/internal/files/textio"
)

var (
	dotStart = regexp.MustCompile(`\A(?:\s|(?:#|//).*\n|/\*(?s:.*?)\*/)*(?i:strict\s+)?(?i:(?:di)?graph)\s*(?:"[^"]*"|[^\s{\[]+)?\s*\{`)
	dotPlace = regexp.MustCompile(`^(\d+):\d+: error: `)
)

func readDOT(in *input) (*sink, error) {
	text, err := in.whole()
	if err != nil {
		return nil, err
	}
	file, err := dot.ParseBytes(text)
	if err != nil {
		line := 0
		if found := dotPlace.FindStringSubmatch(err.Error()); found != nil {
			line, _ = strconv.Atoi(found[1])
		}
		return nil, in.Errorf(line, "not well-formed DOT: %.200s", dotPlace.ReplaceAllString(err.Error(), ""))
	}
	if len(file.Graphs) > 1 {
		return nil, in.Wrap(0, errSecondGraph)
	}
	w := dotWalker{declared: newDeclared()}
	w.directed = file.Graphs[0].Directed
	if _, err := w.statements(file.Graphs[0].Stmts); err != nil {
		return nil, in.Wrap(0, err)
	}
	return w.build(in)
}

type dotWalker struct {
	*declared
	depth int
}

var dotEscapes = strings.NewReplacer(`\"`, `"`, "\\\r\n", "", "\\\n", "")

func unquoteDOT(id string) string {
	if len(id) > 1 && id[0] == '"' {
		return dotEscapes.Replace(id[1 : len(id)-1])
	}
	return id
}

// statements declares the nodes and edges, and returns the nodes that were mentioned.
func (w *dotWalker) statements(list []ast.Stmt) (ids []string, err error) {
	if w.depth++; w.depth > textio.MaxDepth {
		return nil, fmt.Errorf("nested deeper than the limit of %d", textio.MaxDepth)
	}
	defer func() { w.depth-- }()
	for _, statement := range list {
		var own []string
		switch s := statement.(type) {
		case *ast.NodeStmt:
			own, err = w.node(s)
		case *ast.EdgeStmt:
			own, err = w.chain(s)
		case *ast.Subgraph:
			own, err = w.statements(s.Stmts)
		}
		if err != nil {
			return nil, err
		}
		if w.depth > 1 {
			ids = append(ids, own...)
		}
	}
	slices.Sort(ids)
	return slices.Compact(ids), nil
}

func (w *dotWalker) node(s *ast.NodeStmt) ([]string, error) {
	ids, err := w.vertex(s.Node)
	for _, attribute := range s.Attrs {
		// \N stands for the id, and <...> is a drawing.
		if value := unquoteDOT(attribute.Val); err == nil && value != `\N` && !strings.HasPrefix(attribute.Val, "<") {
			w.nodes[ids[0]][unquoteDOT(attribute.Key)] = value
		}
	}
	return ids, err
}

func (w *dotWalker) vertex(v ast.Vertex) ([]string, error) {
	node, ok := v.(*ast.Node)
	if !ok {
		return w.statements(v.(*ast.Subgraph).Stmts)
	}
	id := unquoteDOT(node.ID)
	if w.nodes[id] != nil {
		return []string{id}, nil
	}
	return []string{id}, w.addNode(id, map[string]string{})
}

// chain adds a -- b -- {c d}.
func (w *dotWalker) chain(s *ast.EdgeStmt) ([]string, error) {
	from, err := w.vertex(s.From)
	mentioned := slices.Clone(from)
	attributes := map[string]string{}
	for _, attribute := range s.Attrs {
		attributes[unquoteDOT(attribute.Key)] = unquoteDOT(attribute.Val)
	}
	edge := declaredEdge{weight: weightAmong(attributes)}
	if attributes["dir"] == "none" || attributes["dir"] == "both" {
		edge.direction = "undirected"
	}
	for e := s.To; e != nil && err == nil; e = e.To {
		var to []string
		if to, err = w.vertex(e.Vertex); err == nil {
			err = checkSize(0, len(w.edges)+len(from)*len(to))
		}
		for i := 0; i < len(from)*len(to) && err == nil; i++ {
			edge.from, edge.to = from[i/len(to)], to[i%len(to)]
			err = w.addEdge(edge)
		}
		from, mentioned = to, append(mentioned, to...)
	}
	return mentioned, err
}
