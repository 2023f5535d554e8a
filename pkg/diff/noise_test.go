package diff

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/network"
)

func TestTheTailHasItsClosedForms(t *testing.T) {
	uniform := noise{alpha: 1, beta: 1}
	Near(t, "each count is as likely", math.Exp(uniform.logP(observation{2, 9, false})), 0.3, 1e-12)
	binomial := noise{alpha: 9e6, beta: 1e6}
	Near(t, "one or none of five", math.Exp(binomial.logP(observation{1, 5, false})), 1e-5+5*0.9*1e-4, 1e-7)
	uniform.absent = 0.5
	Near(t, "an absent node", math.Exp(uniform.logP(observation{0, 9, true})), 0.55, 1e-12)
}

// experiment says whether a sample of a network sees an edge. Each call of the outer function starts another sample.
type experiment func(g *network.Network, rng *rand.Rand) func(u, v int) bool

func edgesSeen(share float64) experiment {
	return func(_ *network.Network, rng *rand.Rand) func(u, v int) bool {
		return func(_, _ int) bool { return rng.Float64() < share }
	}
}

func nodesSeen(g *network.Network, rng *rand.Rand) func(u, v int) bool {
	ranks := rng.Perm(g.NumNodes())
	return func(u, v int) bool { return max(ranks[u], ranks[v]) < g.NumNodes()*9/10 && rng.Float64() < 0.9 }
}

// unevenlySeen gives each node a sensitivity of its own.
func unevenlySeen(g *network.Network, rng *rand.Rand) func(u, v int) bool {
	sensitivity := make([]float64, g.NumNodes())
	for u := range sensitivity {
		sensitivity[u] = 0.6 + 0.4*rng.Float64()
	}
	return func(u, v int) bool { return rng.Float64() < sensitivity[u]*sensitivity[v] }
}

// sample also adds some false edges between random nodes.
func sample(g *network.Network, e experiment, falseEdges int, rng *rand.Rand) *network.Builder {
	var b network.Builder
	isSeen := e(g, rng)
	for u, v := range g.Edges() {
		if isSeen(u, v) {
			b.AddEdge(g.Name(u), g.Name(v))
		}
	}
	for range falseEdges {
		b.AddEdge(g.Name(rng.IntN(g.NumNodes())), g.Name(rng.IntN(g.NumNodes())))
	}
	return &b
}

func built(b *network.Builder) *network.Network {
	g, _ := b.Build("sample")
	return g
}

// withHubs has degrees as uneven as those of a network of proteins.
func withHubs(nodes int) *network.Network {
	rng := random.New(1, "hubs")
	var b network.Builder
	ends := []int{0}
	for u := 1; u < nodes; u++ {
		for range 1 + u%5 {
			v := ends[rng.IntN(len(ends))]
			b.AddEdge(fmt.Sprint(u), fmt.Sprint(v))
			ends = append(ends, u, v)
		}
	}
	return built(&b)
}

func checkTwoSamples(t *testing.T, g *network.Network) {
	for _, c := range []struct {
		name          string
		first, second experiment
		falseEdges    int
	}{
		{"90% of the edges", edgesSeen(0.9), edgesSeen(0.9), 0},
		{"half of them", edgesSeen(0.5), edgesSeen(0.5), 0},
		{"all against 30%", edgesSeen(1), edgesSeen(0.3), 0},
		{"90% of the nodes", nodesSeen, nodesSeen, 0},
		{"uneven sensitivity", unevenlySeen, unevenlySeen, 0},
		{"10% false edges", edgesSeen(0.9), edgesSeen(0.9), g.NumEdges() / 10},
	} {
		withFindings := 0
		for seed := range 20 {
			rng := random.New(1, c.name, seed)
			first, second := sample(g, c.first, c.falseEdges, rng), sample(g, c.second, c.falseEdges, rng)
			withFindings += min(1, len(Must(Networks(t.Context(), built(first), built(second))).Rewired()))
		}
		t.Logf("%s, %s: %d of 20 pairs have a finding", g.Label(), c.name, withFindings)
		Equal(t, c.name, withFindings <= 2, true)
	}
}

// checkFiveRewired gives five nodes of degree 12 to 15 as many other partners, and loses a tenth of all edges.
func checkFiveRewired(t *testing.T, g *network.Network) {
	for seed := range 10 {
		rng := random.New(1, "rewired", seed)
		rewired := slices.DeleteFunc(rng.Perm(g.NumNodes()), func(u int) bool { return g.Degree(u) < 12 || g.Degree(u) > 15 })[:5]
		second := sample(g, func(*network.Network, *rand.Rand) func(u, v int) bool {
			return func(u, v int) bool {
				return !slices.Contains(rewired, u) && !slices.Contains(rewired, v) && rng.Float64() < 0.9
			}
		}, 0, rng)
		var want, got []string
		for _, u := range rewired {
			want = append(want, g.Name(u))
			for range g.Degree(u) {
				second.AddEdge(g.Name(u), g.Name(rng.IntN(g.NumNodes())))
			}
		}
		r := Must(Networks(t.Context(), g, built(second)))
		for _, n := range r.Rewired()[:min(5, len(r.Rewired()))] {
			got = append(got, n.Name)
		}
		slices.Sort(want)
		slices.Sort(got)
		Equal(t, "the first five", got, want)
	}
}

func TestTwoSamplesOfOneNetworkHaveNoFindings(t *testing.T) { checkTwoSamples(t, withHubs(500)) }

func TestRewiredNodesComeFirst(t *testing.T) { checkFiveRewired(t, withHubs(500)) }

func TestSamplesAndRewiringOfYeast(t *testing.T) {
	g := PPI(t, "yeast2")
	checkTwoSamples(t, g)
	checkFiveRewired(t, g)
}

func TestANodeThatVanishesAloneIsAFinding(t *testing.T) {
	g := withHubs(500)
	hub := Must(g.Find(g.Hub()))
	others := slices.DeleteFunc(random.New(1).Perm(g.NumNodes()), func(u int) bool { return u == hub })
	Equal(t, "the first", Must(Networks(t.Context(), g, g.Subgraph(others))).Rewired()[0].Name, g.Hub())
}

func BenchmarkNetworks(b *testing.B) {
	for _, nodes := range []int{10_000, 100_000} {
		g := withHubs(nodes)
		h := built(sample(g, edgesSeen(0.9), 0, random.New(1)))
		b.Run(fmt.Sprint(g.NumEdges(), " edges"), func(b *testing.B) {
			for b.Loop() {
				Must(Networks(b.Context(), g, h))
			}
		})
	}
}

func TestRewiredNodesDoNotWidenTheNoise(t *testing.T) {
	counts := map[observation]int{{20, 20, false}: 12, {19, 20, false}: 27, {18, 20, false}: 29, {17, 20, false}: 19, {16, 20, false}: 9}
	half := observation{8, 20, false}
	counts[observation{0, 20, false}] = 5
	Equal(t, "about a binomial's p, which is 6e-8", fitNoise(counts).logP(half) < math.Log(1e-6), true)
}

func TestAPartnerIsKeptByAnEdgeInEitherDirection(t *testing.T) {
	r := Must(Networks(t.Context(), Edges("a>b b>a a>c"), Edges("b>a c>a")))
	Equal(t, "partners", r.Nodes[Must(r.Find("a"))].partners, Counts{Kept: 1, Lost: 1})
}
