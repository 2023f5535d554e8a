package refine

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strconv"
	"sync/atomic"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

func someScores(g, h *network.Network, seed uint64) *sequence.Scores {
	rng := random.New(seed, "hits")
	var hits []sequence.Hit
	for range 2 * g.NumNodes() {
		hits = append(hits, sequence.Hit{Left: g.Name(rng.IntN(g.NumNodes())), Right: h.Name(rng.IntN(h.NumNodes())), Score: rng.Float64()})
	}
	return Must(sequence.New(hits))
}

func variant(g, h *network.Network, seed uint64) Method {
	m := Method{Objective: []Objective{S3, EC}[seed%2]}
	if seed%3 == 0 {
		m.Sequence = someScores(g, h, seed).Blend(float64(seed%4) / 4)
	}
	return m
}

// afresh computes the objective by package align's scores.
func afresh(m Method, g, h *network.Network, images []int32) float64 {
	var pairs []align.Pair
	for u, v := range images {
		pairs = append(pairs, align.Pair{Left: g.Name(u), Right: h.Name(int(v))})
	}
	s := Must(align.New(g, h, pairs)).Score()
	score := m.Sequence.Beta() * map[Objective]float64{S3: s.S3, EC: s.EC}[m.Objective]
	if m.Sequence.Scores() != nil {
		for _, hit := range m.Sequence.Scores().Hits() {
			if slices.Contains(pairs, align.Pair{Left: hit.Left, Right: hit.Right}) {
				score += (1 - m.Sequence.Beta()) * hit.Score / float64(len(pairs))
			}
		}
	}
	return score
}

func TestFindsTheOptimumOfSmallGraphs(t *testing.T) {
	for seed := range uint64(18) {
		g, h := Random(5, 0.6, seed), Random(7, 0.4, seed+40)
		m, best := variant(g, h, seed), 0.0
		var try func(images []int32)
		try = func(images []int32) {
			if len(images) == g.NumNodes() {
				best = max(best, afresh(m, g, h, images))
				return
			}
			for v := range int32(h.NumNodes()) {
				if !slices.Contains(images, v) {
					try(append(images, v))
				}
			}
		}
		try(nil)
		found := Must(Must(m.Prepare(t.Context(), align.NewProblem(g, h)))(t.Context(), seed))
		Near(t, fmt.Sprint("seed ", seed), afresh(m, g, h, found), best, 1e-6)
	}
}

func TestRunningScoreEqualsAFreshOne(t *testing.T) {
	for seed := range uint64(12) {
		g, h := Random(30, 0.15, seed), Random(31+int(seed), 0.15, seed+40)
		m := variant(g, h, seed)
		c := Must(newProblem(m, align.NewProblem(g, h))).newChain(random.Order(h.NumNodes(), seed)[:30], seed)
		c.weigh()
		c.ballot.setHeat(float32(c.unit))
		for step := range 300 {
			u := int32(step % 30)
			if v := c.choose(u); v != c.state.image[u] {
				c.relocate(u, v)
			}
			Near(t, "score", c.state.score(), afresh(m, g, h, c.state.image), 1e-6)
			fresh := c.problem.newChain(c.state.image, 0)
			Equal(t, "conserved edges by node", c.state.kept, fresh.state.kept)
			fresh.perEdge, fresh.perInduced, fresh.perHit = c.perEdge, c.perInduced, c.perHit
			for v := range int32(h.NumNodes()) {
				fresh.price(v)
				Equal(t, "price", c.ballot.tallies[v].base, fresh.ballot.tallies[v].base)
			}
		}
	}
}

func TestAColdVisitTakesTheBestMove(t *testing.T) {
	for seed := range uint64(20) {
		g, h := Random(20, 0.3, seed), Random(26, 0.3, seed+40)
		c := Must(newProblem(Method{Objective: S3}, align.NewProblem(g, h))).newChain(random.Order(26, seed)[:20], seed)
		c.weigh()
		value := func(u, v int32) (int, bool) {
			s := c.problem.newState(c.state.image)
			if v != s.image[u] {
				s.move(u, v)
			}
			return int(c.perEdge)*s.conserved - int(c.perInduced)*s.induced, s.kept[u] > 0 || s.kept[c.state.sites[v].owner] > 0
		}
		for u := range int32(20) {
			chosen, _ := value(u, c.choose(u))
			for v := range int32(26) {
				if other, conserves := value(u, v); conserves && other > chosen {
					t.Fatalf("seed %d, node %d: site %d is worth %d, the chosen one %d", seed, u, v, other, chosen)
				}
			}
		}
	}
}

func TestDrawsFollowBoltzmannWeights(t *testing.T) {
	const heat, draws = 1000, 20000
	b, rng := ballot{tallies: make([]tally, 300)}, random.New(1)
	b.setHeat(heat)
	var wins [2]float64
	for range draws {
		sites := random.Order(len(b.tallies), rng.Uint64())[:3]
		b.setTaken(sites[1], heat)
		b.setFree(sites[2], 0)
		// So large a span makes the tallies start over every few draws.
		b.open(sites[0], 0, heat, farthest/4, uint8(rng.Uint32()))
		b.raise(sites[1:], heat)
		if i := slices.Index(sites[1:], b.winner); i >= 0 {
			wins[i]++
		}
	}
	total := 2 + math.Exp(2) // the gains are 0, 0 and 2 temperatures
	Near(t, "the taken site's share", wins[0]/draws, 1/total, 0.01)
	Near(t, "the free site's share", wins[1]/draws, math.Exp(2)/total, 0.01)
}

func TestAHugeHubFitsTheTallies(t *testing.T) {
	const leaves = 300_000
	edges := make([][2]string, leaves)
	for i := range edges {
		edges[i] = [2]string{"0", strconv.Itoa(i + 1)}
	}
	star := network.FromEdges("star", edges...)
	images := greedy.All(leaves + 1)
	images[0], images[1] = 1, 0
	c := Must(newProblem(Method{Objective: EC}, align.NewProblem(star, star))).newChain(images, 1)
	c.weigh()
	for range 10 {
		Equal(t, "the hub's site", c.choose(0), int32(0))
	}
}

func TestAssignmentIsOptimal(t *testing.T) {
	for seed := range uint64(30) {
		rng, weights := random.New(seed), [4][6]float32{}
		for i := range 24 {
			weights[i/6][i%6] = float32(rng.IntN(8))
		}
		s := Must(newProblem(Method{}, align.NewProblem(Random(4, 1, 1), Random(6, 1, 1)))).newSearch(efforts[0], seed)
		var got, best float32
		for u, v := range s.assign(t.Context(), func(u int32, row []float32) { copy(row, weights[u][:]) }) {
			got += weights[u][v]
		}
		for i := range 6 * 6 * 6 * 6 {
			if v := []int{i % 6, i / 6 % 6, i / 36 % 6, i / 216}; len(slices.Compact(slices.Sorted(slices.Values(v)))) == 4 {
				best = max(best, weights[0][v[0]]+weights[1][v[1]]+weights[2][v[2]]+weights[3][v[3]])
			}
		}
		Equal(t, "weight", got, best)
	}
}

func TestAShortReachKeepsTheClearPairs(t *testing.T) {
	const n, sure = 60, 20
	for seed := range uint64(10) {
		s := Must(newProblem(Method{}, align.NewProblem(Random(n, 1, 1), Random(n, 1, 1)))).newSearch(efforts[0], seed)
		s.plan.reach = 5
		rows := 0
		images := s.assign(t.Context(), func(u int32, row []float32) {
			rows++
			for v := range row {
				row[v] = float32(v) / n // all want the same sites
			}
			if u < sure {
				row[u] = 100
			}
		})
		Equal(t, "clear pairs", images[:sure], greedy.All(sure))
		Equal(t, "sites", slices.Sorted(slices.Values(images)), greedy.All(n))
		Equal(t, "within reach", rows <= n*s.plan.reach, true)
	}
}

func TestProgressEndsWithTheWork(t *testing.T) {
	g := Random(40, 0.2, 1)
	for _, h := range []*network.Network{g, Random(90, 0.1, 2)} { // with the relaxation, and without
		pr := Must(newProblem(Method{}, align.NewProblem(g, h)))
		for seed := range uint64(2) { // the second search finds the relaxation done
			s := pr.newSearch(efforts[1], seed)
			var done atomic.Int64
			s.advance = func(passes int) { done.Add(int64(passes)) }
			Must(s.optimize(t.Context(), nil))
			Equal(t, "passes", int(done.Load()), s.plan.passes())
		}
	}
}

func TestAnInterruptionAtAnyStageGivesAnAlignment(t *testing.T) {
	g := Random(40, 0.2, 1)
	m, pair := Method{Effort: 1}, align.NewProblem(g, g)
	stops := []context.Context{CancelAt(t.Context(), "consensus", 1)}
	for pass := 1; pass < Must(newProblem(m, pair)).newPlan(efforts[0]).passes(); pass += 9 {
		stops = append(stops, CancelAt(t.Context(), "refined", pass))
	}
	for _, ctx := range stops {
		images, err := Must(m.Prepare(ctx, pair))(ctx, 1)
		Fails(t, err, "canceled")
		Equal(t, "sites", slices.Sorted(slices.Values(images)), greedy.All(g.NumNodes()))
	}
}

func TestScoresWithNoWeightChangeNothing(t *testing.T) {
	g, h := Random(40, 0.2, 1), Random(90, 0.1, 2)
	plain := Must(align.Run(t.Context(), Method{Effort: 1}, g, h, 1))
	blended := Must(align.Run(t.Context(), Method{Effort: 1, Sequence: someScores(g, h, 1).Blend(1)}, g, h, 1))
	Equal(t, "pairs", blended.Pairs(), plain.Pairs())
}

func TestRecoversAShuffledCopyOnAnyThreads(t *testing.T) {
	g := Random(90, 0.08, 1)
	h, truth := g.Shuffled(2)
	one, many := Must(align.Run(Threads(1), Method{Effort: 2}, g, h, 1)), Must(align.Run(Threads(4), Method{Effort: 2}, g, h, 1))
	Near(t, "node correctness", one.NodeCorrectness(truth), 1, 0.03)
	Equal(t, "pairs", many.Pairs(), one.Pairs())
}

func TestImprovesAStartAndSurvivesAnInterruption(t *testing.T) {
	g, h := Random(120, 0.05, 1), Random(60, 0.1, 2)
	start := Must(align.Run(t.Context(), graal.Method{Alpha: 0.8}, g, h, 1))
	m := Method{Effort: 2, Start: start}
	stopped, err := align.Run(CancelAt(t.Context(), "refined", 60), m, g, h, 1)
	Fails(t, err, "canceled")
	for _, a := range []*align.Alignment{stopped, Must(align.Run(t.Context(), m, g, h, 1))} {
		if a.Len() != 60 || a.Score().S3 <= start.Score().S3 {
			t.Errorf("got %+v from a start of %+v", a.Score(), start.Score())
		}
	}
	_, err = align.Run(t.Context(), m, h, g, 1)
	Fails(t, err, "other order")
	_, err = align.Run(t.Context(), Method{Effort: 6}, g, h, 1)
	Fails(t, err, "effort")
}

func Example() {
	square := network.FromEdges("square", [2]string{"a", "b"}, [2]string{"b", "c"}, [2]string{"c", "d"}, [2]string{"d", "a"})
	path := network.FromEdges("path", [2]string{"x", "y"}, [2]string{"y", "z"})
	a, _ := align.Run(context.Background(), Method{Effort: 1}, path, square, 1)
	fmt.Println("S3:", a.Score().S3)
	// Output: S3: 1
}
