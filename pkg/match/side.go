package match

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// Protein is a node of a network or, under its gene's name, a protein outside it.
type Protein struct {
	Name string
	// Gene has its other names. The symbol is never empty.
	names.Gene
	InNetwork bool
	// HasSequence is false for all proteins where a table of scores took the sequences' place.
	HasSequence bool
}

// Side is one species of a Result.
type Side struct {
	Label    string
	Digest   string    // of its network
	Proteins []Protein // ordered by name
}

func newSide(roster *counterpart.Roster) Side {
	g := roster.Network
	s := Side{Label: g.Label(), Digest: g.Digest()}
	bySymbol := map[string][]names.Gene{}
	for _, gene := range g.NameTable().Genes() {
		bySymbol[gene.Symbol] = append(bySymbol[gene.Symbol], gene)
	}
	for i, own := range roster.Proteins {
		p := Protein{Name: own.Name, InNetwork: i < g.NumNodes(), Gene: g.NameTable().Gene(own.Name)}
		p.HasSequence = own.Sequence != nil
		if p.IDs == nil && own.Sequence != nil {
			p.Gene = g.NameTable().Gene(own.Sequence.Name)
		}
		if genes := bySymbol[own.Name]; p.IDs == nil && len(genes) == 1 {
			p.Gene = genes[0]
		}
		ids := []string{own.Name}
		if q := own.Sequence; q != nil {
			ids = slices.Concat(ids, []string{q.Name}, ident.Parts(q.Name), q.Isoforms)
			if p.Symbol == "" && names.IsBareID(own.Name) {
				gene, _ := ident.HeaderGene(q.Description)
				if strings.HasPrefix(gene, own.Name) {
					gene = "" // which is only its version
				}
				p.Symbol = cmp.Or(ident.HeaderSymbol(q.Description), gene)
			}
			for _, name := range ident.HeaderNames(q.Description) {
				if !slices.Contains(p.Synonyms, name) && !slices.Contains(p.IDs, name) {
					p.Synonyms = append(slices.Clip(p.Synonyms), name)
				}
			}
			p.Description = cmp.Or(p.Description, ident.Summary(q.Description))
		}
		p.Symbol, p.IDs = cmp.Or(p.Symbol, own.Name), slices.Concat(ids, ident.Parts(own.Name), p.IDs)
		p.IDs = sortedIDs(p.Gene)
		s.Proteins = append(s.Proteins, p)
	}
	slices.SortFunc(s.Proteins, func(a, b Protein) int { return cmp.Compare(a.Name, b.Name) })
	return s
}

// sortedIDs keeps the gene's accession before the others, since those may be secondary ones.
func sortedIDs(gene names.Gene) []string {
	ids := slices.Compact(slices.Sorted(slices.Values(gene.IDs)))
	first, primary := slices.IndexFunc(ids, ident.IsUniProt), slices.Index(ids, gene.Accession())
	if 0 <= first && first < primary {
		ids[first], ids[primary] = ids[primary], ids[first]
	}
	return ids
}

// Protein returns the protein with exactly this name, or the zero Protein.
func (s *Side) Protein(name string) Protein {
	if at, ok := s.place(name); ok {
		return s.Proteins[at]
	}
	return Protein{}
}

func (s *Side) place(name string) (int, bool) {
	return slices.BinarySearchFunc(s.Proteins, name, func(p Protein, name string) int { return cmp.Compare(p.Name, name) })
}

// Roster returns all the proteins as a network without edges, against which a list of orthologs can be read.
func (s *Side) Roster() *network.Network {
	var b network.Builder
	genes := make([]names.Gene, len(s.Proteins))
	for i, p := range s.Proteins {
		b.AddNode(p.Name)
		genes[i] = p.Gene
	}
	g, _ := b.Build(s.Label)
	return g.WithNameTable(names.NewTable(genes))
}
