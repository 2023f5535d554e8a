package matched

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

func Example() {
	ctx := context.Background()
	g, h := network.FromEdges("g", [2]string{"a", "b"}), network.FromEdges("h", [2]string{"x", "y"})
	scores, _ := sequence.New([]sequence.Hit{{Left: "a", Right: "y", Score: 250}})
	found, _ := match.Run(ctx, match.Species{Network: g}, match.Species{Network: h}, match.Options{Scores: scores})
	a, _ := align.Run(ctx, Method{Counterparts: found}, g, h, 1)
	filling, _ := a.Probability(1)
	fmt.Println(a.Pairs(), filling)
	// Output: [{a y} {b x}] 0
}

func heaviest(offers [][]offer, taken uint) float64 {
	if len(offers) == 0 {
		return 0
	}
	best := heaviest(offers[1:], taken)
	for _, o := range offers[0] {
		if taken&(1<<o.column) == 0 {
			best = max(best, o.weight+heaviest(offers[1:], taken|1<<o.column))
		}
	}
	return best
}

func TestAssignMatchesBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for trial := range 1000 {
		offers, columns := make([][]offer, 1+r.IntN(7)), 1+r.IntN(7)
		for row := range offers {
			for _, column := range r.Perm(columns)[:r.IntN(columns+1)] {
				offers[row] = append(offers[row], offer{int32(column), []float64{r.Float64(), float64(1 + r.IntN(3))}[trial%2]})
			}
		}
		sum, taken := 0.0, map[int32]bool{}
		for row, column := range Must(assign(t.Context(), offers, columns)) {
			for _, o := range offers[row] {
				if o.column == column && !taken[column] {
					sum, taken[column] = sum+o.weight, true
				}
			}
		}
		Near(t, fmt.Sprint(offers), sum, heaviest(offers, 0), 1e-9)
	}
}

func TestCandidatesComeFirstAndTopologyFills(t *testing.T) {
	g, h := Net("a b b c c d d e e f"), Net("w x x y y z")
	candidate := func(left, right string, p float64) match.Candidate {
		return match.Candidate{Pair: align.Pair{Left: left, Right: right}, Probability: p}
	}
	m := Method{&match.Result{Left: match.Side{Digest: g.Digest()}, Right: match.Side{Digest: h.Digest()}, Candidates: []match.Candidate{
		candidate("b", "x", 0.9), candidate("b", "w", 0.8), candidate("c", "x", 0.7), candidate("f", "y", 0.001), candidate("outside", "z", 0.9),
	}}}
	a := Must(align.Run(t.Context(), m, g, h, 1))
	Prints(t, "pairs", a.Pairs(), "[{b w} {c x} {d y} {e z}]")
	Equal(t, "probabilities", fmt.Sprintln(a.Probability(1))+fmt.Sprintln(a.Reversed().Probability(1))+fmt.Sprintln(a.Probability(3))+fmt.Sprintln(a.Probability(0)),
		"0.8 true\n0.7 true\n0 true\n0 false\n")
	_, err := align.Run(t.Context(), m, h, g, 1)
	Fails(t, err, "only the two networks", "model network")
}
