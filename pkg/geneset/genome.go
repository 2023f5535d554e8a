package geneset

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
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
	// annotations are the atlas's, as they apply to these genes. They may be nil.
	annotations *ontology.Annotations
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
	proteins := make([]lookup.Protein, len(g.genes))
	for i, gene := range g.genes {
		proteins[i] = lookup.Protein{Name: gene.Name, Gene: gene.Gene}
		if g.annotated[i] != nil {
			known, _ := g.annotations.Gene(gene.Name)
			proteins[i] = proteins[i].With(known)
		}
	}
	g.index = lookup.NewIndex(g.label(), proteins, nil)
	return g, nil
}

func (g *Genome) label() string { return g.atlas.Networks[0].Label() }

// Find returns a number for the one gene that a name means. It serves as a format.GeneFinder.
func (g *Genome) Find(name string) (gene int, ok bool) {
	if gene, ok = g.index.Place(name); ok || !strings.ContainsAny(name, "(["+joiners) {
		return gene, ok
	}
	if genes := g.compoundGenes(name); len(genes) == 1 {
		return genes[0], true
	}
	return -1, false
}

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
	for _, p := range lookup.Nodes(list, table) {
		gene := p.Gene
		isMereSynonym := slices.Contains(gene.Synonyms, p.Name) && !slices.Contains(gene.IDs, p.Name)
		if isMereSynonym && !names.IsBareID(p.Name) {
			gene = names.Gene{} // a synonym is too weak to lend another gene's names
		}
		gene.Symbol = cmp.Or(gene.Symbol, p.Name)
		all = append(all, match.Protein{Name: p.Name, Gene: gene})
	}
	return all
}

func (g *Genome) addAnnotated(ctx context.Context, table *names.Table) error {
	if g.atlas.Annotations[0] == nil {
		return nil
	}
	g.annotations = g.atlas.Annotations[0].Among(namesOf(g.genes))
	own := g.annotations
	if err := own.Prepare(ctx, namesOf(g.genes)); err != nil {
		return err
	}
	taken := takenEntries{}
	isName := map[string]bool{}
	for i := range g.genes {
		gene := &g.genes[i]
		isName[gene.Name] = true
		g.annotated[i] = own.Resolve(gene.Name)
		taken.add(g.annotated[i])
		if g.annotated[i] != nil && gene.Symbol == gene.Name {
			gene.Symbol = cmp.Or(own.Symbol(gene.Name), gene.Name)
		}
	}
	var further []string
	for i := range own.Proteins {
		if taken.has(&own.Proteins[i]) {
			continue
		}
		name, entry := geneOfEntry(own, i)
		taken.add(entry)
		if !isName[name] {
			further = append(further, name)
			g.annotated = append(g.annotated, entry)
		}
	}
	for _, gene := range described(further, table) {
		if entry := g.annotated[len(g.genes)]; gene.Symbol == gene.Name {
			gene.Symbol = entry.Symbol
		}
		g.genes = append(g.genes, gene)
	}
	return nil
}

// takenEntries knows the annotations' entries that belong to a gene already. A gene's entry has all its isoforms' ids.
type takenEntries map[[2]string]bool

func (t takenEntries) add(p *ontology.Protein) {
	if p == nil {
		return
	}
	t[[2]string{p.Symbol, cmp.Or(p.IDs...)}] = true
	for _, id := range p.IDs {
		t[[2]string{id, id}] = true
	}
}

func (t takenEntries) has(p *ontology.Protein) bool { return t[[2]string{p.Symbol, cmp.Or(p.IDs...)}] }

// geneOfEntry returns a name that means entry i's gene alone, and all that the gene's isoforms have.
func geneOfEntry(a *ontology.Annotations, i int) (name string, entry *ontology.Protein) {
	p := &a.Proteins[i]
	isNamesake := func(other int) bool {
		return 0 <= other && other < len(a.Proteins) && a.Proteins[other].Symbol == p.Symbol
	}
	if isNamesake(i-1) || isNamesake(i+1) {
		return cmp.Or(p.IDs...), p
	}
	if stem, isSure := ident.Stem(p.Symbol); isSure && stem != p.Symbol {
		if gene := a.Resolve(stem); gene != nil && gene != p && slices.Contains(gene.IDs, p.Symbol) {
			return stem, gene
		}
	}
	return p.Symbol, p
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
		gene.Symbol = cmp.Or(gene.Symbol, cmp.Or(gene.IDs...))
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
