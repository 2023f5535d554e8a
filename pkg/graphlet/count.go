package graphlet

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// MaxDegree is the largest degree that Count accepts. No tally exceeds the fourth
// power of the largest degree, so up to here all of them fit in 64 bits.
const MaxDegree = 1<<16 - 1

// scratchBudget bounds the memory of all workers' private sums, in bytes.
const scratchBudget = 1 << 30

// Signature is a node's graphlet degree vector: its count for each orbit.
type Signature [NumOrbits]uint64

// Count returns every node's exact signature.
func Count(ctx context.Context, g *network.Network) ([]Signature, error) {
	if d := g.MaxDegree(); d > MaxDegree {
		return nil, fmt.Errorf("%s has a node of degree %d; the limit is %d, past which orbit counts could overflow 64 bits",
			g.Label(), d, MaxDegree)
	}
	ctx = work.Limit(ctx, scratchBudget/(200*g.NumNodes()+48*g.NumEdges()+1))
	signatures, err := tally(ctx, g)
	if err != nil {
		return nil, err
	}
	m := conversion()
	err = work.Chunks(ctx, len(signatures), 256, func(_, lo, hi int) {
		for v := lo; v < hi; v++ {
			m.solve(&signatures[v])
		}
	})
	if err != nil {
		return nil, err
	}
	return signatures, nil
}

// counter holds what the passes share. Tally i counts, at a node, the copies of orbit
// i's pattern whatever other edges they have, some with nodes allowed to coincide.
// Any such tally is a fixed combination of induced counts, which is all that the
// conversion needs.
type counter struct {
	*ranked
	ctx       context.Context
	tallies   []Signature // in the network's node order
	triangles []uint32    // on each edge
	workers   []*worker
	allNodes  [][]nodeSums // the workers' sums, once they are complete
}

// edgeSums are sums over the patterns that hold an edge.
type edgeSums struct {
	squares     uint64 // 4-cycles
	cliques     uint64 // twice the 4-cliques
	apexDegrees uint64 // the degrees of its triangles' third nodes
	sideCounts  uint64 // the triangles on its triangles' other sides
}

// nodeSums are the tallies that one node's pass adds to other nodes.
type nodeSums struct {
	o34, o36, o51                     uint64
	o49, o50, o62, o63, o64, o68, o69 uint64
	o66, o70, o71, o72                uint64
}

// worker has private sums, so that the passes need no locks.
type worker struct {
	*counter
	nodes []nodeSums
	edges []edgeSums
	slot  []int32 // 1 + a node's place in the current neighbour list, or 0
	cycleScratch
	frame
}

func tally(ctx context.Context, g *network.Network) ([]Signature, error) {
	c := &counter{ranked: rank(g), ctx: ctx, workers: make([]*worker, work.Threads(ctx))}
	c.tallies = make([]Signature, c.n)
	c.triangles = make([]uint32, g.NumEdges())
	if err := c.eachNode(64, (*worker).countTriangles); err != nil {
		return nil, err
	}
	advance := c.track(g)
	err := work.Chunks(ctx, c.n, 4, func(id, lo, hi int) {
		w := c.worker(id)
		for x := int32(lo); x < int32(hi); x++ {
			w.countCycles(x)
			w.countDense(x)
		}
		advance(lo, hi)
	})
	if err != nil {
		return nil, err
	}
	for _, w := range c.workers {
		if w != nil {
			c.allNodes = append(c.allNodes, w.nodes)
		}
	}
	edges, err := c.mergeEdges()
	if err != nil {
		return nil, err
	}
	for _, pass := range []func(*worker, int32){
		func(w *worker, x int32) { w.cutAtEdges(x, edges) },
		(*worker).cutAtNodes,
		(*worker).extendTails,
	} {
		if err := c.eachNode(32, pass); err != nil {
			return nil, err
		}
	}
	return c.tallies, nil
}

func (c *counter) worker(id int) *worker {
	if c.workers[id] == nil {
		c.workers[id] = &worker{
			counter:      c,
			nodes:        make([]nodeSums, c.n),
			edges:        make([]edgeSums, len(c.triangles)),
			slot:         make([]int32, c.n),
			cycleScratch: newCycleScratch(c.n),
			frame:        frame{row: make([]int32, c.n)},
		}
	}
	return c.workers[id]
}

func (c *counter) eachNode(chunk int, pass func(*worker, int32)) error {
	return work.Chunks(c.ctx, c.n, chunk, func(id, lo, hi int) {
		w := c.worker(id)
		for x := int32(lo); x < int32(hi); x++ {
			pass(w, x)
		}
	})
}

// mergeEdges adds all workers' edge sums into the first one's.
func (c *counter) mergeEdges() ([]edgeSums, error) {
	total := c.worker(0).edges
	return total, work.Chunks(c.ctx, len(total), 4096, func(_, lo, hi int) {
		for _, w := range c.workers[1:] {
			for e := lo; w != nil && e < hi; e++ {
				total[e].squares += w.edges[e].squares
				total[e].cliques += w.edges[e].cliques
				total[e].apexDegrees += w.edges[e].apexDegrees
				total[e].sideCounts += w.edges[e].sideCounts
			}
		}
	})
}

func (c *counter) of(x int32) *Signature { return &c.tallies[c.original[x]] }

func (w *worker) mark(nodes []int32) {
	for i, a := range nodes {
		w.slot[a] = int32(i) + 1
	}
}

func (w *worker) unmark(nodes []int32) {
	for _, a := range nodes {
		w.slot[a] = 0
	}
}
