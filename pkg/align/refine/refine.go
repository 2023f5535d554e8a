package refine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/sequence"
)

// Objective is the topological score to maximise.
type Objective string

// The objectives.
const (
	S3 Objective = "s3"
	EC Objective = "ec"
)

// DefaultEffort takes about a quarter of a minute for yeast and human on two cores.
const DefaultEffort = 3

// Method is the refined aligner. Its zero value maximises S3 at the default effort.
type Method struct {
	Objective Objective
	// Effort, from 1 to 5, is an amount of work and not a time, so that a seed gives the
	// same alignment on a slow machine as on a fast one.
	Effort int
	// Sequence makes the objective beta times the topological score, plus 1 - beta times
	// the pairs' mean sequence score.
	Sequence sequence.Blend
	// Start is an alignment of the same networks to improve. If it is complete, the
	// result scores at least as well.
	Start *align.Alignment
}

func (m Method) withDefaults() Method {
	m.Objective, m.Effort = cmp.Or(m.Objective, S3), cmp.Or(m.Effort, DefaultEffort)
	return m
}

func (m Method) String() string {
	m = m.withDefaults()
	settings := fmt.Sprintf("%s, effort %d", m.Objective, m.Effort)
	if m.Sequence.Scores() != nil {
		settings += fmt.Sprintf(", beta %g", m.Sequence.Beta())
	}
	if m.Start != nil {
		settings += ", from a start"
	}
	return "refined (" + settings + ")"
}

// Key implements align.Method.
func (m Method) Key() string {
	key := m.String() + m.Sequence.Scores().Digest()
	if m.Start != nil {
		key += fmt.Sprintf("%q", m.Start.Pairs())
	}
	return key
}

// Prepare implements align.Method. An interrupted solver returns its best so far.
func (m Method) Prepare(ctx context.Context, p align.Problem) (align.Solver, error) {
	m = m.withDefaults()
	if m.Objective != S3 && m.Objective != EC {
		return nil, fmt.Errorf("the objective must be s3 or ec, not %q", m.Objective)
	}
	if m.Effort < 1 || m.Effort > len(efforts) {
		return nil, fmt.Errorf("the effort must be from 1 to %d", len(efforts))
	}
	if m.Sequence.Scores() != nil {
		tell.Send(ctx, tell.BlendedScores)
	}
	pr, err := newProblem(m, p)
	if err != nil {
		return nil, err
	}
	start, err := m.startImages(p)
	if err != nil {
		return nil, err
	}
	pr.relaxed.threads = work.Threads(ctx)
	return func(ctx context.Context, seed uint64) ([]int32, error) {
		return pr.newSearch(efforts[m.Effort-1], seed).run(ctx, start)
	}, nil
}

// startImages completes the given alignment with whatever nodes are free.
func (m Method) startImages(p align.Problem) ([]int32, error) {
	if m.Start == nil {
		return nil, nil
	}
	a := m.Start
	if p.Swapped {
		a = a.Reversed()
	}
	if g, h := a.Networks(); g.Digest() != p.Small.Digest() || h.Digest() != p.Large.Digest() {
		return nil, errors.New("the alignment to improve is of other networks, or has them in the other order")
	}
	back := a.Reversed()
	free := slices.DeleteFunc(greedy.All(p.Large.NumNodes()), func(v int32) bool {
		_, taken := back.Partner(int(v))
		return taken
	})
	images := make([]int32, p.Small.NumNodes())
	for u := range images {
		if v, ok := a.Partner(u); ok {
			images[u] = int32(v)
		} else {
			images[u], free = free[0], free[1:]
		}
	}
	return images, nil
}
