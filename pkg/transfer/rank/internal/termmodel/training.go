package termmodel

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/graal-go/graal/internal/numeric/fmax"
	"github.com/graal-go/graal/internal/numeric/logistic"
	"github.com/graal-go/graal/internal/run/work"
)

// leastTrained is the share of a term, in some vote, from which it is an example. Rarer ones decide nothing.
const leastTrained = 0.03

// Training is a blind model's examples in one aspect.
type Training struct {
	// Typical says that the subject's richness is like that of the species for which the blend is meant.
	Typical bool

	kind       int
	own, donor float64 // their richness
	proteins   []trainingProtein
	// bySequence has the Fmax of each of mixtures.
	bySequence []float64
}

type trainingProtein struct {
	audience audience
	truths   int
	terms    []trainingTerm
}

type trainingTerm struct {
	frequency float32
	shifts    shifts
	holds     bool
}

// Kind returns the place in a Set of the blend that these examples are for.
func (t *Training) Kind() int { return t.kind }

// Training describes some of the subject's proteins, with their experimental terms as the truth.
func (m *Model) Training(ctx context.Context, aspect int) (*Training, error) {
	c, d := m.own.corpora[aspect], &m.aspects[aspect].donors
	proteins := m.trainingProteins(func(u int32) bool { return c.tested[u] > 0 })
	t := &Training{Typical: true, kind: d.kind, donor: d.richness, proteins: make([]trainingProtein, len(proteins))}
	t.own = c.testedCensus().richness()
	err := work.Chunks(ctx, len(proteins), 1, func(_, i, _ int) { t.proteins[i] = m.trainingProtein(proteins[i], aspect) })
	if err != nil {
		return nil, err
	}
	all := mixtures()
	t.bySequence = make([]float64, len(all))
	return t, work.Chunks(ctx, len(all), 1, func(_, i, _ int) { t.bySequence[i] = t.fmax(&all[i]) })
}

func (m *Model) trainingProtein(u int32, aspect int) trainingProtein {
	b := m.ballots.Get().(*ballot)
	defer m.ballots.Put(b)
	own, truth := m.collectBorrowed(b, u, aspect, nil), m.own.corpora[aspect].testedTerms(u)
	p := trainingProtein{audience: own.audience(), truths: len(truth)}
	isVetoed := m.vetoes(u)
	for i := range own.candidates {
		c := &own.candidates[i]
		frequency, s := m.shiftsOf(own, c, aspect)
		if frequency+slices.Max(s[:]) >= leastTrained && !isVetoed(c.term) {
			p.terms = append(p.terms, trainingTerm{frequency, s, slices.Contains(truth, c.term)})
		}
	}
	return p
}

// mixtures are the blends of the votes from sequence, in steps of an eighth, in which the hits themselves keep half the say.
func mixtures() (all []Blend) {
	const steps = 8
	var share func(b Blend, vote, left int)
	share = func(b Blend, vote, left int) {
		if vote == len(b.Votes)-1 {
			b.Votes[vote] = float32(left) / steps
			if b.Votes[allHits]+b.Votes[closestHits]+b.Votes[testedHits] >= 0.5 {
				all = append(all, b)
			}
			return
		}
		for own := range left + 1 {
			b.Votes[vote] = float32(own) / steps
			share(b, vote+1, left-own)
		}
	}
	share(Blend{}, 0, steps)
	return all
}

// withNetwork returns the blend with each choice of the two weights that need a network.
func (b Blend) withNetwork() (all []Blend) {
	for _, b.Counterparts = range []float32{0, 0.25, 0.5} {
		for _, b.Neighbors = range []float32{0, 0.25, 0.5, 0.75, 1} {
			all = append(all, b)
		}
	}
	return all
}

// fmax is of the blend's averages. The curve keeps their order, and so leaves it as it is.
func (t *Training) fmax(b *Blend) float64 {
	const steps = 50
	curve := make(fmax.Curve, steps)
	var gains []fmax.Gain
	for _, p := range t.proteins {
		var said, right [steps]float64
		weights := b.weights(p.audience)
		for i := range p.terms {
			term := &p.terms[i]
			step := min(steps-1, max(0, int(steps*average(&weights, term.frequency, &term.shifts))))
			said[step]++
			if term.holds {
				right[step]++
			}
		}
		gains = fmax.Gains(gains[:0], said[:], right[:], p.truths)
		curve.Add(gains, 1)
	}
	return curve.Fmax(float64(len(t.proteins)))
}

// FitBlends takes the weights with the highest mean Fmax, first those of the votes from sequence and then those that
// need a network, and fits each aspect's curve. The aspects share the weights, since weights of their own ranked worse
// in species that the fit had not seen. All the examples must be of one kind of evidence.
func FitBlends(ctx context.Context, byAspect [][]*Training) (blends []Blend, err error) {
	all := slices.Concat(byAspect...)
	candidates := mixtures()
	sums := make([]float64, len(candidates))
	for _, t := range all {
		floats.Add(sums, t.bySequence)
	}
	b := candidates[floats.MaxIdx(sums)]

	candidates = b.withNetwork()
	sums = make([]float64, len(candidates))
	err = work.Chunks(ctx, len(candidates), 1, func(_, i, _ int) {
		for _, t := range all {
			sums[i] += t.fmax(&candidates[i])
		}
	})
	if err != nil {
		return nil, err
	}
	b = candidates[floats.MaxIdx(sums)]
	for _, own := range byAspect {
		if err := b.fitCurve(ctx, own); err != nil {
			return nil, err
		}
		blends = append(blends, b)
	}
	return blends, nil
}

func (b *Blend) fitCurve(ctx context.Context, all []*Training) error {
	var examples logistic.Examples
	var own, donor []float64
	for _, t := range all {
		donor = append(donor, t.donor)
		if t.Typical {
			own = append(own, t.own)
		}
		for _, p := range t.proteins {
			weights := b.weights(p.audience)
			for _, term := range p.terms {
				if x := average(&weights, term.frequency, &term.shifts); x >= leastTrained {
					examples.Add(curveInputs(x, t.donor, t.own), 1, term.holds)
				}
			}
		}
	}
	b.OwnRichness = rounded(slices.Min(own))
	b.DonorRichness = [2]float64{rounded(slices.Min(donor)), rounded(slices.Max(donor))}
	unchanged := []float64{0, 1, 1, 0, 0}
	found, err := examples.Fit(ctx, unchanged, ridge)
	for i, weight := range found {
		b.Curve[i] = rounded(weight)
	}
	return err
}

// rounded keeps four decimals, which is more than a fit is good for.
func rounded(x float64) float64 { return math.Round(x*1e4) / 1e4 }
