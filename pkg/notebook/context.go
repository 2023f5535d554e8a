package notebook

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"os/signal"
	"strconv"
	"strings"
	"sync"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/job"
)

// Context returns the context for a cell's work. It ends when the cell is interrupted,
// shows progress and notes, and keeps results in the cache.
func Context() context.Context { return cellContext() }

// ballast is never touched, and so takes no memory. It puts off the first collections of garbage, which would take
// a fifth of a cached question's time.
var ballast []byte //nolint:unused // it only has to exist

var cellContext = sync.OnceValue(func() context.Context {
	ballast = make([]byte, 128<<20)
	ctx, _ := signal.NotifyContext(context.Background(), os.Interrupt) // it lasts as long as the cell
	context.AfterFunc(ctx, cellProgress.end)
	var noted sync.Map
	return job.With(ctx, job.Settings{
		Cache: data.CacheDir(), Progress: cellProgress.update, Read: remember,
		Note: func(message string) {
			_, seen := noted.LoadOrStore(message, true)
			isAboutCache := message == cache.Unwritable(data.CacheDir())
			if !seen && (!isAboutCache || isNewToKernel("cache")) {
				note(message)
			}
		},
	})
})

func note(message string) { paragraph("graal-note", "opacity:0.7;font-size:85%;margin:2px 0", message) }

// NotesOnce returns a context whose notes appear only in the first cell that makes them.
// It suits a declaration, which every later cell evaluates again. Every answer still says which releases it rests on.
func NotesOnce(ctx context.Context) context.Context {
	return work.FilterNotes(ctx, func(note string) bool {
		return strings.HasPrefix(note, catalog.ReleasesNote) || isNewToKernel(note)
	})
}

// isNewToKernel reports whether no earlier cell has asked about the message.
func isNewToKernel(message string) bool {
	marker := kernelFile(fmt.Sprintf("note-%x", sha256.Sum256([]byte(message))))
	if _, err := os.Stat(marker); marker == "" || err == nil {
		return marker == ""
	}
	Check(atomicfile.Disposable(marker, nil))
	return true
}

// Setting returns the whole number in the environment variable, or else fallback.
func Setting(variable string, fallback int) int {
	text := os.Getenv(variable)
	if text == "" {
		return fallback
	}
	value, err := strconv.Atoi(text)
	if err != nil {
		Check(fmt.Errorf("%s must be a whole number, not %q", variable, text))
	}
	return value
}
