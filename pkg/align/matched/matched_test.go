package matched

import (
	"context"
	"fmt"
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
