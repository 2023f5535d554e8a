package graal

import (
	"context"
	"errors"
	"sync"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/internal/topology/simtable"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/sequence"
)

// costs computes C(u,v) = base[u] - (degrees[v] + similarity S + sequence q).
type costs struct {
	table                *simtable.Table
	base                 []float32
	degrees              []float32
	similarity, sequence float32
	links                [][]sequence.Link
	floor                []float32  // each row's lowest cost
	scratch              *sync.Pool // apart, so that it does not keep the table alive
}

type column struct {
	place  int32 // in a row of similarities
	degree float32
}

type rowScratch struct{ costs, scores []float32 }

// sharedTable holds the similarities of one problem for several methods.
type sharedTable struct {
	once  sync.Once
	table *simtable.Table
	err   error
}

// get computes the table once. A nil sharedTable computes it each time.
func (s *sharedTable) get(ctx context.Context, d Departure, p align.Problem) (*simtable.Table, error) {
	newTable := simtable.New
	if d.has(Denominator) {
		newTable = simtable.NewPublished
	}
	if s == nil {
		s = new(sharedTable)
	}
	s.once.Do(func() { s.table, s.err = newTable(ctx, p.Small, p.Large, simtable.MaxStored) })
	return s.table, s.err
}

func newCosts(ctx context.Context, m Method, d Departure, p align.Problem) (c *costs, err error) {
	if !(0 <= m.Alpha && m.Alpha <= 1) {
		return nil, errors.New("alpha must be between 0 and 1")
	}
	if m.Alpha == 0 && m.tables == nil { // a sweep has tables, and asks for 0 on purpose
		tell.Notice(ctx, "alpha is 0, so GRAAL compares only the degrees and no signatures; the paper's alpha is %g", PaperAlpha)
	}
	if m.Sequence.Scores() != nil {
		tell.Send(ctx, tell.BlendedScores)
	}
	c = &costs{}
	if c.links, err = p.Links(m.Sequence); err != nil {
		return nil, err
	}
	if c.table, err = m.tables.get(ctx, d, p); err != nil {
		return nil, err
	}
	beta := m.Sequence.Beta()
	c.similarity, c.sequence = float32(beta*m.Alpha), float32(1-beta)
	perDegree := beta * (1 - m.Alpha) / float64(max(1, p.Small.MaxDegree()+p.Large.MaxDegree()))
	for u := range p.Small.NumNodes() {
		c.base = append(c.base, 2-float32(perDegree*float64(p.Small.Degree(u))))
	}
	for v := range p.Large.NumNodes() {
		c.degrees = append(c.degrees, float32(perDegree*float64(p.Large.Degree(v))))
	}
	width := len(c.degrees)
	c.scratch = &sync.Pool{New: func() any { return &rowScratch{make([]float32, width), make([]float32, width)} }}

	c.floor = make([]float32, len(c.base))
	rows, columns := greedy.All(len(c.base)), greedy.All(len(c.degrees))
	advance, fill := work.Track(ctx, "similarities", len(rows)), c.against(len(rows), columns)
	return c, work.Chunks(ctx, len(rows), simtable.Batch, func(_, lo, hi int) {
		fill(rows[lo:hi], func(u int32, costs []float32) { c.floor[u] = lowest(costs) })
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

// against implements greedy.Costs.
func (c *costs) against(rows int, nodes []int32) greedy.Rows {
	table, places := c.table.Narrow(rows, nodes)
	columns := make([]column, len(nodes))
	for i, v := range nodes {
		columns[i] = column{places[i], c.degrees[v]}
	}
	return func(rows []int32, visit func(int32, []float32)) { c.fill(table, rows, nodes, columns, visit) }
}

func (c *costs) fill(table *simtable.Table, rows, nodes []int32, columns []column, visit func(int32, []float32)) {
	s := c.scratch.Get().(*rowScratch)
	defer c.scratch.Put(s)
	out := s.costs[:len(nodes)]
	table.Rows(rows, func(u int32, similarities []float32) {
		topology(out, columns, similarities, c.base[u], c.similarity)
		if c.links != nil && len(c.links[u]) > 0 {
			for _, l := range c.links[u] {
				s.scores[l.Node] = c.sequence * l.Score
			}
			for i, v := range nodes {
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
func topology(out []float32, columns []column, similarities []float32, base, weight float32) {
	out = out[:len(columns)]
	for i, c := range columns {
		out[i] = base - (c.degree + float32(weight*similarities[c.place]))
	}
}
