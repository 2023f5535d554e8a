package compare

import (
	"sync"

	"github.com/graal-go/graal/internal/run/cache"
)

// remembered is a value that is loaded when it is first needed, and again if its inputs have changed.
type remembered[T any] struct {
	mu     sync.Mutex
	value  T
	inputs string // their digest, or "" before the first success
}

func (r *remembered[T]) get(inputs any, load func() (T, error)) (T, error) {
	r.mu.Lock()
	defer r.mu.Unlock()
	digest := cache.Digest(inputs)
	if r.inputs == digest {
		return r.value, nil
	}
	value, err := load()
	if err == nil {
		r.value = value
		r.inputs = digest
	}
	return value, err
}

func (r *remembered[T]) isLoaded() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.inputs != ""
}
