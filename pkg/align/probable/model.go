package probable

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// model says what edges are worth. Against two unrelated networks, an alignment's odds have a factor for each edge
// between aligned nodes: conserved[a][b] times the two rarities if it is conserved, and else 1 - kept.
type model struct {
	// keptG and keptH are the chance that an edge of each kind is in the other network too.
	keptG, keptH []float64
	conserved    [][]float32
	// trust is the share of the nodes whose partner follows the table of scores.
	trust float64
}

// edgeCounts has the arcs between aligned nodes by their kind, and the conserved ones by their kind in both graphs.
type edgeCounts struct {
	inG, inH  []float64
	conserved [][]float64
}

const (
	// Before anything is aligned, this share of the edges is taken to be conserved.
	initialKept  = 0.7
	initialTrust = 0.5
	maxTrust     = 0.9
)

func table[T any](rows, columns int) [][]T {
	t := make([][]T, rows)
	for i := range t {
		t[i] = make([]T, columns)
	}
	return t
}

// fit returns the model that suits a matching. The initial guess counts as much as so many arcs,
// and no kind of edge is taken to be kept more often than mostKept.
func (p *problem) fit(m matching, guessWeight, mostKept float64) *model {
	counts := p.smooth(p.count(m))
	gKinds, hKinds := p.g.kinds, p.h.kinds
	guess, denser := p.initialGuess(), p.densityRatio()
	fitted := &model{
		keptG: make([]float64, gKinds.count()), keptH: make([]float64, hKinds.count()),
		conserved: table[float32](gKinds.count(), hKinds.count()), trust: p.fitTrust(m),
	}
	const never = 1e-9 // keeps a kind that does not occur from dividing by 0
	for a := range guess {
		for b := range guess[a] {
			inG := counts.inG[a] + guessWeight*gKinds.share[a]*max(1, 1/denser) + never
			inH := counts.inH[b] + guessWeight*hKinds.share[b]*max(1, denser) + never
			both := counts.conserved[a][b] + guessWeight*guess[a][b]
			fitted.keptG[a] = min(mostKept, fitted.keptG[a]+both/inG)
			fitted.keptH[b] = min(mostKept, fitted.keptH[b]+both/inH)
			fitted.conserved[a][b] = float32(never + both/math.Sqrt(inG*inH*(gKinds.share[a]*hKinds.share[b]+never)))
		}
	}
	return fitted
}

func (p *problem) count(m matching) edgeCounts {
	g, h := p.g, p.h
	counts := edgeCounts{
		inG: make([]float64, g.kinds.count()), inH: make([]float64, h.kinds.count()),
		conserved: table[float64](g.kinds.count(), h.kinds.count()),
	}
	p.eachPair(m, func(inG, inH []uint8, conserved [][2]uint8) {
		for _, a := range inG {
			counts.inG[a]++
		}
		for _, b := range inH {
			counts.inH[b]++
		}
		for _, kinds := range conserved {
			counts.conserved[kinds[0]][kinds[1]]++
		}
	})
	return counts
}

// eachPair shows, for each aligned pair, the kinds of its arcs to aligned nodes, and of those that are conserved.
func (p *problem) eachPair(m matching, visit func(inG, inH []uint8, conserved [][2]uint8)) {
	neighbourOf, kindTo := make([]int32, p.h.size()), make([]uint8, p.h.size())
	var inG, inH []uint8
	var conserved [][2]uint8
	for u, v := range m.image {
		if v == none {
			continue
		}
		inG, inH, conserved = inG[:0], inH[:0], conserved[:0]
		for _, b := range p.h.arcsOf(v) {
			if m.owner[b.to] != none {
				inH = append(inH, b.kind)
				neighbourOf[b.to], kindTo[b.to] = v+1, b.kind
			}
		}
		for _, a := range p.g.arcsOf(int32(u)) {
			y := m.image[a.to]
			if y == none {
				continue
			}
			inG = append(inG, a.kind)
			if neighbourOf[y] == v+1 {
				conserved = append(conserved, [2]uint8{a.kind, kindTo[y]})
			}
		}
		visit(inG, inH, conserved)
	}
}

// initialGuess returns the share of the arcs that is conserved as each two kinds. It expects an edge to keep its
// direction, and roughly the rank of its weight.
func (p *problem) initialGuess() [][]float64 {
	gKinds, hKinds := p.g.kinds, p.h.kinds
	guess, total := table[float64](gKinds.count(), hKinds.count()), 0.0
	for a := range guess {
		binA, directionA := gKinds.split(a)
		for b := range guess[a] {
			binB, directionB := hKinds.split(b)
			odds := 1.0
			if gKinds.directions == hKinds.directions && directionA != directionB {
				odds = 0.1
				if directionA == bothWays || directionB == bothWays {
					odds = 0.4
				}
			}
			if gKinds.bins > 1 && hKinds.bins > 1 {
				gap := float64(binA)/float64(gKinds.bins-1) - float64(binB)/float64(hKinds.bins-1)
				odds *= math.Exp(-2 * gap * gap)
			}
			guess[a][b] = odds * gKinds.share[a] * hKinds.share[b]
			total += guess[a][b]
		}
	}
	for _, row := range guess {
		floats.Scale(initialKept/max(total, 1e-9), row)
	}
	return guess
}

// densityRatio returns how many times more edges h has than g among the nodes that they share. That is the ratio of
// their densities if g is a random sample, and of their mean degrees if it is a region. It takes the one nearer to 1.
func (p *problem) densityRatio() float64 {
	sizes := float64(p.h.size()) / float64(p.g.size())
	ofDegrees := float64(len(p.h.arcs)+1) / float64(len(p.g.arcs)+1) / sizes
	ofDensities := ofDegrees / sizes
	return max(ofDensities, min(1, ofDegrees))
}

// fitTrust takes a few steps of expectation maximisation.
func (p *problem) fitTrust(m matching) float64 {
	if p.scores == nil {
		return 0
	}
	var odds []float64
	for u, v := range m.image {
		if v != none && p.scores[u] != nil {
			odds = append(odds, p.scoreOdds(int32(u), v))
		}
	}
	trust := initialTrust
	for range 10 {
		following := 10 * initialTrust // as if ten more nodes agreed with the initial guess
		for _, x := range odds {
			following += trust * x / (trust*x + 1 - trust)
		}
		trust = following / float64(len(odds)+10)
	}
	return min(trust, maxTrust)
}

// dispersion returns how many times more the pairs differ in their conserved edges than they would if edges were
// independent. It is the lower of the two networks' values, since a network that has gained edges of its own is
// uneven for that reason alone.
func (p *problem) dispersion(m matching) float64 {
	fitted := p.fit(m, 1e-3, 1)
	squares := [2]float64{guessedArcs, guessedArcs} // a few edges prove no dispersion
	variance := squares
	kept := [2][]float64{fitted.keptG, fitted.keptH}
	p.eachPair(m, func(inG, inH []uint8, conserved [][2]uint8) {
		for side, kinds := range [2][]uint8{inG, inH} {
			gap, expected := float64(len(conserved)), 0.0
			for _, kind := range kinds {
				chance := kept[side][kind]
				gap -= chance
				expected += chance * (1 - chance)
			}
			// The cap, at three standard deviations, keeps a few false pairs from deciding it.
			squares[side] += min(gap*gap, 9*expected)
			variance[side] += expected
		}
	})
	return min(squares[0]/variance[0], squares[1]/variance[1])
}

// meanKept returns the share of each graph's edges that is conserved.
func (p *problem) meanKept(m *model) (inG, inH float64) {
	return floats.Dot(m.keptG, p.g.kinds.share), floats.Dot(m.keptH, p.h.kinds.share)
}
