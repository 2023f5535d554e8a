package graphlet

import (
	"time"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// track reports the progress of the long pass, and first warns if that will take minutes.
func (c *counter) track(g *network.Network) (advance func(lo, hi int)) {
	const worthAWarning = 2 * time.Minute
	seconds := estimatedSeconds(c.triangles)
	isDense := seconds > worthAWarning.Seconds()
	if isDense {
		tell.Aside(c.ctx, tell.Severe, "%s is so dense, with %d edges among %d nodes, that counting its orbits once takes roughly %s; "+
			"if its edges have weights, keep the strong ones with Options.MinScore", g.Label(), g.NumEdges(), g.NumNodes(), tell.CoreTime(seconds))
	}
	// In a dense network the last nodes have nearly all the work, which is the cliques among their seniors.
	steps := func(lo, hi int) (total int) {
		total = hi - lo
		for x := lo; isDense && x < hi; x++ {
			seniors := len(c.seniors(int32(x)))
			total += seniors * seniors * seniors
		}
		return total
	}
	report := work.Track(c.ctx, "orbits of "+g.Label(), steps(0, c.n))
	return func(lo, hi int) { report(steps(lo, hi)) }
}

// estimatedSeconds is for one core, and goes with the pairs of triangles on each edge.
// Its constant only gives the order of magnitude.
func estimatedSeconds(triangles []uint32) (seconds float64) {
	const secondsPerStep, wordSize = 1e-10, 64
	for _, onEdge := range triangles {
		t := float64(onEdge)
		seconds += secondsPerStep * t * t * (t/wordSize + 8)
	}
	return seconds
}
