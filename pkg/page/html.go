package page

import (
	"bytes"
	_ "embed" // for the template
	"encoding/base64"
	"html/template"
	"io"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/protein"
)

//go:embed page.html
var templateText string

var templates = sync.OnceValue(func() *template.Template { return template.Must(template.New("").Parse(templateText)) })

type illustrated struct {
	view
	Picture                      template.URL
	PictureTitle, PictureWarning string
}

func render(w io.Writer, name string, profiles []protein.Profile) error {
	views := make([]illustrated, len(profiles))
	for i, p := range profiles {
		if views[i].view = newView(p); len(p.Answer.Candidates) == 0 {
			continue
		}
		var image bytes.Buffer
		f := figure.Counterparts(p.Counterparts, p.Answer, p.Networks)
		if err := f.Write(&image, "png"); err != nil {
			return err
		}
		views[i].Picture, views[i].PictureTitle = template.URL("data:image/png;base64,"+base64.StdEncoding.EncodeToString(image.Bytes())), f.Title
		if f.Warning() != "" {
			views[i].PictureWarning = "The figure's font lacks the characters of some names."
		}
	}
	return templates().ExecuteTemplate(w, name, views)
}

// Fragment returns the profiles as HTML to set in another page.
func Fragment(profiles []protein.Profile) (string, error) {
	var text strings.Builder
	err := render(&text, "profiles", profiles)
	return text.String(), err
}

// WriteHTML writes the profiles as a page that needs no other file.
func WriteHTML(w io.Writer, profiles []protein.Profile) error { return render(w, "document", profiles) }

// Save writes WriteHTML's page to a file.
func Save(path string, profiles []protein.Profile) error {
	return atomicfile.Write(path, func(w io.Writer) error { return WriteHTML(w, profiles) })
}
