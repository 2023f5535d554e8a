package compare

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/job"
)

// byFiles keeps a result under the checksums of its files, so that a repeated question parses none. The inputs are
// all else that it depends on.
//
// A comparison remembers what it has parsed, and a file may have been saved since. The cache is therefore used only
// while every look at each file has seen the same bytes.
func byFiles[T any](ctx context.Context, c *Comparison, stage *cache.Stage, inputs any, files []string,
	compute func(context.Context) (T, error),
) (value T, err error) {
	if job.From(ctx).Cache == "" {
		return compute(ctx)
	}
	files = slices.DeleteFunc(files, func(name string) bool { return name == "" })
	sums, err := catalog.Checksums(ctx, files)
	if err != nil {
		return value, err
	}
	if sums == nil || !c.read.isConsistent() {
		return compute(ctx)
	}
	key := stage.Key(inputs, sums)
	if kept, ok := cache.Load[T](ctx, key); ok {
		return kept, nil
	}
	var notes []tell.Note
	value, err = compute(cache.Recording(ctx, &notes))
	// After a warning, the result may lack something that can be had next time.
	isWarning := func(n tell.Note) bool { return n.Severity == tell.Severe }
	if err == nil && c.read.isConsistent() && !slices.ContainsFunc(notes, isWarning) {
		cache.Store(ctx, key, value, notes...)
	}
	return value, err
}

// ledger lists the files that were read, with their checksums.
type ledger struct {
	mu     sync.Mutex
	inputs []job.Input
}

// watch returns a context whose reads are entered, and handed on.
func (l *ledger) watch(ctx context.Context) context.Context {
	outer := job.From(ctx).Read
	return work.WithReads(ctx, func(in job.Input) {
		l.add(in)
		if outer != nil {
			outer(in)
		}
	})
}

func (l *ledger) add(in job.Input) {
	l.mu.Lock()
	defer l.mu.Unlock()
	if !slices.Contains(l.inputs, in) {
		l.inputs = append(l.inputs, in)
	}
}

// entries puts a file's record with its release after any without, so that it has the last word.
func (l *ledger) entries() []job.Input {
	l.mu.Lock()
	defer l.mu.Unlock()
	return slices.SortedFunc(slices.Values(l.inputs), func(a, b job.Input) int {
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Release, b.Release))
	})
}

// isConsistent reports whether no file has had two checksums.
func (l *ledger) isConsistent() bool {
	sums := map[string]string{}
	for _, in := range l.entries() {
		if sum, seen := sums[in.Name]; seen && sum != in.SHA256 {
			return false
		}
		sums[in.Name] = in.SHA256
	}
	return true
}
