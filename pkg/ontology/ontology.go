package ontology

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/graal-go/graal/internal/naming/suggest"
)

// Aspect is one of GO's three branches. A term of another ontology has none.
type Aspect string

// The aspects.
const (
	MF Aspect = "MF"
	BP Aspect = "BP"
	CC Aspect = "CC"
)

// Aspects returns MF, BP and CC.
func Aspects() []Aspect { return []Aspect{MF, BP, CC} }

var (
	aspectOfNamespace = map[string]Aspect{"molecular_function": MF, "biological_process": BP, "cellular_component": CC}
	rootIDs           = map[Aspect]string{MF: "GO:0003674", BP: "GO:0008150", CC: "GO:0005575"}
)

// Term is a place in Ontology.Terms.
type Term int32

// Info describes a term.
type Info struct {
	ID, Name string
	Aspect   Aspect
	Root     bool
	Parents  []Term // by is_a and part_of, within the aspect
}

// Ontology is a directed acyclic graph of the terms that are not obsolete.
type Ontology struct {
	Release string
	Terms   []Info          // ordered by id
	Aliases map[string]Term // alt_ids, and obsolete ids with a single replacement
	// Wholes has the parents that only part_of leads to.
	Wholes map[Term][]Term
	// Retired has the terms to which GO wants no new annotation: they only group others, or are about to go.
	Retired map[Term]bool

	once      sync.Once
	ancestors []atomic.Pointer[[]Term] `cache:"-"`
}

// Definition is a term as a file states it.
type Definition struct {
	ID, Name, Namespace         string
	AltIDs, Parents, ReplacedBy []string
	Obsolete                    bool
	Line                        int
	Retired                     bool
	PartOf                      []string // those of Parents that only part_of leads to
}

// New links the definitions. It also returns the number of links to unknown terms,
// which it drops.
func New(release string, definitions []Definition) (o *Ontology, dangling int, err error) {
	definitions = slices.Clone(definitions)
	slices.SortStableFunc(definitions, func(a, b Definition) int { return cmp.Compare(a.ID, b.ID) })
	o = &Ontology{Release: release, Aliases: map[string]Term{}, Wholes: map[Term][]Term{}, Retired: map[Term]bool{}}
	var live []*Definition
	obsolete := map[string]*Definition{}
	for i := range definitions {
		d := &definitions[i]
		if i > 0 && d.ID == definitions[i-1].ID {
			return nil, 0, fmt.Errorf("line %d: %s is defined a second time", d.Line, d.ID)
		}
		if d.Obsolete {
			obsolete[d.ID] = d
			continue
		}
		for _, alt := range d.AltIDs {
			o.Aliases[alt] = Term(len(live))
		}
		if d.Retired {
			o.Retired[Term(len(live))] = true
		}
		live = append(live, d)
		o.Terms = append(o.Terms, Info{ID: d.ID, Name: d.Name, Aspect: aspectOfNamespace[d.Namespace]})
	}
	for i := range definitions {
		o.followReplacement(&definitions[i], obsolete)
	}
	for t, d := range live {
		info := &o.Terms[t]
		for _, id := range d.Parents {
			if parent, ok := o.Lookup(id); !ok {
				dangling++
			} else if o.Terms[parent].Aspect == info.Aspect {
				if info.Parents = append(info.Parents, parent); slices.Contains(d.PartOf, id) {
					o.Wholes[Term(t)] = append(o.Wholes[Term(t)], parent)
				}
			}
		}
		// Where GO's own root is missing, a term without parents stands in for it.
		root, hasRoot := o.Lookup(rootIDs[info.Aspect])
		info.Root = hasRoot && root == Term(t) || !hasRoot && len(d.Parents) == 0
	}
	if cycle := o.findCycle(); cycle != nil {
		var ids []string
		for _, t := range cycle {
			ids = append(ids, o.Terms[t].ID)
		}
		return nil, 0, fmt.Errorf("line %d: the ontology has a cycle: %.300s", live[cycle[0]].Line, strings.Join(ids, " -> "))
	}
	return o, dangling, nil
}

func (o *Ontology) followReplacement(d *Definition, obsolete map[string]*Definition) {
	const longestChain = 20
	for at, steps := d, 0; at != nil && at.Obsolete && len(at.ReplacedBy) == 1 && steps < longestChain; steps++ {
		if t, ok := o.Lookup(at.ReplacedBy[0]); ok {
			for _, id := range append([]string{d.ID}, d.AltIDs...) {
				o.Aliases[id] = t
			}
			return
		}
		at = obsolete[at.ReplacedBy[0]]
	}
}

// findCycle peels off terms without children. Any that remain lie on or above a cycle.
func (o *Ontology) findCycle() []Term {
	children := make([]int, len(o.Terms))
	for _, info := range o.Terms {
		for _, p := range info.Parents {
			children[p]++
		}
	}
	var leaves []Term
	for t, n := range children {
		if n == 0 {
			leaves = append(leaves, Term(t))
		}
	}
	for i := 0; i < len(leaves); i++ {
		for _, p := range o.Terms[leaves[i]].Parents {
			if children[p]--; children[p] == 0 {
				leaves = append(leaves, p)
			}
		}
	}
	start := slices.IndexFunc(children, func(n int) bool { return n > 0 })
	if start < 0 {
		return nil
	}
	child := map[Term]Term{}
	for t, info := range o.Terms {
		for _, p := range info.Parents {
			if children[t] > 0 {
				child[p] = Term(t)
			}
		}
	}
	at := Term(start)
	for range o.Terms {
		at = child[at]
	}
	cycle := []Term{at, child[at]}
	for cycle[len(cycle)-1] != at {
		cycle = append(cycle, child[cycle[len(cycle)-1]])
	}
	slices.Reverse(cycle)
	return cycle
}

// Lookup returns the term with this id or alias.
func (o *Ontology) Lookup(id string) (Term, bool) {
	if t, ok := slices.BinarySearchFunc(o.Terms, id, func(info Info, id string) int { return cmp.Compare(info.ID, id) }); ok {
		return Term(t), true
	}
	t, ok := o.Aliases[id]
	return t, ok
}

// Find returns the term with this id or name, in any case. Its error lists the nearest names.
func (o *Ontology) Find(query string) (Term, error) {
	query = strings.TrimSpace(query)
	if t, ok := o.Lookup(strings.ToUpper(query)); ok {
		return t, nil
	}
	var names []string
	for t, info := range o.Terms {
		if strings.EqualFold(info.Name, query) {
			return Term(t), nil
		}
		names = append(names, info.Name)
	}
	if strings.HasPrefix(strings.ToUpper(query), "GO:") {
		return 0, fmt.Errorf("%s is obsolete or not in this ontology", query)
	}
	return 0, fmt.Errorf("no term is called %q%s", query, suggest.Hint(query, names))
}

// Ancestors returns t and all terms above it, in order. The slice must not be changed.
func (o *Ontology) Ancestors(t Term) []Term {
	o.once.Do(func() { o.ancestors = make([]atomic.Pointer[[]Term], len(o.Terms)) })
	if known := o.ancestors[t].Load(); known != nil {
		return *known
	}
	all := append(o.Closure(o.Terms[t].Parents), t)
	slices.Sort(all)
	o.ancestors[t].Store(&all)
	return all
}

// Closure returns the terms with all their ancestors, in order.
func (o *Ontology) Closure(terms []Term) []Term {
	var all []Term
	for _, t := range terms {
		all = append(all, o.Ancestors(t)...)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

// IsA reports whether t is ancestor or one of its descendants.
func (o *Ontology) IsA(t, ancestor Term) bool {
	_, found := slices.BinarySearch(o.Ancestors(t), ancestor)
	return found
}
