// Package rewire shuffles a network's edges so that every node keeps its degree.
package rewire

import (
	"context"
	"math/bits"
	"math/rand/v2"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// Mixing is the number of attempted swaps for each edge after which nothing of the network is left but its degrees.
const Mixing = 10

// Chain is a network that is being rewired.
type Chain struct {
	Edges [][2]int32 // the lower end first
	// slots are a hash set of the edges, by linear probing. Go's map takes three times as long here.
	slots  []uint64
	shift  int
	loaded uint64 // keeps the compiler from dropping the early loads
}

// New starts at g.
func New(g *network.Network) *Chain {
	width := bits.Len(uint(3 * g.NumEdges()))
	c := &Chain{slots: make([]uint64, 1<<width), shift: 64 - width}
	for u, v := range g.Edges() {
		e := [2]int32{int32(u), int32(v)}
		c.Edges, c.slots[c.find(e)] = append(c.Edges, e), key(e)
	}
	return c
}

// key is never 0, which marks a free slot.
func key(e [2]int32) uint64 { return uint64(e[0])<<32 | uint64(e[1]) }

func (c *Chain) home(key uint64) int { return int(key * 0x9e3779b97f4a7c15 >> c.shift) }

// find returns the edge's slot, or the free one where it would go.
func (c *Chain) find(e [2]int32) int {
	at := c.home(key(e))
	for c.slots[at] != 0 && c.slots[at] != key(e) {
		at = (at + 1) & (len(c.slots) - 1)
	}
	return at
}

func (c *Chain) replace(i int, e [2]int32) {
	mask, gap := len(c.slots)-1, c.find(c.Edges[i])
	for at := (gap + 1) & mask; c.slots[at] != 0; at = (at + 1) & mask {
		if (at-c.home(c.slots[at]))&mask >= (at-gap)&mask {
			c.slots[gap], gap = c.slots[at], at
		}
	}
	c.slots[gap] = 0
	c.Edges[i], c.slots[c.find(e)] = e, key(e)
}

// trade is two edges by their places, and which end of the second goes to the first one's lower end.
type trade struct{ i, j, flip int }

func (c *Chain) outcome(t trade) (a, b [2]int32) {
	ordered := func(u, v int32) [2]int32 { return [2]int32{min(u, v), max(u, v)} }
	return ordered(c.Edges[t.i][0], c.Edges[t.j][t.flip]), ordered(c.Edges[t.i][1], c.Edges[t.j][1-t.flip])
}

// Swap tries, that many times for each edge, to exchange the ends of two. It stops early if ctx ends.
func (c *Chain) Swap(ctx context.Context, perEdge int, rng *rand.Rand) {
	var batch [256]trade
	for left := perEdge * len(c.Edges); left > 0 && !work.Stopped(ctx); left -= len(batch) {
		trades := batch[:min(left, len(batch))]
		for k := range trades {
			trades[k] = trade{rng.IntN(len(c.Edges)), rng.IntN(len(c.Edges)), rng.IntN(2)}
		}
		// Loads that no branch waits for overlap, and bring what the trades need into the CPU's cache.
		for _, t := range trades {
			c.loaded += c.slots[c.home(key(c.Edges[t.i]))] + c.slots[c.home(key(c.Edges[t.j]))]
		}
		for _, t := range trades {
			a, b := c.outcome(t)
			c.loaded += c.slots[c.home(key(a))] + c.slots[c.home(key(b))]
		}
		for _, t := range trades {
			if a, b := c.outcome(t); a[0] != a[1] && b[0] != b[1] && c.slots[c.find(a)] == 0 && c.slots[c.find(b)] == 0 {
				c.replace(t.i, a)
				c.replace(t.j, b)
			}
		}
	}
}
