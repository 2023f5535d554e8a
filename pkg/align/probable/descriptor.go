package probable

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"
)

// A search starts from nodes whose surroundings look alike. Graphlet signatures would serve, but they cost more than
// the whole search on a dense network, and know no weights.

const (
	numFeatures = 16
	// correlation is how alike each feature of a node and of its partner is taken to be.
	correlation = 0.7
	// featureNoise is the variance below which a feature adds little to the earlier ones, and is played down.
	featureNoise = 0.05
)

// descriptor holds a node's features, scaled so that resemblance is a dot product.
type descriptor struct {
	features [numFeatures]float32
	offset   float32 // the lower, the more unusual the node
}

// resemblance returns the log-odds that two nodes are partners, if features are Gaussian with the given correlation.
func resemblance(x, y *descriptor) float32 {
	var a, b, c, d float32
	for i := 0; i < numFeatures; i += 4 {
		a += x.features[i] * y.features[i]
		b += x.features[i+1] * y.features[i+1]
		c += x.features[i+2] * y.features[i+2]
		d += x.features[i+3] * y.features[i+3]
	}
	return a + b + c + d + x.offset + y.offset
}

// describe gives both graphs their descriptors. It makes the features uncorrelated, by Gram-Schmidt on all nodes together.
func describe(g, h *graph, triangles [2][]float32) {
	weighted := g.kinds.bins > 1 && h.kinds.bins > 1
	directed := g.kinds.directions > 1 && h.kinds.directions > 1
	ofG, ofH := g.features(triangles[0], weighted, directed), h.features(triangles[1], weighted, directed)
	all := make([]descriptor, g.size()+h.size())
	n := float64(len(all))
	unexplained := 1 - correlation*correlation
	var basis [][]float64
	for f := range ofG {
		values := append(ofG[f], ofH[f]...)
		for _, earlier := range basis {
			floats.AddScaled(values, -floats.Dot(values, earlier)/n, earlier)
		}
		variance := floats.Dot(values, values) / n
		if variance < 1e-6 {
			continue
		}
		floats.Scale(1/math.Sqrt(variance), values)
		basis = append(basis, values)
		for u, value := range values {
			value *= math.Sqrt(variance / (variance + featureNoise))
			all[u].features[f] = float32(value * math.Sqrt(correlation/unexplained))
			all[u].offset -= float32(value*value*correlation*correlation/(2*unexplained) + math.Log(unexplained)/4)
		}
	}
	g.descriptors, h.descriptors = all[:g.size()], all[g.size():]
}

// featureList collects a graph's features, each with mean 0 and variance 1.
type featureList struct {
	g   *graph
	all [][]float64
}

func (l *featureList) add(of func(u int32) float64) []float64 {
	values := make([]float64, l.g.size())
	for u := range l.g.size() {
		values[u] = of(u)
	}
	mean, sd := stat.PopMeanStdDev(values, nil)
	floats.AddConst(-mean, values)
	floats.Scale(1/(sd+1e-6), values)
	l.all = append(l.all, values)
	return values
}

// addSpread adds a feature that lies between the sum and the mean of some value over a node's neighbours.
func (l *featureList) addSpread(of func(neighbour int32) float64) []float64 {
	values := make([]float64, l.g.size())
	for u := range l.g.size() {
		values[u] = of(u)
	}
	return l.add(func(u int32) float64 {
		sum := 0.0
		for _, a := range l.g.arcsOf(u) {
			sum += values[a.to]
		}
		return sum / math.Pow(float64(max(1, l.g.degree(u))), 0.75)
	})
}

// features describes each node by its degree and triangles, and by those of the nodes up to three edges away.
func (g *graph) features(triangles []float32, weighted, directed bool) [][]float64 {
	const meanSize = 0.8 // of a standard normal value
	l := featureList{g: g}
	degree := l.add(func(u int32) float64 { return math.Log(float64(g.degree(u)) + 2) })
	near := l.addSpread(func(w int32) float64 { return degree[w] })
	l.addSpread(func(w int32) float64 { return math.Abs(degree[w]) - meanSize })
	far := l.addSpread(func(w int32) float64 { return near[w] })
	l.addSpread(func(w int32) float64 { return far[w] })
	l.addSpread(func(w int32) float64 { return math.Abs(near[w]) - meanSize })
	l.addSpread(func(w int32) float64 { return math.Tanh(near[w]) * math.Tanh(degree[w]) })
	l.addSpread(func(w int32) float64 { return math.Sin(2.5 * degree[w]) }) // a finer view of the degrees
	clustering := l.add(func(u int32) float64 {
		twice := 0.0
		for _, count := range triangles[g.start[u]:g.start[u+1]] {
			twice += float64(count)
		}
		return math.Log(twice/2 + 2)
	})
	l.addSpread(func(w int32) float64 { return clustering[w] })
	if directed {
		l.addStrengths(weighted, inward, outward)
	} else if weighted {
		l.addStrengths(weighted, none)
	}
	return l.all
}

// addStrengths adds, for each direction that is to be left out, the total weight of a node's other arcs.
// It also adds the mean of those totals over the nodes that such arcs lead to.
func (l *featureList) addStrengths(weighted bool, leftOut ...int) {
	g := l.g
	ofKind := make([][]float64, len(leftOut))
	for i := range leftOut {
		heavier := 1.0 // the share of the arcs in this bin or above
		for bin := range g.kinds.bins {
			own := floats.Sum(g.kinds.share[bin*g.kinds.directions:][:g.kinds.directions])
			for direction := range g.kinds.directions {
				weight := 1.0
				if direction == leftOut[i] {
					weight = 0
				} else if weighted {
					weight = 1 / math.Sqrt(max(heavier-own/2, 1e-3)) // by rank, with a heavy tail
				}
				ofKind[i] = append(ofKind[i], weight)
			}
			heavier -= own
		}
	}
	sum := func(u int32, weights, values []float64) (total, weightedValues float64) {
		for _, a := range g.arcsOf(u) {
			total += weights[a.kind]
			weightedValues += weights[a.kind] * values[a.to]
		}
		return total, weightedValues
	}
	var strengths [][]float64
	for _, weights := range ofKind {
		strengths = append(strengths, l.add(func(u int32) float64 {
			total, _ := sum(u, weights, l.all[0])
			return math.Log(total + 2)
		}))
	}
	for _, weights := range ofKind {
		for _, strength := range strengths {
			l.add(func(u int32) float64 {
				total, ofNeighbours := sum(u, weights, strength)
				return ofNeighbours / (total + 1)
			})
		}
	}
}
