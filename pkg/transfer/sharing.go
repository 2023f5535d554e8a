package transfer

import (
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/graal-go/graal/internal/numeric/tail"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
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
	return share(ctx, pairs, left, right, pool, seed, func(string, int) class { return class{} })
}

// Level is a Sharing's figures for at least so many terms.
type Level struct{ Share, Chance, P float64 }

// Terms returns the figures for at least n common terms, from 1 to Levels.
func (s Sharing) Terms(n int) Level { return Level{s.Share[n-1], s.Chance[n-1], s.P[n-1]} }

// class is a kind of partner. A null exchanges partners only within one.
type class struct{ degree, terms int }

// stratum is the terms of the pairs whose partners are of one class, and of the proteins that could be those partners.
type stratum struct{ rows, partners, columns [][]ontology.Term }

func known(a *ontology.Annotations, name string) []ontology.Term {
	return a.Known(a.Resolve(name), ontology.Filter{})
}

func stratify(pairs []align.Pair, left, right *ontology.Annotations, pool []string, classOf func(name string, terms int) class) (strata []*stratum) {
	byClass := map[class]*stratum{}
	for _, p := range pairs {
		if l, r := known(left, p.Left), known(right, p.Right); len(l) > 0 && len(r) > 0 {
			c := classOf(p.Right, len(r))
			if byClass[c] == nil {
				byClass[c] = new(stratum)
				strata = append(strata, byClass[c])
			}
			s := byClass[c]
			if s.rows, s.partners = append(s.rows, l), append(s.partners, r); pool == nil {
				s.columns = s.partners
			}
		}
	}
	for _, name := range pool {
		if r := known(right, name); len(r) > 0 {
			if s := byClass[classOf(name, len(r))]; s != nil {
				s.columns = append(s.columns, r)
			}
		}
	}
	return strata
}

func share(ctx context.Context, pairs []align.Pair, left, right *ontology.Annotations, pool []string, seed uint64, classOf func(string, int) class) (Sharing, error) {
	s := Sharing{P: [Levels]float64{1, 1, 1, 1}}
	left, right, err := applied(pairs, pool, left, right)
	if err != nil {
		return Sharing{}, err
	}
	strata := stratify(pairs, left, right, pool, classOf)
	var nulls [Levels]moments
	for _, own := range strata {
		if s.Pairs += len(own.rows); len(own.columns) < len(own.rows) {
			return Sharing{}, errors.New("the pool of partners is smaller than the alignment")
		}
		for i, terms := range own.rows {
			for level := range min(Levels, Common(terms, own.partners[i])) {
				s.AtLeast[level]++
			}
		}
		for level, null := range nullMoments(ctx, own.rows, own.columns) { // the strata are independent
			nulls[level] = moments{nulls[level].mean + null.mean, nulls[level].variance + null.variance}
		}
	}
	if s.Pairs == 0 {
		return s, nil
	}
	for level, null := range nulls {
		s.Share[level] = float64(s.AtLeast[level]) / float64(s.Pairs)
		s.Chance[level] = null.mean / float64(s.Pairs)
		s.Log10P[level] = null.logTail(s.AtLeast[level]) / math.Ln10
		s.P[level] = math.Pow(10, s.Log10P[level])
	}
	err = s.addResnik(ctx, newResnik(left, right), strata, seed)
	return s, err
}

func (s *Sharing) addResnik(ctx context.Context, r resnik, strata []*stratum, seed uint64) error {
	var mine, partners []profile
	theirs := make([][]profile, len(strata))
	for k, own := range strata {
		mine, partners, theirs[k] = append(mine, r.profiles(own.rows)...), append(partners, r.profiles(own.partners)...), r.profiles(own.columns)
	}
	means := make([]float64, resnikSamples)
	err := work.Chunks(ctx, len(means), 1, func(_, sample, _ int) {
		var drawn []profile
		for k, own := range strata {
			for _, v := range random.Order(len(own.columns), seed, "resnik", k*resnikSamples+sample)[:len(own.rows)] {
				drawn = append(drawn, theirs[k][v])
			}
		}
		means[sample] = r.mean(mine, drawn)
	})
	s.Resnik = r.mean(mine, partners)
	s.ResnikChance, s.ResnikSD = stat.MeanStdDev(means, nil)
	return err
}

// applied returns the annotations as they apply to the pairs' proteins and any further right ones.
// It is an error if they fit hardly any.
func applied(pairs []align.Pair, pool []string, left, right *ontology.Annotations) (_, _ *ontology.Annotations, err error) {
	if left.Ontology != right.Ontology {
		return nil, nil, errors.New("both sides' annotations must be read against the same ontology")
	}
	var leftNames, rightNames []string
	for _, p := range pairs {
		leftNames = append(leftNames, p.Left)
		rightNames = append(rightNames, p.Right)
	}
	left = left.Among(leftNames)
	right = right.Among(slices.Concat(rightNames, pool))
	if _, err := left.Cover(leftNames); err != nil {
		return nil, nil, err
	}
	_, err = right.Cover(rightNames)
	return left, right, err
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
