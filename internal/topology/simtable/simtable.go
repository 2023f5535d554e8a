// Package simtable gives the signature similarities of two networks' nodes, a row at
// a time. Nodes with equal signatures form a class and are computed once.
package simtable

import (
	"context"
	"math"
	"sync"

	"github.com/graal-go/graal/internal/numeric/simd"
	"github.com/graal-go/graal/internal/run/memo"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
)

// MaxStored is the most similarities that are kept in memory. Past it every row is
// computed when it is asked for.
const MaxStored = 96 << 20

// Batch is the number of rows that share one pass over the other network's blocks.
const Batch = 32

type classes struct {
	of     []int32
	points []simd.Point
	blocks func() []simd.Block
}

var known memo.Table[*classes]

func classify(ctx context.Context, g *network.Network) (*classes, error) {
	return known.Get(g, func() (*classes, error) {
		signatures, err := signature.Of(ctx, g)
		if err != nil {
			return nil, err
		}
		c := &classes{of: make([]int32, len(signatures))}
		var members []*graphlet.Signature
		index := make(map[uint64]int32, len(signatures))
		for v := range signatures {
			s, hash := &signatures[v], uint64(0)
			for _, count := range s {
				hash = (hash ^ count) * 0x9e3779b97f4a7c15
			}
			class, seen := index[hash]
			if !seen || *members[class] != *s {
				class = int32(len(members))
				index[hash], members = class, append(members, s)
			}
			c.of[v] = class
		}
		c.points = make([]simd.Point, len(members))
		c.blocks = sync.OnceValue(func() []simd.Block { return c.pack(len(c.points), func(at int) int32 { return int32(at) }) })
		return c, work.Chunks(ctx, len(members), 256, func(_, lo, hi int) {
			for i := lo; i < hi; i++ {
				prepare(&c.points[i], members[i])
			}
		})
	})
}

var shares = sync.OnceValue(func() [graphlet.NumOrbits]float64 {
	weights, total := signature.Weights(), 0.0
	for _, w := range weights {
		total += w
	}
	for i := range weights {
		weights[i] /= total
	}
	return weights
})

// smallLogs spares most logarithms, since most counts are small.
var smallLogs = sync.OnceValue(func() *[1024]float64 {
	var logs [1024]float64
	for i := range logs {
		logs[i] = math.Log(float64(i))
	}
	return &logs
})

func prepare(p *simd.Point, s *graphlet.Signature) {
	share, logs := shares(), smallLogs()
	for i, count := range s {
		if count < uint64(len(logs)-2) {
			p[i].Log, p[i].Scale = float32(logs[count+1]), float32(share[i]/logs[count+2])
		} else {
			p[i].Log, p[i].Scale = float32(math.Log(float64(count)+1)), float32(share[i]/math.Log(float64(count)+2))
		}
	}
}

// pack lays out n of the classes for the kernel.
func (c *classes) pack(n int, class func(at int) int32) []simd.Block {
	blocks := make([]simd.Block, (n+simd.Lanes-1)/simd.Lanes)
	for at := range n {
		block, lane := &blocks[at/simd.Lanes], at%simd.Lanes
		for i, orbit := range &c.points[class(at)] {
			block[i].Log[lane], block[i].Scale[lane] = orbit.Log, orbit.Scale
		}
	}
	return blocks
}

// Table has a row for each node of one network and a column for each class of the other.
type Table struct {
	// Column gives the column of each node of the second network.
	Column []int32

	kernel        kernel
	rows, columns *classes
	blocks        []simd.Block
	width         int
	stored        []float32
	scratch       *sync.Pool // apart, since the runtime keeps a pool, and all around it, alive for longer
}

type kernel = func(out *simd.Vector, p *simd.Point, b *simd.Block)

// New compares g's nodes with h's, and stores the result if it has at most maxStored cells.
func New(ctx context.Context, g, h *network.Network, maxStored int) (*Table, error) {
	return newTable(ctx, simd.Best.Similarities, g, h, maxStored)
}

// NewPublished is New with the denominator of the GRAAL authors' program. Its similarities may be negative.
func NewPublished(ctx context.Context, g, h *network.Network, maxStored int) (*Table, error) {
	return newTable(ctx, simd.Best.Published, g, h, maxStored)
}

func newTable(ctx context.Context, k kernel, g, h *network.Network, maxStored int) (*Table, error) {
	rows, err := classify(ctx, g)
	if err != nil {
		return nil, err
	}
	columns, err := classify(ctx, h)
	if err != nil {
		return nil, err
	}
	t := &Table{Column: columns.of, kernel: k, rows: rows, columns: columns, blocks: columns.blocks()}
	t.width = len(t.blocks) * simd.Lanes
	cells := Batch * t.width
	t.scratch = &sync.Pool{New: func() any { return new(make([]float32, cells)) }}
	if len(rows.points)*t.width > maxStored {
		return t, nil
	}
	t.stored = make([]float32, len(rows.points)*t.width)
	return t, work.Chunks(ctx, len(rows.points), Batch, func(_, lo, hi int) {
		t.compute(t.stored[lo*t.width:], rows.points[lo:hi])
	})
}

func (t *Table) compute(out []float32, points []simd.Point) {
	for b := range t.blocks {
		for r := range points {
			t.kernel((*simd.Vector)(out[r*t.width+b*simd.Lanes:]), &points[r], &t.blocks[b])
		}
	}
}

// packingCost is how many similarities could be computed while one column is packed.
const packingCost = 40

// Narrow returns a table in which to look up about so many rows at the given nodes of the
// second network, and each node's column in it. Where rows are computed on demand and it
// pays, that table has only those columns.
func (t *Table) Narrow(rows int, nodes []int32) (narrow *Table, places []int32) {
	places = make([]int32, len(nodes))
	for i, v := range nodes {
		places[i] = t.Column[v]
	}
	// A pass over all blocks is bound by memory until it serves several rows.
	if t.Stored() || len(nodes)*(packingCost+rows) > t.width*max(rows, 8) {
		return t, places
	}
	narrow = &Table{kernel: t.kernel, rows: t.rows, scratch: t.scratch}
	narrow.blocks = t.columns.pack(len(nodes), func(at int) int32 { return places[at] })
	narrow.width = len(narrow.blocks) * simd.Lanes
	for i := range places {
		places[i] = int32(i)
	}
	return narrow, places
}

// Stored reports whether rows are only looked up, so that batching them gains nothing.
func (t *Table) Stored() bool { return t.stored != nil }

// Rows calls visit with the row of each of at most Batch nodes. A row is valid only
// during its call.
func (t *Table) Rows(nodes []int32, visit func(u int32, row []float32)) {
	if t.Stored() {
		for _, u := range nodes {
			visit(u, t.stored[int(t.rows.of[u])*t.width:][:t.width])
		}
		return
	}
	out := t.scratch.Get().(*[]float32)
	defer t.scratch.Put(out)
	points := make([]simd.Point, len(nodes))
	for i, u := range nodes {
		points[i] = t.rows.points[t.rows.of[u]]
	}
	t.compute(*out, points)
	for i, u := range nodes {
		visit(u, (*out)[i*t.width:][:t.width])
	}
}
