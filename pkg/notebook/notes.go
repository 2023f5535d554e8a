package notebook

import (
	"fmt"
	"strings"

	"github.com/janpfeifer/gonb/gonbui"

	"github.com/graal-go/graal/internal/run/tell"
)

const noteStyle = "opacity:0.7;font-size:85%;margin:2px 0"

func note(message string) { paragraph("graal-note", noteStyle, message) }

// notes shows those that matter, and gathers the others in one folded block. It takes one note at a time.
type notes struct {
	blockID string
	folded  []string // as HTML
}

var cellNotes notes

func (c *notes) add(n tell.Note) {
	switch {
	case n.Advice == tell.ChangeCache:
		if isNewToKernel("cache") {
			paragraph("graal-uncached", noteStyle, n.String())
		}
	case n.Severity >= tell.Notable:
		note(n.String())
	case gonbui.IsNotebook:
		c.fold(n)
	case n.Severity == tell.Provenance:
		note(n.String())
	}
}

func (c *notes) fold(n tell.Note) {
	if c.blockID == "" {
		c.blockID = gonbui.UniqueId()
	}
	c.folded = append(c.folded, paragraphHTML("graal-note", "margin:2px 0", n.String()))
	const block = `<details class="graal-notes" style="%s"><summary>The data's releases, and how it was read</summary>%s</details>`
	gonbui.UpdateHTML(c.blockID, fmt.Sprintf(block, noteStyle, strings.Join(c.folded, "")))
	gonbui.Sync()
}
