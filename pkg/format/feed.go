package format

import (
	"sync/atomic"

	"github.com/graal-go/graal/pkg/network"
)

const feedBatch = 1024

// edgeFeed fills a sink. Looking names up takes as long as parsing them, so where a
// second thread is allowed it does the one while the caller does the other.
type edgeFeed struct {
	sink     *sink
	batch    []network.Edge
	full     chan []network.Edge // nil on one thread
	spare    chan []network.Edge
	tooLarge atomic.Pointer[error]
}

func newEdgeFeed(to *sink, threads int) *edgeFeed {
	f := &edgeFeed{sink: to}
	if threads > 1 {
		const depth = 8
		f.full, f.spare = make(chan []network.Edge, depth), make(chan []network.Edge, depth+2)
		go func() {
			defer close(f.spare)
			for batch := range f.full {
				f.spare <- f.consume(batch)
			}
		}()
	}
	return f
}

func (f *edgeFeed) consume(batch []network.Edge) []network.Edge {
	for _, e := range batch {
		if err := f.sink.add(e); err != nil {
			f.tooLarge.Store(new(err))
		}
	}
	return batch[:0]
}

func (f *edgeFeed) add(e network.Edge) error {
	f.batch = append(f.batch, e)
	if len(f.batch) < feedBatch {
		return nil
	}
	if f.full == nil {
		f.batch = f.consume(f.batch)
	} else {
		f.full <- f.batch
		select {
		case f.batch = <-f.spare:
		default:
			f.batch = make([]network.Edge, 0, feedBatch)
		}
	}
	return f.err()
}

func (f *edgeFeed) err() error {
	if err := f.tooLarge.Load(); err != nil {
		return *err
	}
	return nil
}

// finish waits until the sink has all the edges.
func (f *edgeFeed) finish() error {
	if f.full != nil {
		close(f.full)
		for range f.spare {
		}
	}
	f.consume(f.batch)
	return f.err()
}
