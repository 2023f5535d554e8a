package ontology

import (
	"cmp"
	"slices"
	"strings"
)

// Qualified is a term with its relation to a protein.
type Qualified struct {
	Term     Term
	Relation string
}

// weakRelations claim less than an aspect's usual relation does. Each has its name and its id in the Relation Ontology.
var weakRelations = []struct {
	name, id string
	aspect   Aspect
}{
	{"contributes_to", "RO:0002326", MF},
	{"colocalizes_with", "RO:0002325", CC},
	{"acts_upstream_of", "RO:0002263", BP},
	{"acts_upstream_of_positive_effect", "RO:0004034", BP},
	{"acts_upstream_of_negative_effect", "RO:0004035", BP},
	{"acts_upstream_of_or_within", "RO:0002264", BP},
	{"acts_upstream_of_or_within_positive_effect", "RO:0004032", BP},
	{"acts_upstream_of_or_within_negative_effect", "RO:0004033", BP},
}

func weakRelation(qualifier string) string {
	for word := range strings.SplitSeq(qualifier, "|") {
		for _, r := range weakRelations {
			if word = strings.TrimSpace(word); strings.EqualFold(word, r.name) || word == r.id {
				return r.name
			}
		}
	}
	return ""
}

// qualify must see p's rows before repeated ones are merged.
func (p *Protein) qualify(weak []Qualified) {
	plain := map[Term]int{}
	for _, a := range p.Annotations {
		if !a.Not {
			plain[a.Term]++
		}
	}
	for _, q := range weak {
		plain[q.Term]--
	}
	p.Qualified = slices.DeleteFunc(weak, func(q Qualified) bool { return plain[q.Term] > 0 })
	slices.SortFunc(p.Qualified, func(a, b Qualified) int {
		return cmp.Or(cmp.Compare(a.Term, b.Term), cmp.Compare(a.Relation, b.Relation))
	})
	p.Qualified = slices.CompactFunc(p.Qualified, func(a, b Qualified) bool { return a.Term == b.Term })
}

// weakly returns the relation by which p has t or a term below it, if every such row is weak.
func (o *Ontology) weakly(p *Protein, t Term) (relation string) {
	for i := 0; p != nil && i < len(p.Annotations); i++ {
		if a := p.Annotations[i]; !a.Not && o.IsA(a.Term, t) {
			at := slices.IndexFunc(p.Qualified, func(q Qualified) bool { return q.Term == a.Term })
			if at < 0 {
				return ""
			}
			relation = cmp.Or(relation, p.Qualified[at].Relation)
		}
	}
	return relation
}

// isKindOf is IsA without the part_of links.
func (o *Ontology) isKindOf(t Term, id string) bool {
	ancestor, ok := o.Lookup(id)
	if !ok || !o.IsA(t, ancestor) {
		return false
	}
	return t == ancestor || slices.ContainsFunc(o.Terms[t].Parents, func(parent Term) bool {
		return !slices.Contains(o.Wholes[t], parent) && o.isKindOf(parent, id)
	})
}

// Claim is how a program may state in a GAF a term that one protein hands on to another.
type Claim struct {
	// Relation is GAF's qualifier. It claims no more than the donor's own rows do.
	Relation string
	// Reflexive says that the protein binds to itself, and so must be named as its own partner.
	Reflexive bool
	// Forbidden says that GO's rules allow no such row, as for "protein binding".
	Forbidden bool
}

var selfBinding = []string{"GO:0042803", "GO:0051260", "GO:0051289", "GO:0070207", "GO:0043621", "GO:0032840"}

// Claim follows GO's annotation rules 5, 8, 46, 61 and 65. The donor may be nil.
func (o *Ontology) Claim(donor *Protein, t Term) Claim {
	info, weak := &o.Terms[t], o.weakly(donor, t)
	c := Claim{
		Relation:  map[Aspect]string{MF: "enables", BP: "involved_in", CC: "located_in"}[info.Aspect],
		Reflexive: slices.ContainsFunc(selfBinding, func(id string) bool { return o.isKindOf(t, id) }),
		Forbidden: o.Retired[t] || info.ID == "GO:0005488" || info.ID == "GO:0005515",
	}
	for _, r := range weakRelations {
		if r.name == weak && r.aspect == info.Aspect {
			c.Relation = weak
		}
	}
	if o.isKindOf(t, "GO:0032991") {
		// A complex takes only part_of, which a protein that is merely seen near it is not.
		c.Relation, c.Forbidden = "part_of", c.Forbidden || c.Relation == "colocalizes_with"
	}
	return c
}
