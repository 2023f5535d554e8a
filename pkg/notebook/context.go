package notebook

import (
	"context"
	"crypto/sha256"
	"fmt"
	"os"
	"os/signal"
	"strconv"
	"sync"
	"time"

	"github.com/janpfeifer/gonb/gonbui"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/tell"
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
	if gonbui.IsNotebook {
		go exitWhenOrphaned(os.Getppid())
	}
	ctx = job.With(ctx, job.Settings{Cache: data.CacheDir(), Progress: cellProgress.update, Read: remember})
	return tell.Distinct(tell.Listen(ctx, cellNotes.add))
})

// exitWhenOrphaned ends a cell whose kernel has gone, which GoNB leaves running.
func exitWhenOrphaned(kernel int) {
	for os.Getppid() == kernel {
		time.Sleep(time.Second)
	}
	os.Exit(1)
}

// NotesOnce returns a context whose notes appear only in the first cell that makes them.
// It suits a declaration, which every later cell evaluates again. Every answer still says which releases it rests on.
func NotesOnce(ctx context.Context) context.Context {
	return tell.Filter(ctx, func(n tell.Note) bool { return n.Severity == tell.Provenance || isNewToKernel(n.Text) })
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
