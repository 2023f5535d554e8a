package counterpart

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
)

const (
	leastLink = 0.1 // the first round's probability from which a pair supports others
	// A protein is open unless it has a pair with such a probability and E-value.
	settled, settledE = 0.5, 0.05
	// A protein gets at most so many suggestions, each with at least so much support.
	maxSuggestions, leastSuggested = 10, 1
)

// link is a likely pair, seen from its left protein. Hubs weigh less, since they are near everything.
type link struct {
	right  int32
	weight float64
}

// support counts, for a pair (u, v), the links from u's neighbours to v's.
type support struct {
	g, h     *network.Network
	links    [][]link
	totals   [2][]float64 // of each node, over all nodes of the other side
	total    float64
	softener float64 // keeps one stray link from counting for much
}

func newSupport(p *Problem) *support {
	g, h := p.Sides[0].Network, p.Sides[1].Network
	s := &support{g: g, h: h, links: make([][]link, g.NumNodes()), totals: [2][]float64{make([]float64, g.NumNodes()), make([]float64, h.NumNodes())}}
	paths := 0.0
	for _, pair := range p.Pairs {
		x, y := int(pair.Ends[0]), int(pair.Ends[1])
		if pair.Probability < leastLink || x >= g.NumNodes() || y >= h.NumNodes() || g.Degree(x) == 0 || h.Degree(y) == 0 {
			continue
		}
		left, right := float64(g.Degree(x)), float64(h.Degree(y))
		weight := pair.Probability / math.Sqrt(left*right)
		s.links[x] = append(s.links[x], link{int32(y), weight})
		for _, u := range g.Neighbors(x) {
			s.totals[0][u] += weight * right
		}
		for _, v := range h.Neighbors(y) {
			s.totals[1][v] += weight * left
		}
		s.total, paths = s.total+weight*left*right, paths+left*right
	}
	s.softener = s.total / paths / 2
	return s
}

// covers reports whether both proteins have a neighbour with a link. Otherwise the networks say nothing about them.
func (s *support) covers(ends [2]int32) bool {
	u, v := int(ends[0]), int(ends[1])
	return u < s.g.NumNodes() && v < s.h.NumNodes() && s.totals[0][u] > 0 && s.totals[1][v] > 0
}

// eachRow visits the wanted left nodes that have support. The visit gets the right nodes with some, and the
// logarithm of any right protein's support over what its total and the row's lead one to expect.
func (s *support) eachRow(ctx context.Context, wanted func(u int) bool, visit func(u int, reached []int32, ratio func(v int32) float64)) error {
	sums := make([][]float64, work.Threads(ctx))
	return work.Chunks(ctx, s.g.NumNodes(), 16, func(worker, lo, hi int) {
		if sums[worker] == nil {
			sums[worker] = make([]float64, s.h.NumNodes())
		}
		row := sums[worker]
		var reached []int32
		for u := lo; u < hi; u++ {
			if s.totals[0][u] == 0 || !wanted(u) {
				continue
			}
			for _, x := range s.g.Neighbors(u) {
				for _, l := range s.links[x] {
					for _, v := range s.h.Neighbors(int(l.right)) {
						if row[v] == 0 {
							reached = append(reached, v)
						}
						row[v] += l.weight
					}
				}
			}
			visit(u, reached, func(v int32) float64 {
				if int(v) >= len(row) {
					return 0
				}
				return math.Log((row[v] + s.softener) / (s.totals[0][u]*s.totals[1][v]/s.total + s.softener))
			})
			for _, v := range reached {
				row[v] = 0
			}
			reached = reached[:0]
		}
	})
}

func (p *Problem) measureSupport(ctx context.Context) error {
	starts := p.rows()
	return p.support.eachRow(ctx, func(u int) bool { return starts[u] < starts[u+1] }, func(u int, _ []int32, ratio func(int32) float64) {
		for i := starts[u]; i < starts[u+1]; i++ {
			p.Pairs[i].Support = ratio(p.Pairs[i].Ends[1])
		}
	})
}

// openProteins says of each side's proteins whether they have a sequence, but no clear counterpart yet.
func (p *Problem) openProteins() (open [2][]bool) {
	for side, roster := range p.Sides {
		for _, protein := range roster.Proteins {
			open[side] = append(open[side], protein.Sequence != nil)
		}
		for i, pair := range p.Pairs {
			if pair.Probability >= settled && p.AlignmentOf(&p.Pairs[i]).EValue <= settledE {
				open[side][pair.Ends[side]] = false
			}
		}
	}
	return open
}

// addSuggestions aligns the best supported pairs of proteins that are both still open, which the search may have passed over.
func (p *Problem) addSuggestions(ctx context.Context) error {
	open := p.openProteins()
	suggested := make([][]search.Pair, p.support.g.NumNodes())
	err := p.support.eachRow(ctx, func(u int) bool { return open[0][u] }, func(u int, reached []int32, ratio func(int32) float64) {
		var best []link
		for _, v := range reached {
			if open[1][v] && ratio(v) >= leastSuggested {
				best = append(best, link{v, ratio(v)})
			}
		}
		slices.SortFunc(best, func(a, b link) int { return cmp.Or(cmp.Compare(b.weight, a.weight), cmp.Compare(a.right, b.right)) })
		for _, l := range best[:min(len(best), maxSuggestions)] {
			suggested[u] = append(suggested[u], search.Pair{Query: p.Sides[0].Proteins[u].Sequence.Name, Target: p.Sides[1].Proteins[l.right].Sequence.Name})
		}
	})
	if err != nil {
		return err
	}
	hits, err := search.Pairs(ctx, p.Sides[0].proteome, p.Sides[1].proteome, slices.Concat(suggested...))
	p.addHits(hits, true)
	return err
}

// Supporters returns the likely pairs that interact with a pair's proteins on both sides, the weightiest first.
func (p *Problem) Supporters(ends [2]int32) (pairs [][2]int32) {
	s, u, v := p.support, int(ends[0]), int(ends[1])
	if u >= s.g.NumNodes() || v >= s.h.NumNodes() {
		return nil
	}
	weights := map[[2]int32]float64{}
	for _, x := range s.g.Neighbors(u) {
		for _, l := range s.links[x] {
			if pair := [2]int32{x, l.right}; s.h.HasEdge(v, int(l.right)) {
				pairs, weights[pair] = append(pairs, pair), l.weight
			}
		}
	}
	slices.SortStableFunc(pairs, func(a, b [2]int32) int { return cmp.Compare(weights[b], weights[a]) })
	return pairs
}
