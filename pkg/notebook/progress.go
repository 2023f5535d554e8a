package notebook

import (
	"fmt"
	"html"
	"sync"
	"time"

	"github.com/janpfeifer/gonb/gonbui"

	"github.com/graal-go/graal/internal/run/work"
)

// progress draws one bar at a time, and only for work that takes a while.
type progress struct {
	mu           sync.Mutex
	id           string
	start, next  time.Time
	shown, ended bool
}

var cellProgress progress

func (p *progress) update(task string, done, total int) {
	p.mu.Lock()
	defer p.mu.Unlock()
	switch now := time.Now(); {
	case p.ended:
	case done == 0:
		p.start, p.next = now, now.Add(500*time.Millisecond)
	case done == total:
		p.clear()
	case done < total && now.After(p.next):
		if p.id == "" {
			p.id = gonbui.UniqueId()
		}
		p.next, p.shown = now.Add(250*time.Millisecond), true
		text := html.EscapeString(task + work.Remaining(now.Sub(p.start), done, total))
		gonbui.UpdateHTML(p.id, fmt.Sprintf(`<progress value="%d" max="%d"></progress> %s`, done, total, text))
	}
}

func (p *progress) clear() {
	if p.shown {
		p.shown = false
		gonbui.UpdateHTML(p.id, "")
	}
}

// end removes the bar for good, since work that is stopped never reaches its total.
func (p *progress) end() {
	p.mu.Lock()
	defer p.mu.Unlock()
	p.ended = true
	p.clear()
}
