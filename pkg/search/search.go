package search

import (
	"context"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/search/internal/pairwise"
	"github.com/graal-go/graal/pkg/sequence"
)

// MaxEValue is the highest E-value that Run reports.
const MaxEValue = 10

// Options are a search's settings. The zero value is the most sensitive.
type Options struct {
	// Fast uses seeds alone. It keeps strong hits, and loses many of the remote ones.
	Fast bool
}

// Queries are searched in batches, which share the filter's passes over the targets. One ends at either limit.
const (
	batchQueries  = 64
	batchResidues = 32 << 10
)

// request is one query's search, which the cache knows by the sequences alone.
type request struct {
	residues string
	key      cache.Key
	found
	cached bool
}

// Run searches the targets with every query. Hits are ordered by the query's name, and then by
// E-value. A query keeps its best 300, and a note says if that cuts strong ones. Each query is
// cached by its sequence, so only those that are new to these targets are searched.
func Run(ctx context.Context, queries, targets *sequence.Proteome, o Options) ([]Hit, error) {
	return run(ctx, pairwise.Best, queries, targets, o)
}

func run(ctx context.Context, path pairwise.Path, queries, targets *sequence.Proteome, o Options) ([]Hit, error) {
	db := newDatabase(targets)
	requests := make([]*request, queries.Len())
	err := work.Chunks(ctx, len(requests), 1, func(_, i, _ int) {
		r := &request{residues: queries.Protein(i).Residues}
		r.key = cache.Search.Key(r.residues, db.digest, o)
		r.found, r.cached = cache.Load[found](ctx, r.key)
		requests[i] = r
	})
	if err != nil {
		return nil, err
	}
	open := slices.DeleteFunc(slices.Clone(requests), func(r *request) bool { return r.cached })
	if done := len(requests) - len(open); done > 0 && len(open) > 0 {
		tell.Aside(ctx, tell.Notable, "resuming the search: %d of %d queries are done", done, len(requests))
	}
	if len(open) > 0 {
		warnOfLength(ctx, queries, targets)
	}
	if err := searchAll(ctx, path, open, db.sequences, o); err != nil {
		return nil, err
	}
	var hits []Hit
	var cut []string
	for i, r := range requests {
		query := queries.Protein(i).Name
		hits = append(hits, db.named(query, r.Hits)...)
		if r.Cut {
			cut = append(cut, query)
		}
	}
	if cut != nil {
		severity := tell.Routine // every large proteome has its kinases
		if 20*len(cut) > queries.Len() {
			severity = tell.Notable
		}
		tell.At(ctx, severity, "%s: for %s, such as %s, there are more than %d hits with E up to %g in %s; "+
			"only the best %[4]d are kept", queries.Label(), tell.Counted(len(cut), "protein"), cut[0], maxHits, notableE, targets.Label())
	}
	return hits, nil
}

// warnOfLength speaks of a pair that is longer than two titins. A score past 16 bits leaves the vector kernels, so two
// such proteins that are alike take far longer than their size suggests.
func warnOfLength(ctx context.Context, queries, targets *sequence.Proteome) {
	const titin, secondsPerCell = 36_000, 2e-8
	query, target := longest(queries), longest(targets)
	cells := float64(len(query.Residues)) * float64(len(target.Residues))
	if cells > titin*titin {
		tell.Aside(ctx, tell.Severe, "%s has %d residues, and %s of %s has %d; if they are alike, aligning them takes roughly %s. "+
			"A protein that long is seldom real, and is best removed", query.Name, len(query.Residues),
			target.Name, targets.Label(), len(target.Residues), tell.CoreTime(cells*secondsPerCell))
	}
}

func longest(proteome *sequence.Proteome) (found sequence.Protein) {
	for i := range proteome.Len() {
		if p := proteome.Protein(i); len(p.Residues) > len(found.Residues) {
			found = p
		}
	}
	return found
}

func searchAll(ctx context.Context, path pairwise.Path, open []*request, targets []string, o Options) error {
	if len(open) == 0 {
		return nil
	}
	s, err := newSearcher(ctx, path, targets, len(open), o)
	if err != nil {
		return err
	}
	comparers := newComparers(ctx, path, len(targets))
	advance := work.Track(ctx, "searching sequences", countResidues(open))
	all := batches(open)
	return work.Chunks(ctx, len(all), 1, func(worker, i, _ int) {
		if s.search(ctx, &comparers[worker], all[i]) != nil {
			return // it was interrupted, which Chunks reports
		}
		for _, r := range all[i] {
			cache.Store(ctx, r.key, r.found)
		}
		advance(countResidues(all[i]))
	})
}

func batches(requests []*request) (all [][]*request) {
	first := 0
	for end := 1; end <= len(requests); end++ {
		batch := requests[first:end]
		if end == len(requests) || len(batch) == batchQueries || countResidues(batch) >= batchResidues {
			all = append(all, batch)
			first = end
		}
	}
	return all
}

func countResidues(requests []*request) (total int) {
	for _, r := range requests {
		total += len(r.residues)
	}
	return total
}

func newComparers(ctx context.Context, path pairwise.Path, targets int) []comparer {
	comparers := make([]comparer, work.Threads(ctx))
	for i := range comparers {
		comparers[i] = comparer{aligner: path.NewAligner(), screen: path.NewScreen(), targets: targets}
	}
	return comparers
}
