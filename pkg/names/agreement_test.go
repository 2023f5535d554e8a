package names_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
)

// Each gene's first id is its node's name.
var clashing = []names.Gene{
	{Symbol: "ABC1", IDs: []string{"n1"}, Synonyms: []string{"OLD", "DEF2", "BOTH"}},
	{Symbol: "DEF2", IDs: []string{"n2", "ABC1", "4932.YAL001C"}, Synonyms: []string{"BOTH"}},
	{Symbol: "312", IDs: []string{"n3"}, Synonyms: []string{"YAL001C"}},
	{Symbol: "dl", IDs: []string{"n4", "312"}},
	{Symbol: "Dl", IDs: []string{"n5"}},
	{Symbol: "H", IDs: []string{"n6"}},
	{Symbol: "hry", IDs: []string{"n7"}, Synonyms: []string{"h"}},
	{Symbol: "twin", IDs: []string{"n8"}, Synonyms: []string{"CEP1"}},
	{Symbol: "twin", IDs: []string{"n9"}, Synonyms: []string{"Cep1"}},
}

// A question about a network, a file's join to it, and the annotations once had a matcher each.
func TestEveryUseOfANameAgrees(t *testing.T) {
	table := names.NewTable(clashing)
	terms, _, _ := ontology.New("", nil)
	annotations := &ontology.Annotations{Ontology: terms}
	var b network.Builder
	for _, at := range []int{2, 0, 1, 4, 5, 3, 6, 7, 8} { // by symbol
		gene := clashing[at]
		b.AddNode(gene.IDs[0])
		annotations.Proteins = append(annotations.Proteins, ontology.Protein{Symbol: gene.Symbol, IDs: gene.IDs, Synonyms: gene.Synonyms})
	}
	g, _ := b.Build("g")
	g = g.WithNameTable(table)
	resolver := names.NewResolver(g.Names(), table)
	for _, c := range []struct{ why, name, want string }{
		{"a symbol beats another gene's id", "ABC1", "n1"},
		{"but a number is an id", "312", "n4"},
		{"a symbol beats a synonym", "def2", "n2"},
		{"a part of an id beats a synonym", "YAL001C", "n2"},
		{"a name is matched by its parts", "uniprotkb:ABC1", "n1"},
		{"a synonym of one gene", "old", "n1"},
		{"a synonym of two", "BOTH", ""},
		{"capitals do not tell synonyms apart", "CEP1", ""},
		{"a symbol of two", "twin", ""},
		{"the spelling tells symbols apart", "Dl", "n5"},
		{"and neither has this one", "DL", ""},
		{"a synonym as it is spelled", "h", "n7"},
		{"no gene", "none", ""},
	} {
		var asked, joined, annotated string
		if v, err := g.Find(c.name); err == nil {
			asked = g.Name(v)
		}
		if v, _ := resolver.Resolve(c.name); v >= 0 {
			joined = g.Name(v)
		}
		if p := annotations.Resolve(c.name); p != nil {
			annotated = p.IDs[0]
		}
		Equal(t, c.why, []string{asked, joined, annotated}, []string{c.want, c.want, c.want})
	}
}

// A table answers its first questions by a scan, and the later ones from its index.
func TestAnAnswerDoesNotDependOnEarlierQuestions(t *testing.T) {
	rng := rand.New(rand.NewPCG(3, 4))
	word := func() string { return fmt.Sprint([]string{"G", "g", "4932.G", "uniprot:g"}[rng.IntN(4)], rng.IntN(8)) }
	found := 0
	for range 100 {
		var genes []names.Gene
		for range 6 {
			genes = append(genes, names.Gene{Symbol: word(), IDs: []string{word()}, Synonyms: []string{word()}})
		}
		indexed := names.NewTable(genes)
		for range 20 {
			name := word()
			want := names.NewTable(genes).Find(name)
			Equal(t, fmt.Sprint(name, genes), indexed.Find(name), want)
			found += min(1, len(want.Genes))
		}
	}
	Equal(t, "most were found", found > 1000, true)
}
