package ontology

import (
	"cmp"
	"maps"
	"slices"
	"strings"
)

// Row is a line of an annotation file.
type Row struct {
	Database, ID, Symbol, Taxon string
	Synonyms                    string // separated by "|"
	Term, Evidence              string
	Not                         bool
	Qualifier                   string // as in a GAF, such as "contributes_to"
	Product                     string // a GAF's last column
	Reference                   string // the ids of the row's source, separated by "|"
	Type                        string // of the gene's product, as in a GAF, such as "protein" or "snoRNA"
}

// Builder collects rows.
type Builder struct {
	a        *Annotations
	bySymbol map[string][]*entry
	codes    map[string]string
	last     Row
}

// entry is the rows of one id under one symbol.
type entry struct {
	Protein
	weak  []Qualified // one for each row with a weak relation
	cited []string    // the lines of its Citations
}

// NewBuilder starts annotations against o.
func NewBuilder(o *Ontology) *Builder {
	a := &Annotations{Ontology: o, Mapped: map[string]int{}, Dropped: map[string]int{}}
	return &Builder{a: a, bySymbol: map[string][]*entry{}, codes: map[string]string{}}
}

func (b *Builder) entryOf(r Row) *entry {
	namesakes := b.bySymbol[r.Symbol]
	for _, e := range slices.Backward(namesakes) { // an id's rows mostly stand together
		if cmp.Or(e.IDs...) == r.ID {
			return e
		}
	}
	e := &entry{Protein: Protein{Symbol: strings.Clone(r.Symbol), Database: strings.Clone(r.Database), Taxon: strings.Clone(r.Taxon)}}
	e.IDs = addName(nil, r.ID)
	e.IsRNA = strings.Contains(r.Type, "RNA") && r.Type != "mRNA"
	b.bySymbol[e.Symbol] = append(namesakes, e)
	return e
}

// Add adds a row. It copies what it keeps, so that the row's line can be freed.
func (b *Builder) Add(r Row) {
	a, e := b.a, b.entryOf(r)
	a.Rows++
	if r.Symbol != b.last.Symbol || r.ID != b.last.ID || r.Synonyms != b.last.Synonyms {
		for synonym := range strings.SplitSeq(r.Synonyms, "|") {
			e.Synonyms = addName(e.Synonyms, strings.TrimSpace(synonym))
		}
	}
	e.Products = addName(e.Products, r.Product)
	b.last = r
	t, ok := a.Ontology.Lookup(r.Term)
	if !ok {
		a.Dropped[strings.Clone(r.Term)]++
		return
	}
	if a.Ontology.Terms[t].ID != r.Term {
		a.Mapped[strings.Clone(r.Term)]++
	}
	if _, seen := b.codes[r.Evidence]; !seen {
		code := strings.Clone(r.Evidence)
		b.codes[code] = code
	}
	annotation := Annotation{t, b.codes[r.Evidence], r.Not}
	e.Annotations = append(e.Annotations, annotation)
	if reference := chiefReference(r.Reference); reference != "" && !r.Not {
		e.cited = append(e.cited, citationKey(annotation)+reference)
	}
	if relation := weakRelation(r.Qualifier); relation != "" && !r.Not {
		e.weak = append(e.weak, Qualified{t, relation})
	}
}

func addName(names []string, name string) []string {
	if name == "" || slices.Contains(names, name) {
		return names
	}
	return append(names, strings.Clone(name))
}

func addNames(names, more []string) []string {
	for _, name := range more {
		names = addName(names, name)
	}
	return names
}

// Build returns the annotations, after which the builder must not be used. The ids of one symbol become one protein,
// unless their locus tags or gene ids show them to be different genes.
func (b *Builder) Build(label, release string) *Annotations {
	a := b.a
	a.Label, a.Release = label, release
	for _, symbol := range slices.Sorted(maps.Keys(b.bySymbol)) {
		for _, gene := range splitNamesakes(b.bySymbol[symbol]) {
			a.Proteins = append(a.Proteins, merged(gene))
		}
	}
	return a
}

func merged(entries []*entry) Protein {
	all := entries[0]
	for _, e := range entries[1:] {
		all.IDs = addNames(all.IDs, e.IDs)
		all.Synonyms = addNames(all.Synonyms, e.Synonyms)
		all.Products = addNames(all.Products, e.Products)
		all.Annotations = append(all.Annotations, e.Annotations...)
		all.weak = append(all.weak, e.weak...)
		all.cited = append(all.cited, e.cited...)
	}
	if all.weak != nil {
		all.qualify(all.weak)
	}
	all.Citations = joinCitations(all.cited)
	all.sortAnnotations()
	return all.Protein
}
