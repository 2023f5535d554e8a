package compare

import (
	"cmp"
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
)

// question is one about the function of two species' proteins.
type question struct {
	Kind  string
	Names []string
}

const (
	proteinQuestion = "protein"
	termQuestion    = "term"
	modulesQuestion = "modules"
)

// keptAnswer also has what was read for it, which a report's provenance lists.
type keptAnswer[T any] struct {
	Answer T
	Inputs []job.Input
}

// repeatable keeps an answer under the bytes of all its files. A notebook's cell is a new program each time, and
// so need not load the annotations again for the same question. It reports whether the answer came from the cache.
func repeatable[T any](ctx context.Context, c *Comparison, q question, ask func(context.Context) (T, error)) (answer T, wasKept bool, err error) {
	inputs, files, err := c.dependencies(ctx, q)
	if err != nil {
		return answer, false, err
	}
	if files == nil {
		answer, err = ask(ctx)
		return answer, false, err
	}
	wasKept = true
	kept, err := byFiles(ctx, c, cache.Answers, inputs, files, func(ctx context.Context) (keptAnswer[T], error) {
		var read ledger
		answer, err := ask(read.watch(ctx))
		wasKept = false
		return keptAnswer[T]{answer, read.entries()}, err
	})
	if err != nil || !wasKept {
		return kept.Answer, false, err
	}
	for _, in := range kept.Inputs {
		job.From(ctx).Read(in)
	}
	return kept.Answer, true, nil
}

// dependencies returns no files where an answer is not kept: without a cache, without two species,
// or once something is loaded, since its notes would be missing.
func (c *Comparison) dependencies(ctx context.Context, q question) (inputs []any, files []string, err error) {
	if job.From(ctx).Cache == "" || len(c.sources) != 2 || slices.ContainsFunc(c.sources, (*source).hasLoaded) {
		return nil, nil, nil
	}
	in, err := c.matchInputs(ctx, 1)
	if err != nil {
		return nil, nil, nil // some questions do without sequences, and the others will report it
	}
	if few, err := c.fewSequences(ctx); err != nil || few != nil {
		return nil, nil, err // they have hits, and no counterparts to reload
	}
	further, err := annotationFiles(ctx, c.sources)
	if err != nil {
		return nil, nil, err
	}
	if first := cmp.Or(further...); first != "" {
		further = append(further, c.ontologyOf(first))
	}
	if q.Kind == modulesQuestion {
		complexes, err := c.complexFiles(ctx, c.sources)
		if err != nil {
			return nil, nil, err
		}
		further = append(further, complexes...)
	}
	inputs = []any{q, c.Options, c.sources[0].given, c.sources[1].given, in, further}
	return inputs, slices.Concat(in.fileNames(), further, c.Options.Orthologs), nil
}

func (s *source) hasLoaded() bool { return s.counterparts.isLoaded() || s.readNetwork.isLoaded() }

// reload returns what a kept answer refers to. The user has heard its notes and its files.
func (c *Comparison) reload(ctx context.Context) (networks [2]*network.Network, found *match.Result, err error) {
	group, ctx := errgroup.WithContext(c.begin(tell.Silent(work.WithReads(ctx, nil))))
	group.SetLimit(work.Threads(ctx))
	group.Go(func() (err error) {
		networks, err = c.twoNetworks(ctx)
		return err
	})
	group.Go(func() (err error) {
		found, err = c.match(ctx)
		return err
	})
	err = group.Wait()
	return networks, found, err
}
