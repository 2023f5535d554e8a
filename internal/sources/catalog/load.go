package catalog

import (
	"context"
	"errors"
	"iter"
	"os"
	"strings"

	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/sequence"
)

// Network loads a network file, a catalog name, a species by any name, "kegg:" and an organism's code, or a
// folder of an organism's KGML files. A species' network has its table of names.
func Network(ctx context.Context, name string, options ...format.Options) (*network.Network, error) {
	if strings.HasPrefix(name, keggPrefix) && !exists(name) {
		return enzymeNetwork(ctx, name)
	}
	ctx, _ = withStore(ctx)
	species, err := Resolve(ctx, name)
	if err != nil {
		return nil, err
	}
	if IsSpecies(species.Name) {
		g, err := SpeciesNetwork(ctx, species, nth(options, 0))
		if err == nil && g.NumEdges() == 0 {
			return nil, errors.New(NoNetwork(species))
		}
		return g, err
	}
	if IsOrganism(name) {
		return enzymeNetwork(ctx, name)
	}
	g, err := load(ctx, name, func(in *input) (*network.Network, error) {
		return format.ReadNetwork(ctx, in.Reader, name, nth(options, 0))
	})
	if err == nil && hasAuthorsOrder(name) {
		useAuthorsOrder(g, name+OrderedSuffix)
	}
	return g, err
}

// Networks loads several networks in parallel, with one Options for all or one for each.
func Networks(ctx context.Context, names []string, options ...format.Options) ([]*network.Network, error) {
	ctx, _ = withStore(ctx)
	return work.Map(work.Quiet(ctx), "", len(names), func(inner context.Context, i int) (*network.Network, error) {
		return Network(work.WithProgress(inner, job.From(ctx).Progress), names[i], nth(options, i)) // KEGG's maps take long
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

// Orthologs loads true pairs of g and h, which may be many-to-many.
func Orthologs(ctx context.Context, name string, g, h *network.Network, options ...format.Options) ([]align.Pair, error) {
	return load(ctx, name, func(in *input) ([]align.Pair, error) {
		return format.ReadOrthologs(ctx, in.Reader, name, g, h, nth(options, 0))
	})
}

// Names loads a table of names, or a species' own, for a network's or annotations' WithNameTable.
func Names(ctx context.Context, name string, options ...format.Options) (*names.Table, error) {
	species, err := Resolve(ctx, name)
	if err != nil {
		return nil, err
	}
	if IsSpecies(species.Name) {
		return speciesNames(ctx, species.Name)
	}
	genes, sum, err := loadCached(ctx, name, []any{nth(options, 0)}, func(ctx context.Context, in *input) ([]names.Gene, error) {
		table, err := format.ReadNames(ctx, in.Reader, name, nth(options, 0))
		return table.Genes(), err
	})
	if err != nil {
		return nil, err
	}
	record(ctx, name, sum, "")
	return names.NewTable(genes), nil
}

// Scores loads sequence scores between g and h. Rows whose names fit only in the other
// order are turned round, and rows that fit in neither are dropped; both are noted. The
// scores that remain are then scaled to at most 1.
func Scores(ctx context.Context, name string, g, h *network.Network, options ...format.Options) (*sequence.Scores, error) {
	scores, err := load(ctx, name, func(in *input) (*sequence.Scores, error) {
		table, err := format.ReadHitTable(ctx, in.Reader, name, nth(options, 0))
		if err != nil {
			return nil, err
		}
		return join.Hits(ctx, name, table, join.To(g), join.To(h))
	})
	if err == nil && scores.Divisor() > 1 {
		tell.Notice(ctx, "%s: scores above 1 were found, so all were divided by the largest, %g", name, scores.Divisor())
	}
	return scores, err
}

// AllScores, unlike Scores, keeps the rows of proteins outside the networks.
func AllScores(ctx context.Context, name string, g, h *network.Network, o format.Options) (*sequence.Scores, error) {
	return load(ctx, name, func(in *input) (*sequence.Scores, error) {
		table, err := format.ReadHitTable(ctx, in.Reader, name, o)
		if err != nil {
			return nil, err
		}
		left, right := join.To(g), join.To(h)
		left.KeepsIDs, right.KeepsIDs = o.IDs, o.IDs
		join.AdmitOutsiders(table, left, right)
		return join.Hits(ctx, name, table, left, right)
	})
}

// GO loads an ontology and annotation files against it, with one Options for all of these
// or one for each.
func GO(ctx context.Context, obo string, gafs []string, options ...format.Options) ([]*ontology.Annotations, error) {
	ctx, _ = withStore(ctx)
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

// Proteome loads protein sequences from a FASTA file or a species. The table helps to tell a gene's
// isoforms. It may be nil, and a species then uses its own.
func Proteome(ctx context.Context, name string, table *names.Table, options ...format.Options) (p *sequence.Proteome, err error) {
	ctx, _ = withStore(ctx)
	species, err := Resolve(ctx, name)
	if err != nil {
		return nil, err
	}
	if IsSpecies(species.Name) {
		if table == nil {
			if table, err = speciesNames(ctx, species.Name); err != nil {
				return nil, err
			}
		}
		name, options = species.Name+sequencesPart, nil
	}
	type keptProteome struct {
		Proteins []sequence.Protein
		SetAside []string
	}
	depends := []any{nth(options, 0), table.Digest()}
	kept, sum, err := loadCached(ctx, name, depends, func(ctx context.Context, in *input) (kept keptProteome, _ error) {
		p, err := format.ReadProteome(ctx, in.Reader, name, table, nth(options, 0))
		if err != nil {
			return kept, err
		}
		return keptProteome{p.Proteins(), p.SetAside()}, nil
	})
	if err != nil {
		return nil, err
	}
	record(ctx, name, sum, "")
	if p, err = sequence.NewProteome(name, kept.Proteins); err != nil {
		return nil, err
	}
	return p.WithSetAside(kept.SetAside), nil
}

// ParseEach reads the files one at a time, as they are asked for.
func ParseEach[T any](ctx context.Context, files []string, parse func(content []byte, name string) (T, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for _, name := range files {
			var value T
			content, err := os.ReadFile(name)
			if err == nil {
				value, err = parse(content, name)
			}
			if err == nil {
				err = ctx.Err()
			}
			if !yield(value, err) {
				return
			}
		}
	}
}
