package accuracy_test

import (
	"fmt"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
)

func pair(left, right string) align.Pair { return align.Pair{Left: left, Right: right} }

var (
	truth      = accuracy.NewTruth([]align.Pair{pair("a", "A"), pair("b", "B"), pair("c", "C"), pair("d", "D")})
	candidates = []match.Candidate{
		{Pair: pair("a", "A"), Probability: 0.9, WithoutNetwork: 0.9, Score: 90, Reciprocal: true},
		{Pair: pair("b", "B"), Probability: 0.62, WithoutNetwork: 0.3, Score: 30, Suggested: true},
		{Pair: pair("b", "X"), Probability: 0.01, WithoutNetwork: 0.2, Score: 20},
		{Pair: pair("c", "X"), Probability: 0.68, WithoutNetwork: 0.1, Score: 40},
		{Pair: pair("c", "C"), Probability: 0.2, WithoutNetwork: 0.2, Score: 35},
	}
)

func Example() {
	fmt.Printf("%.3f\n", truth.Judge(accuracy.AtLeast(candidates, accuracy.ByProbability, 0.5)).F1)
	// Output: 0.571
}

func TestByHand(t *testing.T) {
	Prints(t, "best hits", accuracy.First(candidates, accuracy.ByScore), "[{a A} {b X} {c X}]")
	Equal(t, "reciprocal", truth.Judge(accuracy.AtLeast(candidates, accuracy.Reciprocal, 1)), accuracy.Score{Pairs: 1, Correct: 1, Precision: 1, Recall: 0.25, F1: 0.4})
	curve := truth.Curve(candidates, accuracy.ByProbability)
	Prints(t, "the curve's second and fourth point", []float64{curve[1].Precision, curve[3].Precision, curve[3].Recall}, "[0.5 0.75 0.75]")
	bins, gap := truth.Reliability(candidates)
	Prints(t, "bins", []any{len(bins), bins[1].Pairs, bins[1].True}, "[3 2 0.5]")
	Near(t, "calibration error", gap, (0.8+0.3+0.1)/4, 1e-12)
	gain := truth.NetworkGain(candidates, 1)
	Prints(t, "won and lost", []any{len(gain.Won), gain.Won[0].Pair, len(gain.Lost), gain.Lost[0].Pair}, "[1 {b B} 1 {c C}]")
}

func TestTheGainsIntervalIsOf95Percent(t *testing.T) {
	var all []match.Candidate
	var orthologs []align.Pair
	for i := range 400 {
		p := pair(fmt.Sprint(i), "x")
		all, orthologs = append(all, match.Candidate{Pair: p, Probability: 1, WithoutNetwork: 1, Suggested: i%2 == 0}), append(orthologs, p)
	}
	gain := accuracy.NewTruth(orthologs).NetworkGain(all, 1) // binomial, with a mean of 200 and a deviation of 10
	Near(t, "low", float64(gain.Low), 180.4, 2.5)
	Near(t, "high", float64(gain.High), 219.6, 2.5)
}
