package notebook

import (
	"fmt"
	"html"
	"os"
	"strings"
	"time"

	"github.com/go-gota/gota/dataframe"
	"github.com/janpfeifer/gonb/gonbui"
	"github.com/janpfeifer/gonb/gonbui/comms"
	"github.com/janpfeifer/gonb/gonbui/dom"
	"github.com/janpfeifer/gonb/gonbui/protocol"
)

const (
	connectAttempts = 8
	// replyWait exceeds the second of silence after which GoNB checks its connection.
	replyWait = 2 * time.Second
	idleWait  = 2 * time.Minute
)

// Choose shows a drop-down list, and below it the table for the chosen option. It listens
// until Done is pressed, the cell is interrupted, or nothing is chosen for two minutes.
// Without a browser it shows the first option's table and returns.
func Choose(options []string, answer func(option string) dataframe.DataFrame) {
	if len(options) == 0 {
		Show("There is nothing to choose from.")
		return
	}
	noBrowser := "No browser is connected, so this shows the first choice, " + options[0] + "."
	// Only a kernel that a Jupyter server started has an id.
	if os.Getenv(protocol.GONB_JUPYTER_KERNEL_ID_ENV) == "" || os.Getenv("GRAAL_BATCH") != "" {
		Show(noBrowser, answer(options[0]))
		return
	}
	defer gonbui.Sync()
	listID, tableID := gonbui.UniqueId(), gonbui.UniqueId()
	say := func(text string) { gonbui.UpdateHTML(listID, paragraphHTML("graal-text", "", text)) }
	show := func(option string) {
		df := answer(option)
		Check(df.Err)
		gonbui.UpdateHTML(tableID, tableHTML(df, min(defaultRows, df.Nrow())))
	}
	say("Connecting to the browser...")
	show(options[0])

	address := "/graal/" + listID
	p := page{address, comms.Listen[string](address).C}
	if !p.connect() {
		say(noBrowser)
		return
	}
	gonbui.UpdateHTML(listID, p.listHTML(options))
	say("This shows " + p.follow(options, show) + ". Run the cell again to choose another.")
}

// page is the notebook in a browser. Its messages are a verb and then numbers.
type page struct {
	address  string
	messages <-chan string
}

// send returns a script that sends the value of a JavaScript expression.
func (p page) send(expression string) string {
	return fmt.Sprintf("globalThis.gonb_comm?.send('%s', %s)", p.address, expression)
}

// next returns the next message, or "" if the wait ends or the cell is interrupted.
func (p page) next(timeout <-chan time.Time) string {
	select {
	case message := <-p.messages:
		return message
	case <-timeout:
	case <-Context().Done():
	}
	return ""
}

// connect reports whether the page answers. GoNB gives up on a handshake after half a
// second, which a busy machine can miss, and its own widgets then stay deaf for good.
func (p page) connect() bool {
	for attempt := 0; attempt < connectAttempts && Context().Err() == nil; attempt++ {
		comms.Start()
		// An earlier attempt's answer may be from a connection that Start has just replaced.
		reply := fmt.Sprint("ready ", attempt)
		dom.TransientJavascript(p.send("'" + reply + "'"))
		timeout := time.After(replyWait)
		for message := p.next(timeout); message != ""; message = p.next(timeout) {
			if message == reply {
				return true
			}
		}
	}
	return false
}

func (p page) listHTML(options []string) string {
	var list strings.Builder
	fmt.Fprintf(&list, `<select aria-label="Choice" class="tex2jax_ignore mathjax_ignore" onchange="%s">`,
		p.send("'choose ' + event.timeStamp + ' ' + this.selectedIndex"))
	for _, option := range options {
		fmt.Fprintf(&list, "<option>%s</option>", html.EscapeString(option))
	}
	fmt.Fprintf(&list, `</select> <button type="button" onclick="%s">Done</button>`, p.send("'done'"))
	return list.String()
}

// follow shows each choice, and returns the last.
func (p page) follow(options []string, show func(option string)) string {
	chosen, latest := options[0], 0.0
	for {
		message := p.next(time.After(idleWait))
		if message == "" || message == "done" {
			return chosen
		}
		var at float64 // GoNB delivers messages in no fixed order
		var i int
		if _, err := fmt.Sscanf(message, "choose %g %d", &at, &i); err == nil && at >= latest && i >= 0 && i < len(options) {
			chosen, latest = options[i], at
			show(chosen)
		}
	}
}
