package main

import (
	"cmp"
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
)

// console writes notes and progress to standard error. On a terminal progress is one line
// that is redrawn; in a log it is a line at ever longer intervals.
type console struct {
	mu       sync.Mutex
	w        io.Writer
	terminal bool
	// least is the lowest severity of the notes that are shown.
	least   tell.Severity
	pause   time.Duration // after the next line in a log
	next    time.Time
	drawn   bool
	noted   sync.Map
	started map[string]time.Time // of each task
}

func newConsole(w io.Writer) *console {
	c := &console{w: w, least: tell.Provenance, pause: 10 * time.Second, started: map[string]time.Time{}}
	c.next = time.Now().Add(2 * time.Second)
	if f, ok := w.(*os.File); ok {
		info, err := f.Stat()
		c.terminal = err == nil && info.Mode()&os.ModeCharDevice != 0
	}
	return c
}

func (c *console) erase() {
	if c.drawn {
		fmt.Fprint(c.w, "\r\x1b[K")
		c.drawn = false
	}
}

func (c *console) say(format string, args ...any) {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.erase()
	fmt.Fprintf(c.w, format+"\n", args...)
}

// hear shows a note once, though two steps may read the same file.
func (c *console) hear(n tell.Note) {
	if _, said := c.noted.LoadOrStore(n, true); said || n.Severity < c.least {
		return
	}
	n.Advice = cmp.Or(flagAdvice[n.Advice], n.Advice)
	c.say("%s", flagWords.Replace(n.String()))
}

func (c *console) note(message string) { c.hear(tell.Note{Severity: tell.Notable, Text: message}) }

// showDetails is for --verbose, and for a command whose result can be judged only with them.
func (c *console) showDetails() { c.least = tell.Routine }

// hideReleases is for an answer that names them itself. It yields to --verbose.
func (c *console) hideReleases() {
	if c.least == tell.Provenance {
		c.least = tell.Notable
	}
}

func (c *console) progress(task string, done, total int) { c.progressAt(time.Now(), task, done, total) }

func (c *console) progressAt(now time.Time, task string, done, total int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	if done == 0 {
		c.started[task] = now
	}
	status := func() string {
		return fmt.Sprintf("%s: %d%%%s", task, 100*done/total, work.Remaining(now.Sub(c.started[task]), done, total))
	}
	switch {
	case done == total:
		c.erase()
	case now.Before(c.next):
	case c.terminal:
		fmt.Fprint(c.w, "\r\x1b[K", status())
		c.next, c.drawn = now.Add(200*time.Millisecond), true
	default:
		fmt.Fprintln(c.w, status())
		c.next = now.Add(c.pause)
		c.pause = min(3*c.pause, time.Hour)
	}
}
