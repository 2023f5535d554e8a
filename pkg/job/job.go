package job

import "context"

// Settings say how work runs. The callbacks may be called from any goroutine.
type Settings struct {
	// Threads bounds the goroutines that compute at once; 0 means all cores.
	Threads int
	// Cache is the directory that keeps finished results; "" keeps none.
	Cache string
	// Progress hears how far a task has come. Its last call has done == total,
	// unless the task fails.
	Progress func(task string, done, total int)
	// Note hears what the user should know, such as rows that were dropped.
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
	return context.WithValue(ctx, settingsKey{}, s)
}

// From returns the settings in ctx, or the zero Settings.
func From(ctx context.Context) Settings {
	s, _ := ctx.Value(settingsKey{}).(Settings)
	return s
}
