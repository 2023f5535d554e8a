package search

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"github.com/graal-go/graal/pkg/search/internal/pairwise"
)

const (
	strongBits    = 60    // a query with such a hit needs no more than seeds
	maxHits       = 300   // the most that a query keeps
	notableE      = 0.001 // a hit this strong is missed if it is cut
	mostScanned   = 6     // more queries are worth an index of the targets
	closeIdentity = 0.5   // a hit this close has the query's own seeds
)

// searcher holds what the queries share.
type searcher struct {
	path    pairwise.Path
	targets *pairwise.Targets
	lengths []float64        // the logarithms of the targets'
	copies  map[string][]int // the targets with each sequence
	seeder  pairwise.Seeder
	filter  func() *pairwise.Filter
	options Options
}

func newSearcher(ctx context.Context, path pairwise.Path, targets []string, queries int, o Options) (*searcher, error) {
	s := &searcher{path: path, options: o, copies: map[string][]int{}}
	s.targets = pairwise.NewTargets(len(targets), func(t int) string { return targets[t] })
	for t, residues := range targets {
		s.lengths = append(s.lengths, math.Log(float64(len(residues))))
		s.copies[residues] = append(s.copies[residues], t)
	}
	s.filter = sync.OnceValue(func() *pairwise.Filter {
		return pairwise.NewFilter(len(targets), func(t int) []byte {
			codes := s.targets.Codes(t)
			return unmasked(codes, codes)
		})
	})
	if queries <= mostScanned {
		s.seeder = pairwise.Scanner{Targets: s.targets}
		return s, nil
	}
	var err error
	s.seeder, err = pairwise.NewIndex(ctx, s.targets)
	return s, err
}

// found is what one query found. Its hits have no names.
type found struct {
	Hits []rated // the best first
	Cut  bool    // a notable hit did not fit
}

// query is one protein's search in progress.
type query struct {
	*found
	codes   []byte
	aligned map[int]bool
}

// search takes some queries together, since those that need the filter then share its passes over the targets.
func (s *searcher) search(ctx context.Context, c *comparer, requests []*request) error {
	var weak []*query
	var profiles []pairwise.Profile
	for _, r := range requests {
		q := &query{found: &r.found, codes: pairwise.Encode(r.residues), aligned: map[int]bool{}}
		profile := guardedProfile(q.codes)
		c.setQuery(q.codes)
		// A copy that is short or of low complexity has no seeds.
		s.align(ctx, c, q, append(s.seeded(ctx, q.codes, profile, seededE, maxSeeded), s.copies[r.residues]...))
		if s.options.Fast || len(q.Hits) > 0 && q.Hits[0].Bits >= strongBits {
			s.alignRelatives(ctx, c, q)
			continue
		}
		weak = append(weak, q)
		profiles = append(profiles, unmasked(q.codes, profile))
	}
	if weak != nil {
		scores, err := s.path.Gapless(ctx, profiles, s.filter())
		if err != nil {
			return err
		}
		for i, q := range weak {
			c.setQuery(q.codes)
			s.align(ctx, c, q, s.filtered(scores[i]))
		}
	}
	return ctx.Err()
}

// alignRelatives finds what the query's own seeds missed, with those of the part of its best hit that it matches.
func (s *searcher) alignRelatives(ctx context.Context, c *comparer, q *query) {
	if len(q.Hits) == 0 || q.Hits[0].EValue > relativeE || q.Hits[0].Identity > closeIdentity {
		return
	}
	best := q.Hits[0]
	part := s.targets.Codes(best.Place)[best.TargetStart-1 : best.TargetEnd]
	s.align(ctx, c, q, s.seeded(ctx, part, guardedProfile(part), relativeE, maxRelatives))
}

// scored is a target with its best score, before the alignment is traced.
type scored struct {
	target int
	peak   pairwise.Peak
	logE   float64 // a lower bound, since bias only takes from a score
}

// screened returns the targets that are new, but for those that surely score too little.
func (s *searcher) screened(ctx context.Context, c *comparer, q *query, targets []int) (kept []int) {
	var fresh []int
	var codes [][]byte
	for _, t := range targets {
		if !q.aligned[t] {
			q.aligned[t] = true
			fresh = append(fresh, t)
			codes = append(codes, s.targets.Codes(t))
		}
	}
	for i, bound := range c.screen.Bounds(ctx, q.codes, codes) {
		if bound == pairwise.Unscreened || c.logE(bitsOf(float64(bound)), codes[i]) <= math.Log(MaxEValue) {
			kept = append(kept, fresh[i])
		}
	}
	return kept
}

// align scores the targets, and traces those that can be among the query's best hits.
func (s *searcher) align(ctx context.Context, c *comparer, q *query, targets []int) {
	var promising []scored
	for _, t := range s.screened(ctx, c, q, targets) {
		peak, logE := c.score(ctx, s.targets.Codes(t))
		if logE <= math.Log(MaxEValue) {
			promising = append(promising, scored{t, peak, logE})
		}
	}
	slices.SortFunc(promising, func(a, b scored) int { return cmp.Or(cmp.Compare(a.logE, b.logE), a.target-b.target) })
	for _, p := range promising {
		if len(q.Hits) == maxHits && p.logE > q.Hits[maxHits-1].LogE {
			q.Cut = q.Cut || p.logE <= math.Log(notableE) && q.Hits[maxHits-1].EValue <= notableE
			return
		}
		h := c.trace(ctx, s.targets.Codes(p.target), p.peak)
		if h.EValue <= MaxEValue && h.Length > 0 {
			h.Place = p.target
			q.add(h)
		}
	}
}

func (q *query) add(h rated) {
	at, _ := slices.BinarySearchFunc(q.Hits, h, func(a, b rated) int {
		return cmp.Or(cmp.Compare(a.LogE, b.LogE), a.Place-b.Place)
	})
	q.Hits = slices.Insert(q.Hits, at, h)
	if len(q.Hits) > maxHits {
		q.Cut = q.Cut || q.Hits[maxHits].EValue <= notableE
		q.Hits = q.Hits[:maxHits]
	}
}
