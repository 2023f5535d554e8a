package match

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/counterpart"
	"github.com/graal-go/graal/internal/ident"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// Protein is a node of a network or, under its gene's name, a protein outside it.
type Protein struct {
	Name string
	// Gene has its other names. The symbol is never empty.
	names.Gene
	InNetwork bool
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
		if p.IDs == nil && own.Sequence != nil {
			p.Gene = g.NameTable().Gene(own.Sequence.Name)
		}
		if genes := bySymbol[own.Name]; p.IDs == nil && len(genes) == 1 {
			p.Gene = genes[0]
		}
		ids := []string{own.Name}
		if q := own.Sequence; q != nil {
			inHeader, _ := ident.HeaderGene(q.Description)
			if ids = slices.Concat(ids, []string{q.Name}, ident.Parts(q.Name), q.Isoforms); p.Symbol == "" && names.IsBareID(own.Name) {
				p.Symbol = inHeader
			}
			if inHeader != "" {
				p.Synonyms = append(slices.Clip(p.Synonyms), inHeader)
			}
			p.Description = cmp.Or(p.Description, ident.Summary(q.Description))
		}
		p.Symbol, p.IDs = cmp.Or(p.Symbol, own.Name), slices.Concat(ids, ident.Parts(own.Name), p.IDs)
		slices.Sort(p.IDs)
		p.IDs = slices.Compact(p.IDs)
		s.Proteins = append(s.Proteins, p)
	}
	slices.SortFunc(s.Proteins, func(a, b Protein) int { return cmp.Compare(a.Name, b.Name) })
	return s
}

// Protein returns the protein with exactly this name, or the zero Protein.
func (s *Side) Protein(name string) Protein {
	if at, ok := slices.BinarySearchFunc(s.Proteins, name, func(p Protein, name string) int { return cmp.Compare(p.Name, name) }); ok {
		return s.Proteins[at]
	}
	return Protein{}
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

// spellings are the ways in which a name can fit a protein, the surest first. One question
// is answered sooner by trying every protein than by building a resolver's index.
func spellings(name string) []func(*Protein) bool {
	among := func(list []string, name string) bool {
		return slices.ContainsFunc(list, func(own string) bool { return strings.EqualFold(own, name) })
	}
	parts := ident.Parts(name)
	return []func(*Protein) bool{
		func(p *Protein) bool { return strings.EqualFold(p.Name, name) || strings.EqualFold(p.Symbol, name) },
		func(p *Protein) bool { return among(p.IDs, name) },
		func(p *Protein) bool {
			return slices.ContainsFunc(parts, func(part string) bool { return among(p.IDs, part) })
		},
		func(p *Protein) bool { return among(p.Synonyms, name) },
	}
}

// find lets the exact name, and then the exact symbol, decide between proteins that fit.
func (s *Side) find(name string, fits func(*Protein) bool) (protein Protein, found bool, err error) {
	var fitting, exact []string
	for i := range s.Proteins {
		if p := &s.Proteins[i]; fits(p) {
			if fitting = append(fitting, p.Name); p.Name == name {
				return *p, true, nil
			} else if p.Symbol == name {
				exact = append(exact, p.Name)
			}
		}
	}
	switch {
	case len(exact) == 1:
		return s.Protein(exact[0]), true, nil
	case len(fitting) > 1:
		for i, name := range fitting {
			fitting[i] = fmt.Sprintf("%s (%s)", name, s.Protein(name).Symbol)
		}
		return Protein{}, false, fmt.Errorf("%q could mean several proteins of %s; name one of %s", name, s.Label, strings.Join(fitting[:min(8, len(fitting))], ", "))
	case len(fitting) == 1:
		return s.Protein(fitting[0]), true, nil
	}
	return Protein{}, false, nil
}
