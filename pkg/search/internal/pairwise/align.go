package pairwise

import (
	"context"
	"math"

	"github.com/graal-go/graal/internal/run/work"
)

// Aligner finds the best local alignments of one query at a time. It is for one goroutine. Once
// its context has ended it returns early, with results that mean nothing.
type Aligner struct {
	narrow    stripes[int16]
	wide      stripes[int32]
	query     Profile
	wideIsSet bool
}

// NewAligner returns an aligner without a query.
func (p Path) NewAligner() *Aligner {
	const matrixMaximum = 2 << 20
	return &Aligner{
		narrow: stripes[int16]{kernel: p.rows, lanes: p.wordLanes, matrixMaximum: matrixMaximum},
		wide:   stripes[int32]{kernel: rowsGo, lanes: 1, matrixMaximum: matrixMaximum},
	}
}

// SetQuery replaces the query.
func (a *Aligner) SetQuery(query Profile) {
	if a.query, a.wideIsSet = query, false; a.narrow.kernel != nil {
		a.narrow.setQuery(query)
	}
}

func (a *Aligner) widened() *stripes[int32] {
	if !a.wideIsSet {
		a.wide.setQuery(a.query)
		a.wideIsSet = true
	}
	return &a.wide
}

// Peak is the highest score of a local alignment, and the shortest start of the target that reaches it.
type Peak struct{ Score, TargetEnd int }

// Score runs Smith-Waterman without keeping the alignment.
func (a *Aligner) Score(ctx context.Context, target []byte) Peak {
	if a.narrow.kernel != nil {
		if peak := a.narrow.score(ctx, target, math.MaxInt16); peak.Score < math.MaxInt16 {
			return peak
		}
	}
	return a.widened().score(ctx, target, math.MaxInt32)
}

// score stops early at the ceiling, where the lanes have overflowed.
func (s *stripes[T]) score(ctx context.Context, target []byte, ceiling int) (peak Peak) {
	s.start(0)
	rows := s.blockRows(len(target))
	for done := 0; done < len(target) && peak.Score < ceiling && !work.Stopped(ctx); done += rows {
		s.advance(target[done:min(done+rows, len(target))], 0)
		for j, highest := range s.maxima {
			if int(highest) > peak.Score {
				peak = Peak{int(highest), done + j + 1}
			}
		}
	}
	return peak
}

// blockRows is how many rows are computed at once. The square root keeps a long target's
// checkpoints from outgrowing its blocks.
func (s *stripes[T]) blockRows(length int) int {
	return max(1, min(length, max(s.matrixMaximum/s.stride(), int(math.Sqrt(float64(length))))))
}

func (s *stripes[T]) advance(target []byte, stride int) {
	s.maxima = aligned(s.maxima, len(target))
	s.kernel(s.maxima, s.profile, target, s.h, s.e, stride)
}
