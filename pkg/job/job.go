package job

import (
	"context"

	"github.com/graal-go/graal/internal/run/tell"
)

// Settings say how work runs. The callbacks may be called from any goroutine.
type Settings struct {
	// Threads bounds the goroutines that compute at once; 0 means all cores.
	Threads int
	// Cache is the directory that keeps finished results; "" keeps none.
	Cache string
	// Progress hears how far a task has come. Its last call has done == total,
	// unless the task fails.
	Progress func(task string, done, total int)
	// Note hears every note, such as that rows were dropped. A warning starts with "warning: ".
	Note func(message string)
	// Read hears of every input that is loaded.
	Read func(Input)
}

// Input identifies a file that was read.
type Input struct {
	Name    string
	SHA256  string
	Release string // the release or date that the file states, if any
}

type settingsKey struct{}

// With returns a context that carries s.
func With(ctx context.Context, s Settings) context.Context {
	var listener tell.Listener
	if s.Note != nil {
		listener = func(n tell.Note) { s.Note(n.String()) }
	}
	return tell.Listen(context.WithValue(ctx, settingsKey{}, s), listener)
}

// From returns the settings in ctx, or the zero Settings.
func From(ctx context.Context) Settings {
	s, _ := ctx.Value(settingsKey{}).(Settings)
	s.Note = nil
	if listener := tell.ListenerOf(ctx); listener != nil {
		s.Note = func(message string) { listener(tell.Note{Severity: tell.Notable, Text: message}) }
	}
	return s
}
