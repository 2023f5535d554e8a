package diffuse_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/mat"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/geneset/internal/diffuse"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
)

// denseHeat is the manual's formula, on whole matrices.
func denseHeat(g *network.Network, list []int) *mat.VecDense {
	n := g.NumNodes()
	adjacent := mat.NewDense(n, n, nil)
	adjacent.Apply(func(u, v int, _ float64) float64 {
		if g.HasEdge(u, v) {
			return 1
		}
		return 0
	}, adjacent)
	var weights, step mat.Dense
	weights.Mul(adjacent, adjacent)
	weights.Apply(func(u, v int, shared float64) float64 {
		return adjacent.At(u, v) * (shared + 1) / math.Sqrt(float64(g.Degree(u)*g.Degree(v)))
	}, &weights)
	step.Apply(func(u, v int, weight float64) float64 {
		return weight / math.Sqrt(mat.Sum(weights.RowView(u))*mat.Sum(weights.RowView(v))) / 2
	}, &weights)
	term, heat := mat.NewVecDense(n, nil), mat.NewVecDense(n, nil)
	for _, u := range list {
		term.SetVec(u, 0.5)
	}
	for range 5 {
		heat.AddVec(heat, term)
		term.MulVec(&step, term)
	}
	return heat
}

func TestScoresAgreeWithDenseMatrices(t *testing.T) {
	g := Random(300, 0.05, 1)
	lists := [][]int{{0}, {1, 2}, {3, 4, 299}, {0, 5}, {6}, {7, 8}}
	scores := Must(Must(diffuse.New(t.Context(), g.Names(), g, nil)).Scores(t.Context(), lists...))
	for i, list := range lists {
		want := denseHeat(g, list)
		for u, got := range diffuse.Total(scores, i) {
			Near(t, g.Name(u), got, want.AtVec(u), 1e-6)
		}
	}
}

func TestAnotherSpeciesTiesGenesThatTheNetworkLacks(t *testing.T) {
	other := Net("A B B C")
	var found match.Result
	for _, c := range []struct {
		left, right string
		probability float64
	}{{"a", "A", 1}, {"b", "B", 0.5}, {"c", "C", 1}, {"faint", "B", 0.05}, {"paralog", "A", 1}} {
		found.Candidates = append(found.Candidates, match.Candidate{Pair: align.Pair{Left: c.left, Right: c.right}, Probability: c.probability})
	}
	genes := []string{"a", "b", "c", "faint", "paralog", "x"}
	model := Must(diffuse.New(t.Context(), genes, Net("a x"), []protein.Donor{{Network: other, Counterparts: &found}}))
	scores := diffuse.Total(Must(model.Scores(t.Context(), []int{0})), 0)
	Near(t, "b's score", scores[1], 0.3*0.5*denseHeat(other, []int{0}).AtVec(1), 1e-6)
	Equal(t, "c is two steps away", model.Best(scores, []int{0}, 10), []int{5, 4, 1})
	Prints(t, "ties of b and the paralog", model.Ties(1, []int{0}, []int{1, 4}), "[{[0] []} {[] [0]}]")
	Equal(t, "a faint counterpart", model.Knows(3), false)
}
