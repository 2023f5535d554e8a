package page

import (
	"embed"
	"encoding/xml"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/protein"
)

//go:embed *.html
var templateFiles embed.FS

var templates = sync.OnceValue(func() *template.Template { return template.Must(template.ParseFS(templateFiles, "*.html")) })

func render(w io.Writer, name string, profiles []protein.Profile, draw func(*figure.Figure) (string, error)) error {
	views := make([]view, len(profiles))
	for i, p := range profiles {
		views[i] = newView(p)
		for k, r := range views[i].Related {
			if !r.hasPlausiblePair() {
				continue
			}
			markup, err := draw(figure.Counterparts(r.result, r.answer, r.networks))
			if err != nil {
				return err
			}
			views[i].Related[k].Figure = template.HTML(markup) // package figure has escaped the names
		}
	}
	return templates().ExecuteTemplate(w, name, views)
}

// Fragment returns the profiles as HTML to set in another page.
func Fragment(profiles []protein.Profile) (string, error) {
	var text strings.Builder
	err := render(&text, "profiles", profiles, (*figure.Figure).HTML)
	return text.String(), err
}

// WriteHTML writes the profiles as a page that needs no other file, and has no script.
func WriteHTML(w io.Writer, profiles []protein.Profile) error {
	return render(w, "document", profiles, inlineSVG)
}

func inlineSVG(f *figure.Figure) (string, error) {
	var svg strings.Builder
	err := f.Write(&svg, "svg")
	return strings.TrimPrefix(svg.String(), xml.Header), err
}

// Save writes WriteHTML's page to a file.
func Save(path string, profiles []protein.Profile) error {
	return atomicfile.Write(path, func(w io.Writer) error { return WriteHTML(w, profiles) })
}
