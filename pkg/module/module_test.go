package module_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/randnet"
)

func Example() {
	found, _ := compare.Species("synth-a1", "synth-a2").Modules(context.Background())
	fmt.Println(found.Modules[0].P, found.Compare(0, found.Curated[0].Complexes).Found > 0)
	// Output: 0.01 true
}

func clique(names string) (words string) {
	all := strings.Fields(names)
	for i, a := range all {
		for _, b := range all[:i] {
			words += " " + a + " " + b
		}
	}
	return words
}

// amidNoise adds 300 loosely and randomly joined proteins to the edges.
func amidNoise(words string, seed uint64) *network.Network {
	noise := Random(300, 0.015, seed)
	for u, v := range noise.Edges() {
		words += " " + noise.Name(u) + " " + noise.Name(v)
	}
	return Net(words)
}

// byName makes counterparts of the proteins whose names differ at most in case.
func byName(networks [2]*network.Network) *match.Result {
	r := new(match.Result)
	r.Left.Digest, r.Right.Digest = networks[0].Digest(), networks[1].Digest()
	for _, left := range networks[0].Names() {
		for _, right := range networks[1].Names() {
			if strings.EqualFold(left, right) {
				r.Candidates = append(r.Candidates, match.Candidate{Pair: align.Pair{Left: left, Right: right}, Probability: 0.9, WithoutNetwork: 0.9})
			}
		}
	}
	return r
}

func find(t *testing.T, networks [2]*network.Network) *module.Result {
	return Must(module.Find(t.Context(), byName(networks), networks, module.Options{}))
}

func namesOf(members []module.Member) (names []string) {
	for _, m := range members {
		names = append(names, m.Name)
	}
	return names
}

// On the right, A and B have not been seen to interact, F has not been seen in the complex, and Z is new. P to T are dense on the left only.
func planted() [2]*network.Network {
	return [2]*network.Network{
		amidNoise(clique("a b c d e f")+clique("p q r s t"), 1),
		amidNoise(clique("A C D E Z")+clique("B C D E Z")+" F v1 P v2 Q v3 R v4 S v5 T v6", 2),
	}
}

func TestAPlantedComplex(t *testing.T) {
	networks := planted()
	r := find(t, networks).Significant(0.05)
	Equal(t, "modules", len(r.Modules), 1)
	m := r.Modules[0]
	Prints(t, "members", []any{namesOf(m.Sides[0].Members), namesOf(m.Sides[1].Members)}, "[[a b c d e f] [A B C D E Z]]")
	Prints(t, "edges", []int{m.Count(module.Conserved), m.Count(module.Lost), m.Count(module.Own)}, "[18 1 10]")
	Equal(t, "pairs of five families, but for a with b", m.ConservedInteractions(), 9)
	Equal(t, "p", m.P, 0.01)
	var leads []any
	for _, lead := range m.Leads {
		leads = append(leads, lead.Side, namesOf(lead.Proteins), namesOf(lead.Shown))
	}
	Prints(t, "leads", leads, "[1 [A B] [a b] 1 [F] [f]]")

	// On the right, the nine edges are among degrees of 4, 4, 5, 5 and 5.
	expected := (4*4 + 6*4*5 + 3*5*5) / float64(2*networks[1].NumEdges())
	Near(t, "score", m.Score, -math.Log10(math.Exp(-expected)*math.Pow(expected, 9)/362880), 0.01)
	Equal(t, "of a member", len(r.Of([]match.Answer{{Protein: match.Protein{Name: "Z"}, Right: true}}).Modules), 1)
	Equal(t, "of the other side's name", len(r.Of([]match.Answer{{Protein: match.Protein{Name: "Z"}}}).Modules), 0)
}

func TestNamesComeAfterwards(t *testing.T) {
	r := find(t, planted()).Significant(0.05)
	Equal(t, "unnamed", r.Modules[0].Title(), "a, b and others")
	complexes := []module.Complex{
		{ID: "1", Name: "half", Members: strings.Fields("a b c x y z")}, {ID: "2", Name: "most", Members: strings.Fields("a b c d")},
		{ID: "3", Name: "again", Members: strings.Fields("a b c d")}, {ID: "4", Name: "pair", Members: strings.Fields("a b")},
		{ID: "5", Name: "too little", Members: strings.Fields("a b c w x y z")},
	}
	r.NameByComplexes(0, complexes)
	Equal(t, "title", r.Modules[0].Title(), "most")
	Near(t, "overlap", r.Modules[0].Complex.Score, 16.0/24, 1e-12)
	Equal(t, "agreement", r.Compare(0, complexes), module.Agreement{Modules: 1, Matching: 1, Complexes: 3, Found: 2})
	Equal(t, "on the other side", r.Compare(1, complexes).Found, 0)
}

func TestTermsAreThoseOfTheMembers(t *testing.T) {
	atlas := Must(data.Compare("synth-a1", "synth-large").Atlas(t.Context(), "synth-go", "synth-go-new", ""))
	r := Must(module.Find(t.Context(), atlas.Counterparts, atlas.Networks, module.Options{Samples: 1}))
	r.NameByTerms(atlas.Annotations)
	a, named := atlas.Annotations[0], 0
	for _, m := range r.Modules {
		named += min(1, len(m.Terms))
		for _, e := range m.Terms {
			holders := slices.DeleteFunc(namesOf(m.Sides[0].Members), func(name string) bool {
				return !slices.ContainsFunc(a.Ontology.Closure(a.Known(a.Resolve(name), ontology.Filter{})), func(t ontology.Term) bool { return a.Ontology.Terms[t].ID == e.ID })
			})
			if len(holders) != e.Members || e.Log10P > math.Log10(0.05) {
				t.Errorf("%+v, which %v have", e, holders)
			}
		}
	}
	if 2*named < len(r.Modules) {
		t.Errorf("%d of %d modules have a term", named, len(r.Modules))
	}
}

func TestATermsPValueIsCorrectedForTheNumberOfTerms(t *testing.T) {
	networks := planted()
	r := find(t, networks)
	members := namesOf(r.Modules[0].Sides[0].Members)
	definitions := []ontology.Definition{{ID: "GO:0003674", Namespace: "molecular_function"}}
	const otherTerms = 20
	for i := range 1 + otherTerms {
		id := fmt.Sprint("GO:", i)
		definitions = append(definitions, ontology.Definition{ID: id, Namespace: "molecular_function", Parents: []string{"GO:0003674"}})
	}
	o, _, err := ontology.New("", definitions)
	Check(t, err)
	b := ontology.NewBuilder(o)
	others := 0
	for _, name := range networks[0].Names() {
		term := "GO:0"
		if !slices.Contains(members, name) {
			term = fmt.Sprint("GO:", 1+others%otherTerms)
			others++
		}
		b.Add(ontology.Row{Symbol: name, Term: term, Evidence: "IDA"})
	}
	r.NameByTerms([2]*ontology.Annotations{b.Build("own", "")})
	// Only one draw of that size has all of the term's proteins.
	draws := combin.GeneralizedBinomial(float64(len(members)+others), float64(len(members)))
	Near(t, "log10 p", r.Modules[0].Terms[0].Log10P, math.Log10((1+otherTerms)/draws), 1e-6)
}

func rewired(t *testing.T, networks [2]*network.Network, sides []int, seed uint64) [2]*network.Network {
	for _, side := range sides {
		networks[side] = Must(randnet.ERDD.Like(t.Context(), networks[side], seed+uint64(side)))
	}
	return networks
}

func TestRewiredNetworksHaveAlmostNoSignificantModule(t *testing.T) {
	g := Must(data.Network(t.Context(), "synth-a1"))
	if n := len(find(t, [2]*network.Network{g, g}).Significant(0.05).Modules); n < 15 {
		t.Errorf("the true networks have only %d significant modules", n)
	}
	found, fooled := 0, 0
	for trial := range 30 {
		r := find(t, rewired(t, [2]*network.Network{g, g}, [][]int{{0}, {1}, {0, 1}}[trial%3], uint64(10*trial)))
		found, fooled = found+len(r.Modules), fooled+min(1, len(r.Significant(0.05).Modules))
	}
	if found < 30 || fooled > 4 {
		t.Errorf("%d of 30 rewired pairs have a significant module, among %d modules", fooled, found)
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	g := Must(data.Network(t.Context(), "synth-a1"))
	networks := rewired(t, [2]*network.Network{g, g}, []int{1}, 1)
	run := func(threads int) []module.Module {
		return Must(module.Find(Threads(threads), byName(networks), networks, module.Options{Seed: 3})).Modules
	}
	Equal(t, "modules", run(3), run(1))
}

func TestHiddenEdgesComeBackOnlyFromTheOtherSpecies(t *testing.T) {
	g := Must(data.Network(t.Context(), "synth-a1"))
	networks := [2]*network.Network{g, g}
	h := Must(module.Hide(t.Context(), byName(networks), networks, 0, 1))
	Near(t, "hidden", float64(h.Hidden), float64(g.NumEdges())/10, 30)
	Equal(t, "from an exact copy", h.Modules.Precision(1000), 1)
	Equal(t, "as many predictions", []int{len(h.CommonNeighbors.Hits), len(h.Discounted.Hits)}, []int{len(h.Modules.Hits), len(h.Modules.Hits)})
	if p := h.CommonNeighbors.Precision(1000); p < 0.1 || p > 0.9 {
		t.Errorf("common neighbours have a precision of %.2f", p)
	}
	networks = rewired(t, networks, []int{1}, 1)
	Near(t, "from a rewired copy", float64(len(Must(module.Hide(t.Context(), byName(networks), networks, 0, 1)).Modules.Hits)), 0, 20)
}

func TestWrongInputs(t *testing.T) {
	networks := planted()
	_, err := module.Find(t.Context(), byName(networks), [2]*network.Network{networks[1], networks[0]}, module.Options{})
	Fails(t, err, "another network")
	_, err = module.Find(t.Context(), byName(networks), networks, module.Options{Samples: -1})
	Fails(t, err, "negative")
	_, err = module.Find(Cancelled(), byName(networks), networks, module.Options{})
	Fails(t, err, "canceled")
	_, err = module.Hide(t.Context(), byName(networks), networks, 2, 1)
	Fails(t, err, "0 or 1")
	Equal(t, "without counterparts", len(find(t, [2]*network.Network{Net("a b"), Net("x y")}).Modules), 0)
}
