package geneset

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/lookup"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
)

// Genome is all the genes of an atlas's first species, by all their names. Beside the proteins that were compared,
// it has the genes that only the annotations or the table of names know, since a list may hold those too.
type Genome struct {
	atlas  *protein.Atlas
	others []protein.Donor
	genes  []match.Protein
	// annotated has each gene's entry in the annotations, or nil.
	annotated []*ontology.Protein
	// compared counts the first genes, which the network or the counterparts have.
	compared int
	index    *lookup.Index
}

// NewGenome indexes the atlas's first species.
func NewGenome(ctx context.Context, atlas *protein.Atlas) (*Genome, error) {
	g := &Genome{atlas: atlas}
	if atlas.Networks[1] != nil {
		second := protein.Donor{Network: atlas.Networks[1], Annotations: atlas.Annotations[1], Counterparts: atlas.Counterparts}
		g.others = slices.Concat([]protein.Donor{second}, atlas.Further)
	}
	table := atlas.Networks[0].NameTable()
	g.addCompared(table)
	g.compared = len(g.genes)
	g.annotated = make([]*ontology.Protein, g.compared)
	if err := g.addAnnotated(ctx, table); err != nil {
		return nil, err
	}
	g.addNamed(table)
	species := lookup.Species{Label: g.label(), Proteins: make([]lookup.Protein, len(g.genes))}
	for i, gene := range g.genes {
		species.Proteins[i] = lookup.Protein{Name: gene.Name, Genes: []names.Gene{gene.Gene}}
		if own := g.annotated[i]; own != nil {
			known, _ := atlas.Annotations[0].Gene(own.Symbol)
			species.Proteins[i].Genes = append(species.Proteins[i].Genes, known)
		}
	}
	g.index = lookup.NewIndex(species)
	return g, nil
}

func (g *Genome) label() string { return g.atlas.Networks[0].Label() }

// Find returns a number for the one gene that a name means. It serves as a format.GeneFinder.
func (g *Genome) Find(name string) (gene int, ok bool) { return g.index.Place(name) }

// Roster returns the genes as a network without edges, against which a table of complexes can be read.
func (g *Genome) Roster() *network.Network {
	side := match.Side{Label: g.label(), Proteins: g.genes}
	return side.Roster()
}

// addCompared takes every comparison's proteins, since tables of scores may each name others.
func (g *Genome) addCompared(table *names.Table) {
	seen := map[string]bool{}
	for _, other := range g.others {
		for i := 0; other.Counterparts != nil && i < len(other.Counterparts.Left.Proteins); i++ {
			if p := other.Counterparts.Left.Proteins[i]; !seen[p.Name] {
				seen[p.Name] = true
				g.genes = append(g.genes, p)
			}
		}
	}
	if g.genes == nil {
		g.genes = described(g.atlas.Networks[0].Names(), table)
		for i := range g.genes {
			g.genes[i].InNetwork = g.atlas.Networks[0].NumEdges() > 0
		}
	}
}

func described(list []string, table *names.Table) (all []match.Protein) {
	for _, p := range lookup.Nodes("", list, table).Proteins {
		gene := p.Genes[0]
		if !names.IsBareID(p.Name) && slices.Contains(gene.Synonyms, p.Name) {
			gene = names.Gene{} // a synonym is too weak to lend another gene's names
		}
		gene.Symbol = cmp.Or(gene.Symbol, p.Name)
		all = append(all, match.Protein{Name: p.Name, Gene: gene})
	}
	return all
}

func (g *Genome) addAnnotated(ctx context.Context, table *names.Table) error {
	own := g.atlas.Annotations[0]
	if own == nil {
		return nil
	}
	if err := own.Prepare(ctx, namesOf(g.genes)); err != nil {
		return err
	}
	taken := map[string]bool{}
	for i := range g.genes {
		gene := &g.genes[i]
		taken[gene.Name] = true
		if g.annotated[i] = own.Resolve(gene.Name); g.annotated[i] == nil {
			continue
		}
		taken[g.annotated[i].Symbol] = true
		if gene.Symbol == gene.Name {
			gene.Symbol = cmp.Or(own.Symbol(gene.Name), gene.Name)
		}
	}
	var symbols []string
	for i := range own.Proteins {
		if p := &own.Proteins[i]; !taken[p.Symbol] {
			symbols = append(symbols, p.Symbol)
			g.annotated = append(g.annotated, p)
		}
	}
	g.genes = append(g.genes, described(symbols, table)...)
	return nil
}

// addNamed keeps the symbol of a gene without any data from being taken for another gene's synonym.
func (g *Genome) addNamed(table *names.Table) {
	symbols, ids := map[string]bool{}, map[string]bool{}
	for _, gene := range g.genes {
		symbols[strings.ToUpper(gene.Symbol)] = true
		ids[gene.Name] = true
		for _, id := range gene.IDs {
			ids[id] = true
		}
	}
	for _, gene := range table.Genes() {
		isKnown := symbols[strings.ToUpper(gene.Symbol)] || slices.ContainsFunc(gene.IDs, func(id string) bool { return ids[id] })
		if !isKnown && gene.Symbol != "" && !ids[gene.Symbol] {
			symbols[strings.ToUpper(gene.Symbol)] = true
			g.genes = append(g.genes, match.Protein{Name: gene.Symbol, Gene: gene})
			g.annotated = append(g.annotated, nil)
		}
	}
}

func namesOf(proteins []match.Protein) []string {
	all := make([]string, len(proteins))
	for i, p := range proteins {
		all[i] = p.Name
	}
	return all
}
