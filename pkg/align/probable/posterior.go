package probable

import (
	"cmp"
	"context"
	"slices"

	"github.com/graal-go/graal/internal/numeric/assignment"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
)

// posterior counts the pairs in the chains' samples.
type posterior struct {
	*problem
	samples int
	seen    [][]scored // for each node of g, how often it had each partner
	// ofTwins has the same counts for whole sets of twins, and paired counts the samples in which they had any partner.
	ofTwins map[[2]int32]float64
	paired  []float64
}

func (p *problem) sample(ctx context.Context, chains []*chain) (*posterior, error) {
	counts, err := work.Map(ctx, "sampling", len(chains), func(ctx context.Context, i int) ([][]scored, error) {
		seen := make([][]scored, p.g.size())
		chains[i].sample(ctx, func(m matching) {
			for u, v := range m.image {
				seen[u] = counted(seen[u], v, 1)
			}
		})
		return seen, ctx.Err()
	})
	if err != nil {
		return nil, err
	}
	all := &posterior{
		problem: p, samples: samplingSweeps * len(chains), seen: make([][]scored, p.g.size()),
		ofTwins: map[[2]int32]float64{}, paired: make([]float64, p.g.size()),
	}
	for _, seen := range counts {
		for u, partners := range seen {
			for _, v := range partners {
				all.seen[u] = counted(all.seen[u], v.node, v.score)
				all.ofTwins[[2]int32{p.g.twin[u], p.h.twin[v.node]}] += float64(v.score)
				all.paired[p.g.twin[u]] += float64(v.score)
			}
		}
	}
	return all, nil
}

func counted(counts []scored, v int32, times float32) []scored {
	if v == none {
		return counts
	}
	for i := range counts {
		if counts[i].node == v {
			counts[i].score += times
			return counts
		}
	}
	return append(counts, scored{v, times})
}

// probability shares the count of two sets of twins evenly among their pairs.
func (p *posterior) probability(u, v int32) float64 {
	count := p.ofTwins[[2]int32{p.g.twin[u], p.h.twin[v]}]
	frequency := count / float64(p.samples) / float64(p.g.twins[u]) / float64(p.h.twins[v])
	if p.isAnchored(u) {
		return frequency
	}
	return min(frequency, 0.999) // a few hundred samples show no more
}

func (p *posterior) chanceOfPartner(u int32) float64 {
	return p.paired[p.g.twin[u]] / float64(p.samples) / float64(p.g.twins[u])
}

// decide returns the matching with the most right pairs to be expected. It leaves out the nodes whose chance of
// having any partner is below the least.
func (p *posterior) decide(ctx context.Context, least float64) ([]int32, error) {
	offers := make([][]assignment.Offer, p.g.size())
	for u := range p.g.size() {
		if p.chanceOfPartner(u) < least {
			continue
		}
		for _, v := range p.seen[u] {
			offers[u] = append(offers[u], assignment.Offer{Column: v.node, Weight: p.probability(u, v.node)})
		}
	}
	return assignment.Heaviest(ctx, offers, int(p.h.size()))
}

// candidates lists the chosen pairs, and enough others that each node of either graph has its runner-up among them.
func (p *posterior) candidates(images []int32) []align.Candidate {
	pairs := map[[2]int32]bool{}
	secondG, secondH := secondTwins(p.g), secondTwins(p.h)
	for u, partners := range p.seen {
		for _, v := range partners {
			first, other := p.g.twin[u], p.h.twin[v.node]
			for _, pair := range [][2]int32{
				{int32(u), v.node}, {int32(u), other}, {int32(u), secondH[other]}, {first, v.node}, {secondG[first], v.node},
			} {
				pairs[pair] = true
			}
		}
	}
	var all []align.Candidate
	for pair := range pairs {
		u, v := pair[0], pair[1]
		all = append(all, align.Candidate{Small: p.g.node[u], Large: p.h.node[v], Probability: p.probability(u, v), Chosen: images[u] == v})
	}
	slices.SortFunc(all, func(a, b align.Candidate) int {
		return cmp.Or(cmp.Compare(a.Small, b.Small), cmp.Compare(a.Large, b.Large))
	})
	return all
}

// secondTwins returns, for the first of each set of twins, another of them if there is one.
func secondTwins(g *graph) []int32 {
	second := make([]int32, g.size())
	for u, first := range g.twin {
		second[first] = int32(u)
	}
	return second
}
