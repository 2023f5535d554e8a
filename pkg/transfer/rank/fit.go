package rank

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/optimize"

	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/internal/work"
)

const (
	trainingProteins    = 1200
	calibrationProteins = 600
	negativeSampling    = 8 // of the rare terms that a protein lacks, one in so many is kept
	ridge               = 1
	calibrationBins     = 25
)

// regression is one fitted model: weights, then a monotone map onto observed frequencies.
type regression struct {
	Weights   [len(features{})]float64
	Raw, True []float64
}

// fitted has, for each aspect, a regression for proteins without terms in other aspects
// and one for those with.
type fitted [3][2]regression

type example struct {
	features
	weight float32
	holds  bool
}

func (r *regression) raw(x *features) float64 { return 1 / (1 + math.Exp(-dot(r.Weights[:], x))) }

func dot(weights []float64, x *features) (z float64) {
	for i, value := range x {
		z += weights[i] * float64(value)
	}
	return z
}

func (m *Model) fit(ctx context.Context) (f fitted, err error) {
	return f, work.Each(ctx, "fitting", len(f), func(ctx context.Context, aspect int) error {
		c := m.own[aspect]
		nodes := slices.DeleteFunc(random.Order(len(c.terms), m.options.Seed, "training"), func(u int32) bool { return len(c.terms[u]) == 0 })
		rng := random.New(m.options.Seed, "negatives", aspect)
		var examples []example
		var kept [][]candidate
		for _, u := range nodes[:min(trainingProteins, len(nodes))] {
			if work.Stopped(ctx) {
				return ctx.Err()
			}
			candidates, _ := m.candidates(u, aspect)
			if len(kept) < calibrationProteins {
				kept = append(kept, candidates)
			}
			for _, x := range candidates {
				if holds := c.has(u, x.term); holds || x.frequency > 0.05 {
					examples = append(examples, example{x.features, 1, holds})
				} else if rng.IntN(negativeSampling) == 0 {
					examples = append(examples, example{x.features, negativeSampling, false})
				}
			}
		}
		for _, described := range []int{1, 0} {
			r := &f[aspect][described]
			if err := r.train(ctx, examples); err != nil {
				return err
			}
			var sums, hits, counts [calibrationBins]float64
			for i, candidates := range kept {
				for j, p := range m.propagate(r, candidates) {
					bin := min(calibrationBins-1, int(math.Sqrt(p)*calibrationBins))
					sums[bin] += p
					if counts[bin]++; c.has(nodes[i], candidates[j].term) {
						hits[bin]++
					}
				}
			}
			r.calibrate(sums[:], hits[:], counts[:])
			for i := range examples {
				examples[i].features[2+OtherAspects] = 0
			}
		}
		return nil
	})
}

// train minimises the ridge-penalised log loss by Newton's method.
func (r *regression) train(ctx context.Context, examples []example) error {
	scale := 1 / float64(len(examples)+1)
	probability := func(w []float64, e *example) float64 { return 1 / (1 + math.Exp(-dot(w, &e.features))) }
	problem := optimize.Problem{
		Func: func(w []float64) float64 {
			loss := ridge * floats.Dot(w, w) / 2
			for i := range examples {
				z := dot(w, &examples[i].features)
				if examples[i].holds {
					z = -z
				}
				loss += float64(examples[i].weight) * (max(z, 0) + math.Log1p(math.Exp(-math.Abs(z))))
			}
			return scale * loss
		},
		Grad: func(gradient, w []float64) {
			floats.ScaleTo(gradient, scale*ridge, w)
			for i := range examples {
				e := &examples[i]
				residual := probability(w, e)
				if e.holds {
					residual--
				}
				for j, x := range e.features {
					gradient[j] += scale * residual * float64(e.weight*x)
				}
			}
		},
		Hess: func(hessian *mat.SymDense, w []float64) {
			var sums [len(features{})][len(features{})]float64
			for i := range examples {
				e := &examples[i]
				p := probability(w, e)
				for j, x := range e.features {
					curvature := p * (1 - p) * float64(e.weight*x)
					for k, y := range e.features[:j+1] {
						sums[j][k] += curvature * float64(y)
					}
				}
			}
			for j := range sums {
				sums[j][j] += ridge
				for k := range j + 1 {
					hessian.SetSym(j, k, scale*sums[j][k])
				}
			}
		},
		Status: func() (optimize.Status, error) { return optimize.NotTerminated, ctx.Err() },
	}
	r.Weights[1] = 1 // the frequency alone
	result, err := optimize.Minimize(problem, r.Weights[:], &optimize.Settings{GradientThreshold: 1e-6, MajorIterations: 50}, &optimize.Newton{})
	if err != nil {
		return fmt.Errorf("fitting the model: %w", err)
	}
	copy(r.Weights[:], result.X)
	return nil
}

// calibrate pools adjacent bins until the observed share rises with the raw score. Each
// bin starts with a few examples that agree with the model, so that a thin one cannot
// claim certainty.
func (r *regression) calibrate(sums, hits, counts []float64) {
	const trust = 10
	type pool struct{ raw, hits, count float64 }
	var pools []pool
	for bin, n := range counts {
		if n == 0 {
			continue
		}
		p := pool{sums[bin] / n * (n + trust), hits[bin] + trust*sums[bin]/n, n + trust}
		for len(pools) > 0 && pools[len(pools)-1].hits/pools[len(pools)-1].count >= p.hits/p.count {
			last := pools[len(pools)-1]
			p, pools = pool{p.raw + last.raw, p.hits + last.hits, p.count + last.count}, pools[:len(pools)-1]
		}
		pools = append(pools, p)
	}
	r.Raw, r.True = []float64{0}, []float64{0}
	for _, p := range pools {
		r.Raw, r.True = append(r.Raw, p.raw/p.count), append(r.True, p.hits/p.count)
	}
	last := len(r.Raw) - 1
	r.Raw, r.True = append(r.Raw, 1), append(r.True, min(1, r.True[last]+(1-r.Raw[last])*r.True[last]))
}

func (r *regression) calibrated(raw float64) float64 {
	i := max(1, sort.SearchFloat64s(r.Raw, raw))
	between := (raw - r.Raw[i-1]) / max(1e-300, r.Raw[i]-r.Raw[i-1])
	return min(r.True[i], r.True[i-1]+between*(r.True[i]-r.True[i-1]))
}
