package format

import (
	"context"
	"io"
	"regexp"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/pkg/ontology"
)

// oboTerm is a definition whose part_of links are still apart from its is_a links.
type oboTerm struct {
	ontology.Definition
	partOf []string
}

// ReadOntology reads an OBO file, with its is_a and part_of links. A part_of link that
// closes a cycle is dropped.
func ReadOntology(ctx context.Context, r io.Reader, name string, o Options) (*ontology.Ontology, error) {
	in, err := openInput(ctx, r, name, anOntology, o)
	if err != nil {
		return nil, err
	}
	var terms []oboTerm
	var release, namespace, stanza string
	for line, ok := nextOBOLine(in.Lines); ok; line, ok = nextOBOLine(in.Lines) {
		tag, value, tagged := strings.Cut(line.Text, ":")
		value = strings.TrimSpace(value)
		switch {
		case line.Text == "" || line.Text[0] == '!':
		case line.Text[0] == '[':
			if stanza = oboWord(line.Text); stanza == "[Term]" {
				terms = append(terms, oboTerm{Definition: ontology.Definition{Namespace: namespace, Line: line.Number}})
			}
		case !tagged || strings.ContainsAny(tag, " \t<"):
			return nil, in.Errorf(line.Number, "expected \"tag: value\" as in an OBO ontology, found %.60q", line.Text)
		case stanza == "[Term]":
			terms[len(terms)-1].define(tag, value)
		case stanza != "":
		case tag == "data-version", tag == "date" && release == "":
			release = oboText(value)
		case tag == "default-namespace":
			namespace = oboWord(value)
		}
	}
	if in.Err() != nil {
		return nil, in.Err()
	}
	if len(terms) == 0 {
		return nil, in.Errorf(0, "no [Term] was found, so this is not an OBO ontology")
	}
	return linkTerms(in, release, terms)
}

// nextOBOLine trims a line, and joins on those that a backslash continues.
func nextOBOLine(lines *textio.Lines) (textio.Line, bool) {
	line, ok := lines.Next()
	line.Text = strings.TrimSpace(line.Text)
	for (len(line.Text)-len(strings.TrimRight(line.Text, `\`)))%2 == 1 && line.Text[0] != '!' && len(line.Text) < 1<<16 {
		more, _ := lines.Next()
		line.Text = strings.TrimSpace(line.Text[:len(line.Text)-1] + more.Text)
	}
	return line, ok
}

func (t *oboTerm) define(tag, value string) {
	// A link with a gci_ modifier holds only in some context, such as one taxon.
	conditional := func() bool { return strings.Contains(value, "gci_relation=") }
	switch tag {
	case "id":
		t.ID = oboWord(value)
	case "name":
		t.Name = oboText(value)
	case "namespace":
		t.Namespace = oboWord(value)
	case "alt_id":
		t.AltIDs = append(t.AltIDs, oboWord(value))
	case "is_a":
		if !conditional() {
			t.Parents = append(t.Parents, oboWord(value))
		}
	case "relationship":
		if words := strings.Fields(value); len(words) > 1 && (words[0] == "part_of" || words[0] == "BFO:0000050") && !conditional() {
			t.partOf = append(t.partOf, oboWord(words[1]))
		}
	case "subset":
		t.Retired = t.Retired || oboWord(value) == "gocheck_do_not_annotate" || oboWord(value) == "gocheck_obsoletion_candidate"
	case "is_obsolete":
		t.Obsolete = oboWord(value) == "true"
	case "replaced_by":
		t.ReplacedBy = append(t.ReplacedBy, oboWord(value))
	}
}

func oboWord(text string) string {
	if end := strings.IndexAny(text, " \t!{"); end >= 0 {
		text = text[:end]
	}
	return unescapeOBO(text)
}

// oboTrailer matches the modifiers and the comment after a value. Chemical names have
// braces too, but no key= inside.
var oboTrailer = regexp.MustCompile(`(?:\s+\{\s*[\w:/#.-]+\s*=(?:"(?:[^"\\]|\\.)*"|[^"}])*\})?(?:\s+!.*)?$`)

func oboText(value string) string {
	if strings.ContainsAny(value, "{!") {
		value = value[:oboTrailer.FindStringIndex(value)[0]]
	}
	return unescapeOBO(value)
}

var oboEscape = regexp.MustCompile(`\\.`)

// unescapeOBO makes a space of \n and \t too, since a name has to fit in a table's cell.
func unescapeOBO(text string) string {
	if !strings.Contains(text, `\`) {
		return text
	}
	return oboEscape.ReplaceAllStringFunc(text, func(escape string) string {
		if strings.Contains("ntW", escape[1:]) {
			return " "
		}
		return escape[1:]
	})
}
