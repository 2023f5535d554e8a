package probable

import (
	"context"
	"math"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
)

// One search is sure of whatever it finds, even between unrelated networks. So there are several, from independent
// random streams, and a pair is only as probable as they are agreed on it.

const (
	firstChains, mostChains = 4, 16
	narrow, wide            = 8, 32
	// chainBudget is the work, in the units of problem.cost, that chains beyond the first may take together.
	chainBudget = 2e6
	// wideBudget is the most costly problem for which wide searches are tried.
	wideBudget = 1.5e6
	// minAgreement is the share of their pairs that two searches must have in common to confirm each other.
	// Between unrelated networks they seldom share a fifth, but for trees.
	minAgreement = 0.3
	// minLogOdds allows for the model's being fitted to the alignment that it judges.
	minLogOdds = 7
)

// start is a way to begin a search.
type start struct {
	name  string
	on    *problem
	width int
}

// search returns the chains, and whether they have found more than chance would.
func (p *problem) search(ctx context.Context, seed uint64) (chains []*chain, confirmed bool, err error) {
	starts := []start{{"searching", p, narrow}}
	if p.hasKinds() {
		starts = append(starts, start{"searching without weights and directions", p.unweighted(), narrow})
	}
	if p.cost() < wideBudget {
		starts = append(starts, start{"searching more widely", p, wide})
	}
	for _, s := range starts {
		more, err := p.runChains(ctx, s, 0, firstChains, seed)
		if err != nil {
			return nil, false, err
		}
		chains = append(chains, more...)
		if !p.confirmed(chains) {
			continue
		}
		wanted := min(mostChains, firstChains+2*int(chainBudget/p.cost()/2)) // an even number suits the threads
		more, err = p.runChains(ctx, s, firstChains, wanted, seed)
		return append(chains, more...), true, err
	}
	return chains, false, nil
}

// cost is about the number of steps in one sweep, for one candidate of each node.
func (p *problem) cost() float64 {
	const perNode, perArc = 100, 20
	steps := 0
	for u := range p.g.size() {
		steps += perNode + p.g.degree(u)*(perArc+min(p.g.degree(u), p.maxWindow()))
	}
	return float64(steps)
}

func (p *problem) runChains(ctx context.Context, s start, first, end int, seed uint64) ([]*chain, error) {
	if first == end {
		return nil, nil
	}
	task := s.name
	if first > 0 {
		task = "repeating the search"
	}
	advance := work.Track(ctx, task, (end-first)*(softSweeps+hardSweeps+1))
	return work.Map(work.Quiet(ctx), task, end-first, func(ctx context.Context, i int) (*chain, error) {
		grown := s.on.newGrowth(s.width, random.New(seed, s.name, first+i))
		if err := grown.run(ctx, advance); err != nil {
			return nil, err
		}
		c := newChain(p, grown)
		c.settle(ctx)
		advance(1)
		return c, ctx.Err()
	})
}

// confirmed reports whether two chains have found the same alignment, and it explains the networks clearly better
// than their being unrelated does. A perfect copy always does, however small.
func (p *problem) confirmed(chains []*chain) bool {
	for _, c := range chains {
		agreement := 0.0
		for _, other := range chains {
			if other != c {
				agreement = max(agreement, p.agreement(c.matching, other.matching))
			}
		}
		if agreement < minAgreement {
			continue
		}
		// The evidence sums over all good matchings. A pair on which the chains differ has about two choices.
		pairs, _, _ := p.exposed(c.matching)
		alternatives := p.logExchanges(c.matching) + (1-agreement)*float64(pairs)*math.Ln2
		if c.logOdds()+alternatives > minLogOdds || p.isPerfect(c.matching) {
			return true
		}
	}
	return false
}

// logExchanges returns the logarithm of the number of matchings that differ from m only by exchanging twins.
func (p *problem) logExchanges(m matching) (total float64) {
	usedG, usedH, usedBoth := make([]int32, p.g.size()), make([]int32, p.h.size()), map[[2]int32]int32{}
	for u, v := range m.image {
		if v == none || p.g.twins[u] == 1 && p.h.twins[v] == 1 {
			continue
		}
		x, y := p.g.twin[u], p.h.twin[v]
		usedBoth[[2]int32{x, y}]++
		choices := float64(p.g.twins[u]-usedG[x]) * float64(p.h.twins[v]-usedH[y])
		total += math.Log(choices / float64(usedBoth[[2]int32{x, y}]))
		usedG[x]++
		usedH[y]++
	}
	return total
}

// isPerfect reports whether m conserves every edge of both graphs.
func (p *problem) isPerfect(m matching) bool {
	arcs := 0
	p.eachPair(m, func(_, _ []uint8, conserved [][2]uint8) { arcs += len(conserved) })
	return arcs > 0 && arcs == len(p.g.arcs) && arcs == len(p.h.arcs)
}

// agreement returns the share of the pairs that two matchings have in common, anchors aside. A set of twins counts
// as one node, since any search puts a hub's leaves on another hub's.
func (p *problem) agreement(a, b matching) float64 {
	var common, all float64
	for u := range p.g.size() {
		v, w := a.image[u], b.image[u]
		if p.isAnchored(u) || v == none && w == none {
			continue
		}
		weight := 1 / float64(p.g.twins[u])
		all += weight
		if v != none && w != none && p.h.twin[v] == p.h.twin[w] {
			common += weight
		}
	}
	return common / max(all, 1e-9)
}
