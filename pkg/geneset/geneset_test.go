package geneset_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
)

func run(t *testing.T, g *geneset.Genome, list []string) *geneset.Result {
	return Must(g.Run(t.Context(), names.List{Names: list}, geneset.Options{Seed: 1}))
}

func genomeOf(t *testing.T, g *network.Network) *geneset.Genome {
	return Must(geneset.NewGenome(t.Context(), &protein.Atlas{Networks: [2]*network.Network{g}}))
}

// falseFindings counts the random lists with an enriched term, for each species, then those that seem wired,
// and last those whose suggestions seem better than chance.
func falseFindings(t *testing.T, c *compare.Comparison, lists int) []int {
	ctx := job.With(t.Context(), job.Settings{Cache: t.TempDir()})
	atlas := Must(c.Atlas(ctx))
	genome := Must(geneset.NewGenome(ctx, atlas))
	all := atlas.Networks[0].Names()
	counts := make([]int, 4)
	for seed := range lists {
		var list []string
		for _, at := range random.New(1, "list", seed).Perm(len(all))[:20+seed%3*40] {
			list = append(list, all[at])
		}
		r := Must(genome.Run(ctx, names.List{Names: list}, geneset.Options{Background: names.List{Names: all}}))
		for species, e := range r.Terms {
			Equal(t, "terms were tested", len(e.Terms) > 0, true)
			counts[species] += min(1, len(e.Leads()))
		}
		if r.Wiring.P <= 0.05 {
			counts[2]++
		}
		if r.Suggestions.Trust.BeatsChance() {
			counts[3]++
		}
	}
	t.Logf("of %d random lists, these have a finding in the species, its counterparts, the wiring and the suggestions: %v", lists, counts)
	return counts
}

// Where nothing is true, the false discovery rate is the share of lists with any finding. At 5%, more than
// 11 of 100 would come up once in 200 tries.
func TestRandomListsHaveFewFindings(t *testing.T) {
	Equal(t, "few", slices.Max(falseFindings(t, compare.Species("demo-a", "demo-b"), 100)) <= 11, true)
}

func TestRandomListsOfYeastHaveFewFindings(t *testing.T) {
	Data(t, "go/yeast.gaf.gz")
	c := compare.FromFiles(compare.Files{Network: "yeast2", Annotations: "yeast"}, compare.Files{Network: "human1", Annotations: "human"})
	c.Options.Scores = []string{"yeast2-human1"}
	Equal(t, "few", slices.Max(falseFindings(t, c, 100)) <= 11, true)
}

func TestWiringOnARing(t *testing.T) {
	const n, k = 60, 8
	var edges string
	for i := range n {
		edges += fmt.Sprintf("n%d n%d ", i, (i+1)%n)
	}
	genome := genomeOf(t, Net(edges))
	var arc, apart []string
	for i := range k {
		arc = append(arc, fmt.Sprint("n", i))
		apart = append(apart, fmt.Sprint("n", 3*i))
	}
	w := run(t, genome, arc).Wiring
	Equal(t, "an arc's edges", w.Edges, k-1)
	Near(t, "each of the n edges is drawn with its two ends", w.Expected, float64(k*(k-1))/(n-1), 0.1)
	Equal(t, "an arc's p", w.P, 0.001)
	Equal(t, "p without an edge", run(t, genome, apart).Wiring.P, 1.0)
}

func TestHubsAreHeldAgainstHubs(t *testing.T) {
	var edges string
	for i := range 12 {
		for j := range 12 {
			edges += fmt.Sprintf("hub%d hub%d hub%[1]d leaf%[1]d-%d ", i, j)
		}
	}
	r := run(t, genomeOf(t, Net(edges)), []string{"leaf9-1", "hub0", "hub1", "leaf0-1", "hub2", "hub3"})
	Equal(t, "any four hubs are a clique", r.Wiring.Expected >= 6 && r.Wiring.P > 0.05, true)
	Prints(t, "best connected", r.Symbols(r.BestConnected(5)), "[hub0 hub1 leaf0-1 hub2 hub3]")
}

func TestDatesAreToldFromNames(t *testing.T) {
	genome := genomeOf(t, Net("SEPT2 MARCH1 MARC1 DEC1 a b"))
	r := run(t, genome, []string{"2-Sep", "2021-03-01", "Dec-01", "44441", "sept2", "a", "b"})
	Prints(t, "statuses", []int{r.Count(geneset.Date), r.Count(geneset.Found)}, "[4 3]")
	for i, want := range []string{"perhaps SEPT2", "perhaps MARCH1 or MARC1", "perhaps DEC1", "perhaps SEPT2"} {
		Contains(t, r.Inputs[i].Note, want)
	}
}

func TestJoinedNames(t *testing.T) {
	const id, other = "ENSG00000000001", "ENSG00000000002"
	table := names.NewTable([]names.Gene{{Symbol: "ABC1", IDs: []string{id, "71", "Q12345"}}, {Symbol: "DE-F2", IDs: []string{other, "72"}}})
	genome := genomeOf(t, Net("ABC1 DE-F2").WithNameTable(table))
	for name, want := range map[string]string{
		id + ".8_ABC1": "found ABC1", "DE-F2-" + other: "found DE-F2", "ENSG00000000009_DE-F2": "found DE-F2", id + "_OLD": "found ABC1",
		"ABC1 (71)": "found ABC1", "old [" + id + "]": "found ABC1", "ABC1|71": "found ABC1", "72-DE-F2": "found DE-F2",
		"ABC1_Q99999": "found ABC1",
		id + "_DE-F2": "ambiguous", "ABC1/DE-F2": "ambiguous", "ABC1/2": "ambiguous",
		"none (71)": "unknown", "ABC1_72": "unknown", "ABC1-AS1": "unknown",
	} {
		r := run(t, genome, []string{name})
		got := string(r.Inputs[0].Status)
		for _, gene := range r.Genes {
			got += " " + gene.Symbol
		}
		Equal(t, name, got, want)
	}
}
