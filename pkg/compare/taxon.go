package compare

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer"
)

var taxonNumber = regexp.MustCompile(`^([1-9]\d*)?$`)

// taxon applies GO's taxon constraints to one side. It is called only for a side that is ranked.
func (a *loadedAtlas) taxon(ctx context.Context, side transfer.Side) (*ontology.Taxon, error) {
	annotated := slices.IndexFunc(a.species, func(s species) bool { return s.annotations != nil })
	if annotated < 0 {
		return nil, nil
	}
	return a.species[side.Index()].taxon(ctx, a.species[annotated].annotations.Ontology)
}

func (s species) taxon(ctx context.Context, terms *ontology.Ontology) (*ontology.Taxon, error) {
	given := s.source.given.Taxon
	if !taxonNumber.MatchString(given) {
		return nil, fmt.Errorf("Files.Taxon takes NCBI's number, such as 7227, not %q", given)
	}
	f, err := s.source.files(ctx)
	if err != nil {
		return nil, err
	}
	organism := catalog.TaxonSources{
		Label:       s.network.Label(),
		Taxon:       cmp.Or(given, catalog.TaxonOf(f.network.name), catalog.TaxonOf(f.sequences.name)),
		Annotations: s.annotations,
	}
	if f.hasSequences() {
		organism.Proteins = func() (map[string]sequence.Protein, error) {
			return s.sequencesByName(tell.Silent(s.source.begin(ctx)))
		}
	}
	return catalog.Constrain(ctx, terms, organism)
}

// sequencesByName has the sequences under the names of their proteins, which may be those of nodes or genes.
func (s species) sequencesByName(ctx context.Context) (map[string]sequence.Protein, error) {
	both := match.Species{Proteome: s.source.pasted}
	if both.Proteome == nil {
		var err error
		if both, err = s.source.withSequences(ctx); err != nil {
			return nil, err
		}
	}
	proteinOf := map[string]string{}
	for _, p := range s.proteins.Proteins {
		for _, id := range p.IDs {
			proteinOf[id] = p.Name
		}
	}
	byName := map[string]sequence.Protein{}
	for _, p := range both.Proteome.Proteins() {
		byName[cmp.Or(proteinOf[p.Name], p.Name)] = p
	}
	return byName, nil
}
