package compare

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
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
	key, ok, err := c.keyOf(ctx, q)
	if err != nil {
		return answer, false, err
	} else if !ok {
		answer, err = ask(ctx)
		return answer, false, err
	}
	settings := job.From(ctx)
	if kept, ok := cache.Load[keptAnswer[T]](ctx, key); ok {
		for i := 0; settings.Read != nil && i < len(kept.Inputs); i++ {
			settings.Read(kept.Inputs[i])
		}
		return kept.Answer, true, nil
	}
	var h hearsay
	var notes []tell.Note
	answer, err = ask(cache.Recording(h.listen(ctx), &notes))
	// After a warning, the answer may lack something that can be had next time.
	isWarning := func(n tell.Note) bool { return n.Severity == tell.Severe }
	if err == nil && !slices.ContainsFunc(notes, isWarning) {
		cache.Store(ctx, key, keptAnswer[T]{answer, h.distinctInputs()}, notes...)
	}
	return answer, false, err
}

// keyOf reports false where an answer is not kept: without a cache, without two species whose files have checksums,
// or once something is loaded, since its notes would be missing.
func (c *Comparison) keyOf(ctx context.Context, q question) (key cache.Key, ok bool, err error) {
	if job.From(ctx).Cache == "" || len(c.species) != 2 || c.hasLoaded() {
		return key, false, nil
	}
	in, err := c.matchInputs(ctx, 1)
	if err != nil {
		return key, false, nil // some questions do without sequences, and the others will report it
	}
	if few, err := c.fewSequences(ctx); err != nil || few != nil {
		return key, false, err // they have hits, and no counterparts to reload
	}
	further, err := c.annotationFiles(ctx, len(c.species))
	if err != nil {
		return key, false, err
	}
	if cmp.Or(further...) != "" {
		further = append(further, c.ontologyOf(further))
	}
	if q.Kind == modulesQuestion {
		complexes, err := c.complexFiles(ctx)
		if err != nil {
			return key, false, err
		}
		further = append(further, complexes...)
	}
	files := slices.DeleteFunc(slices.Concat(in.files(), further, c.Options.Orthologs), func(name string) bool { return name == "" })
	sums, err := catalog.Checksums(withoutReads(ctx), files)
	return cache.Answers.Key(q, c.Options, c.species, in, further, sums), sums != nil, err
}

func (c *Comparison) hasLoaded() bool {
	return c.counterparts[1].isLoaded() || c.networks[0].isLoaded() || c.networks[1].isLoaded()
}

// withoutReads keeps a second look at a file from replacing the record of the first, which has its release.
func withoutReads(ctx context.Context) context.Context {
	return work.WithReads(ctx, nil)
}

// reload returns what a kept answer refers to. The user has heard its notes.
func (c *Comparison) reload(ctx context.Context) (networks [2]*network.Network, found *match.Result, err error) {
	group, ctx := errgroup.WithContext(tell.Silent(withoutReads(ctx)))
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

// hearsay collects the notes and inputs that pass to the user.
type hearsay struct {
	mu     sync.Mutex
	inputs []job.Input
}

func (h *hearsay) listen(ctx context.Context) context.Context {
	outer := job.From(ctx)
	return work.WithReads(ctx, func(in job.Input) {
		h.mu.Lock()
		defer h.mu.Unlock()
		h.inputs = append(h.inputs, in)
		if outer.Read != nil {
			outer.Read(in)
		}
	})
}

// distinctInputs puts a file's record with its release after any without, so that it has the last word.
func (h *hearsay) distinctInputs() []job.Input {
	slices.SortFunc(h.inputs, func(a, b job.Input) int {
		return cmp.Or(cmp.Compare(a.Name, b.Name), cmp.Compare(a.Release, b.Release))
	})
	return slices.Compact(h.inputs)
}
