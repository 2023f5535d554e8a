package compare

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer"
)

var taxonNumber = regexp.MustCompile(`^([1-9]\d*)?$`)

// taxon applies GO's taxon constraints to one side. It is called only for a side that is ranked.
func (l *atlasLoader) taxon(ctx context.Context, side transfer.Side) (*ontology.Taxon, error) {
	i := side.Index()
	if given := l.species[i].Taxon; !taxonNumber.MatchString(given) {
		return nil, fmt.Errorf("Files.Taxon takes NCBI's number, such as 7227, not %q", given)
	}
	annotated := slices.IndexFunc(l.loaded, func(d protein.Donor) bool { return d.Annotations != nil })
	if annotated < 0 {
		return nil, nil
	}
	f := l.files[i]
	organism := catalog.TaxonSources{
		Label:       l.loaded[i].Network.Label(),
		Taxon:       cmp.Or(l.species[i].Taxon, catalog.TaxonOf(f.network.name), catalog.TaxonOf(f.sequences.name)),
		Annotations: l.loaded[i].Annotations,
	}
	if f.hasSequences() {
		organism.Proteins = func() (map[string]sequence.Protein, error) { return l.sequencesByName(tell.Silent(ctx), side) }
	}
	return catalog.Constrain(ctx, l.loaded[annotated].Annotations.Ontology, organism)
}

// sequencesByName has a side's sequences under the names of their proteins, which may be those of nodes or genes.
func (l *atlasLoader) sequencesByName(ctx context.Context, side transfer.Side) (map[string]sequence.Protein, error) {
	i := side.Index()
	proteome := l.few
	if proteome == nil || i > 0 {
		var err error
		if proteome, err = l.files[i].loadProteome(ctx, l.loaded[i].Network); err != nil {
			return nil, err
		}
	}
	proteinOf := map[string]string{}
	if len(l.loaded) > 1 && l.loaded[1].Counterparts != nil {
		for _, p := range l.loaded[1].Counterparts.Species(side).Proteins {
			for _, id := range p.IDs {
				proteinOf[id] = p.Name
			}
		}
	}
	byName := map[string]sequence.Protein{}
	for _, p := range proteome.Proteins() {
		byName[cmp.Or(proteinOf[p.Name], p.Name)] = p
	}
	return byName, nil
}
