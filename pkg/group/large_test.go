//go:build !race

// These take minutes under the race detector, and run no goroutine that the small tests do not.

package group_test

import (
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/match/accuracy"
)

// The floors are SMETANA's figures, from the reference's README.
func TestNAPAbenchRenamed(t *testing.T) {
	Data(t, "benchmarks/napabench")
	floors := map[string]int{"pair-CG": 3800, "pair-DMC": 5535, "pair-DMR": 4957, "pair-STICKY": 5396, "five-CG": 7475, "five-DMC": 7298, "five-DMR": 7371}
	benchmarks := data.PaperStudy().Benchmarks
	Equal(t, "families", len(benchmarks), len(floors))
	for _, b := range benchmarks {
		r, a, err := b.Run(t.Context(), 1)
		Check(t, err)
		if a.CN < floors[b.Name]*105/100 || a.SPE < 0.98 || len(r.Groups[0].Members[0].Name) != 16 {
			t.Errorf("%s: %+v, and the first group is %v", b.Name, a, r.Groups[0])
		}
	}
}

// From DIAMOND's table, which spares the search.
func TestTheTwoYeasts(t *testing.T) {
	c := data.Compare("species:pombe", "species:yeast")
	c.Scores = Data(t, "../reference/pombe-yeast.m8.gz")
	found := Must(c.Counterparts(t.Context()))
	truth := accuracy.NewTruth(Must(data.Orthologs(t.Context(), "pombe-yeast", found.Left.Roster(), found.Right.Roster())))
	r, _, err := data.Collection{Species: []data.Species{c.Left, c.Right}, Scores: []string{c.Scores}}.Groups(t.Context())
	Check(t, err)
	if s := truth.Judge(r.Pairs("pombe", "yeast")); s.F1 < 0.82 || r.Wiring != 0 {
		t.Errorf("%+v, at a weight of %.2f", s, r.Wiring)
	}
}
