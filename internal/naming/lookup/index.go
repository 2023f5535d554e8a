package lookup

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/pkg/names"
)

// Protein is one that can be asked about.
type Protein struct {
	Name string // as its network or its counterparts have it
	names.Gene
}

// With adds what another file calls the protein. The first symbol stays the one that is shown.
func (p Protein) With(other names.Gene) Protein {
	p.Symbol = cmp.Or(p.Symbol, other.Symbol)
	p.IDs = slices.Concat(p.IDs, other.IDs, []string{other.Symbol})
	p.Synonyms = slices.Concat(p.Synonyms, other.Synonyms)
	return p
}

// Nodes lists proteins by their names, with what the table, which may be nil, says of each.
func Nodes(nodes []string, table *names.Table) []Protein {
	proteins := make([]Protein, len(nodes))
	twins := ident.CaseTwins(slices.Values(nodes))
	for i, name := range nodes {
		proteins[i] = Protein{name, table.Gene(name)}
		if proteins[i].IDs != nil {
			continue
		}
		found := table.Find(name).Genes
		if len(found) != 1 {
			continue
		}
		gene := table.Genes()[found[0]]
		if !twins[strings.ToUpper(name)] || gene.Symbol == name || slices.Contains(gene.Synonyms, name) {
			proteins[i].Gene = gene
		}
	}
	return proteins
}

// Annotations know more names of some proteins. A nil *ontology.Annotations knows none.
type Annotations interface {
	Gene(name string) (gene names.Gene, ok bool)
}

// Index is one species' proteins, under all their names.
type Index struct {
	label       string
	names       []string
	table       *names.Table
	annotations Annotations
}

// NewIndex takes the names that the annotations add too. They may be nil.
func NewIndex(label string, proteins []Protein, annotations Annotations) *Index {
	x := &Index{label: label, annotations: annotations, names: make([]string, len(proteins))}
	genes := make([]names.Gene, len(proteins))
	for i, p := range proteins {
		if gene, ok := x.annotated(p.Name); ok {
			p = p.With(gene)
		}
		p.Symbol = cmp.Or(p.Symbol, p.Name)
		if !slices.Contains(p.IDs, p.Name) {
			p.IDs = append(slices.Clip(p.IDs), p.Name)
		}
		x.names[i], genes[i] = p.Name, p.Gene
	}
	x.table = names.NewTable(genes)
	return x
}

func (x *Index) annotated(name string) (gene names.Gene, ok bool) {
	if x.annotations == nil {
		return gene, false
	}
	return x.annotations.Gene(name)
}

func (x *Index) symbol(place int) string { return x.table.Genes()[place].Symbol }

// meaning is the table's, but that a protein's own name beats all others.
func (x *Index) meaning(name string) names.Meaning {
	m := x.table.Find(name)
	all := slices.Concat(m.Genes, m.Others)
	own := slices.IndexFunc(all, func(place int) bool { return x.names[place] == name })
	if own < 0 && len(m.Genes) > 1 {
		alike := slices.DeleteFunc(slices.Clone(m.Genes), func(place int) bool { return !strings.EqualFold(x.names[place], name) })
		if len(alike) == 1 {
			own = slices.Index(all, alike[0])
		}
	}
	if own >= 0 {
		m.Genes = []int{all[own]}
		m.Others = slices.Delete(all, own, own+1)
	}
	if m.Genes != nil && (strings.EqualFold(x.names[m.Genes[0]], name) || strings.EqualFold(x.symbol(m.Genes[0]), name)) {
		m.Step = names.BySymbol
	}
	return m
}

// Meaning is what a name of a list means.
type Meaning struct {
	// Place is that of the protein among the species', or -1 if the name means none or several.
	Place int
	// Choices lists the proteins that an ambiguous name could mean.
	Choices string
	// IsSynonym says that the protein has the name only as a synonym.
	IsSynonym bool
	// Others lists the proteins that have the name as a lesser one.
	Others string
}

// Find follows the rules of the function Find.
func (x *Index) Find(query string) Meaning {
	species := []*Index{x}
	f := choose(strings.TrimSpace(query), species)
	if f.chosen == nil {
		return Meaning{Place: -1, Choices: list(f.rivals, species)}
	}
	return Meaning{Place: f.chosen[0].place, IsSynonym: f.step == names.BySynonym, Others: list(f.others, species)}
}

// Place is Find for a caller who wants no explanation.
func (x *Index) Place(query string) (place int, ok bool) {
	f := choose(strings.TrimSpace(query), []*Index{x})
	if f.chosen == nil {
		return -1, false
	}
	return f.chosen[0].place, true
}
