package assignment

import (
	"fmt"
	"math/rand/v2"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func bruteForce(offers [][]Offer, taken uint) float64 {
	if len(offers) == 0 {
		return 0
	}
	best := bruteForce(offers[1:], taken)
	for _, o := range offers[0] {
		if taken&(1<<o.Column) == 0 {
			best = max(best, o.Weight+bruteForce(offers[1:], taken|1<<o.Column))
		}
	}
	return best
}

func TestHeaviestMatchesBruteForce(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for trial := range 1000 {
		offers, columns := make([][]Offer, 1+r.IntN(7)), 1+r.IntN(7)
		for row := range offers {
			for _, column := range r.Perm(columns)[:r.IntN(columns+1)] {
				offers[row] = append(offers[row], Offer{int32(column), []float64{r.Float64(), float64(1 + r.IntN(3))}[trial%2]})
			}
		}
		sum, taken := 0.0, map[int32]bool{}
		for row, column := range Must(Heaviest(t.Context(), offers, columns)) {
			for _, o := range offers[row] {
				if o.Column == column && !taken[column] {
					sum, taken[column] = sum+o.Weight, true
				}
			}
		}
		Near(t, fmt.Sprint(offers), sum, bruteForce(offers, 0), 1e-9)
	}
}
