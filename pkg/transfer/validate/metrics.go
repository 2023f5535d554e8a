package validate

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/pkg/ontology"
)

const (
	thresholds = 100
	resamples  = 1000
	bins       = 10
)

// Performance is a trial's result in one aspect.
type Performance struct {
	Targets int
	// Fmax is the best harmonic mean of precision and recall over the thresholds 0.01 to 1.
	Fmax float64
	// Low and High bound Fmax's 95% bootstrap interval over the proteins.
	Low, High float64
}

// outcome is one case at each threshold.
type outcome [thresholds]struct{ precision, recall, answered float64 }

func (t Trial) outcomes(aspect ontology.Aspect) (all []outcome) {
	for _, c := range t.Cases {
		if c.Aspect != aspect {
			continue
		}
		var said, right [thresholds + 1]float64
		for term, score := range c.Scores {
			step := max(0, min(thresholds, int(score*thresholds+1e-9)))
			if said[step]++; slices.Contains(c.Truth, term) {
				right[step]++
			}
		}
		var o outcome
		for step := thresholds; step > 0; step-- {
			if said[step] > 0 {
				o[step-1].precision, o[step-1].recall, o[step-1].answered = right[step]/said[step], right[step]/float64(len(c.Truth)), 1
			}
			said[step-1] += said[step]
			right[step-1] += right[step]
		}
		all = append(all, o)
	}
	return all
}

// curve averages over the cases that pick chooses.
func curve(outcomes []outcome, pick func(i int) int) (precision, recall []float64) {
	var sum outcome
	for i := range outcomes {
		for step, o := range &outcomes[pick(i)] {
			sum[step].precision += o.precision
			sum[step].recall += o.recall
			sum[step].answered += o.answered
		}
	}
	for i, s := range sum {
		if s.answered > 0 && (i == 0 || s != sum[i-1]) {
			precision, recall = append(precision, s.precision/s.answered), append(recall, s.recall/float64(len(outcomes)))
		}
	}
	return precision, recall
}

func fmax(outcomes []outcome, pick func(i int) int) (best float64) {
	precision, recall := curve(outcomes, pick)
	for i, p := range precision {
		if p > 0 {
			best = max(best, 2*p*recall[i]/(p+recall[i]))
		}
	}
	return best
}

// Curve returns precision, among the proteins with a prediction, and recall, among all, at
// each threshold where they change.
func (t Trial) Curve(aspect ontology.Aspect) (precision, recall []float64) {
	return curve(t.outcomes(aspect), inOrder)
}

func inOrder(i int) int { return i }

// Performance measures one aspect.
func (t Trial) Performance(aspect ontology.Aspect, seed uint64) Performance {
	outcomes, rng := t.outcomes(aspect), random.New(seed, "bootstrap", aspect)
	p := Performance{Targets: len(outcomes), Fmax: fmax(outcomes, inOrder)}
	scores := make([]float64, resamples)
	for i := range scores {
		scores[i] = fmax(outcomes, func(int) int { return rng.IntN(len(outcomes)) })
	}
	p.Low, p.High = interval(scores)
	return p
}

func interval(samples []float64) (low, high float64) {
	slices.Sort(samples)
	return stat.Quantile(0.025, stat.Empirical, samples, nil), stat.Quantile(0.975, stat.Empirical, samples, nil)
}

// MeanFmax averages Fmax over the aspects that have cases.
func (t Trial) MeanFmax() float64 {
	var scores []float64
	for _, aspect := range ontology.Aspects() {
		if outcomes := t.outcomes(aspect); outcomes != nil {
			scores = append(scores, fmax(outcomes, inOrder))
		}
	}
	return stat.Mean(scores, nil)
}

// Gain is a difference in mean Fmax, with its 95% interval from a paired bootstrap.
type Gain struct{ Value, Low, High float64 }

func (g Gain) String() string { return fmt.Sprintf("%+.3f (%+.3f to %+.3f)", g.Value, g.Low, g.High) }

// Gain returns how far t lies above another trial on the same cases.
func (t Trial) Gain(over Trial, seed uint64) (Gain, error) {
	if !slices.EqualFunc(t.Cases, over.Cases, func(a, b Case) bool { return a.Protein == b.Protein && a.Aspect == b.Aspect }) {
		return Gain{}, errors.New("the trials have different cases")
	}
	gains, aspects := make([]float64, resamples), 0.0
	for _, aspect := range ontology.Aspects() {
		mine, theirs := t.outcomes(aspect), over.outcomes(aspect)
		aspects += float64(min(1, len(mine)))
		for i := range gains {
			for sign, outcomes := range [][]outcome{theirs, mine} {
				rng := random.New(seed, "gain", aspect, i)
				gains[i] += float64(2*sign-1) * fmax(outcomes, func(int) int { return rng.IntN(len(outcomes)) })
			}
		}
	}
	low, high := interval(gains)
	return Gain{t.MeanFmax() - over.MeanFmax(), low / aspects, high / aspects}, nil
}

// Reliability says whether scores mean what they say.
type Reliability struct {
	// Predicted is the mean score, and Observed the share that is true, in each tenth of
	// the scale that has a Count above 0.
	Predicted, Observed []float64
	Count               []int
	// ECE, the expected calibration error, is the mean gap between the two, by count.
	ECE float64
}

// Reliability measures the scores of at least floor, in all aspects.
func (t Trial) Reliability(floor float64) (r Reliability) {
	var sums, hits, counts [bins]float64
	for _, c := range t.Cases {
		for _, term := range slices.Sorted(maps.Keys(c.Scores)) {
			if score := c.Scores[term]; score >= floor {
				bin := max(0, min(bins-1, int(score*bins)))
				sums[bin] += score
				if counts[bin]++; slices.Contains(c.Truth, term) {
					hits[bin]++
				}
			}
		}
	}
	for bin, n := range counts {
		if n > 0 {
			r.Predicted, r.Observed, r.Count = append(r.Predicted, sums[bin]/n), append(r.Observed, hits[bin]/n), append(r.Count, int(n))
			r.ECE += math.Abs(sums[bin]-hits[bin]) / floats.Sum(counts[:])
		}
	}
	return r
}
