// Package relay stands between Jupyter and GoNB, and adds what GoNB lacks: code that runs before the first cell, a Run All
// that ends at a failed or stopped cell, and errors that are told once.
package relay

import (
	"os"
	"regexp"
	"strings"
	"time"
)

// channel is one of Jupyter's sockets.
type channel int

const (
	shell channel = iota
	control
	stdin
	iopub
	channels
)

const stoppedText = "Interrupted."

var (
	exitText  = regexp.MustCompile(`^(\^C\n)?(exit status \d+|signal: [a-z ]+)\n?$`)
	resetLine = regexp.MustCompile(`(?m)^\s*%reset\s*$`)
)

// cell is a request to execute that GoNB has been given.
type cell struct {
	request message
	stopped bool
	// failure is what its program gave as the reason for ending.
	failure string
	// Its outputs and its reply come on different sockets, in any order.
	replied, idle, errorShown bool
}

// relay gives GoNB one cell at a time. Only one goroutine may use it.
type relay struct {
	toJupyter, toGoNB func(channel, message)
	startUp           string
	failureFile       string

	startedUp  bool
	completing completion
	waiting    []message
	running    *cell
	open       map[string]*cell // those whose reply or last output is still to come
}

func (r *relay) fromJupyter(on channel, m message) {
	switch m.Type {
	case "execute_request":
		r.waiting = append(r.waiting, m)
		r.startUpOnce()
		r.runNext()
		return
	case "complete_request":
		r.startUpOnce()
		typed := m.content()
		m = m.with(fields{"code": parsable(typed.Code, typed.Cursor)})
		r.completing = completion{request: m, sent: time.Now()}
	case "inspect_request":
		r.startUpOnce()
	case "interrupt_request":
		r.stop()
	}
	r.toGoNB(on, m)
}

// startUpOnce waits for the first request that needs it, since GoNB cannot answer Jupyter's greeting while it compiles.
func (r *relay) startUpOnce() {
	if !r.startedUp && r.running == nil {
		r.run(newMessage("execute_request", fields{"code": r.startUp, "silent": true, "store_history": false, "allow_stdin": false}))
	}
}

func (r *relay) runNext() {
	if r.running == nil && len(r.waiting) > 0 {
		next := r.waiting[0]
		r.waiting = r.waiting[1:]
		r.run(next)
	}
}

func (r *relay) run(request message) {
	_ = os.Remove(r.failureFile) // mostly there is none
	r.running = &cell{request: request}
	r.open[request.ID] = r.running
	r.toGoNB(shell, request)
}

func (r *relay) stop() {
	if r.running != nil && r.running.request.Session != ownSession {
		r.running.stopped = true
	}
	r.abortWaiting()
}

// remind repeats an interruption, which GoNB forgets if it comes while the cell is being compiled.
func (r *relay) remind() {
	if r.running != nil && r.running.stopped {
		r.toGoNB(control, newMessage("interrupt_request", fields{}))
	}
}

func (r *relay) abortWaiting() {
	for _, request := range r.waiting {
		r.toJupyter(iopub, request.child("status", fields{"execution_state": "busy"}))
		r.toJupyter(shell, request.child("execute_reply", fields{"status": "aborted"}))
		r.toJupyter(iopub, request.child("status", fields{"execution_state": "idle"}))
	}
	r.waiting = nil
}

func (r *relay) fromGoNB(on channel, m message) {
	c := r.open[m.parent.ID]
	switch {
	case r.completing.hasLapsed(m):
		r.completing.sent = time.Now()
		r.completing.repeats++
		r.toGoNB(shell, r.completing.request)
		return
	case c == nil:
		r.pass(on, m)
		return
	case m.Type == "execute_reply":
		c.replied = true
		r.finish(c, m)
	default:
		c.idle = c.idle || m.Type == "status" && m.content().State == "idle"
		r.tidy(c, on, m)
	}
	if c.replied && c.idle {
		delete(r.open, c.request.ID)
	}
}

// pass hands a message to Jupyter, unless it answers one of the relay's own.
func (r *relay) pass(on channel, m message) {
	if m.parent.Session != ownSession {
		r.toJupyter(on, m)
	}
}

// tidy shows a cell's failure once, as its error. GoNB would print the program's exit status twice instead.
func (r *relay) tidy(c *cell, on channel, output message) {
	switch output.Type {
	case "stream":
		if stream := output.content(); stream.Name == "stderr" && exitText.MatchString(stream.Text) {
			return
		}
	case "error":
		c.errorShown = true
		output = output.with(r.errorOf(c))
	case "status":
		if c.idle && c.stopped && !c.errorShown {
			r.pass(iopub, c.request.child("error", r.errorOf(c)))
		}
	}
	r.pass(on, output)
}

// errorOf is nil for a cell that neither was stopped nor said why it ended.
func (r *relay) errorOf(c *cell) fields {
	if c == r.running {
		text, _ := os.ReadFile(r.failureFile) // mostly there is none
		c.failure = string(text)
	}
	reason := c.failure
	if reason == "" && c.stopped {
		reason = stoppedText
	}
	if reason == "" {
		return nil
	}
	return fields{"ename": "ERROR", "evalue": reason, "traceback": strings.Split(reason, "\n")}
}

func (r *relay) finish(c *cell, reply message) {
	failed := c.stopped || reply.content().Status != "ok"
	if failed {
		reply = reply.with(r.errorOf(c)).with(fields{"status": "error"})
	}
	r.running = nil
	if c.request.Session == ownSession {
		r.finishStartUp(failed, reply.content().ErrorValue)
		return
	}
	r.toJupyter(shell, reply)
	asked := c.request.content()
	if failed && (asked.StopOnError == nil || *asked.StopOnError) {
		r.abortWaiting()
	}
	if resetLine.MatchString(asked.Code) {
		r.startedUp = false
	}
	if len(r.waiting) > 0 {
		r.startUpOnce()
		r.runNext()
	}
}

// finishStartUp lets a cell run even after a failure, since it may be the repair. The next cell tries the start-up again.
func (r *relay) finishStartUp(failed bool, why string) {
	r.startedUp = !failed
	if failed && len(r.waiting) > 0 {
		text := "graal's packages could not be loaded, so this cell runs without them:\n" + why + "\n"
		r.toJupyter(iopub, r.waiting[0].child("stream", fields{"name": "stderr", "text": text}))
	}
	r.runNext()
}
