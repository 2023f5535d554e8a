package validate

import (
	"errors"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/graal-go/graal/internal/numeric/fmax"
	"github.com/graal-go/graal/internal/run/random"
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
type outcome = []fmax.Gain

func (t Trial) outcomes(aspect ontology.Aspect) (all []outcome) {
	stepOf := func(score float64) int { return max(0, min(thresholds, int(score*thresholds+1e-9))) }
	for _, c := range t.Cases {
		if c.Aspect != aspect {
			continue
		}
		var said, right [thresholds + 1]float64
		for _, score := range c.Scores {
			said[stepOf(score)]++
		}
		for _, term := range c.Truth {
			right[stepOf(c.Scores[term])]++
		}
		all = append(all, fmax.Gains(nil, said[:], right[:], len(c.Truth)))
	}
	return all
}

// sum adds up the cases, each counted as often as times says.
func sum(outcomes []outcome, times func(i int) float64) (curve fmax.Curve, cases float64) {
	curve = make(fmax.Curve, thresholds+1)
	for i, o := range outcomes {
		if n := times(i); n > 0 {
			cases += n
			curve.Add(o, n)
		}
	}
	return curve, cases
}

func fmaxOf(outcomes []outcome, times func(i int) float64) float64 {
	curve, cases := sum(outcomes, times)
	return curve.Fmax(cases)
}

// Curve returns precision, among the proteins with a prediction, and recall, among all, at
// each threshold where they change.
func (t Trial) Curve(aspect ontology.Aspect) (precision, recall []float64) {
	curve, cases := sum(t.outcomes(aspect), once)
	precision, recall = curve.Points(cases)
	slices.Reverse(precision)
	slices.Reverse(recall)
	return precision, recall
}

func once(int) float64 { return 1 }

// resample draws n of n items with replacement, and returns how often each was drawn.
func resample(n int, rng *rand.Rand) []float64 {
	times := make([]float64, n)
	for range n {
		times[rng.IntN(n)]++
	}
	return times
}

// Performance measures one aspect.
func (t Trial) Performance(aspect ontology.Aspect, seed uint64) Performance {
	outcomes, rng := t.outcomes(aspect), random.New(seed, "bootstrap", aspect)
	p := Performance{Targets: len(outcomes), Fmax: fmaxOf(outcomes, once)}
	scores := make([]float64, resamples)
	for i := range scores {
		times := resample(len(outcomes), rng)
		scores[i] = fmaxOf(outcomes, func(i int) float64 { return times[i] })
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
			scores = append(scores, fmaxOf(outcomes, once))
		}
	}
	return stat.Mean(scores, nil)
}

// Gain is a difference in mean Fmax, with its 95% interval from a paired bootstrap of the proteins.
type Gain struct{ Value, Low, High float64 }

func (g Gain) String() string { return fmt.Sprintf("%+.3f (%+.3f to %+.3f)", g.Value, g.Low, g.High) }

// Verdict is String, led by a plain word where the interval includes zero.
func (g Gain) Verdict() string {
	if g.Low <= 0 && g.High >= 0 {
		return fmt.Sprintf("nothing measurable (%+.3f, from %+.3f to %+.3f)", g.Value, g.Low, g.High)
	}
	return g.String()
}

// Gain returns how far t lies above another trial on the same cases.
func (t Trial) Gain(over Trial, seed uint64) (Gain, error) {
	if !slices.EqualFunc(t.Cases, over.Cases, func(a, b Case) bool { return a.Protein == b.Protein && a.Aspect == b.Aspect }) {
		return Gain{}, errors.New("the trials have different cases")
	}
	// A protein's aspects are not independent, so it is drawn with all of them.
	proteins, owners := map[string]int{}, map[ontology.Aspect][]int{}
	for _, c := range t.Cases {
		if _, seen := proteins[c.Protein]; !seen {
			proteins[c.Protein] = len(proteins)
		}
		owners[c.Aspect] = append(owners[c.Aspect], proteins[c.Protein])
	}
	gains := make([]float64, resamples)
	for _, aspect := range ontology.Aspects() {
		mine, theirs, rng := t.outcomes(aspect), over.outcomes(aspect), random.New(seed, "gain")
		for i := 0; mine != nil && i < resamples; i++ {
			drawn, owner := resample(len(proteins), rng), owners[aspect]
			times := func(i int) float64 { return drawn[owner[i]] }
			gains[i] += (fmaxOf(mine, times) - fmaxOf(theirs, times)) / float64(len(owners))
		}
	}
	low, high := interval(gains)
	return Gain{t.MeanFmax() - over.MeanFmax(), low, high}, nil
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

// Miscalibration is the calibration error of one aspect.
type Miscalibration struct {
	Aspect ontology.Aspect
	ECE    float64
	// TooHigh says that the scores promise more in sum than proves true.
	TooHigh bool
}

func (m Miscalibration) String() string {
	direction := "low"
	if m.TooHigh {
		direction = "high"
	}
	return fmt.Sprintf("%.3f (%s, too %s)", m.ECE, m.Aspect, direction)
}

// WorstCalibration returns the highest of the aspects' calibration errors, among the scores of at least floor.
func (t Trial) WorstCalibration(floor float64) (worst Miscalibration) {
	for _, aspect := range ontology.Aspects() {
		cases := slices.DeleteFunc(slices.Clone(t.Cases), func(c Case) bool { return c.Aspect != aspect })
		r := Trial{Cases: cases}.Reliability(floor)
		excess := 0.0
		for bin, count := range r.Count {
			excess += float64(count) * (r.Predicted[bin] - r.Observed[bin])
		}
		if r.ECE >= worst.ECE {
			worst = Miscalibration{aspect, r.ECE, excess > 0}
		}
	}
	return worst
}
