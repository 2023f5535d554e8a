package sequence_test

import (
	"fmt"
	"math"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/sequence"
)

func TestRefusals(t *testing.T) {
	for _, score := range []float64{-1, math.NaN(), math.Inf(1)} {
		_, err := sequence.New([]sequence.Hit{{Left: "a", Right: "x", Score: score}})
		Fails(t, err, "finite")
	}
	scores := Must(sequence.New([]sequence.Hit{{Left: "a", Right: "x", Score: 1}}))
	_, _, err := scores.Links(Net("x y"), Net("a b"))
	Fails(t, err, "no sequence score")
	Fails(t, scores.Blend(1.5).Validate(), "beta")
}

func Example() {
	scores, _ := sequence.New([]sequence.Hit{
		{Left: "a", Right: "x", Score: 50}, {Left: "a", Right: "x", Score: 200}, {Left: "b", Right: "x", Score: 100},
	})
	fmt.Println(scores.Hits(), scores.Divisor())
	// Output: [{a x 1} {b x 0.5}] 200
}
