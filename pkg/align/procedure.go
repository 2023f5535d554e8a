package align

import (
	"context"
	"fmt"

	"github.com/graal-go/graal/pkg/network"
)

// Ensemble is several runs of one method.
type Ensemble struct {
	Runs       []*Alignment
	Best, Core *Alignment
}

// Repeat is Runs, with their Best and their Core.
func Repeat(ctx context.Context, m Method, g, h *network.Network, n int, seed uint64) (e Ensemble, err error) {
	if e.Runs, err = Runs(ctx, m, g, h, n, seed); err != nil {
		return Ensemble{}, err
	}
	e.Best = Best(e.Runs)
	e.Core, err = Core(e.Runs)
	return e, err
}

// ECs returns each run's edge correctness.
func (e Ensemble) ECs() (all []float64) {
	for _, a := range e.Runs {
		all = append(all, a.Score().EC)
	}
	return all
}

// Procedure is all that is done to get one alignment, and so what a null model has to repeat.
type Procedure struct {
	Method Method
	// Runs above 1 keeps the best of so many, or with Core the pairs that all of them have.
	Runs int
	Core bool
}

func (p Procedure) String() string {
	switch {
	case p.Runs <= 1:
		return p.Method.String()
	case p.Core:
		return fmt.Sprintf("%s, the core of %d runs", p.Method, p.Runs)
	}
	return fmt.Sprintf("%s, the best of %d runs", p.Method, p.Runs)
}

// Align carries the procedure out.
func (p Procedure) Align(ctx context.Context, g, h *network.Network, seed uint64) (*Alignment, error) {
	if p.Runs <= 1 {
		return Run(ctx, p.Method, g, h, seed)
	}
	e, err := Repeat(ctx, p.Method, g, h, p.Runs, seed)
	if p.Core {
		return e.Core, err
	}
	return e.Best, err
}
