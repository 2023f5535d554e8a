package refine

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/graal-go/graal/internal/run/work"
)

// maxRest is the most sweeps that a settled node sits out.
const maxRest = 16

// chain anneals by heat bath. A visit to a node weighs every move and swap that would
// conserve an edge of a node that it moves, and draws one of them.
type chain struct {
	problem *problem
	state   *state // its own
	ballot  ballot
	rng     *rand.PCG
	spent   int64 // in steps of the inner loops, so that work does not depend on the machine

	unit                float64 // the fixed-point gain of one edge
	perEdge, perInduced int32
	perHit              float32
	rest, patience      []int32
	quiet               int32 // the free site with the fewest aligned neighbours seen lately

	best      []int32
	bestScore float64
}

func (p *problem) newChain(images []int32, seed uint64) *chain {
	c := &chain{
		problem: p, state: p.newState(images), rng: rand.NewPCG(seed, 1), best: slices.Clone(images),
		rest: make([]int32, len(images)), patience: make([]int32, len(images)),
		// Coarser for huge hubs, whose gains must fit a tally.
		unit: min(1<<12, farthest/4/float64(p.small.MaxDegree()+p.large.MaxDegree()+1)),
	}
	c.ballot.tallies = make([]tally, p.large.NumNodes())
	c.bestScore = c.state.score()
	return c
}

// weigh sets the weights to the objective's slopes at the current alignment.
func (c *chain) weigh() {
	s3 := 0.0
	if c.problem.objective == S3 {
		s3 = float64(c.state.conserved) / c.state.denominator()
	}
	hit := (1 - c.problem.beta) * c.state.denominator() / (1 + s3) / float64(len(c.state.image))
	// The last bound keeps one hit's weight within a tally.
	scale := c.unit / max(c.problem.beta, hit*c.problem.typicalHit/maxHit, hit/1024)
	c.perEdge, c.perInduced, c.perHit = int32(scale*c.problem.beta), int32(scale*c.problem.beta*s3/(1+s3)), float32(scale*hit)
	for v := range c.state.sites {
		c.price(int32(v))
	}
	c.spent += int64(len(c.state.sites))
}

// worth is what u adds to the objective where it is.
func (c *chain) worth(u int32) int32 {
	return c.perEdge*c.state.kept[u] + int32(c.perHit*c.state.hits[u])
}

// price tells the ballot what taking v would cost.
func (c *chain) price(v int32) {
	if at := c.state.sites[v]; at.owner == c.state.nobody {
		c.ballot.setFree(v, c.perInduced*at.inside)
	} else {
		c.ballot.setTaken(v, c.worth(at.owner))
	}
}

// relocate moves u to v and updates the prices that this changes.
func (c *chain) relocate(u, v int32) {
	old := c.state.image[u]
	c.state.move(u, v)
	for _, changed := range [...]int32{old, v} {
		c.price(changed)
		around := c.problem.large.Neighbors(int(changed))
		for _, y := range around {
			c.price(y)
		}
		c.spent += stepsPerDraw + stepsPerPrice*int64(len(around))
	}
}

// sweep visits the nodes once, at a temperature in units. A well-conserved node that
// stayed put sits out more and more sweeps, which leaves the time to those still choosing.
func (c *chain) sweep(ctx context.Context, order []int32, temperature float64) {
	c.weigh()
	heat, sequence := float32(temperature*c.unit), float32(c.perHit*float32(c.problem.typicalHit))
	c.ballot.setHeat(heat)
	for i, u := range order {
		if i&15 == 15 && work.Stopped(ctx) {
			break
		}
		if float32(int(c.perEdge)*c.problem.small.Degree(int(u)))+sequence < heat {
			continue // no site could hold it yet
		}
		if c.rest[u] > 0 && heat > 0 {
			c.rest[u]--
			continue
		}
		if v := c.choose(u); v != c.state.image[u] {
			c.relocate(u, v)
			c.patience[u] = 0
		} else {
			c.patience[u] = min(c.patience[u]+1, c.state.kept[u]/2, maxRest)
		}
		c.rest[u] = c.patience[u]
	}
	c.spent += stepsPerList * int64(len(order))
	if score := c.state.score(); score > c.bestScore {
		c.bestScore = score
		copy(c.best, c.state.image)
	}
}

// quench takes the moves that gain outright.
func (c *chain) quench(ctx context.Context, order []int32) {
	for range 2 {
		c.sweep(ctx, order, 0)
	}
}

// choose draws u's next site.
func (c *chain) choose(u int32) int32 {
	here, draw := c.state.image[u], c.rng.Uint64()
	inside := c.state.sites[here].inside
	span := c.perEdge*(int32(c.problem.small.Degree(int(u)))+inside+2) + 2*int32(c.perHit)
	c.ballot.open(here, c.worth(u), c.perInduced*inside, span, uint8(draw))
	c.raiseOwnGains(u)
	c.raisePartnersGains(u)

	// Two sites that need gain nothing: any one, and one to get out of the way on.
	chance := int32((draw >> 32) * uint64(len(c.state.sites)) >> 32)
	if at, quiet := c.state.sites[chance], c.state.sites[c.quiet]; at.owner == c.state.nobody && (quiet.owner != c.state.nobody || at.inside <= quiet.inside) {
		c.quiet = chance
	}
	c.ballot.raise([]int32{chance, c.quiet}, 0)
	c.price(here)
	c.spent += stepsPerDraw
	return c.ballot.winner
}

// raiseOwnGains gives each site what u would have there.
func (c *chain) raiseOwnGains(u int32) {
	if c.perInduced > 0 {
		for _, y := range c.problem.large.Neighbors(int(c.state.image[u])) {
			if c.state.sites[y].owner == c.state.nobody {
				c.ballot.favor(y, c.perInduced) // its price counts u as a neighbour, but u would have left
			}
		}
	}
	for _, x := range c.problem.small.Neighbors(int(u)) {
		around := c.problem.large.Neighbors(int(c.state.image[x]))
		c.ballot.raise(around, c.perEdge)
		c.spent += int64(len(around)) + stepsPerList
	}
	for _, l := range c.problem.links[u] {
		c.ballot.raise([]int32{l.Node}, int32(c.perHit*l.Score))
	}
	c.spent += stepsPerHit * int64(len(c.problem.links[u]))
}

// raisePartnersGains gives each site what its owner would have in u's place.
func (c *chain) raisePartnersGains(u int32) {
	here := c.state.image[u]
	for _, x := range c.problem.small.Neighbors(int(u)) {
		c.state.adjacent[x] = true
	}
	for _, y := range c.problem.large.Neighbors(int(here)) {
		owner := c.state.sites[y].owner
		if owner == c.state.nobody {
			continue
		}
		if c.state.adjacent[owner] {
			c.ballot.raise([]int32{y}, 2*c.perEdge) // swapping its ends keeps the edge, which both have counted
		}
		others := c.problem.small.Neighbors(int(owner))
		c.ballot.raiseImages(others, c.state.image, c.perEdge)
		c.spent += int64(len(others)) + stepsPerList
	}
	for _, x := range c.problem.small.Neighbors(int(u)) {
		c.state.adjacent[x] = false
	}
	for _, l := range c.problem.back[here] {
		c.ballot.raiseImages([]int32{l.Node}, c.state.image, int32(c.perHit*l.Score))
	}
	c.spent += stepsPerHit * int64(len(c.problem.back[here]))
}
