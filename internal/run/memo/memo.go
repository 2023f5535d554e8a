// Package memo remembers what was derived from a network for as long as it lives.
package memo

import (
	"runtime"
	"sync"
	"weak"

	"github.com/graal-go/graal/pkg/network"
)

// Table holds a value for each network. A value must not point back to its network.
type Table[T any] struct{ entries sync.Map }

type entry[T any] struct {
	sync.Mutex
	value T
	known bool
}

// Get returns g's value, computing it if no earlier call has succeeded.
func (t *Table[T]) Get(g *network.Network, compute func() (T, error)) (T, error) {
	key := weak.Make(g)
	stored, seen := t.entries.LoadOrStore(key, new(entry[T]))
	if !seen {
		runtime.AddCleanup(g, func(key weak.Pointer[network.Network]) { t.entries.Delete(key) }, key)
	}
	e := stored.(*entry[T])
	e.Lock()
	defer e.Unlock()
	if e.known {
		return e.value, nil
	}
	value, err := compute()
	e.value, e.known = value, err == nil
	return value, err
}
