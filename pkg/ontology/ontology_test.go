package ontology_test

import (
	"cmp"
	"fmt"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
)

func small() *ontology.Ontology {
	const mf = "molecular_function"
	o, _, _ := ontology.New("test", []ontology.Definition{
		{ID: "GO:0003674", Name: mf, Namespace: mf, AltIDs: []string{"GO:0005554"}},
		{ID: "GO:1", Name: "catalysis", Namespace: mf, Parents: []string{"GO:0003674"}},
		{ID: "GO:2", Name: "kinase activity", Namespace: mf, Parents: []string{"GO:1"}},
		{ID: "GO:3", Obsolete: true, ReplacedBy: []string{"GO:2"}},
		{ID: "GO:4", Obsolete: true, ReplacedBy: []string{"GO:1", "GO:2"}},
	})
	return o
}

func TestPreparedJoinsFollowTheirInputs(t *testing.T) {
	ctx, _ := Listening(t)
	resolve := func(synonym, symbolOf11 string) (symbols []string) {
		b := ontology.NewBuilder(small())
		b.Add(ontology.Row{Symbol: "A", Synonyms: synonym, Term: "GO:1"})
		b.Add(ontology.Row{Symbol: "B", Term: "GO:1"})
		a := b.Build("", "").WithNameTable(names.NewTable([]names.Gene{{Symbol: symbolOf11, IDs: []string{"11"}}}))
		Check(t, a.Prepare(ctx, []string{"x"}))
		Check(t, a.Prepare(ctx, []string{"x", "11"}))
		for _, name := range []string{"x", "11", "b"} {
			symbols = append(symbols, cmp.Or(a.Resolve(name), &ontology.Protein{Symbol: "none"}).Symbol)
		}
		return symbols
	}
	for range 2 {
		Prints(t, "joins", resolve("x", "B"), "[A B B]")
		Prints(t, "with another synonym", resolve("y", "B"), "[none B B]")
		Prints(t, "with another table", resolve("x", "A"), "[A A B]")
	}
}

func TestRowsAndNames(t *testing.T) {
	o := small()
	b := ontology.NewBuilder(o)
	for _, r := range []ontology.Row{
		{Symbol: "A", ID: "1", Synonyms: "B|old|twice", Term: "GO:3", Evidence: "IEA"},
		{Symbol: "A", ID: "2", Term: "GO:4"},
		{Symbol: "B", ID: "old", Synonyms: "twice|own", Term: "GO:0005554", Evidence: "ND"},
		{Symbol: "B", ID: "old", Term: "GO:1", Evidence: "IDA", Not: true},
	} {
		b.Add(r)
	}
	a := b.Build("test", "")
	Equal(t, "mapped, dropped", fmt.Sprint(a.Mapped, a.Dropped), "map[GO:0005554:1 GO:3:1] map[GO:4:1]")
	for name, want := range map[string]string{"a": "A", "2": "A", "b": "B", "OLD": "B", "Own": "B"} {
		Equal(t, name, a.Resolve(name).Symbol, want)
	}
	Prints(t, "coverage", Must(a.Cover([]string{"a", "twice", "none"})), "{[a] [twice] [none]}")
	_, err := a.Cover([]string{"x", "y"})
	Fails(t, err, "0 of 2", "another species")

	first, second, kinase := a.Resolve("A"), a.Resolve("B"), Must(o.Find("GO:2"))
	Equal(t, "known", a.Known(first, ontology.Filter{}), []ontology.Term{kinase})
	Prints(t, "experimental", a.Known(first, ontology.Filter{Experimental: true}), "[]")
	Prints(t, "targets", []bool{a.IsTarget(first, ontology.MF), a.IsTarget(second, ontology.MF), a.IsTarget(second, ontology.BP)}, "[false true false]")
	Prints(t, "a NOT covers descendants only", []bool{a.Contradicts(second, kinase), a.Contradicts(second, 0)}, "[true false]")
	Equal(t, "hidden", len(a.Without([]string{"a"}).Resolve("A").Annotations), 0)
	Equal(t, "the original", len(first.Annotations), 1)
}

func TestRefusals(t *testing.T) {
	_, _, err := ontology.New("", []ontology.Definition{
		{ID: "a"}, {ID: "b", Parents: []string{"a", "c"}, Line: 7}, {ID: "c", Parents: []string{"b"}, Line: 7}, {ID: "d", Parents: []string{"c"}},
	})
	Fails(t, err, "line 7", "cycle", "b -> c")
	_, err = small().Find("kinase activty")
	Fails(t, err, "the nearest are kinase activity")
}

func Example() {
	o := small()
	kinase, _ := o.Find("Kinase activity")
	for _, t := range o.Ancestors(kinase) {
		fmt.Println(o.Terms[t].Name)
	}
	// Output:
	// molecular_function
	// catalysis
	// kinase activity
}
