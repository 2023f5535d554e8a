package format

import (
	"fmt"
	"html"
	"regexp"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
)

var gmlStart = regexp.MustCompile(`\A(?:\s|#[^\r\n]*[\r\n]|[A-Za-z]+\s+(?:"[^"]*"|[\d.]+\s))*graph\s*\[`)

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

func readGML(in *input) (*sink, error) {
	lines := in.Lines
	tokens, d := gmlTokens{lines: lines}, newDeclared()
	var open []string
	var values map[string]string
	graphs := 0
	step := func(key string) error {
		if key == "]" && len(open) > 0 {
			closed := open[len(open)-1]
			if open = open[:len(open)-1]; len(open) == 1 && closed == "node" {
				return d.addNode(values["id"], values)
			} else if len(open) == 1 && closed == "edge" {
				return d.addEdge(declaredEdge{line: tokens.Number, from: values["source"], to: values["target"], weight: weightAmong(values)})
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
		case len(open) == 1 && key == "directed":
			d.directed = meansDirected(value)
		case len(open) == 2:
			values[key] = html.UnescapeString(strings.TrimPrefix(value, `"`))
		}
		return nil
	}
	for key, ok := tokens.next(); ok; key, ok = tokens.next() {
		if err := step(key); err != nil && lines.Err() == nil {
			return nil, lines.Wrap(tokens.Number, err)
		}
	}
	if lines.Err() != nil {
		return nil, lines.Err()
	}
	if len(open) > 0 {
		return nil, lines.Errorf(tokens.Number, "the file ends inside %q", open[len(open)-1])
	}
	return d.build(in)
}
