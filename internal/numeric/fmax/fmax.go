// Package fmax measures ranked predictions as CAFA does. Precision is averaged over the proteins that have a
// prediction, recall over all proteins, and Fmax is their best harmonic mean at any threshold.
package fmax

// Curve sums the results of proteins. Its element i has what they gain when the threshold falls to step i.
type Curve []Gain

// Gain is what a protein's results gain when the threshold falls to a step, or a sum of those.
type Gain struct {
	Step                        int
	precision, recall, answered float64
}

// Gains appends one protein's. For each step, said counts its predictions with that score, and right the true ones
// among them. Step 0 is below every threshold. Only the gains are kept, since a bootstrap adds them up a thousand times.
func Gains(gains []Gain, said, right []float64, truths int) []Gain {
	var before Gain
	var allSaid, allRight float64
	for step := len(said) - 1; step > 0; step-- {
		if said[step] == 0 {
			continue
		}
		allSaid += said[step]
		allRight += right[step]
		now := Gain{step, allRight / allSaid, allRight / float64(truths), 1}
		gains = append(gains, Gain{step, now.precision - before.precision, now.recall - before.recall, 1 - before.answered})
		before = now
	}
	return gains
}

// Add counts a protein so many times.
func (c Curve) Add(gains []Gain, times float64) {
	for _, g := range gains {
		c[g.Step].add(g, times)
	}
}

func (g *Gain) add(other Gain, times float64) {
	g.precision += times * other.precision
	g.recall += times * other.recall
	g.answered += times * other.answered
}

// Points returns precision and recall at each threshold where they change, from the highest threshold down.
func (c Curve) Points(proteins float64) (precision, recall []float64) {
	var sum Gain
	for step := len(c) - 1; step > 0; step-- {
		before := sum
		sum.add(c[step], 1)
		if sum != before {
			precision = append(precision, sum.precision/sum.answered)
			recall = append(recall, sum.recall/proteins)
		}
	}
	return precision, recall
}

// Fmax takes the number of proteins, which includes those without a prediction.
func (c Curve) Fmax(proteins float64) (best float64) {
	precision, recall := c.Points(proteins)
	for i, p := range precision {
		if p > 0 {
			best = max(best, 2*p*recall[i]/(p+recall[i]))
		}
	}
	return best
}
