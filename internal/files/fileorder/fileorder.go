// Package fileorder keeps the order in which a file listed a network. The GRAAL authors'
// program depends on that order, and so does graal.Published. It is kept out of package
// network's API so that no other result can come to depend on it.
package fileorder

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"sync"
)

// Order is how a file lists a network. Nodes are given by their indices in the network.
type Order struct {
	// Numbers has each node's place in the file, from 0.
	Numbers []int32
	// Arcs has each edge as the file directs it. If it is nil, an edge runs from the lower number to the higher.
	Arcs [][2]int32

	once   sync.Once
	digest string
}

// Digest returns a SHA-256 of the order, or "" for nil.
func (o *Order) Digest() string {
	if o == nil {
		return ""
	}
	o.once.Do(func() {
		var content []byte
		for _, number := range o.Numbers {
			content = binary.LittleEndian.AppendUint32(content, uint32(number))
		}
		for _, arc := range o.Arcs {
			content = binary.LittleEndian.AppendUint32(content, uint32(arc[0]))
			content = binary.LittleEndian.AppendUint32(content, uint32(arc[1]))
		}
		o.digest = fmt.Sprintf("%x", sha256.Sum256(content))
	})
	return o.digest
}

// Slot is where a network keeps its order. Embedding it adds nothing to the network's API.
type Slot struct {
	load func(context.Context) (*Order, error)
}

func (s *Slot) slot() *Slot { return s }

// Network is a *network.Network, which this package cannot import.
type Network interface {
	slot() *Slot
}

// Set gives an order to a network that is not yet shared.
func Set(g Network, o *Order) {
	g.slot().load = func(context.Context) (*Order, error) { return o, nil }
}

// SetLater is Set for an order that lies in another file, which is read only if a method asks for it.
func SetLater(g Network, load func(context.Context) (*Order, error)) {
	var mu sync.Mutex
	var loaded *Order
	g.slot().load = func(ctx context.Context) (*Order, error) {
		mu.Lock()
		defer mu.Unlock()
		var err error
		if loaded == nil {
			loaded, err = load(ctx)
		}
		return loaded, err
	}
}

// Of returns g's order, or nil if it has none of its own.
func Of(ctx context.Context, g Network) (*Order, error) {
	if g.slot().load == nil {
		return nil, nil
	}
	return g.slot().load(ctx)
}
