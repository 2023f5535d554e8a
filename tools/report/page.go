package main

import (
	"bytes"
	_ "embed"
	"encoding/json"
	"errors"
	"html"
	"html/template"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/internal/version"
)

// page is what the front page needs of a notebook.
type page struct {
	Name, Title string
	Findings    []string
	Synthetic   string // the warning, if the page has made-up data
	Provenance  template.HTML
}

// joined returns a notebook's text, which is a string or a list of lines.
func joined(value any) (text string) {
	lines, _ := value.([]any)
	for _, line := range append(lines, value) {
		part, _ := line.(string)
		text += part
	}
	return text
}

var tags = regexp.MustCompile(`<[^>]*>`)

// read takes in an executed notebook, and returns it without its spent progress bars.
func (p *page) read(content []byte) ([]byte, error) {
	var notebook map[string]any
	if err := json.Unmarshal(content, &notebook); err != nil {
		return nil, err
	}
	cells, _ := notebook["cells"].([]any)
	for _, c := range cells {
		cell, _ := c.(map[string]any)
		if heading, ok := strings.CutPrefix(joined(cell["source"]), "# "); ok && p.Title == "" {
			p.Title, _, _ = strings.Cut(heading, "\n")
		}
		if outputs, ok := cell["outputs"].([]any); ok {
			cell["outputs"] = slices.DeleteFunc(outputs, func(output any) bool { return !p.take(output) })
		}
	}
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
	fields, _ := output.(map[string]any)
	bundle, _ := fields["data"].(map[string]any)
	value, isHTML := bundle["text/html"]
	markup := joined(value)
	text := html.UnescapeString(tags.ReplaceAllString(markup, ""))
	switch {
	case strings.HasPrefix(markup, `<p class="graal-finding`):
		p.Findings = append(p.Findings, text)
	case strings.HasPrefix(markup, `<p class="graal-synthetic`):
		p.Synthetic = text
	case strings.HasPrefix(markup, `<details class="graal-provenance`):
		p.Provenance = template.HTML(markup) // package notebook has escaped its contents
	}
	return !isHTML || markup != "" && !strings.HasPrefix(markup, "<progress")
}

//go:embed site.html
var siteTemplate string

var (
	notebookLink = regexp.MustCompile(`href="(\d\d-[a-z-]+)\.ipynb"`)
	codeBlock    = regexp.MustCompile(`(?s)<div class=" ?highlight[^"]*"><pre>.*?</pre></div>`)
)

func writeSite(dir, fragments string, pages []*page) error {
	site := template.Must(template.New("").Parse(siteTemplate))
	if err := os.MkdirAll(dir, 0o755); err != nil {
		return err
	}
	write := func(name, layout string, values map[string]any) error {
		return atomicfile.Write(filepath.Join(dir, name+".html"), func(w io.Writer) error { return site.ExecuteTemplate(w, layout, values) })
	}
	for _, p := range pages {
		body, err := os.ReadFile(filepath.Join(fragments, p.Name+".html"))
		if err != nil {
			return err
		}
		body = notebookLink.ReplaceAll(body, []byte(`href="$1.html"`))
		body = codeBlock.ReplaceAll(body, []byte(`<details><summary>Code</summary>$0</details>`))
		if err := write(p.Name, "notebook", map[string]any{"Title": p.Title, "Synthetic": p.Synthetic, "Body": template.HTML(body)}); err != nil {
			return err
		}
	}
	values := map[string]any{"Title": "graal report", "Pages": pages, "Version": version.Number}
	if at := slices.IndexFunc(pages, func(p *page) bool { return p.Synthetic != "" }); at >= 0 {
		values["Synthetic"] = pages[at].Synthetic
	}
	return write("index", "index", values)
}
