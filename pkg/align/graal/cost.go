package graal

import (
	"context"
	"sync"

	"github.com/graal-go/graal/internal/greedy"
	"github.com/graal-go/graal/internal/simtable"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/sequence"
)

// costs computes C(u,v) = base[u] - (columns[v].degree + similarity S + sequence q).
type costs struct {
	table                *simtable.Table
	base                 []float32
	columns              []column
	similarity, sequence float32
	links                [][]sequence.Link
	floor                []float32  // each row's lowest cost
	scratch              *sync.Pool // apart, so that it does not keep the table alive
}

type column struct {
	class  int32
	degree float32
}

type rowScratch struct{ costs, scores []float32 }

func newCosts(ctx context.Context, m Method, p align.Problem) (c *costs, err error) {
	c = &costs{}
	if c.links, err = p.Links(m.Sequence); err != nil {
		return nil, err
	}
	if m.table != nil {
		c.table, err = m.table()
	} else {
		c.table, err = simtable.New(ctx, p.Small, p.Large, simtable.MaxStored)
	}
	if err != nil {
		return nil, err
	}
	beta := m.Sequence.Beta()
	c.similarity, c.sequence = float32(beta*m.Alpha), float32(1-beta)
	perDegree := beta * (1 - m.Alpha) / float64(max(1, p.Small.MaxDegree()+p.Large.MaxDegree()))
	for u := range p.Small.NumNodes() {
		c.base = append(c.base, 2-float32(perDegree*float64(p.Small.Degree(u))))
	}
	for v, class := range c.table.Column {
		c.columns = append(c.columns, column{class, float32(perDegree * float64(p.Large.Degree(v)))})
	}
	width := len(c.columns)
	c.scratch = &sync.Pool{New: func() any { return &rowScratch{make([]float32, width), make([]float32, width)} }}

	c.floor = make([]float32, len(c.base))
	rows, columns := greedy.All(len(c.base)), greedy.All(len(c.columns))
	advance := work.Track(ctx, "similarities", len(rows))
	return c, work.Chunks(ctx, len(rows), simtable.Batch, func(_, lo, hi int) {
		c.fill(rows[lo:hi], columns, func(u int32, costs []float32) { c.floor[u] = lowest(costs) })
		advance(hi - lo)
	})
}

// lowest is slices.Min without its care for NaN, which costs several times as much.
func lowest(costs []float32) float32 {
	low := costs[0]
	for _, c := range costs {
		if c < low {
			low = c
		}
	}
	return low
}

func (c *costs) batch() int {
	if c.table.Stored() {
		return 1
	}
	return simtable.Batch
}

func (c *costs) fill(rows, columns []int32, visit func(int32, []float32)) {
	s := c.scratch.Get().(*rowScratch)
	defer c.scratch.Put(s)
	out := s.costs[:len(columns)]
	c.table.Rows(rows, func(u int32, similarities []float32) {
		topology(out, columns, c.columns, similarities, c.base[u], c.similarity)
		if c.links != nil && len(c.links[u]) > 0 {
			for _, l := range c.links[u] {
				s.scores[l.Node] = c.sequence * l.Score
			}
			for i, v := range columns {
				out[i] -= s.scores[v]
			}
			for _, l := range c.links[u] {
				s.scores[l.Node] = 0
			}
		}
		visit(u, out)
	})
}

//go:noinline
func topology(out []float32, picks []int32, columns []column, similarities []float32, base, weight float32) {
	out = out[:len(picks)]
	for i, v := range picks {
		out[i] = base - (columns[v].degree + float32(weight*similarities[columns[v].class]))
	}
}
