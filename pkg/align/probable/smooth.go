package probable

import (
	"math"

	"gonum.org/v1/gonum/floats"
)

// bandwidths are the distances, in bins of weight, over which counts may be spread.
var bandwidths = []float64{0.3, 0.6, 1, 1.5, 2.5, 4, 8, 100}

// smooth spreads the counts over neighbouring bins of weight, by the bandwidth that best predicts each edge from the
// others. So exact weights stay sharp, and weights that say nothing are pooled.
func (p *problem) smooth(raw edgeCounts) edgeCounts {
	if p.g.kinds.bins == 1 && p.h.kinds.bins == 1 {
		return raw
	}
	var best edgeCounts
	bestFit := math.Inf(-1)
	for i := range bandwidths {
		ofG, ofH := p.g.kinds.kernels[i], p.h.kinds.kernels[i]
		smoothed := edgeCounts{inG: spread(raw.inG, ofG), inH: spread(raw.inH, ofH), conserved: table[float64](len(ofG), len(ofH))}
		for a, row := range raw.conserved {
			overH := spread(row, ofH)
			for to, share := range ofG[a] {
				floats.AddScaled(smoothed.conserved[to], share, overH)
			}
		}
		fit := 0.0
		for a, row := range raw.conserved {
			for b, count := range row {
				own := 2 * ofG[a][a] * ofH[b][b] // an edge has two arcs
				others := max(0, smoothed.conserved[a][b]-own)
				fit += count * math.Log(others+10*p.g.kinds.share[a]*p.h.kinds.share[b]+1e-9)
			}
		}
		if fit > bestFit {
			best, bestFit = smoothed, fit
		}
	}
	return best
}

// kernel returns the share of each kind's count that goes to each kind of the same direction.
func (k edgeKinds) kernel(bandwidth float64) [][]float64 {
	kernel := table[float64](k.count(), k.count())
	for from := range kernel {
		bin, direction := k.split(from)
		kernel[from][from] = 1
		// Two kinds exchange as much as keeps the share of each, as in a step of Metropolis.
		for other := range k.bins {
			to := other*k.directions + direction
			if to == from || k.share[from] == 0 {
				continue
			}
			kernel[from][to] = k.share[to] * closeness(bin, other, bandwidth) / max(k.reach(from, bandwidth), k.reach(to, bandwidth))
			kernel[from][from] -= kernel[from][to]
		}
	}
	return kernel
}

func closeness(bin, other int, bandwidth float64) float64 {
	gap := float64(bin-other) / bandwidth
	return math.Exp(-gap * gap / 2)
}

// reach is the share of the arcs that are near a kind.
func (k edgeKinds) reach(kind int, bandwidth float64) (share float64) {
	bin, direction := k.split(kind)
	for other := range k.bins {
		share += k.share[other*k.directions+direction] * closeness(bin, other, bandwidth)
	}
	return share
}

func spread(counts []float64, kernel [][]float64) []float64 {
	out := make([]float64, len(counts))
	for from, count := range counts {
		floats.AddScaled(out, count, kernel[from])
	}
	return out
}
