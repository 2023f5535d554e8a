package isorank

import (
	"context"
	"fmt"
	"testing"

	"gonum.org/v1/gonum/mat"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// eigenvector returns the principal one of α·Kronecker + (1-α)·E·1ᵀ, summing to 1.
func eigenvector(g, h *network.Network, alpha float64, prior func(u, v int) float64) []float64 {
	n2 := h.NumNodes()
	n := g.NumNodes() * n2
	m := mat.NewDense(n, n, nil)
	m.Apply(func(i, j int, _ float64) float64 {
		value := (1 - alpha) * prior(i/n2, i%n2)
		if g.HasEdge(i/n2, j/n2) && h.HasEdge(i%n2, j%n2) {
			value += alpha / float64(g.Degree(j/n2)*h.Degree(j%n2))
		}
		return value
	}, m)
	var eigen mat.Eigen
	eigen.Factorize(m, mat.EigenRight)
	var vectors mat.CDense
	eigen.VectorsTo(&vectors)
	top, values := 0, eigen.Values(nil)
	for i, value := range values {
		if real(value) > real(values[top]) {
			top = i
		}
	}
	vector, sum := make([]float64, n), 0.0
	for i := range vector {
		sum += real(vectors.At(i, top))
	}
	for i := range vector {
		vector[i] = real(vectors.At(i, top)) / sum
	}
	return vector
}

func TestMatchesTheDenseEigenvector(t *testing.T) {
	g, h := Net("a b b c c a c d"), Random(35, 0.25, 3)
	scores := Must(sequence.New([]sequence.Hit{{Left: "a", Right: h.Name(33), Score: 0.6}, {Left: "d", Right: h.Name(2), Score: 0.2}}))
	uniform := func(int, int) float64 { return 1.0 / 140 }
	for _, c := range []struct {
		method Method
		alpha  float64
		prior  func(u, v int) float64
	}{
		{Method{Alpha: 0.8}, 0.8, uniform},
		{Method{Alpha: 1}, 1, uniform},
		{Method{Sequence: scores.Blend(0.6)}, 0.6, func(u, v int) float64 { return map[[2]int]float64{{0, 33}: 0.75, {3, 2}: 0.25}[[2]int{u, v}] }},
	} {
		r := Must(c.method.rank(t.Context(), align.NewProblem(g, h)))
		for i, want := range eigenvector(g, h, c.alpha, c.prior) {
			Near(t, c.method.String(), float64(*r.At(i/35, i%35))/140, want, 1e-5)
		}
	}
}

func TestThreadsChangeNothing(t *testing.T) {
	g, h := Random(70, 0.05, 1), Random(100, 0.05, 2)
	one, many := Must(align.Run(Threads(1), Method{Alpha: 0.8}, g, h, 1)), Must(align.Run(Threads(4), Method{Alpha: 0.8}, g, h, 1))
	Equal(t, "pairs", many.Pairs(), one.Pairs())
}

func TestRefusesTooManyPairs(t *testing.T) {
	var b network.Builder
	for v := range 13_000 {
		b.AddNode(fmt.Sprint(v))
	}
	g, _ := b.Build("large")
	_, err := align.Run(t.Context(), Method{}, g, g, 1)
	Fails(t, err, "limit of 160000000")
}

func BenchmarkYeastHuman(b *testing.B) {
	g, h := PPI(b, "yeast2"), PPI(b, "human1")
	for b.Loop() {
		b.ReportMetric(Must(align.Run(b.Context(), Method{Alpha: 0.8}, g, h, 1)).Score().EC, "EC")
	}
}

func Example() {
	g := network.FromEdges("g", [2]string{"hub", "a"}, [2]string{"hub", "b"})
	h := network.FromEdges("h", [2]string{"centre", "x"}, [2]string{"centre", "y"}, [2]string{"centre", "z"})
	a, _ := align.Run(context.Background(), Method{Alpha: 0.8}, g, h, 1)
	fmt.Println(a.Pairs()[2])
	// Output: {hub centre}
}
