package align

import (
	"context"
	"errors"
	"fmt"

	"github.com/graal-go/graal/internal/run/cache"
)

// Estimator is a Method that says how likely two nodes are the same node, and that may leave nodes out.
// Run calls its Estimate in place of Prepare.
type Estimator interface {
	Method
	Estimate(ctx context.Context, p Problem, seed uint64) ([]Candidate, error)
}

// Candidate is a node of a Problem's smaller network and one of its larger.
type Candidate struct {
	Small, Large int32
	Probability  float64
	// Chosen marks the pairs of the alignment. The others are their runners-up.
	Chosen bool
}

// Sure is the least probability of a pair that is called sure.
const Sure = 0.9

// runnerUp is the likeliest partner of a node, but for the one that it has.
type runnerUp struct {
	node        int32
	probability float64
}

// Estimated reports whether an Estimator made the alignment, so that a probability is that of being the same node.
func (a *Alignment) Estimated() bool { return a.nextOfG != nil }

// RunnerUp returns the likeliest other partner for u of the first network, if an Estimator has found one.
func (a *Alignment) RunnerUp(u int) (v int, probability float64, ok bool) {
	if !a.Estimated() {
		return 0, 0, false
	}
	next := a.nextOfG[u]
	return int(next.node), next.probability, next.probability > 0
}

// Verdict says in a sentence or two how far to trust an alignment that is Estimated, and is "" for any other.
func (a *Alignment) Verdict() string {
	if !a.Estimated() {
		return ""
	}
	sure, expected := 0, 0.0
	for u := range a.toH {
		p, _ := a.Probability(u)
		expected += p
		if p >= Sure {
			sure++
		}
	}
	pairs := a.Len()
	return fmt.Sprintf("Of %d pairs, %d are sure, with a probability of %g or more, and about %.0f should be right. "+
		"Left without a partner: %d in %s and %d in %s.",
		pairs, sure, Sure, expected, len(a.toH)-pairs, a.g.Label(), len(a.toG)-pairs, a.h.Label())
}

func (p Problem) estimate(ctx context.Context, m Estimator, key cache.Key, seed uint64) (*Alignment, error) {
	candidates, err := cache.Get(ctx, key, func(ctx context.Context) ([]Candidate, error) { return m.Estimate(ctx, p, seed) })
	if err != nil {
		return nil, err
	}
	a := empty(p.Small, p.Large)
	a.ofG, a.ofH = make([]float64, len(a.toH)), make([]float64, len(a.toG))
	a.nextOfG, a.nextOfH = make([]runnerUp, len(a.toH)), make([]runnerUp, len(a.toG))
	for _, c := range candidates {
		u, v := c.Small, c.Large
		exists := 0 <= u && int(u) < len(a.toH) && 0 <= v && int(v) < len(a.toG)
		if !exists || c.Chosen && (a.toH[u] >= 0 || a.toG[v] >= 0) {
			return nil, errors.New("the method's result is not one-to-one")
		}
		if c.Chosen {
			a.join(u, v)
			a.ofG[u], a.ofH[v] = c.Probability, c.Probability
			continue
		}
		if c.Probability > a.nextOfG[u].probability {
			a.nextOfG[u] = runnerUp{v, c.Probability}
		}
		if c.Probability > a.nextOfH[v].probability {
			a.nextOfH[v] = runnerUp{u, c.Probability}
		}
	}
	if p.Swapped {
		return a.Reversed(), nil
	}
	return a, nil
}
