package refine

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/dense"
	"github.com/graal-go/graal/internal/random"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/network"
)

// plan is an effort. Work is in passes: about one visit to every node.
type plan struct {
	starts, generations, finalPasses, relaxSteps int
}

var plans = [...]plan{{2, 0, 40, 60}, {8, 4, 100, 200}, {24, 16, 250, 600}, {72, 48, 700, 1000}, {200, 150, 1800, 2000}}

const (
	startPasses = 20
	graftPasses = 17
	// width is how many chains the later stages run. It is fixed, so that the result
	// does not depend on the threads.
	width  = 2
	donors = 8
	// Beyond this many steps a pass, the plan shrinks to keep the time in bounds.
	largePass = 3e7
)

// Temperatures, in units of one edge. Losing an edge is all but ruled out when frozen,
// and at warm the periphery melts while the dense parts hold.
const (
	frozen = 0.08
	cool   = 0.22
	warm   = 0.8
)

// result is a finished chain's best alignment.
type result struct {
	images []int32
	score  float64
}

type search struct {
	*problem
	plan
	seed    uint64
	rng     *rand.Rand
	order   []int32
	pass    float64
	hot     float64
	advance func(int)

	mu   sync.Mutex
	best result // the first of the highest so far, for an interrupted run
}

// endDegree is the mean degree at the end of an edge.
func endDegree(g *network.Network) float64 {
	squares := 0
	for v := range g.NumNodes() {
		squares += g.Degree(v) * g.Degree(v)
	}
	return float64(squares) / float64(max(1, 2*g.NumEdges()))
}

func (p *problem) newSearch(pl plan, seed uint64) *search {
	s := &search{problem: p, plan: pl, seed: seed, rng: random.New(seed, "search"), order: random.Order(p.Small.NumNodes(), seed, "visits")}
	small, large := endDegree(p.Small), endDegree(p.Large)
	s.pass = float64(100*p.Small.NumNodes()) + float64(4*p.Small.NumEdges())*(small+large)
	for _, row := range p.links {
		s.pass += float64(3 * len(row))
	}
	// Hot enough to melt the densest parts that both networks have.
	s.hot = max(1, math.Sqrt(min(small, large))/2)
	if p.objective == EC {
		s.hot *= 2 // nothing pushes back on crowding into hubs, so they hold harder
	}
	if share := largePass / s.pass; share < 1 {
		s.starts = max(width, int(share*float64(s.starts)))
		s.generations = int(share * float64(s.generations))
		s.finalPasses = max(startPasses, int(share*float64(s.finalPasses)))
		s.pass = min(s.pass, 8*largePass)
	}
	return s
}

func (s *search) run(ctx context.Context, start []int32, relaxed func() (*dense.Matrix, error)) ([]int32, error) {
	s.advance = work.Track(ctx, "refined", startPasses*s.starts+width*(graftPasses*s.generations+s.finalPasses))
	ctx = work.Quiet(ctx)
	if start != nil {
		s.best = result{start, s.newState(start).score()}
	}
	pool := s.stage(ctx, "start", s.starts, func(c int) ([]int32, schedule) {
		if c == 0 && start != nil {
			return start, schedule{warm, cool, startPasses}
		}
		return random.Order(s.Large.NumNodes(), s.seed, "start", c)[:s.Small.NumNodes()], schedule{s.hot, cool, startPasses}
	})
	if soft, err := relaxed(); soft != nil && err == nil {
		pool = append(pool, s.stage(ctx, "relaxed", width, func(int) ([]int32, schedule) {
			return s.round(ctx, soft), schedule{warm, frozen, 2 * startPasses}
		})...)
	} else if err != nil && ctx.Err() == nil {
		return nil, err
	}
	pool = ranked(pool)
	for generation := 0; generation < s.generations && ctx.Err() == nil; generation++ {
		var children [width][]int32
		for c := range children {
			children[c] = s.graft(pool[0].images, pool[1+s.rng.IntN(len(pool)-1)].images)
		}
		tried := s.stage(ctx, generation, width, func(c int) ([]int32, schedule) { return children[c], schedule{warm, cool, graftPasses} })
		pool[0] = ranked(append(pool[:1:1], tried...))[0]
	}
	final := s.stage(ctx, "final", width, func(int) ([]int32, schedule) { return pool[0].images, schedule{warm, frozen, s.finalPasses} })
	if ctx.Err() != nil {
		return s.best.images, ctx.Err()
	}
	best := ranked(append(pool[:1], final...))[0]
	if consensus := s.consensus(ctx, best.images); consensus.score >= best.score {
		best = consensus
	}
	return best.images, ctx.Err()
}

// ranked keeps the best few results, the earlier first among equals.
func ranked(results []result) []result {
	slices.SortStableFunc(results, func(a, b result) int { return cmp.Compare(b.score, a.score) })
	return results[:min(donors, len(results))]
}

type schedule struct {
	from, to float64
	passes   int
}

// stage anneals n chains in parallel. Its results are whole only if ctx has not ended.
func (s *search) stage(ctx context.Context, name any, n int, begin func(chain int) ([]int32, schedule)) []result {
	results := make([]result, n)
	_ = work.Chunks(ctx, n, 1, func(_, i, _ int) { // run checks ctx itself
		images, plan := begin(i)
		if images == nil {
			return
		}
		c := s.newChain(images, random.Derive(s.seed, name, i))
		s.anneal(ctx, c, plan)
		results[i] = result{c.best, c.bestScore}
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.best.images == nil || c.bestScore > s.best.score {
			s.best = results[i]
		}
	})
	return results
}

func (s *search) anneal(ctx context.Context, c *chain, plan schedule) {
	budget, reported := s.pass*float64(plan.passes), 0
	for float64(c.spent) < budget && !work.Stopped(ctx) {
		// Linear in 1/T would linger too long in the cold; this is close to geometric and
		// needs no Exp, whose last bit depends on the CPU.
		done := float64(c.spent) / budget
		root := math.Sqrt(math.Sqrt(plan.from))*(1-done) + math.Sqrt(math.Sqrt(plan.to))*done
		c.sweep(ctx, s.order, root*root*root*root)
		passes := min(plan.passes, int(float64(c.spent)/s.pass))
		s.advance(passes - reported)
		reported = passes
	}
	for range 2 {
		c.sweep(ctx, s.order, 0)
	}
}

// graft returns host with a well-conserved region placed as the donor has it. Where the
// large complexes land decides most of the score, and annealing cannot move one whole.
func (s *search) graft(host, donor []int32) []int32 {
	child, from := s.newState(host), s.newState(donor)
	if from.conserved == 0 {
		return host
	}
	root := int32(0)
	for end := s.rng.IntN(2 * from.conserved); end >= int(from.kept[root]); root++ {
		end -= int(from.kept[root])
	}
	size := max(4, len(host)/80) << s.rng.IntN(4)
	region, inRegion := []int32{root}, map[int32]bool{root: true}
	for i := 0; i < len(region) && len(region) < size; i++ {
		for _, x := range s.Small.Neighbors(int(region[i])) {
			if !inRegion[x] && from.kept[x] > 2 && s.Large.HasEdge(int(donor[x]), int(donor[region[i]])) {
				inRegion[x], region = true, append(region, x)
			}
		}
	}
	for _, u := range region {
		if child.image[u] != donor[u] {
			child.move(u, donor[u])
		}
	}
	return child.image
}
