package geneset_test

import (
	"fmt"
	"math"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// twentyGenes has the term GO:1 on g0 to g4, of which g4 is only inferred. The others have GO:2, GO:3 or GO:4.
// The genes g18 and g19 are outside the network, and share a symbol.
func twentyGenes(t *testing.T, o rank.Options) *geneset.Genome {
	const root = "GO:0003674"
	definitions := []ontology.Definition{{ID: root, Namespace: "molecular_function"}}
	for i := 1; i <= 4; i++ {
		definitions = append(definitions, ontology.Definition{ID: fmt.Sprint("GO:", i), Namespace: "molecular_function", Parents: []string{root}})
	}
	terms, _, err := ontology.New("", definitions)
	Check(t, err)
	b := ontology.NewBuilder(terms)
	var edges network.Builder
	for i := range 20 {
		row := ontology.Row{Database: "SGD", ID: fmt.Sprint("g", i), Symbol: fmt.Sprint("g", i), Term: fmt.Sprint("GO:", 1+i/5), Evidence: "IDA"}
		if i == 4 {
			row.Evidence = "IEA"
		}
		if i >= 18 {
			row.Symbol = "twin"
		} else {
			edges.AddEdge(row.ID, "g0")
		}
		b.Add(row)
	}
	g, _ := edges.Build("g")
	atlas := &protein.Atlas{Networks: [2]*network.Network{g}, Annotations: [2]*ontology.Annotations{b.Build("terms", "")}, Options: o}
	return Must(geneset.NewGenome(t.Context(), atlas))
}

func geneNames(n int) (list names.List) {
	for i := range n {
		list.Names = append(list.Names, fmt.Sprint("g", i))
	}
	return list
}

func TestEnrichmentAgainstClosedForms(t *testing.T) {
	for why, c := range map[string]struct {
		background   names.List
		experimental bool
		counts       []int
		// P is the chance of drawing three of the term's genes, and the FDR is that times the number of terms.
		p, terms float64
	}{
		"the whole species":     {counts: []int{3, 3, 5, 20}, p: 10.0 / 1140, terms: 4},
		"a background":          {background: geneNames(10), counts: []int{3, 3, 5, 10}, p: 10.0 / 120, terms: 2},
		"experimental evidence": {experimental: true, counts: []int{3, 3, 4, 19}, p: 4.0 / 969, terms: 4},
	} {
		genome := twentyGenes(t, rank.Options{Experimental: c.experimental})
		got := Must(genome.Run(t.Context(), geneNames(3), geneset.Options{Background: c.background})).Terms[0].Terms[0]
		Equal(t, why, []int{got.InSet, got.SetSize, got.InBackground, got.BackgroundSize}, c.counts)
		Near(t, why+": p", got.P, c.p, 1e-9)
		Near(t, why+": FDR", got.FDR, c.p*c.terms, 1e-9)
		Near(t, why+": its logarithm", got.Log10FDR, math.Log10(c.p*c.terms), 1e-9)
		Near(t, why+": fold", got.Fold(), float64(c.counts[3])/float64(c.counts[2]), 1e-9)
		Equal(t, why+": enriched", got.Group != "", c.p*c.terms <= geneset.Level)
	}
}

func TestAListsGenesJoinTheBackground(t *testing.T) {
	background := names.List{Names: []string{"g4", "g5", "g6", "none"}}
	r := Must(twentyGenes(t, rank.Options{}).Run(t.Context(), geneNames(2), geneset.Options{Background: background}))
	got := r.Terms[0].Terms[0]
	Equal(t, "sizes", []int{r.Background, got.InBackground, got.BackgroundSize}, []int{5, 3, 5})
}

func TestEachNameOfAListGetsItsStatus(t *testing.T) {
	r := run(t, twentyGenes(t, rank.Options{}), []string{"G1", "g1", "twin", "g19", "none"})
	var got []geneset.Status
	for _, in := range r.Inputs {
		got = append(got, in.Status)
	}
	Equal(t, "statuses", got, []geneset.Status{geneset.Found, geneset.Repeat, geneset.Ambiguous, geneset.Found, geneset.Unknown})
	Contains(t, r.Inputs[2].Note, "g18 (twin), g19 (twin)")
}
