// Package relay stands between Jupyter and GoNB, and adds what GoNB lacks: code that runs before the first cell, a Run All
// that ends at a failed or stopped cell, errors that are told once, recovery from a failed var line, and some of the protocol.
package relay

import (
	"regexp"
	"slices"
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

var resetLine = regexp.MustCompile(`(?m)^\s*%reset\s*$`)

// relay gives GoNB one cell at a time. Only one goroutine may use it.
type relay struct {
	toJupyter, toGoNB func(channel, message)
	startUp           string
	program           program

	startedUp  bool
	completing completion
	onControl  map[string]bool // the requests whose replies are due there; GoNB sends all on shell
	chores     []*cell         // the relay's own cells, which run unseen before those that wait
	waiting    []*cell
	running    *cell
}

func newRelay(startUp, folder string) *relay {
	return &relay{startUp: startUp, program: program{folder: folder}, onControl: map[string]bool{}}
}

func (r *relay) fromJupyter(on channel, m message) {
	if on == control {
		r.onControl[m.ID] = true
	}
	switch m.Type {
	case "execute_request":
		r.startUpOnce()
		r.enqueue(m)
		return
	case "is_complete_request", "history_request", "comm_info_request":
		r.enqueue(m) // answered at once, its "idle" would come while a cell runs
		return
	case "complete_request", "inspect_request":
		r.askForHelp(m)
		return
	case "interrupt_request":
		r.stop()
	}
	r.toGoNB(on, m)
}

// askForHelp waits for the running cell, since GoNB writes over that cell's source to ask gopls.
func (r *relay) askForHelp(request message) {
	if r.running != nil && !r.running.isChore() {
		r.running.helpAfter = append(r.running.helpAfter, request)
		return
	}
	r.startUpOnce()
	typed := request.content()
	request = request.with(fields{"code": parsable(typed.Code, typed.Cursor)})
	if request.Type == "complete_request" {
		r.completing = completion{request: request, sent: time.Now()}
	}
	r.toGoNB(shell, request)
}

func (r *relay) enqueue(request message) {
	r.waiting = append(r.waiting, &cell{request: request})
	r.runNext()
}

// startUpOnce waits for the first request that needs it, since GoNB cannot answer Jupyter's greeting while it compiles.
func (r *relay) startUpOnce() {
	if !r.startedUp && r.running == nil {
		r.run(newChore(r.startUp, r.finishStartUp))
	}
}

// finishStartUp lets a cell run even after a failure, since it may be the repair. The next cell tries the start-up again.
func (r *relay) finishStartUp(c *cell) {
	r.startedUp = !c.hasFailed()
	if c.hasFailed() && len(r.waiting) > 0 {
		r.warn(r.waiting[0], "graal's packages could not be loaded, so this cell runs without them:\n"+c.reason)
	}
}

func (r *relay) runNext() {
	for r.running == nil && len(r.chores)+len(r.waiting) > 0 {
		if len(r.chores) == 0 {
			r.takeWaiting()
			continue
		}
		chore := r.chores[0]
		r.chores = r.chores[1:]
		r.run(chore)
	}
	if r.running != nil && r.running.isChore() && len(r.waiting) > 0 {
		r.announce(r.waiting[0])
	}
}

func (r *relay) takeWaiting() {
	c := r.waiting[0]
	if c.isCode() && !c.importsAreAside {
		c.importsAreAside = true
		r.setImportsAside(c)
		return
	}
	r.waiting = r.waiting[1:]
	r.announce(c)
	if c.isCode() {
		r.run(c)
	} else {
		r.reply(c, ownReply(c.request))
	}
}

func (r *relay) run(c *cell) {
	r.program.clear()
	r.running = c
	r.toGoNB(shell, c.request)
}

// announce says once that the kernel is busy with c.
func (r *relay) announce(c *cell) {
	if !c.isAnnounced {
		r.toJupyter(iopub, c.request.child("status", fields{"execution_state": "busy"}))
	}
	c.isAnnounced = true
}

func (r *relay) warn(c *cell, text string) {
	r.toJupyter(iopub, c.request.child("stream", fields{"name": "stderr", "text": text + "\n"}))
}

func (r *relay) reply(c *cell, reply message) {
	r.pass(shell, reply)
	r.toJupyter(iopub, c.request.child("status", fields{"execution_state": "idle"}))
}

func (r *relay) stop() {
	if r.running != nil && !r.running.isChore() {
		r.running.isStopped = true
	}
	r.abortWaiting()
}

// remind repeats an interruption, which GoNB forgets if it comes while the cell is being compiled.
func (r *relay) remind() {
	if r.running != nil && r.running.isStopped {
		r.toGoNB(control, newMessage("interrupt_request", fields{}))
	}
}

func (r *relay) abortWaiting() {
	for _, c := range r.waiting {
		if c.isCode() {
			r.announce(c)
			r.reply(c, c.request.child("execute_reply", fields{"status": "aborted"}))
		}
	}
	r.waiting = slices.DeleteFunc(r.waiting, (*cell).isCode)
}

func (r *relay) fromGoNB(on channel, m message) {
	c := r.running
	switch {
	case r.completing.hasLapsed(m):
		r.completing.sent = time.Now()
		r.completing.repeats++
		r.toGoNB(shell, r.completing.request)
	case m.Type == "inspect_reply":
		r.pass(on, withoutErrors(m))
	case c == nil || m.parent.ID != c.request.ID:
		r.pass(on, m)
	default:
		if isOutput := c.receive(m); isOutput {
			r.pass(on, m)
		}
		if c.hasEnded() {
			r.finish(c)
		}
	}
}

// pass hands a message to Jupyter, unless it answers one of the relay's own.
func (r *relay) pass(on channel, m message) {
	if on == shell && r.onControl[m.parent.ID] {
		on = control
		delete(r.onControl, m.parent.ID)
	}
	if m.parent.Session != ownSession {
		r.toJupyter(on, m)
	}
}

func (r *relay) finish(c *cell) {
	r.running = nil
	r.program.examine(c)
	if c.isChore() {
		c.then(c)
		r.runNext()
		return
	}
	if resetLine.MatchString(c.request.content().Code) {
		r.startedUp = false
	}
	r.restoreImports(c)
	if isRetried := r.forgetFailedVariables(c); !isRetried {
		r.conclude(c)
	}
	for _, request := range c.helpAfter {
		r.askForHelp(request)
	}
	if slices.ContainsFunc(r.waiting, (*cell).isCode) {
		r.startUpOnce()
	}
	r.runNext()
}

// conclude shows a cell's failure once, as its error, and replies.
func (r *relay) conclude(c *cell) {
	if !c.hasFailed() {
		r.reply(c, c.reply.with(c.counted))
		return
	}
	r.toJupyter(iopub, c.request.child("error", c.failure()))
	r.reply(c, c.reply.with(c.counted).with(c.failure()).with(fields{"status": "error"}))
	if asked := c.request.content(); asked.StopOnError == nil || *asked.StopOnError {
		r.abortWaiting()
	}
}
