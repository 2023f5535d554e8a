package match_test

import (
	"context"
	"fmt"
	"math"
	"slices"
	"sync"
	"testing"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

func Example() {
	ctx := context.Background()
	found, _ := match.Run(ctx, species("synth-a1"), species("synth-a2"), match.Options{})
	answers, _ := found.Find(ctx, "gen001")
	best := answers[0].Candidates[0]
	fmt.Println(best.Left, best.Right, best.Probability > 0.5)
	// Output: GEN001 GEN001 true
}

func species(name string) match.Species {
	ctx := context.Background()
	return match.Species{Network: Must(data.Network(ctx, name)), Proteome: Must(data.Proteome(ctx, name, nil))}
}

var (
	left, right = species("synth-a1"), species("synth-large")
	synthetic   = sync.OnceValue(func() *match.Result { return Must(match.Run(Threads(3), left, right, match.Options{})) })
)

func truthOf(t *testing.T, r *match.Result, file string) accuracy.Truth {
	return accuracy.NewTruth(Must(data.Orthologs(t.Context(), file, r.Left.Roster(), r.Right.Roster())))
}

func f1(truth accuracy.Truth, r *match.Result, m accuracy.Measure) float64 {
	return truth.Judge(accuracy.AtLeast(r.Candidates, m, 0.5)).F1
}

func scrambled(g *network.Network) *network.Network {
	order := random.Order(g.NumNodes(), 1, "test")
	var edges [][2]string
	for u, v := range g.Edges() {
		edges = append(edges, [2]string{g.Name(int(order[u])), g.Name(int(order[v]))})
	}
	return network.FromEdges(g.Label(), edges...).WithNameTable(g.NameTable())
}

func TestShufflingANetworksNamesTakesItsGainAway(t *testing.T) {
	truth := truthOf(t, synthetic(), "synth-orthologs")
	if gain := truth.NetworkGain(synthetic().Candidates, 1); gain.Low <= 0 {
		t.Errorf("the true networks win %d and lose %d", len(gain.Won), len(gain.Lost))
	}
	if ours, reciprocal := f1(truth, synthetic(), accuracy.ByProbability), f1(truth, synthetic(), accuracy.Reciprocal); ours < reciprocal+0.05 {
		t.Errorf("F1 is %.3f, and %.3f for reciprocal best hits", ours, reciprocal)
	}
	r := Must(match.Run(t.Context(), left, match.Species{Network: scrambled(right.Network), Proteome: right.Proteome}, match.Options{}))
	if gain := truth.NetworkGain(r.Candidates, 1); len(gain.Won)-len(gain.Lost) > 1 {
		t.Errorf("shuffled networks win %d and lose %d", len(gain.Won), len(gain.Lost))
	}
}

func TestThreadsAndNamesAreNoEvidence(t *testing.T) {
	// A prefix keeps the names' order, but no name is in both species any more.
	var edges [][2]string
	for u, v := range right.Network.Edges() {
		edges = append(edges, [2]string{"x" + right.Network.Name(u), "x" + right.Network.Name(v)})
	}
	var proteins []sequence.Protein
	for i := range right.Proteome.Len() {
		proteins = append(proteins, sequence.Protein{Name: "x" + right.Proteome.Protein(i).Name, Residues: right.Proteome.Protein(i).Residues})
	}
	renamed := match.Species{Network: network.FromEdges("x", edges...), Proteome: Must(sequence.NewProteome("x", proteins))}
	r := Must(match.Run(Threads(1), left, renamed, match.Options{}))
	if !slices.EqualFunc(r.Candidates, synthetic().Candidates, func(a, b match.Candidate) bool {
		return a.Left == b.Left && a.Right == "x"+b.Right && a.Probability == b.Probability
	}) {
		t.Error("the candidates differ")
	}
}

func TestEvidence(t *testing.T) {
	r, outside, suggested := synthetic(), 0, 0
	for i, c := range r.Candidates {
		if i > 0 && c.Left == r.Candidates[i-1].Left && c.Probability > r.Candidates[i-1].Probability {
			t.Fatalf("%v is out of order", c.Pair)
		}
		if !r.Left.Protein(c.Left).InNetwork || !r.Right.Protein(c.Right).InNetwork {
			outside++
			Equal(t, "outside the networks", []any{c.Probability, c.Support, c.Conserved}, []any{c.WithoutNetwork, 0.0, 0})
		}
		if c.Suggested {
			suggested++
		}
		for _, p := range c.Supporters {
			if !interact(left.Network, c.Left, p.Left) || !interact(right.Network, c.Right, p.Right) {
				t.Fatalf("%v does not interact with %v", p, c.Pair)
			}
		}
	}
	if outside == 0 || suggested == 0 {
		t.Errorf("%d candidates are outside the networks, and %d were suggested", outside, suggested)
	}
}

func interact(g *network.Network, a, b string) bool {
	u, _ := g.Index(a)
	v, _ := g.Index(b)
	return g.HasEdge(u, v)
}

func TestATablesScaleChangesNothing(t *testing.T) {
	run := func(factor float64) *match.Result {
		hits := Must(synthetic().Scores()).Hits()
		for i := range hits {
			hits[i].Score *= factor
		}
		return Must(match.Run(t.Context(), left, right, match.Options{Scores: Must(sequence.New(hits))}))
	}
	small, large := run(1.0/1024), run(4096)
	if !slices.EqualFunc(small.Candidates, large.Candidates, func(a, b match.Candidate) bool {
		return a.Pair == b.Pair && math.Abs(a.Probability-b.Probability) < 1e-9 && math.Abs(b.Score/a.Score/(1<<22)-1) < 1e-9 && math.IsNaN(a.Identity)
	}) {
		t.Error("the candidates differ")
	}
	truth := truthOf(t, large, "synth-orthologs")
	if ours, reciprocal := f1(truth, large, accuracy.ByProbability), f1(truth, large, accuracy.Reciprocal); ours <= reciprocal {
		t.Errorf("F1 is %.3f, and %.3f for reciprocal best hits", ours, reciprocal)
	}
}

func TestJoiningSequencesAndAskingByName(t *testing.T) {
	const one, two = "MKTAYIAKQRQISFVKSHFSRQLEERLGLIEVQ", "MWDHCNPGGEYTTLLPHAWCNMDEFWYGHKPCC"
	table := names.NewTable([]names.Gene{
		{Symbol: "ONE", IDs: []string{"1", "L1"}, Synonyms: []string{"OLD", "BOTH"}, Description: "the first"},
		{Symbol: "NONE", IDs: []string{"2"}, Synonyms: []string{"BOTH"}}, {Symbol: "TWO", IDs: []string{"3", "L3"}},
	})
	mine := match.Species{Network: Net("1 2").WithLabel("mine").WithNameTable(table),
		Proteome: Must(sequence.NewProteome("a.fa", []sequence.Protein{{Name: "L1", Residues: one}, {Name: "L3", Residues: two}}))}
	theirs := match.Species{Network: Net("ALPHA Z").WithLabel("theirs"), Proteome: Must(sequence.NewProteome("b.fa", []sequence.Protein{
		{Name: "sp|P12345|A_X", Description: "A kinase OS=X GN=ALPHA", Residues: one}, {Name: "sp|P54321|B_X", Description: "GN=Two", Residues: two},
	}))}
	r := Must(match.Run(t.Context(), mine, theirs, match.Options{}))
	Prints(t, "pairs", accuracy.AtLeast(r.Candidates, accuracy.ByProbability, 0.5), "[{1 ALPHA} {TWO Two}]")
	Equal(t, "descriptions", r.Left.Protein("1").Description+", "+r.Right.Protein("ALPHA").Description, "the first, A kinase")
	for _, name := range []string{"1", "one", "l1", "OLD", "4932.L1", "alpha", "P12345"} {
		Equal(t, name, Must(r.For(name))[0].Candidates[0].Pair, align.Pair{Left: "1", Right: "ALPHA"})
	}
	Equal(t, "answers for a name of both species", len(Must(r.For("two"))), 2)
	Contains(t, r.Verdict(Must(r.For("alpha"))[0]), "ALPHA of theirs has one likely counterpart in mine: ONE")
	Contains(t, r.Verdict(Must(r.For("none"))[0]), "NONE of mine has no candidate")
	_, err := r.For("both")
	Fails(t, err, "several proteins", "mine:ONE, mine:NONE")
	_, err = r.For("alpah")
	Fails(t, err, "no protein of mine or theirs", "ALPHA")

	mine.Network = Net("1 2")
	_, err = match.Run(t.Context(), mine, theirs, match.Options{})
	Fails(t, err, "a.fa: no sequence joins a node", `"L1"`, "Files.Names")
	_, err = match.Run(t.Context(), match.Species{Network: mine.Network}, theirs, match.Options{})
	Fails(t, err, "topology alone finds no orthologs")
	_, err = match.Run(t.Context(), mine, theirs, match.Options{FittedOn: "mice"})
	Fails(t, err, `"mice"`)
}

// The two yeasts, from DIAMOND's table, which spares the search. The model has not seen their orthologs.
func TestTheTwoYeasts(t *testing.T) {
	c := data.Compare("species:pombe", "species:yeast")
	c.Scores, c.FittedOn = Data(t, "../reference/pombe-yeast.m8.gz"), "yeast-human"
	r := Must(c.Counterparts(t.Context()))
	truth := truthOf(t, r, "pombe-yeast")
	if ours, reciprocal := f1(truth, r, accuracy.ByProbability), f1(truth, r, accuracy.Reciprocal); ours < 0.82 || ours < reciprocal+0.08 {
		t.Errorf("F1 is %.3f, and %.3f for reciprocal best hits", ours, reciprocal)
	}
}

func TestAVerdictSaysWhyThereIsNoCandidate(t *testing.T) {
	sequenced, bare := match.Protein{Name: "a", HasSequence: true}, match.Protein{Name: "b"}
	r := &match.Result{}
	r.Left = match.Side{Label: "mine", Proteins: []match.Protein{sequenced, bare}}
	r.Right = match.Side{Label: "theirs", Proteins: []match.Protein{bare}}
	Contains(t, r.Verdict(match.Answer{Protein: sequenced}), "since no sequence of theirs resembles it.")
	Contains(t, r.Verdict(match.Answer{Protein: bare}), "since it has no sequence.")
	Contains(t, r.Verdict(match.Answer{Protein: bare, Right: true}), "since the table of scores has no row for it.")
}
