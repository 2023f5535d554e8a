package randnet_test

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/internal/topology/geometry"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
)

func TestSizesAndSeeds(t *testing.T) {
	for _, g := range []*network.Network{Net("a b"), Random(7, 1, 1), Random(30, 0.8, 1), Random(200, 0.003, 1), Random(200, 0.05, 1)} {
		for _, model := range randnet.Models() {
			drawn := Must(model.Like(context.Background(), g, 1))
			Equal(t, "names", drawn.Names(), g.Names())
			Equal(t, "same seed", Must(model.Like(context.Background(), g, 1)).Digest(), drawn.Digest())
			if model != randnet.Sticky {
				Equal(t, string(model)+" edges", drawn.NumEdges(), g.NumEdges())
			}
			if g.NumNodes() > 100 && Must(model.Like(context.Background(), g, 2)).Digest() == drawn.Digest() {
				t.Errorf("%s ignores the seed", model)
			}
		}
	}
}

func moments(g *network.Network) (variance, clustering float64) {
	mean := 2 * float64(g.NumEdges()) / float64(g.NumNodes())
	for v := range g.NumNodes() {
		variance += (float64(g.Degree(v)) - mean) * (float64(g.Degree(v)) - mean) / float64(g.NumNodes())
	}
	totals := graphlet.Totals(Must(graphlet.Count(Threads(1), g)))
	return variance / mean, 3 * totals[2] / (3*totals[2] + totals[1])
}

func TestDefiningProperties(t *testing.T) {
	base := Random(2000, 0.004, 1)
	dispersion, clustering := moments(Must(randnet.ER.Like(context.Background(), base, 1)))
	Near(t, "ER's degrees are Poisson", dispersion, 1, 0.12)
	Near(t, "ER's clustering is its density", clustering, 0.004, 0.002)

	geo := Must(randnet.GEO3D.Like(context.Background(), base, 1))
	_, clustering = moments(geo)
	Near(t, "GEO-3D's clustering is 15/32, and a little more from the walls", clustering, 0.49, 0.03)

	if dispersion, clustering = moments(Must(randnet.GEOGD.Like(context.Background(), base, 1))); dispersion < 3 || clustering < 0.45 {
		t.Errorf("gene duplication gives dispersion %v and clustering %v; want dense families", dispersion, clustering)
	}

	rewired := Must(randnet.ERDD.Like(context.Background(), geo, 1))
	for v := range geo.NumNodes() {
		Equal(t, "ER-DD's degree", rewired.Degree(v), geo.Degree(v))
	}
	_, clustering = moments(rewired)
	Near(t, "ER-DD forgets the geometry", clustering, 0, 0.01)

	// With k edges for each new node, the share of degree d or more is k(k+1)/(d(d+1)).
	scaleFree, hubs := Must(randnet.SFBA.Like(context.Background(), base, 1)), 0.0
	for v := range 2000 {
		hubs += float64(min(1, scaleFree.Degree(v)/20)) / 2000
	}
	Near(t, "SF-BA's tail", hubs, 4*5/(20*21.0), 0.012)
}

func TestStickyEdgesFollowTheDegrees(t *testing.T) {
	g := Net("a b a c a d a e b c f g")
	const draws = 3000
	seen := map[[2]int]float64{}
	for seed := range uint64(draws) {
		for u, v := range Must(randnet.Sticky.Like(context.Background(), g, seed)).Edges() {
			seen[[2]int{u, v}]++
		}
	}
	for v := range g.NumNodes() {
		for u := range v {
			Near(t, "edge probability", seen[[2]int{u, v}]/draws, float64(g.Degree(u)*g.Degree(v))/12, 0.03)
		}
	}
}

func TestGeometricEdgesAreTheClosestPairs(t *testing.T) {
	points := geometry.Grow(150, random.New(1))
	var distances []float64
	for i := range points {
		for j := range i {
			distances = append(distances, points[i].SquaredDistance(points[j]))
		}
	}
	slices.Sort(distances)
	for i, e := range geometry.Closest(t.Context(), points, 900) {
		Equal(t, "distance", points[e[0]].SquaredDistance(points[e[1]]), distances[i])
	}
}

func BenchmarkLike(b *testing.B) {
	for _, n := range []int{2000, 20_000} {
		var builder network.Builder
		for i := range 5 * n {
			builder.AddEdge(fmt.Sprint(i%n), fmt.Sprint((i+1+i/n*7)%n))
		}
		g, _ := builder.Build("ring")
		for _, model := range randnet.Models() {
			b.Run(fmt.Sprint(model, "/", n), func(b *testing.B) {
				for b.Loop() {
					Must(model.Like(context.Background(), g, 1))
				}
			})
		}
	}
}

func Example() {
	g := network.FromEdges("path", [2]string{"a", "b"}, [2]string{"b", "c"}, [2]string{"c", "d"})
	drawn, _ := randnet.GEO3D.Like(context.Background(), g, 1)
	fmt.Println(drawn)
	// Output: geo-3d like path: 4 nodes, 3 edges
}
