// Package cache keeps the results of stages on disk. A result is stored with the notes that were made while it was
// computed, and repeats them when it is read. An entry that fails any check is computed again.
package cache

import (
	"context"
	"fmt"
	"os"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/job"
)

// Get returns the kept result, or computes and keeps it. A result that comes with an error is returned but not kept.
func Get[T any](ctx context.Context, key Key, compute func(context.Context) (T, error)) (T, error) {
	if job.From(ctx).Cache == "" {
		return compute(ctx)
	}
	if value, ok := Load[T](ctx, key); ok {
		return value, nil
	}
	var notes []string
	recording := work.FilterNotes(ctx, func(note string) bool {
		if !IsAside(note) && !slices.Contains(notes, note) {
			notes = append(notes, note)
		}
		return true
	})
	value, err := compute(recording)
	if err == nil {
		Store(ctx, key, value, notes...)
	}
	return value, err
}

// Load returns the kept result, if there is a sound one, and repeats its notes.
func Load[T any](ctx context.Context, key Key) (value T, ok bool) {
	dir := job.From(ctx).Cache
	if dir == "" {
		return value, false
	}
	entry, err := os.ReadFile(key.path(dir))
	if err != nil {
		return value, false
	}
	notes, ok := decodeEntry(entry, &value)
	if !ok {
		var none T
		return none, false
	}
	for _, note := range notes {
		work.Note(ctx, "%s", note)
	}
	return value, true
}

// Store keeps a result. Failing to is worth a note, but the result still stands.
func Store(ctx context.Context, key Key, value any, notes ...string) {
	dir := job.From(ctx).Cache
	if dir == "" {
		return
	}
	if observe, ok := ctx.Value(observerKey{}).(func(string, any)); ok {
		observe(key.stage, value)
	}
	entry, err := encodeEntry(notes, value)
	if err != nil {
		Aside(ctx, "a result of kind %s cannot be cached: %v", key.stage, err)
	} else if atomicfile.Disposable(key.path(dir), entry) != nil {
		Aside(ctx, "%s", Unwritable(dir))
	}
}

// asides has the text of every Aside so far.
var asides sync.Map

// Aside makes a note about this run alone, which no result keeps.
func Aside(ctx context.Context, format string, args ...any) {
	note := fmt.Sprintf(format, args...)
	asides.Store(note, true)
	work.Note(ctx, "%s", note)
}

// IsAside reports whether Aside has made the note.
func IsAside(note string) bool {
	_, ok := asides.Load(note)
	return ok
}

// Unwritable is the note about a cache that takes no results. Each result makes it, so a listener shows it once.
func Unwritable(dir string) string {
	return "results are not being cached: cannot write to " + dir + "; set GRAAL_CACHE to another directory"
}

type observerKey struct{}

// Observe returns a context that shows each newly computed result to observe, from any goroutine.
func Observe(ctx context.Context, observe func(stage string, value any)) context.Context {
	return context.WithValue(ctx, observerKey{}, observe)
}
