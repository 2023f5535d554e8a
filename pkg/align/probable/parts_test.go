package probable

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

func problemOf(g, h *network.Network) *problem {
	return newProblem(align.NewProblem(g, h), nil, nil, 1)
}

// sumOfMatchings adds up the products over all partial matchings of the rows from the given one on.
func sumOfMatchings(weights [][]float64, row int, usedColumns uint, goneRow int) float64 {
	if row == len(weights) {
		return 1
	}
	sum := sumOfMatchings(weights, row+1, usedColumns, goneRow)
	for column, weight := range weights[row] {
		if row != goneRow && usedColumns&(1<<column) == 0 {
			sum += weight * sumOfMatchings(weights, row+1, usedColumns|1<<column, goneRow)
		}
	}
	return sum
}

func solved(weights [][]float64) (m neighbourMatching, logSum float64) {
	m.begin(len(weights), len(weights[0]))
	for column := range weights[0] {
		for row := range weights {
			if weights[row][column] > 0 {
				m.add(int32(row), int32(column), weights[row][column])
			}
		}
	}
	logSum = m.solve()
	return m, logSum
}

func TestTheSumOverNeighboursIsExactForStars(t *testing.T) {
	weights := [][]float64{{3, 40, 0, 0, 0}, {0, 0, 7, 0, 0}, {0, 0, 900, 0, 0}, {0, 0, 0, 0.2, 0}, {0, 0, 0, 0, 0}}
	m, logSum := solved(weights)
	whole := sumOfMatchings(weights, 0, 0, none)
	Near(t, "sum", logSum, math.Log(whole), 1e-9)
	for row := range weights {
		Near(t, "free row", m.free[row], sumOfMatchings(weights, 0, 0, row)/whole, 1e-9)
	}
	for column := 2; column < 5; column++ {
		Near(t, "vacancy", float64(m.vacancies[column].chance), sumOfMatchings(weights, 0, 1<<column, none)/whole, 1e-6)
	}
	Near(t, "without its user", float64(m.vacancies[2].without(2)), 1.0/8, 1e-6)
}

func TestTheSumOverNeighboursIsCloseForFullTables(t *testing.T) {
	for seed := range uint64(50) {
		rng := random.New(seed)
		weights := table[float64](2+rng.IntN(4), 2+rng.IntN(4))
		for _, row := range weights {
			for column := range row {
				row[column] = math.Exp(2 * rng.NormFloat64())
			}
		}
		_, logSum := solved(weights)
		Near(t, fmt.Sprint("seed ", seed), logSum/math.Log(sumOfMatchings(weights, 0, 0, none)), 1, 0.15)
	}
}

// directScore is a matching's log-odds, edge by edge.
func directScore(s *scorer, m matching) (total float64) {
	for u, v := range m.image {
		if v == none {
			continue
		}
		total += float64(s.ofG[u] + s.ofH[v])
		for _, b := range s.h.arcsOf(v) {
			if m.owner[b.to] != none {
				total += float64(s.lostH[b.kind]) / 2
			}
		}
		for _, a := range s.g.arcsOf(int32(u)) {
			if m.image[a.to] != none {
				total += float64(s.lostG[a.kind]) / 2
			}
			for _, b := range s.h.arcsOf(v) {
				if b.to == m.image[a.to] {
					total += float64(s.gain[a.kind][b.kind]+a.logRarity+b.logRarity) / 2
				}
			}
		}
	}
	return total
}

func chainOf(p *problem) *chain { return newChain(p, p.newGrowth(narrow, random.New(1))) }

func TestASwapChangesTheScoreByWhatItSays(t *testing.T) {
	g := Edges("a>b:1 b>c:5 c>a:2 c>d:9 d>c:8 d>e:3 e>f:2 f>a:7 b>e:4")
	c := chainOf(problemOf(g, Edges("p>q:2 q>r:6 r>p:1 r>s:9 s>t:3 t>s:1 t>u:2 u>p:7 q>t:4 u>v:3")))
	for range 500 {
		u, v := c.rng.Int32N(c.g.size()), c.rng.Int32N(c.h.size()+1)-1
		if v == c.image[u] {
			continue
		}
		before := c.clone()
		change, done := c.swap(u, v)
		Near(t, "change", float64(change), directScore(&c.scorer, c.matching)-directScore(&c.scorer, before), 1e-3)
		if c.rng.IntN(3) == 0 {
			c.undo(done)
			Equal(t, "undone", c.matching, before)
		}
	}
}

func eachMatching(m matching, u int32, visit func()) {
	if int(u) == len(m.image) {
		visit()
		return
	}
	eachMatching(m, u+1, visit)
	for v := range int32(len(m.owner)) {
		if m.owner[v] == none {
			m.join(u, v)
			eachMatching(m, u+1, visit)
			m.part(u, v)
		}
	}
}

func TestTheChainSamplesThePosterior(t *testing.T) {
	p := problemOf(Net("a b b c c d d e b d"), Net("p q q r r s s t t u q s"))
	c := chainOf(p)
	for u := range c.ofG {
		c.ofG[u] += 3 // so that most nodes are aligned, and the edges matter
	}
	exact, total := table[float64](5, 6), 0.0
	m := p.newMatching()
	eachMatching(m, 0, func() {
		weight := math.Exp(directScore(&c.scorer, m))
		total += weight
		for u, v := range m.image {
			if v != none {
				exact[u][v] += weight
			}
		}
	})
	const sweeps = 40_000
	for u := range c.moves {
		c.moves[u] = []int32{none, 0, 1, 2, 3, 4, 5}
	}
	sampled := table[float64](5, 6)
	for range sweeps {
		c.sweep(1)
		for u, v := range c.image {
			if v != none {
				sampled[u][v]++
			}
		}
	}
	for u := range exact {
		for v := range exact[u] {
			Near(t, fmt.Sprint("pair ", u, v), sampled[u][v]/sweeps, exact[u][v]/total, 0.015)
		}
	}
}

func TestTwinsAreTheNodesThatCanBeExchanged(t *testing.T) {
	networks := []*network.Network{Edges("h>a h>b c>h h>d:2 x>y y>x x>h y>h v>w v>h w>h")}
	for seed := range uint64(30) {
		networks = append(networks, Random(8, []float64{0.15, 0.85}[seed%2], seed))
	}
	for _, net := range networks {
		g := problemOf(net, net).g
		kind := func(u, w int32) int {
			at := slices.IndexFunc(g.arcsOf(u), func(a arc) bool { return a.to == w })
			if at < 0 {
				return none
			}
			return int(g.arcsOf(u)[at].kind)
		}
		for u := range g.size() {
			for w := range u {
				exchangeable := kind(u, w) == kind(w, u)
				for x := range g.size() {
					exchangeable = exchangeable && (x == u || x == w || kind(u, x) == kind(w, x))
				}
				Equal(t, EdgeText(net), g.twin[u] == g.twin[w], exchangeable)
			}
		}
	}
}

func TestBinsKeepEqualWeightsTogetherAndSignsApart(t *testing.T) {
	weights := slices.Concat([]float64{math.Inf(-1), -3}, slices.Repeat([]float64{1}, 60), slices.Repeat([]float64{2}, 30), []float64{9})
	Equal(t, "limits", binLimits(weights), []float64{math.Inf(-1), -math.SmallestNonzeroFloat64, 1, 2})
}

func TestSmoothingKeepsEachKindsShare(t *testing.T) {
	net := Edges("a>b:1 b>c:1 c>d:2 d>e:3 e>d:4 e>f:9 f>a:1")
	kinds := problemOf(net, net).g.kinds
	for _, kernel := range kinds.kernels {
		for kind, share := range spread(kinds.share, kernel) {
			Near(t, "share", share, kinds.share[kind], 1e-12)
		}
	}
}

func TestAChainAdoptsOnlyClearlyBetterRegions(t *testing.T) {
	// A random network, and apart from it a path that can be laid either way.
	net := Edges(EdgeText(Random(30, 0.2, 1)) + " p-q q-r r-s")
	p := problemOf(net, net)
	matchingOf := func(renamed map[string]string) matching {
		m := p.newMatching()
		for node, name := range net.Names() {
			partner, isRenamed := net.Index(renamed[name])
			if !isRenamed {
				partner = node
			}
			m.join(p.g.place[node], p.h.place[partner])
		}
		return m
	}
	flipped := map[string]string{"p": "s", "q": "r", "r": "q", "s": "p"}
	want := matchingOf(flipped)
	flipped["v1"], flipped["v2"] = "v2", "v1"
	c := chainOf(p)
	c.scorer = p.newScorer(matchingOf(flipped))
	c.adopt(matchingOf(nil))
	Equal(t, "mended, and still flipped", c.matching, want)
}
