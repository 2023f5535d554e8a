package refine

import (
	"math"

	"github.com/graal-go/graal/pkg/network"
)

// effort is how much of each stage to run. A pass is about one visit to every node.
type effort struct {
	starts, slowPasses, generations, finalPasses, relaxSteps int
}

var efforts = [...]effort{
	{starts: 2, slowPasses: 12, generations: 0, finalPasses: 35, relaxSteps: 60},
	{starts: 4, slowPasses: 65, generations: 5, finalPasses: 80, relaxSteps: 200},
	{starts: 8, slowPasses: 200, generations: 15, finalPasses: 235, relaxSteps: 600},
	{starts: 24, slowPasses: 550, generations: 50, finalPasses: 750, relaxSteps: 1000},
	{starts: 64, slowPasses: 1500, generations: 160, finalPasses: 2200, relaxSteps: 2000},
}

const (
	startPasses  = 11
	trialPasses  = 8
	settlePasses = 16 // for the relaxation's alignment
	// width is how many chains the later stages run. It is fixed, so that the result
	// does not depend on the threads.
	width  = 2
	donors = 8
	// Beyond this many steps a pass, the effort shrinks to keep the time in bounds.
	largePass = 3e7
	// assignSteps bounds a linear assignment, which near-ties would make cubic.
	assignSteps = 1 << 30
)

// What each part of the work counts as, in steps of the inner loops.
const (
	stepsPerDraw  = 60 // and for each of a move's two sites
	stepsPerPrice = 6  // of a moved site's neighbour
	stepsPerList  = 10 // for starting on a list of neighbours, or looking at a node in a sweep
	stepsPerHit   = 3
	// A pass is planned at so many for each node, and for each path of two edges that a visit follows.
	stepsPerPassNode, stepsPerPassPath = 300, 4
)

// Temperatures, in units of one edge. Losing an edge is all but ruled out when frozen,
// and at warm the periphery melts while the dense parts hold.
const (
	frozen = 0.09
	cool   = 0.3
	warm   = 1.2
)

// maxHit is the most units that a typical sequence hit is worth. Where edges count for
// less than that share of a hit, the hit sets the unit.
const maxHit = 16

// plan is an effort fitted to a problem.
type plan struct {
	effort    effort
	pass      float64 // in steps of the inner loops
	hot, warm float64
	reach     int // the most sites that one node searches in a linear assignment
}

func (p *problem) newPlan(e effort) plan {
	nodes, edges := float64(p.small.NumNodes()), float64(p.small.NumEdges())
	small, large := endDegree(p.small), endDegree(p.large)
	pass := stepsPerPassNode*nodes + stepsPerPassPath*edges*(small+large)
	for _, row := range p.links {
		pass += float64(stepsPerHit * len(row))
	}
	if share := largePass / pass; share < 1 {
		shrink := func(n, least int) int { return max(least, int(share*float64(n))) }
		e.starts, e.generations = shrink(e.starts, width), shrink(e.generations, 0)
		e.slowPasses, e.finalPasses = shrink(e.slowPasses, 0), shrink(e.finalPasses, 2*trialPasses)
	}

	// Hot enough to melt the densest parts that both networks have.
	hot := max(warm, math.Sqrt(min(small, large))/2)
	if p.objective == EC {
		hot *= 1.5 // nothing pushes back on crowding into hubs, so they hold harder
	}
	held := 1.0 // sequence hits hold nodes in place too
	if hit := (1 - p.beta) * p.typicalHit * edges; hit > 0 {
		held = math.Sqrt(1 + min(maxHit, hit/(p.beta*nodes)))
	}
	e.relaxSteps = p.fitRelaxSteps(e.relaxSteps)
	reach := int(assignSteps / max(1, nodes*float64(p.large.NumNodes())))
	return plan{effort: e, pass: min(pass, 8*largePass), hot: held * hot, warm: held * warm, reach: reach}
}

// passes is the length of the search for its progress bar. A step of the relaxation takes
// about as long as a pass.
func (p plan) passes() int {
	passes := startPasses*p.effort.starts + width*(p.effort.slowPasses+trialPasses*(1+p.effort.generations)+p.effort.finalPasses)
	if p.effort.relaxSteps > 0 {
		passes += p.effort.relaxSteps + width*settlePasses
	}
	return passes
}

// endDegree is the mean degree at the end of an edge.
func endDegree(g *network.Network) float64 {
	squares := 0
	for v := range g.NumNodes() {
		squares += g.Degree(v) * g.Degree(v)
	}
	return float64(squares) / float64(max(1, 2*g.NumEdges()))
}
