package ontology

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/pkg/names"
)

const ambiguous = -1

// nameIndex maps a name in lower case to a protein.
type nameIndex map[string]int32

func (a *Annotations) buildIndex() {
	a.index = make(nameIndex, 4*len(a.Proteins))
	genes := make([]names.Gene, len(a.Proteins))
	for at, p := range a.Proteins {
		genes[at] = names.Gene{Symbol: p.Symbol, IDs: p.IDs, Synonyms: p.Synonyms}
	}
	a.resolver = names.NewGeneResolver(genes, a.table)
	rank := make(map[string]int8, 4*len(a.Proteins))
	for kind := range int8(3) {
		for at := range a.Proteins {
			p := &a.Proteins[at]
			for _, name := range [][]string{{p.Symbol}, p.IDs, p.Synonyms}[kind] {
				name = strings.ToLower(name)
				if first, seen := a.index[name]; !seen {
					a.index[name], rank[name] = int32(at), kind
				} else if rank[name] == kind && first != int32(at) {
					a.index[name] = ambiguous
				}
			}
		}
	}
}

type joined struct {
	At   int
	Step names.Step
	// Isoforms are all the proteins of a gene that has several, of which At is the first.
	Isoforms []int
}

// Prepare joins the names ahead of Resolve, or finds their joins in the cache. That spares a repeated
// query the indexing of every name of a species. It takes note of the list as Cover does.
func (a *Annotations) Prepare(ctx context.Context, list []string) error {
	a.meet(list)
	earlier := a.joins()
	list = slices.DeleteFunc(slices.Clone(list), func(name string) bool { _, known := earlier[name]; return known || a.isTwin(name) })
	if len(list) == 0 {
		return nil
	}
	a.digestOnce.Do(func() { a.digest = cache.Digest(a.Proteins) })
	key := cache.JoinedNames.Key(list, a.digest, a.table.Digest())
	found, err := cache.Get(ctx, key, func(context.Context) (found []joined, _ error) {
		for _, name := range list {
			found = append(found, a.find(name))
		}
		return found, nil
	})
	if err != nil {
		return err
	}
	all := make(map[string]joined, len(earlier)+len(list))
	maps.Copy(all, earlier)
	for i, name := range list {
		all[name] = found[i]
	}
	a.prepared.Store(&all)
	return nil
}

func (a *Annotations) joins() map[string]joined {
	if all := a.prepared.Load(); all != nil {
		return *all
	}
	return nil
}

// meet takes note of a list's names that differ only in case.
func (a *Annotations) meet(list []string) {
	a.mu.Lock()
	defer a.mu.Unlock()
	if twins := ident.CaseTwins(slices.Values(list)); len(twins) > 0 {
		maps.Copy(twins, a.twins)
		a.twins = twins
	}
}

// metTwins returns a map that is never changed.
func (a *Annotations) metTwins() map[string]bool {
	a.mu.RLock()
	defer a.mu.RUnlock()
	return a.twins
}

func (a *Annotations) isTwin(name string) bool {
	twins := a.metTwins()
	return twins != nil && twins[strings.ToUpper(name)]
}

// find applies GO's own rules, and leaves to package names only what they have never seen.
func (a *Annotations) find(name string) joined {
	isTwin := a.isTwin(name)
	if j, ok := a.joins()[name]; ok && !isTwin {
		return j
	}
	if at, ok := slices.BinarySearchFunc(a.Proteins, name, func(p Protein, name string) int { return strings.Compare(p.Symbol, name) }); ok {
		return joined{At: at, Step: names.AsWritten}
	}
	a.once.Do(a.buildIndex)
	if isTwin {
		return a.resolve(a.resolver.Among([]string{strings.ToUpper(name), strings.ToLower(name)}), name)
	}
	at, seen := a.index[strings.ToLower(name)]
	switch {
	case !seen || a.resolver.CaseCounts(name) || a.resolver.IsOverruled(name): // these are left to the resolver
	case at == ambiguous:
		return joined{At: -1, Step: names.Ambiguous}
	default:
		return joined{At: int(at), Step: names.AsWritten}
	}
	if known, ok := a.further.Load(name); ok {
		return known.(joined)
	}
	j := a.resolve(a.resolver, name)
	a.further.Store(name, j)
	return j
}

func (a *Annotations) resolve(r *names.Resolver, name string) (j joined) {
	if j.At, j.Step = r.Resolve(name); j.Step != names.Ambiguous {
		return j
	}
	// A file with symbols has already made one protein of a gene's rows.
	hasSymbol := func(at int) bool { return !slices.Contains(a.Proteins[at].IDs, a.Proteins[at].Symbol) }
	if isoforms, step := r.Isoforms(name); len(isoforms) > 1 && !slices.ContainsFunc(isoforms, hasSymbol) {
		return joined{isoforms[0], step, isoforms}
	}
	return j
}

// WithNameTable returns the same annotations with a table of the species' other names,
// through which Resolve joins the names that the annotations lack.
func (a *Annotations) WithNameTable(table *names.Table) *Annotations {
	return &Annotations{
		Label: a.Label, Release: a.Release, Ontology: a.Ontology, Proteins: a.Proteins,
		Rows: a.Rows, Mapped: a.Mapped, Dropped: a.Dropped, table: table, twins: a.metTwins(),
	}
}

// NameTable returns the table of names, or nil.
func (a *Annotations) NameTable() *names.Table { return a.table }

// Resolve matches a name, in any case, to a symbol, then to an id, then to a synonym
// that only one symbol has; and failing those, by its parts and through the table of
// names. Case counts where it tells two genes apart. A gene has the terms of all its isoforms.
// It returns nil if there is no such protein.
func (a *Annotations) Resolve(name string) *Protein {
	switch j := a.find(name); {
	case j.Isoforms != nil:
		return a.geneOf(j.Isoforms)
	case j.Step.Joined():
		return &a.Proteins[j.At]
	}
	return nil
}

// Gene returns all the names of the protein that Resolve finds. Nil annotations have none.
func (a *Annotations) Gene(name string) (gene names.Gene, ok bool) {
	if a == nil || len(a.Proteins) == 0 {
		return gene, false
	}
	p := a.Resolve(name)
	if p == nil {
		return gene, false
	}
	gene = names.Gene{Symbol: p.Symbol, IDs: slices.Clip(p.IDs), Synonyms: p.Synonyms}
	for _, product := range p.Products {
		_, accession, _ := strings.Cut(product, ":")
		gene.IDs = append(gene.IDs, cmp.Or(accession, product))
	}
	return gene, true
}

// Symbol returns the symbol for a name that is a bare id, or "": the table's, or else
// that of the name's protein.
func (a *Annotations) Symbol(name string) string {
	symbol := a.table.Symbol(name)
	if p := a.Resolve(name); symbol == "" && p != nil && names.IsBareID(name) && !names.IsBareID(p.Symbol) {
		return p.Symbol
	}
	return symbol
}

// Tally counts the names by the step that joined them. GO's own rules count as written.
func (a *Annotations) Tally(list []string) (tally names.Tally) {
	for _, name := range list {
		tally[a.find(name).Step]++
	}
	return tally
}

// Coverage sorts names by how they resolve.
type Coverage struct {
	Resolved, Ambiguous, Unresolved []string
}

// Cover resolves the names. It also returns an error if fewer than one in twenty
// resolve, since the annotations are then of another species or use other ids.
// Two names of the list that differ only in case are two proteins, and from then on each matches only as it is spelled.
func (a *Annotations) Cover(list []string) (Coverage, error) {
	a.meet(list)
	var c Coverage
	for _, name := range list {
		switch a.find(name).Step {
		case names.Unknown:
			c.Unresolved = append(c.Unresolved, name)
		case names.Ambiguous:
			c.Ambiguous = append(c.Ambiguous, name)
		default:
			c.Resolved = append(c.Resolved, name)
		}
	}
	if 20*len(c.Resolved) >= len(list) {
		return c, nil
	}
	var symbols []string
	for _, p := range a.Proteins[:min(3, len(a.Proteins))] {
		symbols = append(symbols, p.Symbol)
	}
	return c, fmt.Errorf("%s matches only %d of %d names: it has symbols like %q where the names are like %q; "+
		"it may be of another species (are left and right exchanged?) or use another kind of id, for which pass a table of names for each side with Files.Names",
		a.Label, len(c.Resolved), len(list), symbols, list[:min(3, len(list))])
}
