package compare

import (
	"cmp"
	"context"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
)

// species is all that is known of one species, joined through one index of names. It is a value: a step that
// learns more returns a new one. Its complexes and its taxon are joined through the same index, when they are needed.
type species struct {
	source *source
	files  speciesFiles
	// network has no nodes if the species has none.
	network *network.Network
	// proteins are the nodes and the sequences. Without sequences there are none.
	proteins match.Side
	// index has each protein under the names of all its files, and then the other genes of the table of names.
	index *names.Table
	// annotations may be nil.
	annotations    *ontology.Annotations
	annotationFile string
}

// loadSpecies reads all the files side by side. A species whose annotations do not fit comes with the error.
func (c *Comparison) loadSpecies(ctx context.Context, sources []*source) ([]species, error) {
	var all []species
	var files []string
	var annotations []*ontology.Annotations
	group, inner := errgroup.WithContext(ctx)
	group.SetLimit(work.Threads(ctx))
	group.Go(func() (err error) {
		all, err = loadEach(inner, sources, (*source).named)
		return err
	})
	group.Go(func() (err error) {
		files, annotations, err = c.readAnnotations(inner, sources)
		return err
	})
	if err := group.Wait(); err != nil {
		return nil, err
	}
	errs := make([]error, len(all))
	err := work.Chunks(ctx, len(all), 1, func(_, i, _ int) {
		all[i].annotationFile = files[i]
		all[i], errs[i] = all[i].annotated(ctx, annotations[i])
	})
	return all, cmp.Or(err, cmp.Or(errs...))
}

// named returns the species with its network, proteins and index.
func (s *source) named(ctx context.Context) (own species, err error) {
	own.source = s
	if own.network, err = s.network(ctx); err != nil {
		return own, err
	}
	own.index = own.network.NameTable()
	if own.files, err = s.namingFiles(ctx); err != nil || own.files.sequences.name == "" {
		return own, err
	}
	proteins, err := byFiles(ctx, s.Comparison, cache.ProteinsOfFiles, own.files, own.files.fileNames(),
		func(ctx context.Context) (match.Side, error) {
			both, err := s.withSequences(ctx)
			if err != nil {
				return match.Side{}, err
			}
			return both.Proteins(ctx)
		})
	return own.withProteins(proteins), err
}

// namingFiles leaves out the sequences that a question can do without, if they are the user's own beside a table of
// scores, or if a named species cannot get them.
func (s *source) namingFiles(ctx context.Context) (speciesFiles, error) {
	f, err := s.files(ctx)
	hasScores := len(s.Options.Scores) > 0
	switch {
	case err != nil || f.sequences.name == "" || len(s.sources) > 1 && !hasScores:
	case !catalog.IsSpecies(f.sequences.name):
		if hasScores {
			f.sequences = file{}
		}
	default:
		if _, err := catalog.Checksums(ctx, []string{catalog.SequenceFile(f.sequences.name)}); err != nil {
			tell.Aside(ctx, tell.Severe, "the sequences of %s could not be had, so the names in their headers are unknown", f.species)
			f.sequences = file{}
		}
	}
	return f, cmp.Or(err, ctx.Err())
}

func (s species) withProteins(proteins match.Side) species {
	s.proteins = proteins
	s.index = indexOf(proteins.Proteins, s.network.NameTable())
	return s
}

func indexOf(proteins []match.Protein, table *names.Table) *names.Table {
	isName := make(map[string]bool, len(proteins))
	for _, p := range proteins {
		isName[p.Name] = true
	}
	var genes []names.Gene
	isListed := make(map[string]bool, 4*len(proteins))
	for _, p := range proteins {
		gene := p.Gene
		gene.IDs = []string{p.Name}
		for _, id := range p.IDs {
			isListed[id] = true
			if !isName[id] { // a gene's second sequence must not make its node's name ambiguous
				gene.IDs = append(gene.IDs, id)
			}
		}
		if gene.Symbol == p.Name {
			gene.Symbol = "" // it only stood in, and the annotations may know a real one
		}
		genes = append(genes, gene)
	}
	for _, gene := range table.Genes() {
		if !slices.ContainsFunc(gene.IDs, func(id string) bool { return isListed[id] }) {
			genes = append(genes, gene)
		}
	}
	return names.NewTable(genes)
}

// nodes are the network's, or all the proteins of a species without one.
func (s species) nodes() []string {
	if s.network.NumNodes() > 0 {
		return s.network.Names()
	}
	return s.proteinNames()
}

func (s species) proteinNames() (all []string) {
	for _, p := range s.proteins.Proteins {
		all = append(all, p.Name)
	}
	return all
}

// indexed returns the network with the index as its table of names. That of a species without one has the proteins.
func (s species) indexed() *network.Network {
	if s.network.NumNodes() > 0 {
		return s.network.WithNameTable(s.index)
	}
	return s.proteins.Roster().WithLabel(s.network.Label()).WithNameTable(s.index)
}

// annotated joins the annotations, which may be nil, and refuses those that fit hardly any node. If a species brought
// them, the user has nothing to mend, so they are dropped instead.
func (s species) annotated(ctx context.Context, a *ontology.Annotations) (species, error) {
	if a == nil {
		return s, nil
	}
	nodes := s.nodes()
	s.annotations = a.WithNameTable(s.index).Among(slices.Concat(nodes, s.proteinNames()))
	if err := s.annotations.Prepare(ctx, nodes); err != nil {
		return s, err
	}
	err := join.CheckAnnotations(ctx, s.annotations, nodes)
	if err != nil && s.source.given.Annotations == "" {
		tell.Warning(ctx, "this goes on without the annotations of %s: %v", s.network.Label(), err)
		s.annotations = nil
		return s, nil
	}
	return s, err
}

// readAnnotations returns each species' file and its content, which are "" and nil if it has none.
func (c *Comparison) readAnnotations(ctx context.Context, sources []*source) (files []string, all []*ontology.Annotations, err error) {
	if files, err = annotationFiles(ctx, sources); err != nil {
		return nil, nil, err
	}
	all = make([]*ontology.Annotations, len(files))
	var places []int
	var named []string
	var options []format.Options
	for i, name := range files {
		if name != "" {
			places = append(places, i)
			named = append(named, name)
			options = append(options, c.Options.Reading[name])
		}
	}
	if named == nil {
		return files, all, nil
	}
	loaded, err := catalog.GO(ctx, c.ontologyOf(cmp.Or(named...)), named, options...)
	for k, annotations := range loaded {
		all[places[k]] = annotations
	}
	return files, all, err
}

func annotationFiles(ctx context.Context, sources []*source) ([]string, error) {
	return loadEach(work.Limit(ctx, 1), sources, (*source).annotationFile)
}

// ontologyOf is the made-up one only for made-up annotations.
func (c *Comparison) ontologyOf(annotations string) string {
	return cmp.Or(c.Options.Ontology, catalog.OntologyOf(annotations))
}
