// Package greedy matches rows to columns, cheapest pair first, without sorting all
// pairs or holding their costs. Each row keeps a short list of its cheapest columns
// and asks for its costs again only when all of those have been taken.
package greedy

import (
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
)

// Costs gets ready for about so many rows to be compared with these columns.
type Costs func(rows int, columns []int32) Rows

// Rows gives each row's costs, in the order of the columns, to visit. They need to last
// only for that call.
type Rows func(rows []int32, visit func(row int32, costs []float32))

// Matching is a growing one-to-one map. Equal costs are ordered by a random rank of
// the row, and then of the column.
type Matching struct {
	Partner []int32 // each row's column, or -1
	Taken   []bool  // for each column
	Size    int

	costs                Costs
	batch                int
	rowRank, columnRank  []int32
	rowAtRank, colAtRank []int32
}

// New returns an empty matching. Costs is asked for up to batch rows at a time.
func New(rows, columns int, seed uint64, batch int, costs Costs) *Matching {
	m := &Matching{Partner: slices.Repeat([]int32{-1}, rows), Taken: make([]bool, columns), costs: costs, batch: batch}
	m.rowRank, m.columnRank = Ranks(rows, columns, seed)
	m.rowAtRank, m.colAtRank = Invert(m.rowRank), Invert(m.columnRank)
	return m
}

// Ranks returns the order in which ties are broken. Each side has its own stream.
func Ranks(rows, columns int, seed uint64) (rowRank, columnRank []int32) {
	return random.Order(rows, seed, "rows"), random.Order(columns, seed, "columns")
}

// Invert returns the inverse of a permutation.
func Invert(rank []int32) []int32 {
	at := make([]int32, len(rank))
	for i, r := range rank {
		at[r] = int32(i)
	}
	return at
}

// All returns 0 to n-1.
func All(n int) []int32 {
	all := make([]int32, n)
	for i := range all {
		all[i] = int32(i)
	}
	return all
}

// A key is a cost in its upper half and a rank in its lower, so that keys order as pairs do.
type key = uint64

const costBits = key(math.MaxUint32) << 32

func makeKey(cost float32, rank int32) key {
	bits := math.Float32bits(cost)
	return key(bits^(uint32(int32(bits)>>31)|1<<31))<<32 | key(rank)
}

func costOf(k key) float32 {
	bits := uint32(k >> 32)
	return math.Float32frombits(bits ^ (uint32(int32(^bits)>>31) | 1<<31))
}

const longestList = 512

// Queue yields the cheapest free pairs among some rows and columns. Several queues
// can feed one matching.
type Queue struct {
	m         *Matching
	heap      []item
	columns   []int32
	costs     Rows // for columns, or nil until they are needed
	compacted int  // the matching's size when taken columns were last dropped
	shortest  int32
	dropped   map[int32]bool
}

// item is a row whose key is a lower bound on its cheapest free pair.
type item struct {
	key    key
	list   []key
	length int32 // of the last list
}

// Queue returns a queue that owns columns. floor, if given, bounds each row's costs
// from below, and spares computing the rows that never come up.
func (m *Matching) Queue(rows, columns []int32, floor []float32) *Queue {
	q := &Queue{m: m, columns: columns, heap: make([]item, len(rows)), shortest: 4}
	if m.batch > 1 {
		q.shortest = 64 // costs are dear, so ask rarely
	}
	for i, u := range rows {
		bound := float32(math.Inf(-1))
		if floor != nil {
			bound = floor[u]
		}
		q.heap[i].key = makeKey(bound, m.rowRank[u])
	}
	for i := len(rows)/2 - 1; i >= 0; i-- {
		q.down(i)
	}
	return q
}

// Next matches the cheapest free pair. It reports false when there is none, or when
// ctx has ended.
func (q *Queue) Next(ctx context.Context) (row, column int32, ok bool) {
	m := q.m
	var spent []item
	for {
		if len(spent) > 0 && (len(q.heap) == 0 || len(q.heap[0].list) > 0 && q.free(q.heap[0].list[0]) ||
			len(spent) >= m.batch*min(m.batch, work.Threads(ctx))) {
			if !q.refill(ctx, q.topUp(spent)) {
				return 0, 0, false
			}
			spent = spent[:0]
		}
		if len(q.heap) == 0 {
			return 0, 0, false
		}
		top := &q.heap[0]
		row = m.rowAtRank[int32(top.key)]
		switch {
		case q.left(row):
			q.pop()
		case len(top.list) == 0:
			spent = append(spent, q.pop())
		case q.free(top.list[0]):
			column = m.colAtRank[int32(q.pop().list[0])]
			m.Partner[row], m.Taken[column] = column, true
			m.Size++
			return row, column, true
		default:
			for len(top.list) > 0 && !q.free(top.list[0]) {
				top.key = top.list[0]&costBits | top.key&^costBits
				top.list = top.list[1:]
			}
			if len(top.list) > 0 {
				top.key = top.list[0]&costBits | top.key&^costBits
			}
			q.down(0)
		}
	}
}

// Drain matches until the rows or the columns run out.
func (q *Queue) Drain(ctx context.Context) {
	for left := len(q.columns); left > 0; left-- {
		if _, _, ok := q.Next(ctx); !ok {
			return
		}
	}
}

// Drop takes a row out of this queue, if it is there. Other queues can still match it.
func (q *Queue) Drop(row int32) {
	if q.dropped == nil {
		q.dropped = map[int32]bool{}
	}
	q.dropped[row] = true
}

// left reports whether a row that is still in the heap no longer counts.
func (q *Queue) left(row int32) bool { return q.m.Partner[row] >= 0 || q.dropped[row] }

func (q *Queue) free(k key) bool { return !q.m.Taken[q.m.colAtRank[int32(k)]] }

// topUp fills a batch with rows that are soon to come up and have no free column left,
// since a batch costs little more than a single row.
func (q *Queue) topUp(spent []item) []item {
	var passed []item
	for len(spent)%q.m.batch != 0 && len(q.heap) > 0 && len(passed) < 16*q.m.batch {
		switch it := q.pop(); {
		case q.left(q.m.rowAtRank[int32(it.key)]):
		case slices.ContainsFunc(it.list, q.free):
			passed = append(passed, it)
		default:
			spent = append(spent, it)
		}
	}
	for _, it := range passed {
		q.push(it)
	}
	return spent
}

// refill gives the rows new lists, longer than their last, and queues them again.
func (q *Queue) refill(ctx context.Context, spent []item) bool {
	m := q.m
	if 16*(m.Size-q.compacted) > len(q.columns) {
		q.columns = slices.DeleteFunc(q.columns, func(v int32) bool { return m.Taken[v] })
		q.compacted, q.costs = m.Size, nil
	}
	if q.costs == nil {
		q.costs = m.costs(len(spent)+len(q.heap), q.columns)
	}
	rows := make([]int32, len(spent))
	for i := range spent {
		rows[i] = m.rowAtRank[int32(spent[i].key)]
	}
	err := work.Chunks(ctx, len(rows), m.batch, func(_, lo, hi int) {
		q.costs(rows[lo:hi], func(row int32, costs []float32) {
			it := &spent[lo+slices.Index(rows[lo:hi], row)]
			it.length = min(max(q.shortest, 4*it.length), longestList)
			it.list = q.cheapest(costs, int(it.length))
		})
	})
	for _, it := range spent {
		if err != nil || len(it.list) == 0 {
			return false
		}
		it.key = it.list[0]&costBits | it.key&^costBits
		q.push(it)
	}
	return true
}

// cheapest returns the keys of the n cheapest free columns, in order.
func (q *Queue) cheapest(costs []float32, n int) []key {
	list := make([]key, 0, min(2*n, len(costs)+1))
	limit, limitKey := float32(math.Inf(1)), ^key(0)
	for i := firstUpTo(costs, 0, limit); i < len(costs); i = firstUpTo(costs, i+1, limit) {
		v := q.columns[i]
		k := makeKey(costs[i], q.m.columnRank[v])
		if k > limitKey || q.m.Taken[v] {
			continue
		}
		if list = append(list, k); len(list) == 2*n {
			slices.Sort(list)
			list = list[:n]
			limit, limitKey = costOf(list[n-1]), list[n-1]
		}
	}
	slices.Sort(list)
	return list[:min(n, len(list))]
}

func firstUpTo(costs []float32, from int, limit float32) int {
	for i, c := range costs[from:] {
		if c <= limit {
			return from + i
		}
	}
	return len(costs)
}
