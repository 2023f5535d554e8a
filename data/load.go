package data

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strings"

	"github.com/graal-go/graal/internal/cache"
	"github.com/graal-go/graal/internal/synthetic"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/sequence"
)

// input is an open file or catalog entry.
type input struct {
	io.Reader
	io.Closer
	name string
	sum  string // empty for a pipe, or if nobody needs it
}

func open(ctx context.Context, name string, hashed bool) (*input, error) {
	path := name
	if info, err := os.Stat(name); errors.Is(err, fs.ErrNotExist) || err == nil && info.IsDir() && (synthetic.Has(name) || listed(name)) {
		if synthetic.Has(name) {
			text := synthetic.File(name)
			sum, err := digest(strings.NewReader(text), false)
			return &input{strings.NewReader(text), io.NopCloser(nil), name, sum}, err
		}
		if path, err = Fetch(ctx, name); err != nil {
			return nil, err
		}
	}
	f, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	in := &input{Reader: f, Closer: f, name: name}
	info, err := f.Stat()
	if err == nil && info.IsDir() {
		err = fmt.Errorf("%s is a directory", name)
	} else if err == nil && info.Mode().IsRegular() && (hashed || job.From(ctx).Read != nil) {
		in.sum, err = digest(io.NewSectionReader(f, 0, info.Size()), false)
	}
	if err != nil {
		return nil, errors.Join(err, f.Close())
	}
	return in, nil
}

func listed(name string) bool {
	_, ok := entry(name)
	return ok
}

func record(ctx context.Context, name, sum, release string) {
	if read := job.From(ctx).Read; read != nil {
		read(job.Input{Name: name, SHA256: sum, Release: release})
	}
}

// nth returns the options for file i. The last that is given serves all further files.
func nth(options []format.Options, i int) format.Options {
	if len(options) == 0 {
		return format.Options{}
	}
	return options[min(i, len(options)-1)]
}

// load opens name for one of package format's readers.
func load[T any](ctx context.Context, name string, read func(*input) (T, error)) (value T, err error) {
	in, err := open(ctx, name, false)
	if err != nil {
		return value, err
	}
	defer in.Close()
	record(ctx, name, in.sum, "")
	return read(in)
}

// parsed is a slow reader's result, with the notes that it made.
type parsed[T any] struct {
	Value T
	Notes []string
}

// loadCached is load for the large files, whose parsed form is worth keeping.
func loadCached[T any](ctx context.Context, name string, depends []any, read func(context.Context, *input) (T, error)) (value T, sum string, err error) {
	in, err := open(ctx, name, job.From(ctx).Cache != "")
	if err != nil {
		return value, "", err
	}
	defer in.Close()
	if in.sum == "" {
		ctx = work.Uncached(ctx)
	}
	settings, err := json.Marshal(depends)
	if err != nil {
		return value, "", err
	}
	result, err := cache.Get(ctx, cache.NewKey("parsed", fmt.Sprintf("%T", value), name, in.sum, string(settings)), func() (p parsed[T], err error) {
		listening := job.From(ctx)
		listening.Note = func(note string) { p.Notes = append(p.Notes, note) }
		p.Value, err = read(job.With(ctx, listening), in)
		return p, err
	})
	for _, note := range result.Notes {
		work.Note(ctx, "%s", note)
	}
	return result.Value, in.sum, err
}

// Network loads a network file, a catalog name, "kegg:" and an organism's code, or a
// folder of an organism's KGML files.
func Network(ctx context.Context, name string, options ...format.Options) (*network.Network, error) {
	if code, ok := strings.CutPrefix(name, keggPrefix); ok && !exists(name) {
		return keggNetwork(ctx, code)
	}
	if info, err := os.Stat(name); err == nil && info.IsDir() && !listed(name) {
		return folderNetwork(ctx, name)
	}
	return load(ctx, name, func(in *input) (*network.Network, error) {
		return format.ReadNetwork(ctx, in.Reader, name, nth(options, 0))
	})
}

// Networks loads several networks in parallel, with one Options for all or one for each.
func Networks(ctx context.Context, names []string, options ...format.Options) ([]*network.Network, error) {
	return work.Map(work.Quiet(ctx), "", len(names), func(inner context.Context, i int) (*network.Network, error) {
		settings := job.From(inner)
		settings.Progress = job.From(ctx).Progress // a download may be long
		return Network(job.With(inner, settings), names[i], nth(options, i))
	})
}

// Alignment loads an alignment of g and h.
func Alignment(ctx context.Context, name string, g, h *network.Network, options ...format.Options) (*align.Alignment, error) {
	return load(ctx, name, func(in *input) (*align.Alignment, error) {
		return format.ReadAlignment(ctx, in.Reader, name, g, h, nth(options, 0))
	})
}

// Pairs loads an alignment without its networks.
func Pairs(ctx context.Context, name string, options ...format.Options) ([]align.Pair, error) {
	return load(ctx, name, func(in *input) ([]align.Pair, error) { return format.ReadPairs(ctx, in.Reader, name, nth(options, 0)) })
}

// Scores loads sequence scores between g and h. Rows whose names fit only in the other
// order are turned round, and rows that fit in neither are dropped; both are noted.
func Scores(ctx context.Context, name string, g, h *network.Network, options ...format.Options) (*sequence.Scores, error) {
	hits, sum, err := loadCached(ctx, name, []any{nth(options, 0), g.Digest(), h.Digest()}, func(ctx context.Context, in *input) ([]sequence.Hit, error) {
		scores, err := format.ReadScores(ctx, in.Reader, name, nth(options, 0))
		if err != nil {
			return nil, err
		}
		return between(ctx, name, scores.Hits(), g, h)
	})
	if err != nil {
		return nil, err
	}
	record(ctx, name, sum, "")
	return sequence.New(hits)
}

func between(ctx context.Context, name string, hits []sequence.Hit, g, h *network.Network) ([]sequence.Hit, error) {
	fits := func(left, right string) bool {
		_, inG := g.Index(left)
		_, inH := h.Index(right)
		return inG && inH
	}
	var kept, turned []sequence.Hit
	for _, hit := range hits {
		if fits(hit.Left, hit.Right) {
			kept = append(kept, hit)
		}
		if fits(hit.Right, hit.Left) {
			turned = append(turned, sequence.Hit{Left: hit.Right, Right: hit.Left, Score: hit.Score})
		}
	}
	// Species share symbols, so a few rows fit either way: the majority decides.
	if len(turned) > len(kept) {
		kept = turned
		work.Note(ctx, "%s: its first column holds the names of %s, so the columns were exchanged", name, h.Label())
	}
	if len(kept) == 0 {
		return nil, fmt.Errorf("%s: no row joins a name in %s to a name in %s", name, g.Label(), h.Label())
	}
	if len(kept) < len(hits) {
		work.Note(ctx, "%s: dropped %d of %d pairs, whose names are not in the networks", name, len(hits)-len(kept), len(hits))
	}
	return kept, nil
}

// GO loads an ontology and annotation files against it, with one Options for all of these
// or one for each.
func GO(ctx context.Context, obo string, gafs []string, options ...format.Options) ([]*ontology.Annotations, error) {
	terms, oboSum, err := loadCached(ctx, obo, nil, func(ctx context.Context, in *input) (*ontology.Ontology, error) {
		return format.ReadOntology(ctx, in.Reader, obo, format.Options{})
	})
	if err != nil {
		return nil, err
	}
	record(ctx, obo, oboSum, terms.Release)
	if oboSum == "" {
		ctx = work.Uncached(ctx)
	}
	return work.Map(work.Quiet(ctx), "", len(gafs), func(ctx context.Context, i int) (*ontology.Annotations, error) {
		a, sum, err := loadCached(ctx, gafs[i], []any{nth(options, i), oboSum}, func(ctx context.Context, in *input) (*ontology.Annotations, error) {
			a, err := format.ReadAnnotations(ctx, in.Reader, gafs[i], terms, nth(options, i))
			if err == nil {
				a.Ontology = nil // it has an entry of its own
			}
			return a, err
		})
		if err != nil {
			return nil, err
		}
		a.Ontology = terms
		record(ctx, gafs[i], sum, a.Release)
		return a, nil
	})
}
