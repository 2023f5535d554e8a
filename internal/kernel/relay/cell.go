package relay

import (
	"regexp"
	"strings"
)

var exitText = regexp.MustCompile(`^(\^C\n)?(exit status \d+|signal: [a-z ]+)\n?$`)

// cell is a request that takes its turn. Most are code for GoNB.
type cell struct {
	request message
	// then is what the relay does after a chore, and nil for a user's cell.
	then            func(*cell)
	isAnnounced     bool
	importsAreAside bool
	isStopped       bool
	helpAfter       []message // the requests of Tab and Shift+Tab that came while it ran

	// The reply and the last output come on different sockets, in any order.
	reply  *message
	isIdle bool
	// trace is the end of its standard error, and displayed is a chore's HTML.
	trace, displayed string
	// reason says why it failed.
	reason string

	// A cell that runs again keeps its number, and knows which variables were forgotten for it.
	counted   fields
	forgotten []string
}

func newChore(code string, then func(*cell)) *cell {
	if then == nil {
		then = func(*cell) {}
	}
	request := newMessage("execute_request", fields{"code": code, "silent": true, "store_history": false, "allow_stdin": false})
	return &cell{request: request, then: then}
}

func (c *cell) isChore() bool { return c.then != nil }

func (c *cell) isCode() bool { return c.request.Type == "execute_request" }

func (c *cell) hasEnded() bool { return c.reply != nil && c.isIdle }

func (c *cell) hasFailed() bool { return c.isStopped || c.reply.content().Status != "ok" }

// hasExited reports whether its program was built and run, and ended by itself with a failure.
func (c *cell) hasExited() bool {
	return !c.isStopped && exitText.MatchString(c.reply.content().ErrorValue)
}

// receive notes a message from GoNB. Its status and its error are no outputs, since the relay sends its own.
func (c *cell) receive(m message) (isOutput bool) {
	const longestTrace = 1 << 16
	switch m.Type {
	case "execute_reply":
		c.reply = &m
		return false
	case "status":
		c.isIdle = m.content().State == "idle"
		return false
	case "error":
		return false
	case "display_data":
		if c.isChore() {
			c.displayed += m.content().Data.HTML
		}
	case "stream":
		if stream := m.content(); stream.Name == "stderr" {
			c.trace = c.trace[max(0, len(c.trace)-longestTrace):] + stream.Text
			return !exitText.MatchString(stream.Text)
		}
	}
	return true
}

// failure is the content of its error. That is GoNB's own if the relay knows no better reason.
func (c *cell) failure() fields {
	if told := c.reply.content(); c.reason == told.ErrorValue {
		return fields{"ename": told.ErrorName, "evalue": told.ErrorValue, "traceback": append([]string{}, told.Traceback...)}
	}
	return fields{"ename": "ERROR", "evalue": c.reason, "traceback": strings.Split(c.reason, "\n")}
}

// again returns the cell for another try, which GoNB neither numbers nor echoes.
func (c *cell) again() *cell {
	counted := c.counted
	if count := c.reply.content().Count; count > 0 {
		counted = fields{"execution_count": count}
	}
	request := c.request.with(fields{"silent": true, "store_history": false})
	return &cell{request: request, isAnnounced: true, counted: counted, forgotten: c.forgotten}
}
