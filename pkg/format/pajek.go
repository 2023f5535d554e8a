package format

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

// pajekReader holds the section that the reading is in.
type pajekReader struct {
	*declared
	section   string
	matrixRow int
	firstMode int // of a two-mode network, the number of nodes of the first kind
}

func readPajek(in *input) (*sink, error) {
	p := pajekReader{declared: newDeclared()}
	for line, ok := in.Next(); ok; line, ok = in.Next() {
		var err error
		switch r := splitRow(line, textio.Blanks); {
		case len(r.fields) == 0 || strings.ContainsAny(strings.TrimSpace(line.Text + "x")[:1], "%#"):
		case strings.HasPrefix(r.at(0), "*"):
			err = p.startSection(r)
		default:
			err = p.read(r)
		}
		if err != nil {
			return nil, in.Wrap(line.Number, err)
		}
	}
	if in.Err() != nil {
		return nil, in.Err()
	}
	return p.build(in)
}

func (p *pajekReader) startSection(r row) error {
	section := strings.ToLower(r.at(0))
	switch {
	case section == "*network" && len(p.nodes) > 0:
		return errSecondGraph
	case section == "*vertices" && len(p.nodes) > 0:
		section = "*values" // of a project's partition or vector
	case section == "*vertices":
		n, err := strconv.Atoi(r.at(1))
		if err != nil || n < 1 {
			return errors.New("expected the number of vertices")
		}
		if err := checkSize(n, 0); err != nil {
			return err
		}
		for v := range n {
			p.nodes[strconv.Itoa(v+1)] = nil
		}
		p.firstMode, _ = strconv.Atoi(r.at(2))
	}
	p.section, p.matrixRow = section, 0
	return nil
}

func (p *pajekReader) read(r row) (err error) {
	switch p.section {
	case "*vertices":
		if _, ok := p.nodes[r.at(0)]; !ok {
			return fmt.Errorf("expected a vertex's number from 1 to %d, found %.40q", len(p.nodes), r.at(0))
		}
		p.nodes[r.at(0)] = map[string]string{"label": r.at(1)}
	case "*edges", "*arcs":
		return p.link(r.line, r.at(0), r.at(1), r.at(2))
	case "*edgeslist", "*arcslist":
		for i := 1; i < len(r.fields) && err == nil; i++ {
			err = p.link(r.line, r.at(0), r.at(i), "")
		}
	case "*matrix":
		if p.matrixRow++; len(r.fields) != len(p.nodes)-p.firstMode || !all(r.fields, isNumber) {
			return fmt.Errorf("expected %d numbers in a row of the matrix", len(p.nodes)-p.firstMode)
		}
		for i := 0; i < len(r.fields) && err == nil; i++ {
			if !isZero(r.at(i)) {
				err = p.link(r.line, strconv.Itoa(p.matrixRow), strconv.Itoa(p.firstMode+i+1), r.at(i))
			}
		}
	}
	return err
}

// link adds an edge, which is directed in a section of arcs.
func (p *pajekReader) link(line int, from, to, weight string) error {
	isArc := strings.HasPrefix(p.section, "*arcs")
	return p.addEdge(declaredEdge{line, from, to, weight, strconv.FormatBool(isArc)})
}
