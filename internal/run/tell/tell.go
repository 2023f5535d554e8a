package tell

import (
	"context"
	"fmt"
	"sync"
)

// Listener hears notes, from any goroutine.
type Listener func(Note)

type listenerKey struct{}

// Listen returns a context whose notes go to the listener alone. It may be nil.
func Listen(ctx context.Context, listener Listener) context.Context {
	return context.WithValue(ctx, listenerKey{}, listener)
}

// ListenerOf returns nil if nobody listens.
func ListenerOf(ctx context.Context) Listener {
	listener, _ := ctx.Value(listenerKey{}).(Listener)
	return listener
}

// Send hands notes to the context's listener.
func Send(ctx context.Context, notes ...Note) {
	listener := ListenerOf(ctx)
	if listener == nil {
		return
	}
	for _, n := range notes {
		listener(n)
	}
}

// At sends a note of any severity.
func At(ctx context.Context, severity Severity, format string, args ...any) {
	Send(ctx, Note{Severity: severity, Text: fmt.Sprintf(format, args...)})
}

// Detail sends a Routine note.
func Detail(ctx context.Context, format string, args ...any) { At(ctx, Routine, format, args...) }

// Notice sends a Notable one.
func Notice(ctx context.Context, format string, args ...any) { At(ctx, Notable, format, args...) }

// Warning sends a Severe one.
func Warning(ctx context.Context, format string, args ...any) { At(ctx, Severe, format, args...) }

// Aside sends a note about this run alone.
func Aside(ctx context.Context, severity Severity, format string, args ...any) {
	Send(ctx, Note{Severity: severity, Text: fmt.Sprintf(format, args...), IsAside: true})
}

// Filter returns a context that shows each note to pass, one at a time, and hands on those that it approves.
func Filter(ctx context.Context, pass func(Note) bool) context.Context {
	var mu sync.Mutex
	return Listen(ctx, func(n Note) {
		mu.Lock()
		defer mu.Unlock()
		if pass(n) {
			Send(ctx, n)
		}
	})
}

// Distinct returns a context that hands on each note only once.
func Distinct(ctx context.Context) context.Context {
	seen := map[Note]bool{}
	return Filter(ctx, func(n Note) bool {
		isNew := !seen[n]
		seen[n] = true
		return isNew
	})
}

// Silent returns a context that makes no notes.
func Silent(ctx context.Context) context.Context { return Listen(ctx, nil) }

// AsRoutine returns a context whose Notable notes become Routine, for a file that the user cannot mend.
func AsRoutine(ctx context.Context) context.Context {
	return Listen(ctx, func(n Note) {
		if n.Severity == Notable && !n.IsAside {
			n.Severity = Routine
		}
		Send(ctx, n)
	})
}
