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

type joined struct {
	At   int
	Step names.Step
	// Isoforms are all the proteins of a gene that has several, of which At is the first.
	Isoforms []int
}

// Prepare joins the names ahead of Resolve, or finds their joins in the cache. That spares a repeated
// query the indexing of every name of a species.
func (a *Annotations) Prepare(ctx context.Context, list []string) error {
	earlier := a.joins()
	list = slices.DeleteFunc(slices.Clone(list), func(name string) bool {
		_, known := earlier[name]
		return known
	})
	if len(list) == 0 {
		return nil
	}
	a.digestOnce.Do(func() { a.digest = cache.Digest(a.Proteins) })
	key := cache.JoinedNames.Key(list, a.digest, a.table.Digest(), a.twins)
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

// Among returns the annotations as they apply to a list of proteins. Two of its names that differ only in case are two
// proteins, as the fly's dl and Dl are, and each then matches only as it is spelled.
func (a *Annotations) Among(list []string) *Annotations {
	twins := ident.CaseTwins(slices.Values(list))
	maps.Copy(twins, a.twins)
	if len(twins) == len(a.twins) {
		return a
	}
	among := a.WithNameTable(a.table)
	among.twins = twins
	return among
}

// WithNameTable returns the same annotations with a table of the species' other names,
// through which Resolve joins the names that the annotations lack.
func (a *Annotations) WithNameTable(table *names.Table) *Annotations {
	return &Annotations{
		Label: a.Label, Release: a.Release, Ontology: a.Ontology, Proteins: a.Proteins,
		Rows: a.Rows, Mapped: a.Mapped, Dropped: a.Dropped, table: table, twins: a.twins,
	}
}

func (a *Annotations) find(name string) joined {
	if j, ok := a.joins()[name]; ok {
		return j
	}
	if at, ok := a.onlyProteinCalled(name); ok {
		return joined{At: at, Step: names.AsWritten}
	}
	if known, ok := a.further.Load(name); ok {
		return known.(joined)
	}
	j := a.resolve(name)
	a.further.Store(name, j)
	return j
}

// onlyProteinCalled spares the commonest kind of name the index.
func (a *Annotations) onlyProteinCalled(symbol string) (at int, ok bool) {
	at, ok = slices.BinarySearchFunc(a.Proteins, symbol, func(p Protein, symbol string) int { return strings.Compare(p.Symbol, symbol) })
	isShared := at+1 < len(a.Proteins) && a.Proteins[at+1].Symbol == symbol
	return at, ok && !isShared && !names.IsBareID(symbol)
}

func (a *Annotations) makeResolver() {
	genes := make([]names.Gene, len(a.Proteins))
	for at, p := range a.Proteins {
		genes[at] = names.Gene{Symbol: p.Symbol, IDs: p.IDs, Synonyms: p.Synonyms}
	}
	var spellings []string
	for twin := range a.twins {
		spellings = append(spellings, twin, strings.ToLower(twin))
	}
	a.resolver = names.NewGeneResolver(genes, a.table).InAnyCase().Among(spellings)
}

func (a *Annotations) resolve(name string) (j joined) {
	a.once.Do(a.makeResolver)
	j.At, j.Step = a.resolver.Resolve(name)
	if j.Step != names.Ambiguous {
		return j
	}
	// A file with symbols has already made one protein of a gene's rows.
	hasSymbol := func(at int) bool { return !slices.Contains(a.Proteins[at].IDs, a.Proteins[at].Symbol) }
	isoforms, step := a.resolver.Isoforms(name)
	if len(isoforms) > 1 && !slices.ContainsFunc(isoforms, hasSymbol) {
		return joined{isoforms[0], step, isoforms}
	}
	return j
}

// NameTable returns the table of names, or nil.
func (a *Annotations) NameTable() *names.Table { return a.table }

// Resolve matches a name as names.Table.Find does, and failing that through the table of names. A gene has the terms of
// all its isoforms. It returns nil if there is no such protein, or if the name could mean several.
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

// Tally counts the names by the step that joined them.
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
// It takes the list as Among does, and leaves the annotations as they are.
func (a *Annotations) Cover(list []string) (Coverage, error) {
	a = a.Among(list)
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
