package scaling_test

import (
	"math"
	"testing"

	"github.com/graal-go/graal/internal/numeric/scaling"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
)

func TestPointsOfAPlaneKeepTheirDistances(t *testing.T) {
	rng := random.New(1)
	points := make([][2]float64, 20)
	for i := range points {
		points[i] = [2]float64{rng.Float64(), 3 * rng.Float64()}
	}
	apart := func(p, q [2]float64) float64 { return math.Hypot(p[0]-q[0], p[1]-q[1]) }
	plane := scaling.New(6, func(i, j int) float64 { return apart(points[i], points[j]) })
	place := func(p [2]float64) [2]float64 {
		return plane.Place(func(landmark int) float64 { return apart(p, points[landmark]) })
	}
	for _, p := range points {
		Near(t, "distance", apart(place(p), place(points[19])), apart(p, points[19]), 1e-9)
	}
	Near(t, "shares", plane.Shares[0]+plane.Shares[1], 1, 1e-9)
}
