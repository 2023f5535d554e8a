// Package taxonomy applies GO's taxon constraints, which say that a term occurs only in some taxon, or never in it.
package taxonomy

import (
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/ontology"
)

// root is NCBI's number for all of life, and so is all that is known of an unknown organism.
const root = "1"

// Constraint ties a term to a taxon, or to a union of taxa such as the prokaryotes.
type Constraint struct{ Term, Taxon string }

// Node is a taxon or a union.
type Node struct {
	Name, Parent string
	Members      []string // of a union
	Aliases      []string // its former numbers
}

// Tree has nodes by their numbers.
type Tree map[string]Node

// Rules are the constraints, with the taxa that they speak of.
type Rules struct {
	Only, Never []Constraint
	Tree        Tree
}

// Current returns the number under which the tree has a taxon, or "".
func (t Tree) Current(taxon string) string {
	if _, ok := t[taxon]; ok {
		return taxon
	}
	for id, node := range t {
		if slices.Contains(node.Aliases, taxon) {
			return id
		}
	}
	return ""
}

// lineage returns a taxon and all above it.
func (t Tree) lineage(taxon string) (all []string) {
	for taxon != "" && !slices.Contains(all, taxon) {
		all = append(all, taxon)
		taxon = t[taxon].Parent
	}
	return append(all, root)
}

// Nearest places an organism that the tree lacks: in its species or genus if the tree has that, or else in its domain.
// Either name may be "". It returns "" if neither helps.
func (t Tree) Nearest(latin, domain string) string {
	// A genus's name may be used again in another domain.
	domainID := t.named(domain, root)
	within := root
	if domainID != "" {
		within = domainID
	}
	words := strings.Fields(latin)
	for n := min(2, len(words)); n > 0; n-- {
		if id := t.named(strings.Join(words[:n], " "), within); id != "" {
			return id
		}
	}
	return domainID
}

// named returns the only taxon of this name within another, or "". NCBI writes a name that is used twice
// as in Bacillus <firmicutes>.
func (t Tree) named(name, within string) (found string) {
	for id, node := range t {
		own, _, _ := strings.Cut(node.Name, " <")
		if name == "" || own != name || !slices.Contains(t.lineage(id), within) {
			continue
		}
		if found != "" {
			return ""
		}
		found = id
	}
	return found
}

// membership says whether an organism belongs to a taxon. The values rise, so that a union has its members' highest.
type membership int

const (
	outside membership = iota
	undecided
	inside
)

// membership is for an organism of which only the lineage of clade is known.
func (t Tree) membership(clade, taxon string) membership {
	members := t[taxon].Members
	if members == nil {
		return t.plainMembership(clade, taxon)
	}
	highest := outside
	for _, member := range members {
		highest = max(highest, t.plainMembership(clade, member))
	}
	return highest
}

func (t Tree) plainMembership(clade, taxon string) membership {
	switch _, isKnown := t[taxon]; {
	case slices.Contains(t.lineage(clade), taxon):
		return inside
	case !isKnown || slices.Contains(t.lineage(taxon), clade):
		return undecided
	}
	return outside
}

// Apply returns what the rules say of an organism that belongs to clade, which is its own number where the tree has
// that, and "" if nothing is known.
func (r *Rules) Apply(o *ontology.Ontology, id, name, clade string) *ontology.Taxon {
	if clade == "" {
		clade = root
	}
	var forbidden, doubtful []ontology.Term
	memberships := map[string]membership{}
	apply := func(constraints []Constraint, breaks membership) {
		for _, c := range constraints {
			// An obsolete term's constraint need not hold for its replacement.
			t, ok := o.Lookup(c.Term)
			if !ok || o.Terms[t].ID != c.Term {
				continue
			}
			if _, seen := memberships[c.Taxon]; !seen {
				memberships[c.Taxon] = r.Tree.membership(clade, c.Taxon)
			}
			switch memberships[c.Taxon] {
			case breaks:
				forbidden = append(forbidden, t)
			case undecided:
				doubtful = append(doubtful, t)
			}
		}
	}
	apply(r.Only, outside)
	apply(r.Never, inside)
	return ontology.NewTaxon(o, id, name, forbidden, doubtful)
}
