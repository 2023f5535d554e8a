package format

import (
	"context"
	"io"
	"strings"

	"github.com/graal-go/graal/pkg/ontology"
)

// ReadOntology reads an OBO file, with its is_a and part_of links.
func ReadOntology(ctx context.Context, r io.Reader, name string, o Options) (*ontology.Ontology, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	lines := source.Lines()
	var definitions []ontology.Definition
	var release, namespace, stanza string
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		text := strings.TrimSpace(line.Text)
		tag, value, tagged := strings.Cut(text, ":")
		value = strings.TrimSpace(value)
		switch {
		case text == "" || text[0] == '!':
		case text[0] == '[':
			if stanza = text; stanza == "[Term]" {
				definitions = append(definitions, ontology.Definition{Namespace: namespace, Line: line.Number})
			}
		case !tagged || strings.ContainsAny(tag, " \t<"):
			return nil, source.Errorf(line.Number, "expected \"tag: value\" as in an OBO ontology, found %.60q", text)
		case stanza == "[Term]":
			define(&definitions[len(definitions)-1], tag, value)
		case stanza != "":
		case tag == "data-version", tag == "date" && release == "":
			release = value
		case tag == "default-namespace":
			namespace = value
		}
	}
	if lines.Err() != nil {
		return nil, lines.Err()
	}
	if len(definitions) == 0 {
		return nil, source.Errorf(0, "no [Term] was found, so this is not an OBO ontology")
	}
	for _, d := range definitions {
		if d.ID == "" {
			return nil, source.Errorf(d.Line, "a term has no id")
		}
	}
	terms, dangling, err := ontology.New(release, definitions)
	if dangling > 0 {
		source.Note("dropped %d link(s) to terms that are not in the file", dangling)
	}
	return terms, source.Wrap(0, err)
}

func define(d *ontology.Definition, tag, value string) {
	word := func(text string) string {
		if end := strings.IndexAny(text, " \t!{"); end >= 0 {
			return text[:end]
		}
		return text
	}
	switch tag {
	case "id":
		d.ID = word(value)
	case "name":
		d.Name = value
	case "namespace":
		d.Namespace = word(value)
	case "alt_id":
		d.AltIDs = append(d.AltIDs, word(value))
	case "is_a":
		d.Parents = append(d.Parents, word(value))
	case "relationship":
		if target, ok := strings.CutPrefix(value, "part_of "); ok {
			d.Parents = append(d.Parents, word(strings.TrimSpace(target)))
		}
	case "is_obsolete":
		d.Obsolete = word(value) == "true"
	case "replaced_by":
		d.ReplacedBy = append(d.ReplacedBy, word(value))
	}
}
