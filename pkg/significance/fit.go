package significance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/netdist"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
)

// Fit returns the mean relative graphlet frequency distance, netdist.RGF, between g and n networks of a model.
// Lower is a better fit.
func Fit(ctx context.Context, model randnet.Model, g *network.Network, n int, seed uint64) (float64, error) {
	distances, err := work.Map(ctx, string(model)+" fit", n, func(ctx context.Context, i int) (float64, error) {
		return cache.Get(ctx, cache.ModelFit.Key(model, g.Digest(), seed, i), func(ctx context.Context) (float64, error) {
			own, err := netdist.RGF.Profile(ctx, g)
			if err != nil {
				return 0, err
			}
			drawn, err := drawForFit(ctx, model, g, seed, i)
			if err != nil {
				return 0, err
			}
			other, err := netdist.RGF.Profile(work.Uncached(ctx), drawn)
			if err != nil {
				return 0, err
			}
			return own.To(other), nil
		})
	})
	return stat.Mean(distances, nil), err
}

func drawForFit(ctx context.Context, model randnet.Model, g *network.Network, seed uint64, sample int) (*network.Network, error) {
	return model.Like(ctx, g, random.Derive(seed, "fit", sample))
}

// ModelFit sets a network against the samples of one model.
type ModelFit struct {
	Model randnet.Model
	// Distance is the mean from the network to the samples, and Spread the mean between two samples.
	Distance, Spread float64
	// P is the share of the samples and the network that lie at least as far from the rest as the network does.
	P float64
}

// Ratio is about 1 for a network that the model could have made.
func (f ModelFit) Ratio() float64 {
	if f.Distance == f.Spread {
		return 1
	}
	return f.Distance / f.Spread
}

// Ranking is the models by one distance, the nearest first.
type Ranking struct {
	Network  string
	Distance netdist.Distance
	Samples  int
	Models   []ModelFit
}

// Best returns the nearest model, or the zero ModelFit.
func (r Ranking) Best() (best ModelFit) {
	if len(r.Models) > 0 {
		best = r.Models[0]
	}
	return best
}

// RankModels draws so many networks of g's size from each model. It returns a ranking for each of netdist.Distances,
// since counting the samples' orbits takes nearly all of the time.
func RankModels(ctx context.Context, g *network.Network, samples int, seed uint64) ([]Ranking, error) {
	if samples < 2 {
		return nil, errors.New("a model's spread takes at least two samples")
	}
	return cache.Get(ctx, cache.RankedModels.Key(g.Digest(), g.Label(), samples, seed), func(ctx context.Context) ([]Ranking, error) {
		own, err := profilesOf(ctx, g)
		if err != nil {
			return nil, err
		}
		var rankings []Ranking
		for _, d := range netdist.Distances() {
			rankings = append(rankings, Ranking{Network: g.Label(), Distance: d, Samples: samples})
		}
		for _, model := range randnet.Models() {
			drawn, err := work.Map(ctx, string(model)+" fit", samples, func(ctx context.Context, i int) ([]netdist.Profile, error) {
				sample, err := drawForFit(ctx, model, g, seed, i)
				if err != nil {
					return nil, err
				}
				return profilesOf(work.Uncached(ctx), sample)
			})
			if err != nil {
				return nil, err
			}
			for k := range rankings {
				rankings[k].Models = append(rankings[k].Models, fitAmong(model, slices.Concat([][]netdist.Profile{own}, drawn), k))
			}
		}
		for _, r := range rankings {
			slices.SortStableFunc(r.Models, func(a, b ModelFit) int { return cmp.Compare(a.Distance, b.Distance) })
		}
		return rankings, nil
	})
}

func profilesOf(ctx context.Context, g *network.Network) (profiles []netdist.Profile, _ error) {
	for _, d := range netdist.Distances() {
		p, err := d.Profile(ctx, g)
		if err != nil {
			return nil, err
		}
		profiles = append(profiles, p)
	}
	return profiles, nil
}

// fitAmong takes the network's profiles and then the samples', and uses distance k of each.
func fitAmong(model randnet.Model, profiles [][]netdist.Profile, k int) ModelFit {
	sums, between := make([]float64, len(profiles)), 0.0
	for i := range profiles {
		for j := range i {
			distance := profiles[i][k].To(profiles[j][k])
			sums[i] += distance
			sums[j] += distance
			if j > 0 {
				between += distance
			}
		}
	}
	asFar := len(slices.DeleteFunc(slices.Clone(sums), func(sum float64) bool { return sum < sums[0] }))
	n := float64(len(profiles) - 1)
	return ModelFit{model, sums[0] / n, between / (n * (n - 1) / 2), float64(asFar) / (n + 1)}
}

// farRatio is the ratio from which a network is far from a model, even if one odd sample is further.
const farRatio = 2

// Verdict says in a sentence or two whether even the best model is far, and which others fit as well.
func (r Ranking) Verdict() string {
	if len(r.Models) == 0 {
		return "No model was tried."
	}
	best := r.Best()
	isAmongSamples := func(f ModelFit) bool { return f.P*float64(r.Samples+1) > 1.5 && f.Ratio() < farRatio }
	nearest := fmt.Sprintf("By %s, %s is nearest to %s", r.Distance, r.Network, best.Model)
	switch {
	case !isAmongSamples(best) && best.Spread == 0:
		return nearest + ", but differs from that model's samples, which are all alike."
	case best.Ratio() >= farRatio:
		return fmt.Sprintf("%s, but even that is far: %.1f times as far as its samples lie from each other.", nearest, best.Ratio())
	case !isAmongSamples(best):
		return fmt.Sprintf("%s, and lies just outside its %d samples: %.1f times as far as they lie from each other.", nearest, r.Samples, best.Ratio())
	}
	verdict := nearest + ", and lies among its samples."
	var others []randnet.Model
	for _, f := range r.Models[1:] {
		if isAmongSamples(f) {
			others = append(others, f.Model)
		}
	}
	if others != nil {
		verdict += fmt.Sprintf(" It also lies among those of %v, which cannot be ruled out.", others)
	}
	return verdict
}
