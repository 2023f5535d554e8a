package probable

import (
	"math"
	"slices"
	"sort"

	"github.com/graal-go/graal/pkg/network"
)

// edgeKinds describes how a graph's arcs are sorted by their weight and direction. An arc's kind is
// bin*directions + direction. Bins are by rank, so the weights may have any scale and sign.
type edgeKinds struct {
	bins, directions int
	share            []float64     // of the arcs, for each kind
	kernels          [][][]float64 // for each of the bandwidths
}

// The directions of an arc.
const (
	bothWays = iota
	outward
	inward
	numDirections
)

const (
	maxBins = 20
	// binShare is how much of the remaining edges each bin takes, from the lightest up.
	// The few heavy edges say the most, and so get the narrowest bins.
	binShare = 1.0 / 6
	// dominance is how many times stronger one of two opposite edges must be to give the direction.
	dominance = 2
)

func (k edgeKinds) count() int { return k.bins * k.directions }

func (k edgeKinds) split(kind int) (bin, direction int) {
	return kind / k.directions, kind % k.directions
}

// classify gives each arc its kind.
func (g *graph) classify(net *network.Network) {
	g.kinds = edgeKinds{bins: 1, directions: 1}
	if net.Directed() {
		g.kinds.directions = numDirections
	}
	if net.Directed() || net.Weighted() {
		weights, directions := g.readEdges(net)
		limits := binLimits(weights)
		g.kinds.bins = len(limits) + 1
		for i, weight := range weights {
			bin := sort.SearchFloat64s(limits, weight)
			g.arcs[i].kind = uint8(bin*g.kinds.directions + directions[i])
		}
	}
	g.kinds.share = make([]float64, g.kinds.count())
	for _, a := range g.arcs {
		g.kinds.share[a.kind] += 1 / float64(len(g.arcs))
	}
	for _, bandwidth := range bandwidths {
		g.kinds.kernels = append(g.kinds.kernels, g.kinds.kernel(bandwidth))
	}
}

// readEdges returns each arc's weight, which is -Inf if it has none, and its direction.
func (g *graph) readEdges(net *network.Network) (weights []float64, directions []int) {
	weights, directions = make([]float64, 0, len(g.arcs)), make([]int, 0, len(g.arcs))
	for u := range g.size() {
		for _, a := range g.arcsOf(u) {
			out, runsOut := net.Edge(int(g.node[u]), int(g.node[a.to]))
			in, runsIn := net.Edge(int(g.node[a.to]), int(g.node[u]))
			weight := math.Inf(-1)
			for _, e := range []network.Edge{out, in} {
				if e.Weighted {
					weight = max(weight, e.Weight)
				}
			}
			direction := bothWays
			if !runsIn || runsOut && math.Abs(out.Weight) > dominance*math.Abs(in.Weight) {
				direction = outward
			} else if !runsOut || math.Abs(in.Weight) > dominance*math.Abs(out.Weight) {
				direction = inward
			}
			weights, directions = append(weights, weight), append(directions, direction)
		}
	}
	return weights, directions
}

// binLimits returns the largest weight of each bin but the last. Equal weights share a bin, and missing,
// negative and other weights never do.
func binLimits(weights []float64) (limits []float64) {
	rest := slices.Sorted(slices.Values(weights))
	for len(rest) > 0 && len(limits) < maxBins-1 {
		size := max(int(binShare*float64(len(rest))), len(weights)/100, 1)
		limit := rest[min(size, len(rest))-1]
		if math.IsInf(rest[0], -1) {
			limit = rest[0]
		} else if rest[0] < 0 && limit >= 0 {
			limit = -math.SmallestNonzeroFloat64
		}
		rest = rest[sort.Search(len(rest), func(i int) bool { return rest[i] > limit }):]
		if len(rest) > 0 {
			limits = append(limits, limit)
		}
	}
	return limits
}
