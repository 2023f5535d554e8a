package sequence

import (
	"cmp"
	"crypto/sha256"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/run/random"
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
	setAside []string
	keepsIDs bool
	digest   func() string
}

// NewProteome checks the proteins, whose names must differ. Messages call it by its label.
func NewProteome(label string, proteins []Protein) (*Proteome, error) {
	p := sortedProteome(label, slices.Clone(proteins))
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
	return p, nil
}

func sortedProteome(label string, proteins []Protein) *Proteome {
	p := &Proteome{label: label, proteins: proteins}
	p.digest = sync.OnceValue(func() string {
		hash := sha256.New()
		for _, protein := range p.proteins {
			fmt.Fprintf(hash, "%q%q%q%s\n", protein.Name, protein.Description, protein.Isoforms, protein.Residues)
		}
		return fmt.Sprintf("%x", hash.Sum(nil))
	})
	return p
}

// WithSetAside returns the same proteome with the residues of some proteins that a table of names has made
// isoforms of others. A search still passes over them, so that its cached hits serve with any table.
func (p *Proteome) WithSetAside(residues []string) *Proteome {
	with := *p
	with.setAside = slices.Clone(residues)
	return &with
}

// SetAside returns what WithSetAside was given.
func (p *Proteome) SetAside() []string { return slices.Clone(p.setAside) }

// KeepingIDs returns the same proteome, of which a protein outside a network is called by its id and not by its symbol.
func (p *Proteome) KeepingIDs() *Proteome {
	with := *p
	with.keepsIDs = true
	return &with
}

// KeepsIDs reports whether KeepingIDs made the proteome.
func (p *Proteome) KeepsIDs() bool { return p.keepsIDs }

// Label returns what messages call the proteome.
func (p *Proteome) Label() string { return p.label }

// Len returns the number of proteins.
func (p *Proteome) Len() int { return len(p.proteins) }

// Protein returns protein i.
func (p *Proteome) Protein(i int) Protein { return p.proteins[i] }

// Proteins returns them all, in order.
func (p *Proteome) Proteins() []Protein { return slices.Clone(p.proteins) }

// Index returns the place of the protein with this name.
func (p *Proteome) Index(name string) (int, bool) {
	return slices.BinarySearchFunc(p.proteins, name, func(a Protein, name string) int { return cmp.Compare(a.Name, name) })
}

// Digest returns a SHA-256 of the proteins, or "" for nil.
func (p *Proteome) Digest() string {
	if p == nil {
		return ""
	}
	return p.digest()
}

// Sample returns at most n proteins, evenly spaced by name.
func (p *Proteome) Sample(n int) *Proteome {
	picked := make([]Protein, max(1, min(n, p.Len())))
	for i := range picked {
		picked[i] = p.proteins[i*p.Len()/len(picked)]
	}
	return sortedProteome(p.label, picked)
}

// Shuffled returns the proteins with each one's residues in a random order. Their hits are all chance.
func (p *Proteome) Shuffled(seed uint64) *Proteome {
	proteins := slices.Clone(p.proteins)
	for i, protein := range proteins {
		residues := []byte(protein.Residues)
		random.New(seed, protein.Name).Shuffle(len(residues), func(a, b int) { residues[a], residues[b] = residues[b], residues[a] })
		proteins[i].Residues = string(residues)
	}
	return sortedProteome(p.label+" (shuffled)", proteins)
}
