package search

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/pairwise"
	"github.com/graal-go/graal/pkg/sequence"
)

// The most targets that are aligned for a query, from each source.
const (
	maxSeeded    = 300
	maxRelatives = 100
	maxFiltered  = 300
)

const (
	seededE       = 50  // what a seed's extension must reach
	relativeE     = 1   // the same for a seed of the best hit
	closeIdentity = 0.5 // a hit this close has the query's own seeds
	strongBits    = 60  // a query with such a hit needs no more than seeds
)

// searcher holds what the queries share.
type searcher struct {
	path     pairwise.Path
	proteome *sequence.Proteome
	targets  *pairwise.Targets
	lengths  []float64 // the logarithms of the targets'
	index    *pairwise.Index
	options  Options
}

func newSearcher(ctx context.Context, path pairwise.Path, targets *sequence.Proteome, o Options) (s *searcher, err error) {
	s = &searcher{path: path, proteome: targets, options: o}
	s.targets = pairwise.NewTargets(targets.Len(), func(i int) string { return targets.Protein(i).Residues })
	for t := range targets.Len() {
		s.lengths = append(s.lengths, math.Log(float64(len(s.targets.Codes(t)))))
	}
	s.index, err = pairwise.NewIndex(ctx, s.targets)
	return s, err
}

// query is one protein's search in progress.
type query struct {
	name    string
	codes   []byte
	aligned map[int]bool
	hits    []rated
}

// search returns the hits of some queries. Those that need the filter go through it together.
func (s *searcher) search(ctx context.Context, c *comparer, proteins []sequence.Protein) (hits []Hit, err error) {
	queries := make([]query, len(proteins))
	var weak []*query
	var profiles []pairwise.Profile
	for i, p := range proteins {
		q := &queries[i]
		q.name, q.codes, q.aligned = p.Name, pairwise.Encode(p.Residues), map[int]bool{}
		profile := guardedProfile(q.codes)
		c.setQuery(q.codes)
		s.align(ctx, c, q, s.seeded(ctx, q.codes, profile, seededE, maxSeeded))
		if s.options.Fast || len(q.hits) > 0 && q.hits[0].Bits >= strongBits {
			s.alignRelatives(ctx, c, q)
		} else {
			weak, profiles = append(weak, q), append(profiles, profile)
		}
	}
	scores, err := s.path.Gapless(ctx, profiles, s.targets)
	if err != nil {
		return nil, err
	}
	for i, q := range weak {
		c.setQuery(q.codes)
		s.align(ctx, c, q, s.best(scores[i], maxFiltered, math.Inf(-1)))
	}
	for _, q := range queries {
		for _, h := range q.hits {
			hits = append(hits, h.Hit)
		}
	}
	return hits, ctx.Err()
}

// seeded returns at most n targets with a seed whose extension has about that E-value or less.
func (s *searcher) seeded(ctx context.Context, codes []byte, profile pairwise.Profile, maxE float64, n int) []int {
	const shortTarget = 100
	floor := math.Log(gaplessK * float64(len(codes)) * float64(s.targets.Len()) / maxE)
	least := (floor + math.Log(shortTarget)) / gaplessLambda
	return s.best(s.index.Scores(ctx, codes, profile, int(least)), n, floor)
}

// alignRelatives finds what the query's own seeds missed, with those of the part of its best hit that it matches.
func (s *searcher) alignRelatives(ctx context.Context, c *comparer, q *query) {
	if len(q.hits) == 0 || q.hits[0].EValue > relativeE || q.hits[0].Identity > closeIdentity {
		return
	}
	t, _ := s.proteome.Index(q.hits[0].Target)
	part := s.targets.Codes(t)[q.hits[0].TargetStart-1 : q.hits[0].TargetEnd]
	s.align(ctx, c, q, s.seeded(ctx, part, guardedProfile(part), relativeE, maxRelatives))
}

// best returns at most n targets, those whose gapless scores are the least likely for their lengths.
func (s *searcher) best(scores []uint8, n int, floor float64) (targets []int) {
	merit := func(t int) float64 { return float64(gaplessLambda*float64(scores[t])) - s.lengths[t] }
	trim := func() {
		slices.SortFunc(targets, func(a, b int) int { return cmp.Or(cmp.Compare(merit(b), merit(a)), a-b) })
		if len(targets) > n {
			targets, floor = targets[:n], merit(targets[n-1])
		}
	}
	for t, score := range scores {
		if score > 0 && merit(t) > floor {
			if targets = append(targets, t); len(targets) == 2*n {
				trim()
			}
		}
	}
	trim()
	return targets
}

// align adds the hits among the targets that are new, and keeps the best first.
func (s *searcher) align(ctx context.Context, c *comparer, q *query, targets []int) {
	for _, t := range targets {
		if q.aligned[t] {
			continue
		}
		q.aligned[t] = true
		if h, ok := c.compare(ctx, s.targets.Codes(t), MaxEValue); ok {
			h.Query, h.Target = q.name, s.proteome.Protein(t).Name
			q.hits = append(q.hits, h)
		}
	}
	slices.SortFunc(q.hits, func(a, b rated) int { return cmp.Or(cmp.Compare(a.logE, b.logE), cmp.Compare(a.Target, b.Target)) })
}
