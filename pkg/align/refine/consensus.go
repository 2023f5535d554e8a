package refine

import (
	"context"
	"sync"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
)

// A voter is warmed enough to settle on choices of its own, and then votes in each sweep.
const (
	votingHeat     = 0.15
	votingSweeps   = 25
	passesPerVoter = 12 // of the final stage
)

// consensus picks, among alignments that score alike, the one whose pairs most of the
// others share. The score cannot tell them apart, but such pairs are more often true.
func (s *search) consensus(ctx context.Context, images []int32) (agreed result, held bool) {
	if s.problem.large.NumNodes() > maxRelaxNodes || !s.problem.newState(images).nearlyWhole() {
		return result{}, false // far from identical, the networks have no one true alignment to vote on
	}
	votes := s.vote(ctx, images)
	voted := s.assign(ctx, func(u int32, weights []float32) {
		clear(weights)
		for v, n := range votes[u] {
			weights[v] = float32(n)
		}
	})
	if voted == nil {
		return result{}, false
	}
	c := s.problem.newChain(voted, 0)
	for range 10 { // the most voted pairs need not all fit together
		c.quench(ctx, s.order)
	}
	return result{c.best, c.bestScore}, true
}

// vote counts how often each node is at each site, in alignments near the given one.
func (s *search) vote(ctx context.Context, images []int32) []map[int32]int {
	votes := make([]map[int32]int, len(images))
	for u := range votes {
		votes[u] = map[int32]int{}
	}
	var mu sync.Mutex
	voters := max(width, s.plan.effort.finalPasses/passesPerVoter)
	advance := work.Track(ctx, "consensus", voters)
	_ = work.Chunks(ctx, voters, 1, func(_, i, _ int) { // assign checks ctx
		defer advance(1)
		c := s.problem.newChain(images, random.Derive(s.seed, "voter", i))
		s.anneal(ctx, c, leg{from: 3 * cool, to: votingHeat, passes: 4 * trialPasses}, func(int) {})
		for range votingSweeps {
			clear(c.rest)
			c.sweep(ctx, s.order, votingHeat)
			mu.Lock()
			for u, v := range c.state.image {
				votes[u][v]++
			}
			mu.Unlock()
		}
	})
	return votes
}
