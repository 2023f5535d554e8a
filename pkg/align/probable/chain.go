package probable

import (
	"context"
	"math/rand/v2"
	"slices"
)

// chain samples matchings by Metropolis' rule. A move gives a node another partner, whose owner takes the old one.
type chain struct {
	scorer
	rng *rand.Rand
	// moves has, for each node, the partners that are worth proposing. They may include none.
	moves [][]int32
	// listedFor has a checksum of the partners of each node's neighbours, as they were when its moves were listed.
	listedFor []uint64
	proposals [][2]int32
	votes     *tally
	shortlist shortlist
}

const (
	settlingSweeps, samplingSweeps = 20, 30
	// A chain starts to settle at this share of its sharpness.
	hottest = 0.6
	// The moves are listed anew every listingSweeps sweeps, with at most maxNewMoves new ones for a node.
	listingSweeps, maxNewMoves = 10, 8
	// A move that would cost more log-odds than this is not proposed.
	maxMoveCost = 12
)

// newChain starts where a growth has ended.
func newChain(p *problem, grown *growth) *chain {
	c := &chain{scorer: p.newScorer(grown.matching(0)), rng: grown.rng, moves: make([][]int32, p.g.size()), votes: newTally(p.h.size())}
	c.listedFor = make([]uint64, p.g.size())
	for u, b := range grown.beliefs {
		for _, candidate := range b.candidates {
			c.moves[u] = append(c.moves[u], candidate.node)
		}
	}
	return c
}

// settle cools the chain from a higher temperature, and then fits its model again.
func (c *chain) settle(ctx context.Context) {
	for i := 0; i < settlingSweeps && ctx.Err() == nil; i++ {
		sharpness := c.sharpness * (hottest + (1-hottest)*float64(i+1)/settlingSweeps)
		if i%listingSweeps == 0 {
			c.listMoves(sharpness)
		}
		c.sweep(sharpness)
	}
	c.logModel = c.fitLogs(c.matching)
}

// sample shows the matching after each sweep.
func (c *chain) sample(ctx context.Context, see func(matching)) {
	for i := 0; i < samplingSweeps && ctx.Err() == nil; i++ {
		if i%listingSweeps == 0 {
			c.listMoves(c.sharpness)
		}
		c.sweep(c.sharpness)
		see(c.matching)
	}
}

// sweep proposes as many moves as there are. They are drawn at random, since a node that takes another's partner can
// be undone only by that other's move, and a fixed order would favour the later of the two.
func (c *chain) sweep(sharpness float64) {
	c.proposals = c.proposals[:0]
	for u, moves := range c.moves {
		for i := 0; len(moves) > 1 && i < len(moves); i++ {
			c.proposals = append(c.proposals, [2]int32{int32(u), moves[i]})
		}
	}
	for range c.proposals {
		move := c.proposals[c.rng.IntN(len(c.proposals))]
		u, v := move[0], move[1]
		if v == c.image[u] {
			continue
		}
		change, done := c.swap(u, v)
		if sharpness*float64(change) < -c.rng.ExpFloat64() {
			c.undo(done)
		}
	}
}

// swapped records that u has taken v from w, and w has taken the old partner of u. Any but u may be none.
type swapped struct{ u, v, w, old int32 }

// swap returns the change in the log-odds.
func (c *chain) swap(u, v int32) (float32, swapped) {
	s := swapped{u: u, v: v, w: none, old: c.image[u]}
	if v != none {
		s.w = c.owner[v]
	}
	change := c.remove(u, s.old) + c.remove(s.w, v)
	change += c.add(u, v) + c.add(s.w, s.old)
	if s.w == none {
		change += (c.freeTwins(v) - c.freeTwins(s.old)) / float32(c.sharpness)
	}
	return change, s
}

// freeTwins stands for the free twins of v that would do as well, since they are not proposed one by one.
// It is the logarithm of their number, which is taken to be the root of all.
func (c *chain) freeTwins(v int32) float32 {
	if v == none {
		return 0
	}
	return roughLog(float32(c.h.twins[v])) / 2
}

func (c *chain) undo(s swapped) {
	c.part(s.u, s.v)
	c.part(s.w, s.old)
	c.join(s.u, s.old)
	c.join(s.w, s.v)
}

// listMoves adds the sites that would conserve the most edges, and drops the moves that have no chance. Most nodes
// are then left without any, and cost no time.
func (c *chain) listMoves(sharpness float64) {
	var sites []int32
	for u := range c.g.size() {
		own := c.image[u]
		if c.isAnchored(u) {
			c.moves[u] = nil
			continue
		}
		surroundings := c.surroundings(u)
		if len(c.moves[u]) == 1 && c.moves[u][0] == own && surroundings == c.listedFor[u] {
			continue
		}
		c.listedFor[u] = surroundings
		sites = append(c.promisingSites(u, sites[:0], sharpness), none)
		sites = append(sites, c.moves[u]...)
		slices.Sort(sites)
		c.moves[u] = append(c.moves[u][:0], own)
		for _, v := range slices.Compact(sites) {
			// Twins are accounted for exactly in the end.
			if v == own || v != none && (c.isTaken(v) || own != none && c.h.twin[v] == c.h.twin[own]) {
				continue
			}
			change, done := c.swap(u, v)
			c.undo(done)
			if sharpness*float64(change) > -maxMoveCost {
				c.moves[u] = append(c.moves[u], v)
			}
		}
	}
}

func (c *chain) surroundings(u int32) (checksum uint64) {
	const prime = 1_000_000_007
	checksum = 1
	for _, a := range c.g.arcsOf(u) {
		checksum = prime*checksum + uint64(c.image[a.to])
	}
	return checksum
}

// promisingSites appends the sites that would gain the most from the edges to u's aligned neighbours.
func (c *chain) promisingSites(u int32, sites []int32, sharpness float64) []int32 {
	work := 0
	for _, a := range c.g.arcsOf(u) {
		if c.image[a.to] == none || work > 2*c.voteBudget() {
			continue
		}
		arcs, _ := c.h.window(c.image[a.to], 2*c.maxWindow(), c.rng)
		work += len(arcs)
		gain := c.gain[a.kind]
		for _, b := range arcs {
			c.votes.add(b.to, max(0, gain[b.kind]+a.logRarity+b.logRarity))
		}
	}
	c.shortlist.reset(maxNewMoves + 1)
	// If a swap is worth proposing, one of its two nodes loses little by it, and that one will list it.
	fewestVotes := float32(0)
	if own := c.image[u]; own != none {
		fewestVotes = c.votes.sums[own] - float32(hopeless/sharpness)
	}
	for _, v := range c.votes.nodes {
		if c.votes.sums[v] < fewestVotes {
			continue
		}
		odds := c.votes.sums[v] + 0.7*c.lostH[0]*float32(c.h.degree(v)) // roughly, since some neighbours are not aligned
		if c.owner[v] == none {
			odds++ // it displaces nobody
		}
		if odds+tieBreak > c.shortlist.floor() {
			c.shortlist.offer(v, odds+tieBreak*c.rng.Float32())
		}
	}
	c.votes.reset()
	for _, site := range c.shortlist.best {
		sites = append(sites, site.node)
	}
	return sites
}
