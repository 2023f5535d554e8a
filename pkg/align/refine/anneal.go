package refine

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/work"
)

// unit is the fixed-point gain of a typical step: one edge, without sequence scores.
const unit = 1 << 12

// reach is how many temperatures below the best a candidate is still considered.
const reach = 6

// maxRest is the most sweeps that a settled node sits out.
const maxRest = 16

// molten is how many temperatures a node must be able to gain to be worth a visit.
const molten = 4

// gumbel holds quantiles of the noise that turns "take the largest gain" into a draw
// with probability proportional to exp(gain/T).
var gumbel = sync.OnceValue(func() *[1024]float32 {
	var table [1024]float32
	for i := range table {
		table[i] = float32(min(reach, -math.Log(-math.Log((float64(i)+0.5)/float64(len(table))))))
	}
	return &table
})

// chain anneals by heat bath. A visit to a node finds the gain of every move and swap
// that would conserve one of its edges, in about the time that a few dozen single
// proposals would take, and draws one of them.
type chain struct {
	*state
	rng   *rand.PCG
	noise *[1024]float32
	spent int64 // in steps of the inner loops, so that work does not depend on the machine

	perEdge, perInduced int32
	perHit              float32
	gain                []int32 // of the visited node, at each site
	offer               []int32 // of each other node, at the visited node's site
	candidates          []int32
	rest, patience      []uint8

	best      []int32
	bestScore float64
}

func (p *problem) newChain(images []int32, seed uint64) *chain {
	n := len(images)
	c := &chain{
		state: p.newState(images), rng: rand.NewPCG(seed, 1), noise: gumbel(), best: slices.Clone(images),
		gain: make([]int32, p.Large.NumNodes()), offer: make([]int32, n+1), candidates: make([]int32, p.Large.NumNodes()+2),
		rest: make([]uint8, n), patience: make([]uint8, n),
	}
	c.bestScore = c.score()
	return c
}

// weigh sets the weights to the objective's slopes at the current alignment.
func (c *chain) weigh() {
	s3 := 0.0
	if c.objective == S3 {
		s3 = float64(c.conserved) / c.denominator()
	}
	hit := (1 - c.beta) * c.denominator() / (1 + s3) / float64(len(c.image))
	// The second bound keeps one hit's weight within 32 bits.
	scale := unit / max(c.beta+float64(hit*c.typicalHit), hit/1024)
	c.perEdge, c.perInduced, c.perHit = int32(scale*c.beta), int32(scale*c.beta*s3/(1+s3)), float32(scale*hit)
}

// sweep visits the nodes once, at a temperature in units. A node that stayed put sits
// out more and more sweeps, which leaves the time to those that are still choosing.
func (c *chain) sweep(ctx context.Context, order []int32, temperature float64) {
	c.weigh()
	heat, sequence := float32(temperature*unit), float32(c.perHit*float32(c.typicalHit))
	for i, u := range order {
		if i&15 == 15 && work.Stopped(ctx) {
			break
		}
		if float32(int(c.perEdge)*c.Small.Degree(int(u)))+sequence < molten*heat {
			continue
		}
		if c.rest[u] > 0 && heat > 0 {
			c.rest[u]--
			continue
		}
		if v := c.choose(u, heat); v != c.image[u] {
			c.spent += 100
			c.move(u, v)
			c.patience[u] = 0
		} else {
			c.patience[u] = min(c.patience[u]+1, maxRest)
		}
		c.rest[u] = c.patience[u]
	}
	c.spent += 10 * int64(len(order))
	if score := c.score(); score > c.bestScore {
		c.bestScore = score
		copy(c.best, c.image)
	}
}

// choose draws u's next site.
func (c *chain) choose(u int32, heat float32) int32 {
	here := c.image[u]
	candidates := c.collect(u)
	c.bid(u, c.perEdge, c.perHit)

	// A free site would lose this neighbour along with u.
	for _, y := range c.Large.Neighbors(int(here)) {
		if c.gain[y] != 0 && c.sites[y].owner == c.nobody {
			c.gain[y] += c.perInduced
		}
	}
	c.offer[c.nobody] = c.perInduced * c.sites[here].inside
	best := c.perEdge*c.kept[u] + int32(c.perHit*c.hits[u]) + c.jitter(heat)
	choice, margin := here, int32(reach*heat)
	gain, sites, offer, kept, hits := c.gain, c.sites, c.offer, c.kept, c.hits
	for _, v := range candidates {
		at := sites[v]
		crowding := c.perInduced * at.inside
		if at.owner != c.nobody {
			crowding = 0
		}
		value := gain[v] - 1 + offer[at.owner] - c.perEdge*kept[at.owner] - crowding
		gain[v] = 0
		if value+margin > best && v != here {
			if value += c.jitter(heat) - int32(c.perHit*hits[at.owner]); value > best {
				best, choice = value, v
			}
		}
	}
	c.withdraw(u)
	c.spent += 60 + 3*int64(len(candidates))
	return choice
}

func (c *chain) jitter(heat float32) int32 { return int32(heat * c.noise[c.rng.Uint64()&1023]) }

// collect lists the sites where u would conserve an edge or have a sequence hit, and
// one more at random. It sets their gain, plus 1 to mark them.
func (c *chain) collect(u int32) []int32 {
	count := 0
	for _, x := range c.Small.Neighbors(int(u)) {
		around := c.Large.Neighbors(int(c.image[x]))
		count = raise(c.gain, c.candidates, count, around, c.perEdge)
		c.spent += int64(len(around)) + 4
	}
	for _, l := range c.links[u] {
		count = raise(c.gain, c.candidates, count, []int32{l.Node}, int32(c.perHit*l.Score))
	}
	chance := int32((c.rng.Uint64() >> 32) * uint64(len(c.sites)) >> 32)
	return c.candidates[:raise(c.gain, c.candidates, count, []int32{chance}, 0)]
}

func raise(gain, candidates []int32, count int, sites []int32, amount int32) int {
	for _, v := range sites {
		candidates[count] = v
		var fresh int32
		if gain[v] == 0 {
			fresh = 1
		}
		count += int(fresh)
		gain[v] += amount + fresh
	}
	return count
}

// bid sets what each other node would have at u's site.
func (c *chain) bid(u, perEdge int32, perHit float32) {
	here, offer := c.image[u], c.offer
	for _, x := range c.Small.Neighbors(int(u)) {
		c.adjacent[x] = true
	}
	for _, y := range c.Large.Neighbors(int(here)) {
		owner := c.sites[y].owner
		if owner == c.nobody {
			continue
		}
		if c.adjacent[owner] {
			offer[owner] += 2 * perEdge // swapping its ends keeps the edge, which both have counted
		}
		around := c.Small.Neighbors(int(owner))
		for _, x := range around {
			offer[x] += perEdge
		}
		c.spent += int64(len(around)) + 4
	}
	for _, x := range c.Small.Neighbors(int(u)) {
		c.adjacent[x] = false
	}
	for _, l := range c.back[here] {
		offer[l.Node] += int32(perHit * l.Score)
	}
	c.spent += int64(len(c.back[here]))
}

func (c *chain) withdraw(u int32) {
	if len(c.offer) < 4096 {
		clear(c.offer)
		return
	}
	c.bid(u, -c.perEdge, -c.perHit)
}
