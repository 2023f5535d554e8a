package main

import (
	_ "embed"
	"html/template"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/version"
)

// section is a group of pages on the front page. A notebook names its own under graal.group in its metadata.
type section struct {
	key, Title string
	Pages      []*page
}

func sections(pages []*page) []section {
	all := []section{{key: "use", Title: "Use it"}, {key: "paper", Title: "The paper"}, {key: "trust", Title: "How far to trust it"}, {Title: "Other pages"}}
	for _, p := range pages {
		at := slices.IndexFunc(all, func(s section) bool { return s.key == p.group || s.key == "" })
		all[at].Pages = append(all[at].Pages, p)
	}
	return slices.DeleteFunc(all, func(s section) bool { return s.Pages == nil })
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
		if !p.showsCode {
			body = codeBlock.ReplaceAll(body, []byte(`<details><summary>Code</summary>$0</details>`))
		}
		if err := write(p.Name, "notebook", map[string]any{"Title": p.Title, "Page": p, "Body": template.HTML(body)}); err != nil {
			return err
		}
	}
	values := map[string]any{"Title": "graal report", "Pages": pages, "Sections": sections(pages), "Version": version.Number}
	values["Claimed"] = slices.ContainsFunc(pages, func(p *page) bool { return p.Claims != nil })
	if at := slices.IndexFunc(pages, func(p *page) bool { return p.Synthetic != "" }); at >= 0 {
		values["Synthetic"] = pages[at].Synthetic
	}
	return write("index", "index", values)
}
