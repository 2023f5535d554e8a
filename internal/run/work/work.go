// Package work runs loops in parallel under the settings of package job.
package work

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/job"
)

// Threads returns how many goroutines may compute at once.
func Threads(ctx context.Context) int {
	if n := job.From(ctx).Threads; n > 0 {
		return n
	}
	return runtime.GOMAXPROCS(0)
}

// Limit returns a context that allows at most n threads, and at least one.
func Limit(ctx context.Context, n int) context.Context {
	return WithThreads(ctx, max(1, min(n, Threads(ctx))))
}

func with(ctx context.Context, change func(*job.Settings)) context.Context {
	s := job.From(ctx)
	change(&s)
	return tell.Listen(job.With(ctx, s), tell.ListenerOf(ctx)) // job.With alone would lose the severities
}

// WithThreads returns a context that allows n threads, even if ctx allows fewer.
func WithThreads(ctx context.Context, n int) context.Context {
	return with(ctx, func(s *job.Settings) { s.Threads = n })
}

// WithProgress returns a context that reports progress to report alone.
func WithProgress(ctx context.Context, report func(task string, done, total int)) context.Context {
	return with(ctx, func(s *job.Settings) { s.Progress = report })
}

// WithReads returns a context that reports the inputs to read alone.
func WithReads(ctx context.Context, read func(job.Input)) context.Context {
	return with(ctx, func(s *job.Settings) { s.Read = read })
}

// Quiet returns a context that reports no progress.
func Quiet(ctx context.Context) context.Context { return WithProgress(ctx, nil) }

// Uncached returns a context that keeps no results, for the steps of a larger
// result that is kept as a whole.
func Uncached(ctx context.Context) context.Context {
	return with(ctx, func(s *job.Settings) { s.Cache = "" })
}

// Stopped reports whether ctx has ended, cheaply enough for an inner loop.
func Stopped(ctx context.Context) bool {
	select {
	case <-ctx.Done():
		return true
	default:
		return false
	}
}

// Track returns a function that adds finished steps to a task's progress.
func Track(ctx context.Context, task string, total int) func(steps int) {
	report := job.From(ctx).Progress
	if report == nil {
		return func(int) {}
	}
	var mu sync.Mutex
	done := 0
	report(task, 0, total)
	return func(steps int) {
		mu.Lock()
		defer mu.Unlock()
		done += steps
		report(task, min(done, total), total)
	}
}

// Chunks covers [0, n) with calls to body of at most size items each. The worker
// number is below Threads(ctx), and no two running calls share one.
func Chunks(ctx context.Context, n, size int, body func(worker, lo, hi int)) error {
	var next atomic.Int64
	run := func(worker int) {
		for !Stopped(ctx) {
			lo := int(next.Add(int64(size))) - size
			if lo >= n {
				return
			}
			body(worker, lo, min(lo+size, n))
		}
	}
	var wg sync.WaitGroup
	for worker := 1; worker < min(Threads(ctx), (n+size-1)/size); worker++ {
		wg.Go(func() { run(worker) })
	}
	run(0)
	wg.Wait()
	return ctx.Err()
}

// Each runs n whole jobs, sharing the threads among them, and reports them as one
// task. It stops at the first error.
func Each(ctx context.Context, task string, n int, body func(ctx context.Context, i int) error) error {
	advance := Track(ctx, task, n)
	threads := Threads(ctx)
	group, inner := errgroup.WithContext(Quiet(Limit(ctx, threads/max(n, 1))))
	group.SetLimit(threads)
	for i := 0; i < n && !Stopped(inner); i++ {
		group.Go(func() error {
			if err := body(inner, i); err != nil {
				return err
			}
			advance(1)
			return nil
		})
	}
	if err := group.Wait(); err != nil {
		return err
	}
	return ctx.Err()
}

// Map is Each for jobs that return a value.
func Map[T any](ctx context.Context, task string, n int, body func(ctx context.Context, i int) (T, error)) ([]T, error) {
	results := make([]T, n)
	err := Each(ctx, task, n, func(ctx context.Context, i int) (err error) {
		results[i], err = body(ctx, i)
		return err
	})
	if err != nil {
		return nil, err
	}
	return results, nil
}
