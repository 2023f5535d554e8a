package lookup

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/pkg/names"
)

// Protein is one that can be asked about.
type Protein struct {
	Name string // as its network or its counterparts have it
	// Genes are what each loaded file calls it. The first symbol is the one that is shown.
	Genes []names.Gene
}

// Symbol returns what to call the protein.
func (p *Protein) Symbol() string {
	for _, g := range p.Genes {
		if g.Symbol != "" {
			return g.Symbol
		}
	}
	return p.Name
}

// Species is the proteins among which a name is sought.
type Species struct {
	Label    string
	Proteins []Protein
	// annotated reports whether the annotations have a name. It is nil without any.
	annotated func(name string) bool
	// places has the proteins that have each name or part of one, in upper case. It is nil outside an Index.
	places map[string][]int32
}

// Nodes lists proteins by their names, with what the table, which may be nil, says of each.
func Nodes(label string, nodes []string, table *names.Table) Species {
	s := Species{Label: label, Proteins: make([]Protein, len(nodes))}
	var byOtherName map[string]*names.Gene
	var twins map[string]bool
	for i, name := range nodes {
		gene := table.Gene(name)
		if gene.IDs == nil {
			if byOtherName == nil {
				byOtherName = indexOtherNames(table.Genes())
				twins = ident.CaseTwins(slices.Values(nodes))
			}
			known := byOtherName[strings.ToUpper(name)]
			if known != nil && (!twins[strings.ToUpper(name)] || known.Symbol == name || slices.Contains(known.Synonyms, name)) {
				gene = *known
			}
		}
		s.Proteins[i] = Protein{name, []names.Gene{gene}}
	}
	return s
}

// indexOtherNames maps symbols, and then synonyms, in upper case. A name that two genes share has nil.
func indexOtherNames(genes []names.Gene) map[string]*names.Gene {
	symbols, all := map[string]*names.Gene{}, map[string]*names.Gene{}
	add := func(index map[string]*names.Gene, name string, gene *names.Gene) {
		name = strings.ToUpper(name)
		if first, seen := index[name]; seen && first != gene {
			gene = nil
		}
		index[name] = gene
	}
	for i := range genes {
		add(symbols, genes[i].Symbol, &genes[i])
		for _, synonym := range genes[i].Synonyms {
			add(all, synonym, &genes[i])
		}
	}
	for symbol, gene := range symbols {
		all[symbol] = gene
	}
	return all
}

// Annotations know more names of some proteins. A nil *ontology.Annotations knows none.
type Annotations interface {
	Gene(name string) (gene names.Gene, ok bool)
}

// With returns the species with the names that its annotations add.
func (s Species) With(a Annotations) Species {
	s.Proteins = slices.Clone(s.Proteins)
	for i := range s.Proteins {
		p := &s.Proteins[i]
		if gene, ok := a.Gene(p.Name); ok {
			p.Genes = append(slices.Clip(p.Genes), gene)
		}
	}
	s.annotated = func(name string) bool {
		_, ok := a.Gene(name)
		return ok
	}
	return s
}
