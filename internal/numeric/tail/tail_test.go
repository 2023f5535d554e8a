package tail

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat/distuv"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestPoissonIsTheSumOfItsTerms(t *testing.T) {
	for _, mean := range []float64{0.001, 0.7, 5, 300} {
		for _, k := range []float64{0, 1, 4, 5, 6, 290, 2000} {
			var terms []float64
			for i := k; i < k+1000; i++ {
				terms = append(terms, distuv.Poisson{Lambda: mean}.LogProb(i))
			}
			want := floats.LogSumExp(terms)
			Near(t, fmt.Sprint(k, " of ", mean), Poisson(k, mean), want, 1e-9*max(1, math.Abs(want)))
		}
	}
}
