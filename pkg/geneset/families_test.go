package geneset

import (
	"testing"

	"github.com/graal-go/graal/internal/numeric/enrich"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/ontology"
)

func TestAFamilyHasTheTermsOfHalfItsAnnotatedProteins(t *testing.T) {
	terms := map[string][]int32{"a": {0, 1}, "b": {0}, "c": {0, 2}, "d": {3}}
	v := vocabulary{
		Vocabulary: enrich.Vocabulary{Aspects: []uint8{1, 1, 1, 2}},
		termsOf:    func(name string) []int32 { return terms[name] },
	}
	Equal(t, "terms", family{proteins: []string{"a", "b", "c", "d", "e"}}.terms(v), []int32{0, 3})
}

func TestTwoNodesOfOneAnnotatedGeneCountOnce(t *testing.T) {
	gene := &ontology.Protein{Symbol: "ONE"}
	a := analysis{
		Genome: &Genome{
			genes:     []match.Protein{{Name: "a"}, {Name: "b"}, {Name: "c"}, {Name: "d"}},
			annotated: []*ontology.Protein{gene, gene, nil, nil},
		},
		listed: []int{0, 1, -1, -1}, isBackground: []bool{true, true, true, true},
	}
	Prints(t, "families", a.ownGenes(), "[{[a b] [0 1]} {[c] []} {[d] []}]")
}

func TestAListHasOnlyTheSignificantModulesThatItTouches(t *testing.T) {
	moduleOf := func(number int, member string, p float64) module.Module {
		m := module.Module{Number: number, P: p}
		m.Sides[0].Members = []module.Member{{Name: member}}
		return m
	}
	a := analysis{result: &Result{Genes: []Gene{{Protein: match.Protein{Name: "a"}}}}}
	a.Modules = &module.Result{Modules: []module.Module{moduleOf(1, "a", 0.01), moduleOf(2, "b", 0.01), moduleOf(3, "a", 0.5)}}
	a.addModules()
	Equal(t, "modules", len(a.result.Modules), 1)
	Equal(t, "its number", a.result.Modules[0].Number, 1)
}
