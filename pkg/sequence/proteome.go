package sequence

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"sync"
)

// The limits of a Proteome.
const (
	MaxLength   = 200_000 // residues in one protein
	MaxResidues = 1 << 30 // in all
)

// Protein is a named sequence.
type Protein struct {
	Name        string
	Description string
	// Residues are capital letters, with X for an unknown one.
	Residues string
	// Isoforms names the gene's other proteins, which this one stands for.
	Isoforms []string
}

// Proteome is an immutable set of proteins, ordered by name.
type Proteome struct {
	label    string
	proteins []Protein
	digest   func() string
}

// NewProteome checks the proteins, whose names must differ. Messages call it by its label.
func NewProteome(label string, proteins []Protein) (*Proteome, error) {
	p := &Proteome{label: label, proteins: slices.Clone(proteins)}
	slices.SortFunc(p.proteins, func(a, b Protein) int { return cmp.Compare(a.Name, b.Name) })
	total := 0
	for i, protein := range p.proteins {
		switch total += len(protein.Residues); {
		case protein.Name == "" || i > 0 && protein.Name == p.proteins[i-1].Name:
			return nil, fmt.Errorf("%s: the name %q is empty or repeated", label, protein.Name)
		case protein.Residues == "" || strings.ContainsFunc(protein.Residues, func(r rune) bool { return r < 'A' || r > 'Z' }):
			return nil, fmt.Errorf("%s: the residues of %s must be one or more capital letters", label, protein.Name)
		case len(protein.Residues) > MaxLength || total > MaxResidues:
			return nil, fmt.Errorf("%s: %s is past the limit of %d residues in a protein, or %d in all", label, protein.Name, MaxLength, MaxResidues)
		}
	}
	if total == 0 {
		return nil, fmt.Errorf("%s: there are no sequences", label)
	}
	p.digest = sync.OnceValue(func() string {
		hash := sha256.New()
		for _, protein := range p.proteins {
			fmt.Fprintf(hash, "%q%s\n", protein.Name, protein.Residues)
		}
		return fmt.Sprintf("%x", hash.Sum(nil))
	})
	return p, nil
}

// Label returns what messages call the proteome.
func (p *Proteome) Label() string { return p.label }

// Len returns the number of proteins.
func (p *Proteome) Len() int { return len(p.proteins) }

// Protein returns protein i.
func (p *Proteome) Protein(i int) Protein { return p.proteins[i] }

// Index returns the place of the protein with this name.
func (p *Proteome) Index(name string) (int, bool) {
	return slices.BinarySearchFunc(p.proteins, name, func(a Protein, name string) int { return cmp.Compare(a.Name, name) })
}

// Digest returns a SHA-256 of the names and residues, or "" for nil.
func (p *Proteome) Digest() string {
	if p == nil {
		return ""
	}
	return p.digest()
}
