package notebook

import (
	"fmt"
	"os"
	"strconv"
	"strings"
	"time"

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

// browser is the page that shows the notebook.
type browser struct {
	address  string
	messages <-chan string
}

// mayHaveBrowser is false for a kernel that no Jupyter server started, since that has no id.
func mayHaveBrowser() bool {
	return os.Getenv(protocol.GONB_JUPYTER_KERNEL_ID_ENV) != "" && os.Getenv("GRAAL_BATCH") == ""
}

// connect reports whether the page answers. GoNB gives up on a handshake after half a
// second, which a busy machine can miss, and its own widgets then stay deaf for good.
func connect() (browser, bool) {
	address := "/graal/" + gonbui.UniqueId()
	b := browser{address, comms.Listen[string](address).C}
	for attempt := 0; attempt < connectAttempts && Context().Err() == nil; attempt++ {
		comms.Start()
		// An earlier attempt's answer may be from a connection that Start has just replaced.
		reply := fmt.Sprint("ready ", attempt)
		dom.TransientJavascript(b.send("'" + reply + "'"))
		timeout := time.After(replyWait)
		for message := b.next(timeout); message != ""; message = b.next(timeout) {
			if message == reply {
				return b, true
			}
		}
	}
	return b, false
}

// send returns a script that sends the value of a JavaScript expression.
func (b browser) send(expression string) string {
	return fmt.Sprintf("globalThis.gonb_comm?.send('%s', %s)", b.address, expression)
}

// choose returns an event's script that hands an expression's value to follow.
func (b browser) choose(expression string) string {
	return b.send("'choose ' + event.timeStamp + ' ' + " + expression)
}

// next returns the next message, or "" if the wait ends or the cell is interrupted.
func (b browser) next(timeout <-chan time.Time) string {
	select {
	case message := <-b.messages:
		return message
	case <-timeout:
	case <-Context().Done():
	}
	return ""
}

// follow hands on each choice until Done is pressed.
func (b browser) follow(chosen func(value string)) {
	var latest float64 // GoNB delivers messages in no fixed order
	for {
		message := b.next(time.After(idleWait))
		if message == "" || message == "done" {
			return
		}
		stamp, value, _ := strings.Cut(strings.TrimPrefix(message, "choose "), " ")
		if at, err := strconv.ParseFloat(stamp, 64); err == nil && at >= latest {
			latest = at
			chosen(value)
		}
	}
}
