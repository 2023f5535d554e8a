package testkit

import (
	"context"
	"strings"
	"sync"
	"testing"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/job"
)

// Listening returns a context with a cache of its own, and a function that returns the
// notes made since it was last called.
func Listening(t testing.TB) (context.Context, func() string) {
	var mu sync.Mutex
	var notes []string
	ctx := job.With(t.Context(), job.Settings{Cache: t.TempDir(), Note: func(note string) {
		mu.Lock()
		defer mu.Unlock()
		notes = append(notes, note)
	}})
	return ctx, func() string {
		mu.Lock()
		defer mu.Unlock()
		all := strings.Join(notes, "\n")
		notes = nil
		return all
	}
}

// CancelAt returns a context like ctx that ends once a task has made that many steps.
func CancelAt(ctx context.Context, task string, steps int) context.Context {
	ctx, cancel := context.WithCancel(ctx)
	return work.WithProgress(ctx, func(name string, done, _ int) {
		if strings.Contains(name, task) && done >= steps {
			cancel()
		}
	})
}
