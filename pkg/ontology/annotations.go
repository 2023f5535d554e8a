package ontology

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/graal-go/graal/pkg/names"
)

// Annotation is a statement that a protein has a term or, with Not, lacks it.
type Annotation struct {
	Term     Term
	Evidence string
	Not      bool
}

// Experimental reports whether the evidence code is an experimental one.
func (a Annotation) Experimental() bool {
	switch a.Evidence {
	case "EXP", "IDA", "IPI", "IMP", "IGI", "IEP", "HTP", "HDA", "HMP", "HGI", "HEP":
		return true
	}
	return false
}

// Protein is all the rows of one gene. Unrelated genes may share a symbol.
type Protein struct {
	Symbol, Database, Taxon string
	IDs, Synonyms           []string
	Annotations             []Annotation // distinct, ordered by term
	// Qualified has the terms that every row gives a weak relation, such as contributes_to.
	Qualified []Qualified
	// Products are the ids of its gene's products, such as UniProtKB:P00546. They serve to look it up.
	Products []string
	// Citations are packed into one string, which loads quickly. References unpacks them.
	Citations string
	// IsRNA says that the file gives the gene a type such as rRNA, so that it codes for no protein.
	IsRNA bool
}

// Annotations are one species' proteins, ordered by symbol. No method changes them.
type Annotations struct {
	Label, Release string
	Ontology       *Ontology
	Proteins       []Protein
	Rows           int
	// Mapped and Dropped count the rows of each id that was replaced by a current one,
	// or that is obsolete or unknown.
	Mapped, Dropped map[string]int

	table *names.Table
	twins map[string]bool // in upper case, the names that a list has spelled in two ways

	// The rest is worked out when it is first needed.
	digestOnce sync.Once
	digest     string `cache:"-"` // of Proteins
	once       sync.Once
	resolver   *names.Resolver `cache:"-"`
	further    sync.Map        // name -> joined, for those that needed the resolver
	prepared   atomic.Pointer[map[string]joined]
	genes      sync.Map // its isoforms' places, as text -> *Protein
}

func (p *Protein) sortAnnotations() {
	slices.SortFunc(p.Annotations, func(x, y Annotation) int {
		if order := cmp.Or(cmp.Compare(x.Term, y.Term), cmp.Compare(x.Evidence, y.Evidence)); order != 0 || x.Not == y.Not {
			return order
		} else if x.Not {
			return 1
		}
		return -1
	})
	p.Annotations = slices.Compact(p.Annotations)
}

// Without returns a copy in which the named proteins have no annotations at all.
func (a *Annotations) Without(names []string) *Annotations {
	rest := &Annotations{Label: a.Label, Release: a.Release, Ontology: a.Ontology, Proteins: slices.Clone(a.Proteins)}
	rest.table, rest.twins = a.table, a.twins
	for _, name := range names {
		if j := rest.find(name); j.Step.Joined() {
			for _, at := range append([]int{j.At}, j.Isoforms...) {
				rest.Proteins[at].Annotations = nil
			}
		}
	}
	return rest
}

// Experimental returns a copy with only the rows that have experimental evidence.
func (a *Annotations) Experimental() *Annotations {
	rest := a.Without(nil)
	for i := range rest.Proteins {
		p := &rest.Proteins[i]
		p.Annotations = slices.DeleteFunc(slices.Clone(p.Annotations), func(n Annotation) bool { return !n.Experimental() })
	}
	return rest
}

// Filter picks annotations. The zero Filter takes every aspect and all evidence.
type Filter struct {
	Aspect       Aspect
	Experimental bool
}

// Known returns p's terms that are no root and have a row without NOT, in order.
// A nil protein has none.
func (a *Annotations) Known(p *Protein, f Filter) []Term {
	if p == nil {
		return nil
	}
	var known []Term
	for _, n := range p.Annotations {
		info := &a.Ontology.Terms[n.Term]
		if !n.Not && !info.Root && (f.Aspect == "" || f.Aspect == info.Aspect) && (!f.Experimental || n.Experimental()) {
			known = append(known, n.Term)
		}
	}
	return slices.Compact(known)
}

// IsTarget reports whether p has the aspect's root and no known term there, which is
// how curators say that they looked and found nothing.
func (a *Annotations) IsTarget(p *Protein, aspect Aspect) bool {
	return p != nil && len(a.Known(p, Filter{Aspect: aspect})) == 0 && slices.ContainsFunc(p.Annotations, func(n Annotation) bool {
		info := &a.Ontology.Terms[n.Term]
		return !n.Not && info.Root && info.Aspect == aspect
	})
}

// Contradicts reports whether p has a NOT on t or on an ancestor of t.
func (a *Annotations) Contradicts(p *Protein, t Term) bool {
	return p != nil && slices.ContainsFunc(p.Annotations, func(n Annotation) bool { return n.Not && a.Ontology.IsA(t, n.Term) })
}
