package figure

import (
	"bytes"
	_ "embed" // for the script
	"encoding/base64"
	"fmt"
	"html"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
)

//go:embed zoom.js
var zoomScript string

// HTML returns the figure as SVG to set in a page. Where scripts run, it can be zoomed and names its nodes on hover.
func (f *Figure) HTML() (string, error) {
	var svg bytes.Buffer
	if err := f.Write(&svg, "svg"); err != nil {
		return "", err
	}
	// It starts as an image, since JupyterLab and GitHub strip an svg element from a notebook that they do not trust.
	const markup = `<div class="graal-figure tex2jax_ignore mathjax_ignore" style="overflow-x:auto">` +
		`<img src="data:image/svg+xml;base64,%s" alt="%s" style="max-width:100%%;min-width:%.0fpt;height:auto"><script>%s</script></div>`
	const smallestScale = 0.75 // on a narrower screen it scrolls, so that its labels can be read
	image := base64.StdEncoding.EncodeToString(svg.Bytes())
	return fmt.Sprintf(markup, image, html.EscapeString(f.alternative()), smallestScale*f.Width.Points(), zoomScript), nil
}

func (f *Figure) alternative() string {
	if f.Title == "" {
		return f.Description
	}
	return strings.TrimSpace(f.Title + ". " + f.Description)
}

// listed gives the first of some names, for a description.
func listed(names []string) string {
	const most = 12
	return tell.FirstOf(names, most, ", ")
}
