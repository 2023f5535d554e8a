package transfer

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/stat"

	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/internal/tail"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/ontology"
)

// Levels is the most common terms that Sharing counts up to.
const Levels = 4

const resnikSamples = 20

// Sharing says how many aligned pairs have GO terms in common. Place i of each array is
// for at least i+1 terms.
type Sharing struct {
	Pairs   int             `json:"pairs"` // with a known term on both sides
	AtLeast [Levels]int     `json:"at_least"`
	Share   [Levels]float64 `json:"share"`
	Chance  [Levels]float64 `json:"chance"` // the expected share in a random alignment
	P       [Levels]float64 `json:"p"`
	Log10P  [Levels]float64 `json:"log10_p"`
	// Resnik is the mean over the pairs of the best-match average of Resnik's similarity,
	// in bits. Unlike a count, it gives little for a vague term and something for a near miss.
	Resnik       float64 `json:"resnik"`
	ResnikChance float64 `json:"resnik_chance"`
	ResnikSD     float64 `json:"resnik_sd"` // between random alignments
}

// Share measures the pairs against random alignments that give the same left proteins
// distinct partners from pool, or with a nil pool permute the pairs' own. The counts'
// null mean and variance are exact (Hoeffding 1951), and P is the tail of the shifted
// Poisson distribution that has both. Only Resnik's null is sampled, from seed.
func Share(ctx context.Context, pairs []align.Pair, left, right *ontology.Annotations, pool []string, seed uint64) (Sharing, error) {
	var s Sharing
	if err := checkNames(pairs, left, right); err != nil {
		return s, err
	}
	known := func(a *ontology.Annotations, name string) []ontology.Term {
		return a.Known(a.Resolve(name), ontology.Filter{})
	}
	var rows, partners, columns [][]ontology.Term
	for _, p := range pairs {
		if l, r := known(left, p.Left), known(right, p.Right); len(l) > 0 && len(r) > 0 {
			rows, partners = append(rows, l), append(partners, r)
			for level := range min(Levels, Common(l, r)) {
				s.AtLeast[level]++
			}
		}
	}
	for _, name := range pool {
		if r := known(right, name); len(r) > 0 {
			columns = append(columns, r)
		}
	}
	if pool == nil {
		columns = partners
	}
	if len(columns) < len(rows) {
		return s, errors.New("the pool of partners is smaller than the alignment")
	}
	s.Pairs, s.P = len(rows), [Levels]float64{1, 1, 1, 1}
	if s.Pairs == 0 {
		return s, nil
	}
	for level, null := range nullMoments(ctx, rows, columns) {
		s.Share[level] = float64(s.AtLeast[level]) / float64(s.Pairs)
		s.Chance[level] = null.mean / float64(s.Pairs)
		s.Log10P[level] = null.logTail(s.AtLeast[level]) / math.Ln10
		s.P[level] = math.Pow(10, s.Log10P[level])
	}

	resnik := newResnik(left, right)
	mine, theirs := resnik.profiles(rows), resnik.profiles(columns)
	s.Resnik = resnik.mean(mine, resnik.profiles(partners))
	means := make([]float64, resnikSamples)
	err := work.Chunks(ctx, len(means), 1, func(_, sample, _ int) {
		drawn := make([]profile, len(rows))
		for i, v := range random.Order(len(columns), seed, "resnik", sample)[:len(rows)] {
			drawn[i] = theirs[v]
		}
		means[sample] = resnik.mean(mine, drawn)
	})
	s.ResnikChance, s.ResnikSD = stat.MeanStdDev(means, nil)
	return s, err
}

func checkNames(pairs []align.Pair, left, right *ontology.Annotations) error {
	if left.Ontology != right.Ontology {
		return errors.New("both sides' annotations must be read against the same ontology")
	}
	var names [2][]string
	for _, p := range pairs {
		names[0], names[1] = append(names[0], p.Left), append(names[1], p.Right)
	}
	if _, err := left.Cover(names[0]); err != nil {
		return err
	}
	_, err := right.Cover(names[1])
	return err
}

// Common counts the terms that two ordered lists both have.
func Common(a, b []ontology.Term) (n int) {
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			n, a, b = n+1, a[1:], b[1:]
		}
	}
	return n
}

type moments struct{ mean, variance float64 }

// nullMoments returns, for each level, the moments of the number of sharing pairs when
// the rows get distinct random columns.
func nullMoments(ctx context.Context, rows, columns [][]ontology.Term) (null [Levels]moments) {
	holders := map[ontology.Term][]int32{}
	for v, terms := range columns {
		for _, t := range terms {
			holders[t] = append(holders[t], int32(v))
		}
	}
	var total, squares [Levels]float64
	columnSums, common := make([][Levels]int32, len(columns)), make([]int32, len(columns))
	for u := 0; u < len(rows) && !work.Stopped(ctx); u++ {
		var rowSum [Levels]float64
		clear(common)
		for _, t := range rows[u] {
			for _, v := range holders[t] {
				if level := common[v]; level < Levels {
					rowSum[level]++
					columnSums[v][level]++
					common[v]++
				}
			}
		}
		for level, sum := range rowSum {
			total[level] += sum
			squares[level] += sum * sum
		}
	}
	n := float64(len(columns))
	for level, t := range total {
		for _, sums := range columnSums {
			squares[level] += float64(sums[level]) * float64(sums[level])
		}
		null[level] = moments{t / n, (t - squares[level]/n + t*t/(n*n)) / max(1, n-1)}
	}
	return null
}

// logTail returns log P(X >= k), where X - (mean - variance) is Poisson with that variance.
func (m moments) logTail(k int) float64 {
	if k == 0 || m.variance < 1e-9 {
		return 0
	}
	return tail.Poisson(float64(k)-(m.mean-m.variance), m.variance)
}
