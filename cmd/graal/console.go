package main

import (
	"fmt"
	"io"
	"os"
	"sync"
	"time"

	"github.com/graal-go/graal/internal/run/work"
)

// console writes notes and progress to standard error. On a terminal progress is one line
// that is redrawn; in a log it is a line now and then.
type console struct {
	mu       sync.Mutex
	w        io.Writer
	terminal bool
	next     time.Time
	drawn    bool
	noted    sync.Map
	started  map[string]time.Time // of each task
}

func newConsole(w io.Writer) *console {
	c := &console{w: w, started: map[string]time.Time{}, next: time.Now().Add(2 * time.Second)}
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

// note says a thing once, though two steps may read the same file.
func (c *console) note(message string) {
	if _, said := c.noted.LoadOrStore(message, true); !said {
		c.say("%s", flagWords.Replace(message))
	}
}

func (c *console) progress(task string, done, total int) {
	c.mu.Lock()
	defer c.mu.Unlock()
	now := time.Now()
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
		c.next = now.Add(10 * time.Second)
	}
}
