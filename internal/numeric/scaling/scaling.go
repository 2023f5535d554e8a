// Package scaling places things in a plane so that their distances are about kept.
package scaling

import (
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"
)

// Plane is the classical scaling of some landmarks, in which any further thing has a place too
// (de Silva and Tenenbaum 2004).
type Plane struct {
	// axes are the first two eigenvectors, each divided by the root of its value. One that the distances lack is nil.
	axes        [2][]float64
	meanSquares []float64
	// Shares are what each axis holds of all the positive eigenvalues.
	Shares [2]float64
}

// New takes the distances between so many landmarks.
func New(n int, distance func(i, j int) float64) Plane {
	p := Plane{meanSquares: make([]float64, n)}
	if n < 2 {
		return p
	}
	distances := mat.NewSymDense(n, nil)
	for i := range n {
		for j := range i {
			d := distance(i, j)
			distances.SetSym(i, j, d)
			p.meanSquares[i] += d * d / float64(n)
			p.meanSquares[j] += d * d / float64(n)
		}
	}
	if mat.Max(distances) == 0 {
		return p
	}
	var coordinates mat.Dense
	dimensions, values := mds.TorgersonScaling(&coordinates, make([]float64, n), distances)
	total := 0.0
	for _, value := range values[:dimensions] {
		total += value
	}
	const rounding = 1e-9
	for axis := 0; axis < min(2, dimensions) && values[axis] > rounding*total; axis++ {
		p.Shares[axis] = values[axis] / total
		for i := range n {
			p.axes[axis] = append(p.axes[axis], coordinates.At(i, axis)/values[axis])
		}
	}
	return p
}

// Place takes a thing's distance to each landmark.
func (p Plane) Place(distance func(landmark int) float64) (at [2]float64) {
	for axis, weights := range p.axes {
		for i, weight := range weights {
			d := distance(i)
			at[axis] += weight * (p.meanSquares[i] - d*d) / 2
		}
	}
	return at
}
