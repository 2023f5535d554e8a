package network_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/network"
)

func TestWhatBecomesOfAWeight(t *testing.T) {
	for text, want := range map[string]string{
		"a-b:0 b-c:-2":         "a-b:0 b-c:-2",
		"a-b b-c:3 c-d":        "a-b b-c:3 c-d",
		"a-b:2 b-a:5 a-b:3":    "a-b:5",
		"a-b:2 a-b:-7 a-b":     "a-b:-7",
		"a-b:-2 a-b:2 a-b:-2":  "a-b:2",
		"a-b:1 b-c:1":          "a-b b-c",
		"a-b:NaN b-c:Inf c-d":  "a-b b-c c-d",
		"a>b:2 b>a:5 a>b:3":    "a>b:3 b>a:5",
		"b>a b-c":              "b>a b>c c>b",
		"a-b:4 a>a:9 b>b b-c":  "a-b:4 b-c",
		"a-b:4 a>b:6 c-d d>a:": "a>b:6 b>a:4 d>a c>d d>c",
	} {
		Equal(t, text, EdgeText(Edges(text)), want)
	}
}

func TestAReversedArcIsNoRepeat(t *testing.T) {
	var b network.Builder
	for _, ends := range [][2]string{{"a", "b"}, {"b", "a"}, {"a", "b"}, {"c", "c"}} {
		b.Add(network.Edge{From: ends[0], To: ends[1], Directed: true})
	}
	g, dropped := b.Build("g")
	Equal(t, "dropped", dropped, network.Dropped{SelfLoops: 1, Repeats: 1})
	Prints(t, "network", g, "g: 3 nodes, 1 edges, directed")
}

func TestWeightsAndDirectionsChangeNoDigest(t *testing.T) {
	plain, rich := Edges("a-b b-c"), Edges("a>b:2 c>b:3 b>c:4")
	Equal(t, "digest", rich.Digest(), plain.Digest())
	Equal(t, "part of a cache key", cache.Digest(rich), cache.Digest(plain))
}

func TestDerivedNetworksKeepWeightsAndDirections(t *testing.T) {
	for seed := range uint64(10) {
		rng := random.New(seed)
		var b network.Builder
		want := map[[2]string]float64{}
		for range 80 {
			e := network.Edge{From: fmt.Sprint(rng.IntN(15)), To: fmt.Sprint(rng.IntN(15)), Weight: rng.Float64(), Weighted: true, Directed: true}
			b.Add(e)
			want[[2]string{e.From, e.To}] = math.Max(e.Weight, want[[2]string{e.From, e.To}])
		}
		g, _ := b.Build("g")
		part := g.Subgraph([]int{9, 2, 7, 4, 11, 0})
		shuffled, renamed := g.Shuffled(seed)
		for _, from := range g.Names() {
			for _, to := range g.Names() {
				weight := want[[2]string{from, to}]
				if from == to {
					weight = 0
				}
				Equal(t, "shuffled", weightOf(shuffled, renamed[from], renamed[to]), weight)
				if slices.Contains(part.Names(), from) && slices.Contains(part.Names(), to) {
					Equal(t, "subgraph", weightOf(part, from, to), weight)
				}
			}
		}
	}
}

func weightOf(g *network.Network, from, to string) float64 {
	u, _ := g.Index(from)
	v, _ := g.Index(to)
	e, _ := g.Edge(u, v)
	return e.Weight
}
