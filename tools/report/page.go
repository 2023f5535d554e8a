package main

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"html"
	"html/template"
	"regexp"
	"slices"
	"strings"
)

// page is what the front page needs of a notebook.
type page struct {
	Name, Title string
	Claims      []claim
	// Sentence and Picture are the first of the cell with the tag "summary", or else of the notebook.
	Sentence   string
	Picture    template.URL
	Synthetic  string // the warning, if the page has made-up data
	Mixed      bool   // it has the user's files too
	Provenance template.HTML

	group, cacheWarning string
	showsCode           bool     // unfolded
	results             []string // its tables and findings, as plain text
}

type claim struct{ Says, Found, Verdict string }

// Class names the verdict for the style sheet.
func (c claim) Class() string { return strings.ReplaceAll(c.Verdict, " ", "-") }

// joined returns a notebook's text, which is a string or a list of lines.
func joined(value any) (text string) {
	lines, _ := value.([]any)
	for _, line := range append(lines, value) {
		part, _ := line.(string)
		text += part
	}
	return text
}

// field follows keys into nested objects, and is nil where there is none.
func field(value any, keys ...string) any {
	for _, key := range keys {
		object, _ := value.(map[string]any)
		value = object[key]
	}
	return value
}

var (
	tags     = regexp.MustCompile(`<[^>]*>`)
	cellEnds = regexp.MustCompile(`</t[dh]><t[dh][^>]*>`)
	spans    = regexp.MustCompile(`<span>([^<]*)</span>`)
	picture  = regexp.MustCompile(`data:image/(?:png|svg\+xml);base64,[A-Za-z0-9+/=]+`)
	scripts  = regexp.MustCompile(`(?s)<script.*?</script>`)
)

func plain(markup string) string { return html.UnescapeString(tags.ReplaceAllString(markup, "")) }

// read takes in an executed notebook, and returns it without its spent progress bars.
func (p *page) read(content []byte) ([]byte, error) {
	var notebook map[string]any
	if err := json.Unmarshal(content, &notebook); err != nil {
		return nil, err
	}
	p.group = joined(field(notebook, "metadata", "graal", "group"))
	cells, _ := notebook["cells"].([]any)
	for _, c := range cells {
		cell, _ := c.(map[string]any)
		if heading, ok := strings.CutPrefix(joined(cell["source"]), "# "); ok && p.Title == "" {
			p.Title, _, _ = strings.Cut(heading, "\n")
		}
		if own, _ := field(cell, "metadata", "tags").([]any); slices.Contains(own, "summary") {
			p.Sentence, p.Picture = "", ""
		}
		if outputs, ok := cell["outputs"].([]any); ok {
			cell["outputs"] = slices.DeleteFunc(outputs, func(output any) bool { return !p.take(output) })
		}
	}
	p.Sentence = cmp.Or(joined(field(notebook, "metadata", "graal", "sentence")), p.Sentence)
	p.showsCode = field(notebook, "metadata", "graal", "code") == "open"
	if p.Title == "" || p.Provenance == "" {
		return nil, errors.New("a notebook of the report needs a title and a call of notebook.Provenance")
	}
	var cleaned bytes.Buffer
	encoder := json.NewEncoder(&cleaned)
	encoder.SetIndent("", " ")
	encoder.SetEscapeHTML(false)
	err := encoder.Encode(notebook)
	return cleaned.Bytes(), err
}

// take notes what an output says, and reports whether it is worth keeping.
func (p *page) take(output any) bool {
	value := field(output, "data", "text/html")
	markup := scripts.ReplaceAllString(joined(value), "")
	text, sentence := plain(markup), ""
	switch parts := spans.FindAllStringSubmatch(markup, -1); {
	case strings.HasPrefix(markup, `<p class="graal-finding`):
		sentence = text
	case strings.HasPrefix(markup, `<p class="graal-claim`) && len(parts) == 3:
		sentence = html.UnescapeString(parts[1][1])
		p.Claims = append(p.Claims, claim{html.UnescapeString(parts[0][1]), sentence, html.UnescapeString(parts[2][1])})
	case strings.HasPrefix(markup, `<div class="graal-table`):
		p.results = append(p.results, strings.TrimSpace(plain(cellEnds.ReplaceAllString(markup, "\t"))))
	case strings.HasPrefix(markup, `<p class="graal-synthetic`):
		p.Synthetic = text
	case strings.HasPrefix(markup, `<p class="graal-own`):
		p.Mixed = true
	case strings.HasPrefix(markup, `<details class="graal-provenance`):
		p.Provenance = template.HTML(markup) // package notebook has escaped its contents
	case strings.HasPrefix(markup, `<p class="graal-uncached`):
		p.cacheWarning = text
	}
	if sentence != "" {
		p.results = append(p.results, sentence)
	}
	if p.Sentence == "" {
		p.Sentence = sentence
	}
	if image := joined(field(output, "data", "image/png")); image != "" {
		markup = "data:image/png;base64," + strings.ReplaceAll(image, "\n", "")
	}
	if p.Picture == "" {
		p.Picture = template.URL(picture.FindString(strings.ReplaceAll(markup, "&#43;", "+"))) // the pattern admits only an image
	}
	return value == nil || joined(value) != "" && !strings.HasPrefix(markup, "<progress")
}
