package page

import (
	"fmt"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/graal-go/graal/pkg/protein"
)

const textWidth = 100

type textPage struct{ strings.Builder }

// paragraph wraps text after a lead, under which further lines are indented. A control character in a
// user's file becomes a space, so that it cannot steer the terminal.
func (t *textPage) paragraph(lead, text string) {
	words := strings.FieldsFunc(text, func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) })
	if len(words) == 0 {
		return
	}
	line := lead + words[0]
	for _, word := range words[1:] {
		if utf8.RuneCountInString(line+word) >= textWidth {
			fmt.Fprintln(t, line)
			line = strings.Repeat(" ", len(lead)) + word
		} else {
			line += " " + word
		}
	}
	fmt.Fprintln(t, line)
}

func (t *textPage) section(heading, opening string, rows []labelled) {
	fmt.Fprintf(t, "\n%s\n", heading)
	t.paragraph("  ", opening)
	for _, row := range rows {
		t.paragraph(fmt.Sprintf("  %-11s", row.Label), row.Text.String())
	}
}

func (t *textPage) related(r related) {
	t.paragraph("  ", r.Verdict)
	for _, c := range r.Candidates {
		name := strings.TrimSuffix(c.Protein.Text+": "+c.Description, ": ")
		if r.HitsOnly {
			t.paragraph(fmt.Sprintf("  %5s bits  ", c.Bits), fmt.Sprintf("%s (%s identical over %s, E = %s)", name, c.Identity, c.Coverage, c.EValue))
		} else {
			t.paragraph(fmt.Sprintf("  %5s  ", c.Probability), name)
		}
	}
	t.paragraph("  ", r.Conserved)
}

// suggestion has only the first voter's first statement. The HTML page has the others.
func (t *textPage) suggestion(s suggestion) {
	name := s.Name
	if s.Unchecked {
		name += "*"
	}
	t.paragraph(fmt.Sprintf("  %5s  ", s.Probability), fmt.Sprintf("%s (%s, %s)", name, s.Aspect, s.Term.Text))
	why := s.Why
	if s.Voters != nil && s.Voters[0].Statements != nil {
		first, stated := s.Voters[0], s.Voters[0].Statements[0]
		sources := []string{stated.Evidence}
		for _, reference := range stated.References {
			sources = append(sources, reference.Text)
		}
		why += fmt.Sprintf(" %s of %s (%s) has %s", first.Protein.Text, first.Species, first.Role, stated.Term.Text)
		why += strings.TrimSuffix(" ["+strings.Trim(strings.Join(sources, ", "), ", ")+"]", " []") + "."
	}
	t.paragraph(strings.Repeat(" ", 11), why)
}

// WriteText writes the profiles for a terminal.
func WriteText(w io.Writer, profiles []protein.Profile) error {
	var t textPage
	for i, p := range profiles {
		if i > 0 {
			fmt.Fprintf(&t, "\n%s\n\n", strings.Repeat("-", textWidth))
		}
		v := newView(p)
		t.paragraph("", strings.TrimSuffix(fmt.Sprintf("%s %s: %s", v.Title, v.Species, v.Description), ": "))
		t.paragraph("  ", v.Answer)
		t.paragraph("  ", v.Names+" "+v.Interactions)
		if v.Known != nil {
			t.section("Already known", "", v.Known)
		}
		t.section(v.RelatedHeading, v.Given, nil)
		for _, r := range v.Related {
			t.related(r)
		}
		t.section(v.NewHeading(), strings.Join(v.Reasons, " "), nil)
		for _, s := range v.New {
			t.suggestion(s)
		}
		for _, caveat := range v.Caveats {
			t.paragraph("  ", caveat)
		}
		if v.Rule != "" {
			t.section("The paper's rule", v.Rule, v.ByRule)
		}
		if v.Sequence != nil {
			t.section("The sequence", "", nil)
		}
		for _, line := range v.Sequence {
			t.paragraph("  ", line)
		}
		if v.Releases != "" {
			t.section("What this rests on", v.Releases, nil)
		}
	}
	_, err := io.WriteString(w, t.String())
	return err
}
