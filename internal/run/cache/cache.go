// Package cache keeps the results of stages on disk. A result is stored with the notes that were made while it was
// computed, and repeats them when it is read. An entry that fails any check is computed again.
package cache

import (
	"context"
	"os"
	"slices"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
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
	var notes []tell.Note
	value, err := compute(Recording(ctx, &notes))
	if err == nil {
		Store(ctx, key, value, notes...)
	}
	return value, err
}

// Recording returns a context that adds each of its notes to the list, once.
func Recording(ctx context.Context, notes *[]tell.Note) context.Context {
	return tell.Filter(ctx, func(n tell.Note) bool {
		if !slices.Contains(*notes, n) {
			*notes = append(*notes, n)
		}
		return true
	})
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
	tell.Send(ctx, notes...)
	return value, true
}

// Store keeps a result, with its notes but for the asides. Failing to is worth a note, but the result still stands.
func Store(ctx context.Context, key Key, value any, notes ...tell.Note) {
	dir := job.From(ctx).Cache
	if dir == "" {
		return
	}
	if observe, ok := ctx.Value(observerKey{}).(func(string, any)); ok {
		observe(key.stage, value)
	}
	notes = slices.DeleteFunc(slices.Clone(notes), func(n tell.Note) bool { return n.IsAside })
	entry, err := encodeEntry(notes, value)
	if err != nil {
		tell.Aside(ctx, tell.Notable, "a result of kind %s cannot be cached: %v", key.stage, err)
	} else if atomicfile.Disposable(key.path(dir), entry) != nil {
		text := "results are not being cached: cannot write to " + dir
		tell.Send(ctx, tell.Note{Severity: tell.Notable, Text: text, Advice: tell.ChangeCache, IsAside: true})
	}
}

type observerKey struct{}

// Observe returns a context that shows each newly computed result to observe, from any goroutine.
func Observe(ctx context.Context, observe func(stage string, value any)) context.Context {
	return context.WithValue(ctx, observerKey{}, observe)
}
