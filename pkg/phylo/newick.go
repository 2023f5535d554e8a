package phylo

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/files/textio"
)

const newickMarks = "()[]':;,"

// unwrap joins a label that a long line's wrapping has cut.
var unwrap = strings.NewReplacer("\n", "", "\r", "").Replace

// Newick returns t as one line that ends in a semicolon. Supports are written as the
// labels of inner nodes.
func (t *Tree) Newick() string {
	var text strings.Builder
	var write func(*Tree)
	write = func(node *Tree) {
		for i, child := range node.Children {
			text.WriteByte("(,"[min(i, 1)])
			write(child)
		}
		if len(node.Children) > 0 {
			text.WriteByte(')')
		}
		switch {
		case node.Label == "" && node.Support != nil:
			text.WriteString(strconv.FormatFloat(*node.Support, 'g', 4, 64))
		// To strict readers a bare underscore is a space.
		case strings.ContainsAny(node.Label, newickMarks+`_"`) || strings.ContainsFunc(node.Label, isSpaceOrControl):
			text.WriteString("'" + strings.ReplaceAll(node.Label, "'", "''") + "'")
		default:
			text.WriteString(node.Label)
		}
		if node.Length != nil {
			text.WriteString(":" + strconv.FormatFloat(*node.Length, 'g', 10, 64))
		}
	}
	write(t)
	return text.String() + ";"
}

// isSpaceOrControl covers what a reader may skip outside quotes.
func isSpaceOrControl(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) }

// ReadNewick reads the first tree in a file. Underscores stay as they are. A number that
// labels an inner node, or stands in brackets after its branch length, is its support.
func ReadNewick(ctx context.Context, r io.Reader, name string) (*Tree, error) {
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return nil, err
	}
	content, err := io.ReadAll(io.LimitReader(source, textio.MaxLine+1))
	if err == nil && len(content) > textio.MaxLine {
		err = fmt.Errorf("larger than the limit of %d MiB for a tree", textio.MaxLine>>20)
	}
	if err != nil {
		return nil, source.Wrap(0, err)
	}
	p := &newickParser{text: string(content)}
	if stray := p.word(); p.peek() == '(' && stray != "" {
		source.Note("ignored %.40q before the tree", stray)
	} else {
		p.at = 0
	}
	tree, err := p.node(0)
	if err == nil && (len(tree.Children) == 0 || p.peek() != ';') {
		err = errors.New("expected a Newick tree in parentheses that ends with a semicolon")
	}
	if err != nil {
		return nil, source.Wrap(1+strings.Count(p.text[:p.at], "\n"), err)
	}
	p.at++
	if p.peek() != 0 {
		source.Note("only the first tree was read")
	}
	return tree, nil
}

type newickParser struct {
	text    string
	at      int
	comment string // the last one skipped
}

// peek skips spaces and comments, and returns the next byte, or 0 at the end.
func (p *newickParser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		c := p.text[p.at]
		if c == '[' {
			comment, _, closed := strings.Cut(p.text[p.at+1:], "]")
			if !closed {
				return c
			}
			p.comment, p.at = comment, p.at+len(comment)+1
		} else if c > ' ' {
			return c
		}
	}
	return 0
}

func (p *newickParser) word() string {
	p.peek()
	start := p.at
	for p.at < len(p.text) && !strings.Contains(newickMarks, p.text[p.at:p.at+1]) {
		p.at++
	}
	return strings.TrimSpace(unwrap(p.text[start:p.at]))
}

func (p *newickParser) quoted() (string, error) {
	var label strings.Builder
	for p.at < len(p.text) && p.text[p.at] == '\'' {
		part, _, closed := strings.Cut(p.text[p.at+1:], "'")
		if !closed {
			return "", errors.New("a quoted label is never closed")
		}
		p.at += len(part) + 2
		label.WriteString("'" + part)
	}
	return unwrap(label.String()[1:]), nil
}

func finite(text string) *float64 {
	if value, err := strconv.ParseFloat(text, 64); err == nil && !math.IsNaN(value) && !math.IsInf(value, 0) {
		return &value
	}
	return nil
}

func (p *newickParser) node(depth int) (t *Tree, err error) {
	if depth > 10*textio.MaxDepth {
		return nil, fmt.Errorf("nested deeper than the limit of %d", 10*textio.MaxDepth)
	}
	t = &Tree{}
	if p.peek() == '(' {
		for more := true; more; more = p.peek() == ',' {
			p.at++
			child, err := p.node(depth + 1)
			if err != nil {
				return nil, err
			}
			t.Children = append(t.Children, child)
		}
		if p.peek() != ')' {
			return nil, fmt.Errorf("expected a comma or a closing parenthesis, found %.20q", p.text[p.at:])
		}
		p.at++
	}
	if p.peek() == '\'' {
		if t.Label, err = p.quoted(); err != nil {
			return nil, err
		}
	} else if t.Label = p.word(); len(t.Children) > 0 && finite(t.Label) != nil {
		t.Label, t.Support = "", finite(t.Label)
	}
	if p.peek() == ':' {
		p.at++
		length := p.word()
		if t.Length = finite(length); t.Length == nil {
			return nil, fmt.Errorf("expected a branch length, found %.20q", length)
		}
		p.comment = ""
		if p.peek(); len(t.Children) > 0 && t.Support == nil {
			t.Support = finite(p.comment)
		}
	}
	return t, nil
}
