package refine

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
)

// result is a finished chain's best alignment.
type result struct {
	images []int32
	score  float64
}

// search is one seed's run. It owns its plan, its random stream and its chains.
type search struct {
	problem *problem
	plan    plan
	seed    uint64
	rng     *rand.Rand
	order   []int32
	advance func(int)

	mu   sync.Mutex
	best result // the first of the highest so far, for an interrupted run
}

func (p *problem) newSearch(e effort, seed uint64) *search {
	return &search{
		problem: p, plan: p.newPlan(e), seed: seed,
		rng: random.New(seed, "search"), order: random.Order(p.small.NumNodes(), seed, "visits"),
	}
}

func (s *search) run(ctx context.Context, start []int32) ([]int32, error) {
	s.advance = work.Track(ctx, "refined", s.plan.passes())
	best, err := s.optimize(work.Quiet(ctx), start)
	if err != nil {
		return s.best.images, err
	}
	if consensus, held := s.consensus(ctx, best.images); held && consensus.score >= best.score {
		best = consensus
	}
	return best.images, ctx.Err()
}

func (s *search) optimize(ctx context.Context, start []int32) (result, error) {
	if start != nil {
		s.best = result{start, s.problem.newState(start).score()}
	}
	// Rivals are compared after the same quick cooling.
	trial := leg{from: s.plan.warm, to: cool, passes: trialPasses}
	pool := s.stage(ctx, "start", s.plan.effort.starts, func(c int) ([]int32, []leg) {
		if c == 0 && start != nil {
			return start, []leg{{from: s.plan.warm, to: cool, passes: startPasses}}
		}
		return s.scattered("start", c), []leg{{from: s.plan.hot, to: cool, passes: startPasses}}
	})
	pool = append(pool, s.stage(ctx, "slow", width, func(c int) ([]int32, []leg) {
		return s.scattered("slow", c), []leg{{from: s.plan.hot, to: s.plan.warm, passes: s.plan.effort.slowPasses}, trial}
	})...)
	if s.plan.effort.relaxSteps > 0 && ctx.Err() == nil {
		soft, err := s.problem.relaxed.get(ctx, s.problem, s.plan.effort.relaxSteps, s.advance)
		if err != nil {
			return result{}, err
		}
		rounded := s.round(ctx, soft)
		pool = append(pool, s.stage(ctx, "relaxed", width, func(int) ([]int32, []leg) {
			return rounded, []leg{{from: cool, to: cool, passes: settlePasses}}
		})...)
	}
	pool = ranked(pool)
	for generation := 0; generation < s.plan.effort.generations && ctx.Err() == nil; generation++ {
		var children [width][]int32
		for c := range children {
			children[c] = s.graft(pool[0].images, pool[1+s.rng.IntN(len(pool)-1)].images)
		}
		tried := s.stage(ctx, generation, width, func(c int) ([]int32, []leg) { return children[c], []leg{trial} })
		pool[0] = ranked(append(pool[:1:1], tried...))[0]
	}
	final := s.stage(ctx, "final", width, func(c int) ([]int32, []leg) {
		if c > 0 && s.problem.newState(pool[0].images).nearlyWhole() {
			return pool[0].images, []leg{{from: cool, to: frozen, passes: s.plan.effort.finalPasses}} // more heat would undo what annealing cannot find again
		}
		return pool[0].images, []leg{{from: s.plan.warm, to: frozen, passes: s.plan.effort.finalPasses}}
	})
	return ranked(append(pool[:1], final...))[0], ctx.Err()
}

// ranked keeps the best few results, the earlier first among equals.
func ranked(results []result) []result {
	slices.SortStableFunc(results, func(a, b result) int { return cmp.Compare(b.score, a.score) })
	return results[:min(donors, len(results))]
}

// scattered returns a random alignment.
func (s *search) scattered(stage string, chain int) []int32 {
	return random.Order(s.problem.large.NumNodes(), s.seed, stage, chain)[:s.problem.small.NumNodes()]
}

// leg is a stretch of cooling.
type leg struct {
	from, to float64
	passes   int
}

// stage anneals n chains in parallel. Its results are whole only if ctx has not ended.
func (s *search) stage(ctx context.Context, name any, n int, begin func(chain int) ([]int32, []leg)) []result {
	results := make([]result, n)
	_ = work.Chunks(ctx, n, 1, func(_, i, _ int) { // optimize checks ctx itself
		images, legs := begin(i)
		c := s.problem.newChain(images, random.Derive(s.seed, name, i))
		for _, l := range legs {
			s.anneal(ctx, c, l, s.advance)
		}
		c.quench(ctx, s.order)
		results[i] = result{c.best, c.bestScore}
		s.mu.Lock()
		defer s.mu.Unlock()
		if s.best.images == nil || c.bestScore > s.best.score {
			s.best = results[i]
		}
	})
	return results
}

func (s *search) anneal(ctx context.Context, c *chain, l leg, advance func(passes int)) {
	c.spent = 0
	budget, reported := s.plan.pass*float64(l.passes), 0
	for float64(c.spent) < budget && !work.Stopped(ctx) {
		// Linear in 1/T would linger too long in the cold; this is close to geometric and
		// needs no Exp, whose last bit depends on the CPU.
		done := float64(c.spent) / budget
		root := math.Sqrt(math.Sqrt(l.from))*(1-done) + math.Sqrt(math.Sqrt(l.to))*done
		c.sweep(ctx, s.order, root*root*root*root)
		passes := min(l.passes, int(float64(c.spent)/s.plan.pass))
		advance(passes - reported)
		reported = passes
	}
}
