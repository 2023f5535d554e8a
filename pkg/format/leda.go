package format

import (
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

func readLEDA(in *input) (*sink, error) {
	to := in.newSink()
	return to, addLEDA(in.Lines, to)
}

func addLEDA(lines *textio.Lines, to *sink) error {
	var line textio.Line
	directed := false
	next := func() bool {
		for {
			read, ok := lines.Next()
			if !ok {
				return false
			}
			if read.Text = strings.TrimSpace(read.Text); read.Text != "" && read.Text[0] != '#' {
				line = read
				return true
			}
		}
	}
	expected := func(what string, got bool) error {
		if lines.Err() != nil {
			return lines.Err()
		}
		if !got {
			return lines.Errorf(line.Number, "the file ends before %s", what)
		}
		return lines.Errorf(line.Number, "expected %s, found %.60q", what, line.Text)
	}
	count := func(what string) (int, error) {
		got := next()
		if got && (line.Text == "-1" || line.Text == "-2") {
			directed = line.Text == "-1"
			got = next()
		}
		n, err := strconv.Atoi(line.Text)
		if !got || err != nil || n < 0 {
			return 0, expected(what, got)
		}
		return n, nil
	}
	if got := next(); line.Text != "LEDA.GRAPH" || !next() || !next() {
		return expected("LEDA.GRAPH and the node and edge types", got)
	}
	nodes, err := count("the number of nodes")
	if err != nil {
		return err
	}
	if err := checkSize(nodes, 0); err != nil {
		return lines.Wrap(line.Number, err)
	}
	var names []string
	for len(names) < nodes {
		got := next()
		if !got || len(line.Text) < 4 || !strings.HasPrefix(line.Text, "|{") || !strings.HasSuffix(line.Text, "}|") {
			return expected("node "+strconv.Itoa(len(names)+1)+" as |{name}|", got)
		}
		name := line.Text[2 : len(line.Text)-2]
		if name == "" {
			name = strconv.Itoa(len(names) + 1)
		}
		to.addNode(name)
		if to.numNodes() == len(names) {
			return lines.Errorf(line.Number, "a second node is named %q", name)
		}
		names = append(names, name)
	}
	edges, err := count("the number of edges")
	if err != nil {
		return err
	}
	for e := range edges {
		got := next()
		fields := row{fields: strings.Fields(line.Text)}
		u, _ := strconv.Atoi(fields.at(0))
		v, _ := strconv.Atoi(fields.at(1))
		if !got || min(u, v) < 1 || max(u, v) > nodes {
			return expected("edge "+strconv.Itoa(e+1)+" as two node numbers from 1 to "+strconv.Itoa(nodes), got)
		}
		edge := edgeOf(names[u-1], names[v-1], strings.Trim(fields.at(3), "|{}"))
		edge.Directed = directed
		if err := to.add(edge); err != nil {
			return lines.Wrap(line.Number, err)
		}
	}
	if next() {
		return lines.Errorf(line.Number, "more follows the %d edges that the file announces", edges)
	}
	return lines.Err()
}
