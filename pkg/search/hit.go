package search

import (
	"bytes"
	"context"
	"math"

	"github.com/graal-go/graal/pkg/search/internal/pairwise"
)

// Hit is the best local alignment of two proteins, with BLAST's twelve tabular columns.
type Hit struct {
	Query, Target string
	// Identity is the share of the alignment's columns whose residues are equal, from 0 to 1.
	Identity                     float64
	Length, Mismatches, GapOpens int
	// Positions count from 1, and the ends are included. They are 0 if nothing aligns.
	QueryStart, QueryEnd   int
	TargetStart, TargetEnd int
	// EValue is the number of targets expected to do as well, for their lengths, by chance.
	EValue float64
	// Bits is the score after the correction for biased composition.
	Bits float64
}

// Karlin and Altschul's parameters for BLOSUM62, without gaps and with gaps of 11 and 1.
const (
	gaplessLambda, gaplessK = 0.3176, 0.134
	gappedLambda, gappedK   = 0.267, 0.041
)

func bitsOf(score float64) float64 { return (gappedLambda*score - math.Log(gappedK)) / math.Ln2 }

// rated is a hit with the logarithm of its E-value, which orders hits where that underflows.
type rated struct {
	Hit
	LogE  float64
	Place int // of its target
}

// comparer aligns one query at a time. It is for one goroutine.
type comparer struct {
	aligner *pairwise.Aligner
	screen  *pairwise.Screen
	targets int
	query   []byte
}

func (c *comparer) setQuery(query []byte) {
	c.query = query
	c.aligner.SetQuery(pairwise.Plain(query))
}

func (c *comparer) logE(bits float64, target []byte) float64 {
	logE := math.Log(float64(c.targets)*float64(len(c.query))*float64(len(target))) - float64(bits*math.Ln2)
	if bytes.Equal(c.query, target) {
		return min(logE, 0) // chance seldom repeats even a short peptide from end to end
	}
	return logE
}

// score returns the best score with a target, and the logarithm of its E-value before the correction for bias.
func (c *comparer) score(ctx context.Context, target []byte) (pairwise.Peak, float64) {
	peak := c.aligner.Score(ctx, target)
	return peak, c.logE(bitsOf(float64(peak.Score)), target)
}

// trace returns the hit of a peak, without its names.
func (c *comparer) trace(ctx context.Context, target []byte, peak pairwise.Peak) rated {
	blocks := c.aligner.Trace(ctx, target, peak)
	h := rated{Hit: describe(c.query, target, blocks)}
	h.Bits = bitsOf(max(0, float64(peak.Score)-excessBias(c.query, target, blocks)))
	h.LogE = c.logE(h.Bits, target)
	h.EValue = math.Exp(h.LogE)
	return h
}

func describe(query, target []byte, blocks []pairwise.Block) (h Hit) {
	if len(blocks) == 0 {
		return h
	}
	h.QueryStart, h.TargetStart = blocks[0].Query+1, blocks[0].Target+1
	h.QueryEnd, h.TargetEnd = blocks[0].Query, blocks[0].Target
	equal := 0
	for _, b := range blocks {
		for _, gap := range []int{b.Query - h.QueryEnd, b.Target - h.TargetEnd} {
			h.Length, h.GapOpens = h.Length+gap, h.GapOpens+min(gap, 1)
		}
		for k := range b.Length {
			if code := query[b.Query+k]; code == target[b.Target+k] && code != pairwise.Unknown {
				equal++
			} else {
				h.Mismatches++
			}
		}
		h.Length, h.QueryEnd, h.TargetEnd = h.Length+b.Length, b.Query+b.Length, b.Target+b.Length
	}
	h.Identity = float64(equal) / float64(h.Length)
	return h
}
