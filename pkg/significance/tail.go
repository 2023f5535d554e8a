package significance

import (
	"math"

	"github.com/graal-go/graal/internal/numeric/tail"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

// Log10Tail returns log10 of the chance that k or more edges are conserved when the
// smaller network's m1 edges fall on random pairs among the larger's p pairs, of which
// m2 are edges:
//
//	P = Σ_{i≥k} C(m2,i) C(p-m2,m1-i) / C(p,m1)
func Log10Tail(g, h *network.Network, k int) float64 {
	problem := align.NewProblem(g, h)
	n := float64(problem.Large.NumNodes())
	return tail.Hypergeometric(float64(k), float64(problem.Small.NumEdges()), float64(problem.Large.NumEdges()), n*(n-1)/2) / math.Ln10
}

// VPBound returns the Vysochanskij-Petunin bound on the chance that a unimodal variable
// reaches observed. With λ = (observed - mean)/sd it is 4/(9λ²) from λ = sqrt(8/3) up, and
// 4/(3λ²) - 1/3 below, but at most 1. At or below the mean it is 1; above it, with no
// deviation, it is 0.
func VPBound(observed, mean, sd float64) float64 {
	if !(observed > mean) || math.IsNaN(sd) {
		return 1
	}
	lambda := (observed - mean) / sd
	squared := lambda * lambda
	if squared >= 8.0/3 {
		return 4 / (9 * squared)
	}
	return min(1, 4/(3*squared)-1.0/3)
}
