package format

import (
	"sync/atomic"

	"github.com/graal-go/graal/pkg/network"
)

const feedBatch = 1024

// edgeFeed fills a builder. Looking names up takes as long as parsing them, so where a
// second thread is allowed it does the one while the caller does the other.
type edgeFeed struct {
	builder  *network.Builder
	batch    [][2]string
	full     chan [][2]string // nil on one thread
	spare    chan [][2]string
	tooLarge atomic.Pointer[error]
}

func newEdgeFeed(threads int) *edgeFeed {
	f := &edgeFeed{builder: new(network.Builder)}
	if threads > 1 {
		const depth = 8
		f.full, f.spare = make(chan [][2]string, depth), make(chan [][2]string, depth+2)
		go func() {
			defer close(f.spare)
			for batch := range f.full {
				f.spare <- f.consume(batch)
			}
		}()
	}
	return f
}

func (f *edgeFeed) consume(batch [][2]string) [][2]string {
	for _, e := range batch {
		f.builder.AddEdge(e[0], e[1])
	}
	if err := checkSize(f.builder.Size()); err != nil {
		f.tooLarge.Store(&err)
	}
	return batch[:0]
}

func (f *edgeFeed) add(from, to string) error {
	if f.batch = append(f.batch, [2]string{from, to}); len(f.batch) < feedBatch {
		return nil
	}
	if f.full == nil {
		f.batch = f.consume(f.batch)
	} else {
		f.full <- f.batch
		select {
		case f.batch = <-f.spare:
		default:
			f.batch = make([][2]string, 0, feedBatch)
		}
	}
	if err := f.tooLarge.Load(); err != nil {
		return *err
	}
	return nil
}

// finish returns the builder with all the edges.
func (f *edgeFeed) finish() *network.Builder {
	if f.full != nil {
		close(f.full)
		for range f.spare {
		}
	}
	f.consume(f.batch)
	return f.builder
}
