package rank

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
)

// target is a protein with the aspects in which its function is unknown.
type target struct {
	protein int32
	aspects []int
}

func (m *Model) targets(ctx context.Context) []target {
	list := func(unknown func(p *ontology.Protein, aspect int) bool) (all []target) {
		for u, name := range m.own.Names {
			t, p := target{protein: int32(u)}, m.annotations.Resolve(name)
			for aspect := range ontology.Aspects() {
				if unknown(p, aspect) {
					t.aspects = append(t.aspects, aspect)
				}
			}
			if t.aspects != nil {
				all = append(all, t)
			}
		}
		return all
	}
	bare := func(p *ontology.Protein, aspect int) bool {
		return len(m.annotations.Known(p, ontology.Filter{Aspect: ontology.Aspects()[aspect]})) == 0
	}
	marked := func(p *ontology.Protein, aspect int) bool {
		return m.annotations.IsTarget(p, ontology.Aspects()[aspect])
	}
	if list(marked) == nil {
		if len(m.annotations.Proteins) > 0 {
			tell.Notice(ctx, "%s marks no protein as unknown with a root term, so the targets are all that lack terms of an aspect", m.annotations.Label)
		}
		return list(bare)
	}
	return list(func(p *ontology.Protein, aspect int) bool {
		return marked(p, aspect) || m.terms.Borrowed(aspect) && bare(p, aspect)
	})
}

// Targets ranks every aspect in which a protein has only the root term. Where the annotations mark no
// protein so, or are too few to fit on, it ranks every aspect in which a protein has no term.
func (m *Model) Targets(ctx context.Context, floor float64) (all []Ranked, err error) {
	err = m.EachTarget(ctx, floor, func(ranked []Ranked) error {
		all = append(all, ranked...)
		return nil
	})
	return all, err
}

// EachTarget is Targets a protein at a time, in order, since a whole genome's terms are millions.
func (m *Model) EachTarget(ctx context.Context, floor float64, visit func([]Ranked) error) error {
	const batch = 128
	targets := m.targets(ctx)
	advance := work.Track(ctx, "ranking "+m.own.Network.Label(), len(targets))
	for some := range slices.Chunk(targets, batch) {
		lists := make([][]Ranked, len(some))
		err := work.Chunks(ctx, len(some), 1, func(_, i, _ int) {
			for _, aspect := range some[i].aspects {
				lists[i] = append(lists[i], m.rank(some[i].protein, aspect, floor)...)
			}
		})
		for i := 0; err == nil && i < len(lists); i++ {
			err = visit(lists[i])
		}
		if err != nil {
			return err
		}
		advance(len(some))
	}
	return nil
}
