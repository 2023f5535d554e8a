package pairwise

import (
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
)

// Block is a gapless part of an alignment. Positions count from 0.
type Block struct{ Query, Target, Length int }

// Trace returns the blocks of an alignment with the peak that Score found, in order.
func (a *Aligner) Trace(ctx context.Context, target []byte, peak Peak) []Block {
	if peak.Score == 0 {
		return nil
	}
	if a.narrow.kernel != nil && peak.Score < math.MaxInt16 {
		return a.narrow.trace(ctx, target, peak)
	}
	return a.widened().trace(ctx, target, peak)
}

// trace first tries the rows that an alignment of this score is likely to span.
func (s *stripes[T]) trace(ctx context.Context, target []byte, peak Peak) []Block {
	for rows := 32 + 2*peak.Score; !work.Stopped(ctx); rows *= 4 {
		first := max(0, peak.TargetEnd-rows)
		m := s.fill(ctx, target[first:peak.TargetEnd])
		if work.Stopped(ctx) || int(s.maxima[len(s.maxima)-1]) < peak.Score {
			continue
		}
		blocks := m.walk(ctx, peak.Score)
		for i := range blocks {
			blocks[i].Target += first
		}
		return blocks
	}
	return nil
}

// matrix keeps one block of rows, and computes an earlier one again from its checkpoint.
type matrix[T cell] struct {
	*stripes[T]
	target      []byte
	rows, first int // the size of a block, and the first row of the stored one
}

func (s *stripes[T]) fill(ctx context.Context, target []byte) *matrix[T] {
	m := &matrix[T]{stripes: s, target: target, rows: s.blockRows(len(target))}
	s.start(m.rows)
	s.checkpoints = s.checkpoints[:0]
	for ; m.first+m.rows < len(target) && !work.Stopped(ctx); m.first += m.rows {
		s.checkpoints = append(append(s.checkpoints, s.h[:s.stride()]...), s.e...)
		s.advance(target[m.first:][:m.rows], 0)
	}
	s.advance(target[m.first:min(m.first+m.rows, len(target))], s.stride())
	return m
}

// value returns the cell of the target's residue j and the query's i. j must not rise between calls.
func (m *matrix[T]) value(j, i int) int {
	if i < 0 || j < 0 {
		return 0
	}
	if j < m.first {
		m.first = j / m.rows * m.rows
		checkpoint := m.checkpoints[j/m.rows*(m.stride()+m.width()):]
		copy(m.h, checkpoint[:m.stride()])
		copy(m.e, checkpoint[m.stride():])
		m.advance(m.target[m.first:][:m.rows], m.stride())
	}
	return m.at(j-m.first+1, i)
}

// walk goes back from the first cell of the last row that has the score. It needs only the
// cells: a gap is found by looking for the cell that pays for it.
func (m *matrix[T]) walk(ctx context.Context, score int) (blocks []Block) {
	j, i := len(m.target)-1, 0
	for m.value(j, i) != score {
		i++
	}
	for score > 0 && !work.Stopped(ctx) {
		if before := score - int(m.query[i][m.target[j]]); before == m.diagonal(j, i) {
			if last := len(blocks) - 1; last >= 0 && blocks[last].Query == i+1 && blocks[last].Target == j+1 {
				blocks[last] = Block{i, j, blocks[last].Length + 1}
			} else {
				blocks = append(blocks, Block{i, j, 1})
			}
			j, i, score = j-1, i-1, before
		} else {
			j, i, score = m.gapStart(j, i, score)
		}
	}
	slices.Reverse(blocks)
	return blocks
}

// diagonal reads the row above without leaving row j's block, which also stores that row.
func (m *matrix[T]) diagonal(j, i int) int {
	if m.value(j, 0); i == 0 {
		return 0
	}
	return m.at(j-m.first, i-1)
}

func (m *matrix[T]) gapStart(j, i, score int) (int, int, int) {
	for k := 1; k <= i; k++ {
		if before := score + GapOpen + k*GapExtend; m.value(j, i-k) == before {
			return j, i - k, before
		}
	}
	for k := 1; k <= j; k++ {
		if before := score + GapOpen + k*GapExtend; m.value(j-k, i) == before {
			return j - k, i, before
		}
	}
	panic("pairwise: a cell has no predecessor")
}
