package notebook

import (
	"html"
	"os"
	"time"

	"github.com/janpfeifer/gonb/gonbui"
	"github.com/janpfeifer/gonb/gonbui/widgets"

	"github.com/go-gota/gota/dataframe"
)

const (
	browserWait = 4 * time.Second
	idleWait    = 2 * time.Minute
)

// Choose shows a drop-down list, and below it the table for the chosen option. It listens
// until Done is pressed, the cell is interrupted, or nothing is chosen for two minutes.
// Without a browser it shows the first option's table and returns.
func Choose(options []string, answer func(option string) dataframe.DataFrame) {
	if len(options) == 0 {
		Show("There is nothing to choose from.")
		return
	}
	list := connect(options)
	if list == nil {
		Show("No browser is connected, so this shows the first choice, "+options[0]+".", answer(options[0]))
		return
	}
	choices, done, id := list.Listen(), widgets.Button("Done").Done().Listen(), gonbui.UniqueId()
	defer gonbui.Sync()
	for chosen := 0; ; {
		df := answer(options[max(0, min(chosen, len(options)-1))])
		Check(df.Err)
		gonbui.UpdateHTML(id, tableHTML(df, min(defaultRows, df.Nrow())))
		select {
		case chosen = <-choices.C:
		case <-done.C:
			return
		case <-Context().Done():
			return
		case <-time.After(idleWait):
			return
		}
	}
}

// connect returns the list once a browser has drawn it, or nil.
func connect(options []string) *widgets.SelectBuilder {
	if !gonbui.IsNotebook || os.Getenv("GRAAL_BATCH") != "" {
		return nil
	}
	escaped := make([]string, len(options))
	for i, option := range options {
		escaped[i] = html.EscapeString(option) // the widget escapes nothing
	}
	drawn := make(chan *widgets.SelectBuilder, 1)
	go func() { drawn <- widgets.Select(escaped).Done() }()
	select {
	case list := <-drawn:
		return list
	case <-time.After(browserWait):
		return nil
	}
}
