package significance

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"path/filepath"
	"testing"

	"github.com/graal-go/graal/internal/numeric/tail"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/randnet"
)

func TestTailMatchesExactFractions(t *testing.T) {
	choose := func(n, k int64) *big.Int { return new(big.Int).Binomial(n, k) }
	for _, c := range [][3]int64{{20, 30, 190}, {40, 35, 45}, {5, 0, 10}, {60, 25, 5000}} {
		draws, marked, all := c[0], c[1], c[2]
		sum := new(big.Int)
		for k := draws; k >= 0; k-- {
			sum.Add(sum, new(big.Int).Mul(choose(marked, k), choose(all-marked, draws-k)))
			want, _ := new(big.Rat).SetFrac(sum, choose(all, draws)).Float64()
			got := math.Exp(tail.Hypergeometric(float64(k), float64(draws), float64(marked), float64(all)))
			Near(t, fmt.Sprint(c, k), got, want, 1e-10*want)
		}
	}
}

func TestReferenceTails(t *testing.T) {
	for k, want := range map[float64]float64{17: -0.362066248, 40: -6.492504131, 628: -743.938243, 1890: -3172.635078, 6740: -15739.7741} {
		Near(t, fmt.Sprint(k), tail.Hypergeometric(k, 16127, 41456, 9141*9140/2)/math.Ln10, want, 1e-8*max(1, -want))
	}
}

func TestVPBound(t *testing.T) {
	for _, c := range [][4]float64{
		{11.72, 8.8, 0.39, 0.007928}, {math.Sqrt(8.0 / 3), 0, 1, 1.0 / 6}, {1.5, 0, 1, 7.0 / 27}, {0.5, 0, 1, 1},
		{-9, 0, 1, 1}, {1, 1, 0, 1}, {2, 1, 0, 0},
	} {
		Near(t, fmt.Sprint(c), VPBound(c[0], c[1], c[2]), c[3], 1e-6)
	}
	Equal(t, "equal samples", Summarize(0.1, []float64{0.1, 0.1, 0.1}), Summary{0.1, 3, 0.1, 0, 1, 1})
}

func TestSamplesIgnoreThreadsAndSurviveAnInterruption(t *testing.T) {
	g, h, m := Random(40, 0.1, 1), Random(60, 0.1, 2), graal.Method{Alpha: 0.8}
	want := Must(Sample(Threads(1), m, randnet.GEO3D, g, h, 40, 1))
	ctx := job.With(t.Context(), job.Settings{Threads: 3, Cache: t.TempDir()})
	_, err := Sample(CancelAt(ctx, "samples", 5), m, randnet.GEO3D, g, h, 40, 1)
	Fails(t, err, "canceled")
	if kept := len(Must(filepath.Glob(job.From(ctx).Cache + "/results/null/*/*"))); kept < 5 || kept == 40 {
		t.Errorf("%d samples were kept", kept)
	}
	Equal(t, "resumed", Must(Sample(ctx, m, randnet.GEO3D, g, h, 40, 1)), want)
}

func TestFitFindsTheModelThatMadeANetwork(t *testing.T) {
	models := []randnet.Model{randnet.ER, randnet.SFBA, randnet.GEO3D}
	for _, made := range models {
		g := Must(made.Like(context.Background(), Random(300, 0.03, 1), 9))
		for _, other := range models {
			if other != made && Must(Fit(t.Context(), other, g, 2, 1)) <= Must(Fit(t.Context(), made, g, 2, 1)) {
				t.Errorf("%s fits a network of %s better", other, made)
			}
		}
	}
}

func Example() {
	s := Summarize(0.12, []float64{0.08, 0.09, 0.10})
	fmt.Printf("bound %.3f, empirical p %.2f\n", s.VPBound, s.EmpiricalP)
	// Output: bound 0.049, empirical p 0.25
}
