package significance

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"gonum.org/v1/gonum/stat"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
)

// Null is what a method scores on pairs of model networks.
type Null struct {
	Model  randnet.Model
	Method string
	EC, S3 []float64
}

// Sample aligns n pairs of model networks of g's and h's sizes, in parallel. Each sample
// depends only on the seed and its number, and with a cache is kept once it is finished.
func Sample(ctx context.Context, m align.Method, model randnet.Model, g, h *network.Network, n int, seed uint64) (Null, error) {
	return Repeat(ctx, align.Procedure{Method: m}, [2]randnet.Model{model, model}, g, h, n, seed)
}

// Repeat is Sample for a whole procedure, which each sample repeats, and with a model for each network. If
// those differ, the null's Model names both.
func Repeat(ctx context.Context, p align.Procedure, models [2]randnet.Model, g, h *network.Network, n int, seed uint64) (Null, error) {
	nulls, err := repeatEach(ctx, []align.Procedure{p}, models, g, h, n, seed)
	return nulls[0], err
}

// repeatEach lets the procedures share each sample's networks, and so their orbit counts.
func repeatEach(
	ctx context.Context, procedures []align.Procedure, models [2]randnet.Model, g, h *network.Network, n int, seed uint64,
) ([]Null, error) {
	name := models[0]
	if models[0] != models[1] {
		name += " and " + models[1]
	}
	var nulls []Null
	var keys []string
	for _, p := range procedures {
		netkey.NoteRandomOrder(ctx, p.Method)
		nulls = append(nulls, Null{Model: name, Method: p.String()})
		keys = append(keys, procedureKey(p))
	}
	if n < 2 {
		return nulls, errors.New("a null distribution needs at least 2 samples")
	}
	samples, err := work.Map(ctx, string(name)+" samples", n, func(ctx context.Context, i int) ([]align.Score, error) {
		draw := sync.OnceValues(func() ([2]*network.Network, error) {
			left, errLeft := models[0].Like(ctx, g, random.Derive(seed, "left", i))
			right, errRight := models[1].Like(ctx, h, random.Derive(seed, "right", i))
			return [2]*network.Network{left, right}, cmp.Or(errLeft, errRight)
		})
		var scores []align.Score
		for at, p := range procedures {
			key := cache.NullAlignment.Key(keys[at], name, g.Digest(), h.Digest(), seed, i)
			score, err := cache.Get(ctx, key, func(ctx context.Context) (align.Score, error) {
				return scoreOnDrawn(work.Uncached(ctx), p, draw, random.Derive(seed, "ties", i))
			})
			if err != nil {
				return nil, err
			}
			scores = append(scores, score)
		}
		return scores, nil
	})
	for _, scores := range samples {
		for at, s := range scores {
			nulls[at].EC = append(nulls[at].EC, s.EC)
			nulls[at].S3 = append(nulls[at].S3, s.S3)
		}
	}
	return nulls, err
}

func procedureKey(p align.Procedure) string {
	if p.Runs > 1 {
		return p.Method.Key() + fmt.Sprint(" runs ", p.Runs, p.Core)
	}
	return p.Method.Key()
}

func scoreOnDrawn(
	ctx context.Context, p align.Procedure, draw func() ([2]*network.Network, error), seed uint64,
) (align.Score, error) {
	drawn, err := draw()
	if err != nil {
		return align.Score{}, err
	}
	a, err := p.Align(ctx, drawn[0], drawn[1], seed)
	if err != nil {
		return align.Score{}, err
	}
	return a.Score(), nil
}

// Summary sets an observation against samples of its null distribution.
type Summary struct {
	Observed float64 `json:"observed"`
	Samples  int     `json:"samples"`
	Mean     float64 `json:"mean"`
	SD       float64 `json:"sd"`
	VPBound  float64 `json:"vp_bound"`
	// EmpiricalP counts the observation among the samples, so it is at least 1/(n+1).
	EmpiricalP float64 `json:"empirical_p"`
}

// Summarize compares observed with two or more samples, where larger is better.
func Summarize(observed float64, samples []float64) Summary {
	s := Summary{Observed: observed, Samples: len(samples)}
	s.Mean, s.SD = stat.MeanStdDev(samples, nil)
	if len(samples) > 1 && slices.Min(samples) == slices.Max(samples) {
		s.Mean, s.SD = samples[0], 0 // rounding must not put an equal observation above the mean
	}
	reached := 1
	for _, x := range samples {
		if !(x < observed) { // a NaN on either side counts against the observation
			reached++
		}
	}
	s.VPBound, s.EmpiricalP = VPBound(observed, s.Mean, s.SD), float64(reached)/float64(len(samples)+1)
	return s
}
