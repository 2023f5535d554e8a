package probable

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/graal-go/graal/internal/run/work"
)

// growth finds an alignment by belief propagation. Each node of g keeps a few candidates with probabilities, and
// tells each neighbour what they would be without that neighbour's word. On a tree that is the exact posterior
// (Piccioli, Semerjian, Sicuro and Zdeborová 2022). Beliefs start at look-alike nodes, and spread from those that
// bear each other out.
type growth struct {
	*problem
	model *model
	rng   *rand.Rand
	salt  uint64 // see whim
	width int    // the most candidates that a node keeps

	beliefs []belief
	seeds   [][]int32 // look-alikes to try, for each node that has no likely candidate
	sites   []site    // the nodes of h
	known   []float32 // for each site, the probability that it is some node's candidate

	// A node is open as far as its partner, if it has one, is none of its candidates.
	logActivity        float64 // the prior log-odds that two open nodes are partners
	pairedG, pairedH   float64 // the chance that an open node has a partner
	bonusG             float64 // see bonuses
	overlap, exclusion float64 // see setPhase

	scratch
}

// belief is what a node of g holds about its partner.
type belief struct {
	candidates []candidate // the likeliest first
	// messages has, for each arc and then each candidate, the probability without that neighbour's word.
	messages  []float32
	vacancies []vacancy
	// rest is the number of sweeps to skip, and steady counts the visits in a row that have changed little.
	rest, steady int8
}

type candidate struct {
	node        int32
	probability float32
	// claim is the odds of this candidate if no other node wanted it.
	claim float64
	// firstVacancy is where its arcs start in the belief's vacancies, or none if it has too many to track.
	firstVacancy int32
}

const (
	// overlapShare is the share of the smaller network's open nodes that are taken to have a partner.
	overlapShare = 0.95
	// While it grows, a model that expects nearly all edges to be kept would leave hard nodes open.
	growthMaxKept = 0.9
	// The soft phase goes on past softSweeps while the beliefs still spread.
	softSweeps, maxSoftSweeps, hardSweeps = 8, 150, 6
	// batches is how often in a sweep the sites are brought up to date.
	batches = 8
	// A steady node rests for up to twice maxSteady sweeps, and a firm one for at least firmRest.
	maxSteady, firmRest = 3, 5
	// Open nodes get new look-alikes every seedSweeps sweeps.
	seedSweeps = 8
)

func (p *problem) newGrowth(width int, rng *rand.Rand) *growth {
	s := &growth{
		problem: p, rng: rng, salt: rng.Uint64(), width: width, scratch: newScratch(p.h.size()),
		beliefs: make([]belief, p.g.size()), seeds: make([][]int32, p.g.size()), sites: make([]site, p.h.size()),
	}
	s.known = make([]float32, p.h.size())
	s.model = p.fit(p.newMatching(), 1, growthMaxKept)
	for u, v := range p.anchors.image {
		if v != none {
			s.beliefs[u].candidates = []candidate{{node: v, probability: 1, claim: maxClaim, firstVacancy: none}}
			s.beliefs[u].messages = slices.Repeat([]float32{1}, p.g.degree(int32(u)))
		}
	}
	return s
}

// run sweeps softly for as long as the beliefs spread, and then makes the nodes decide.
// It calls advance softSweeps + hardSweeps times.
func (s *growth) run(ctx context.Context, advance func(steps int)) error {
	known := s.updateSites()
	sweeps := 0
	for spreading := true; spreading || sweeps < softSweeps; sweeps++ {
		s.setPhase(min(1, float64(sweeps)/softSweeps), 0)
		before := known
		known = s.sweep(ctx, sweeps)
		spreading = known > 1.01*before && sweeps < maxSoftSweeps
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if sweeps < softSweeps {
			advance(1)
		}
	}
	for i := range hardSweeps {
		s.setPhase(1, float64(i+1)/hardSweeps)
		s.sweep(ctx, sweeps+i)
		advance(1)
	}
	return ctx.Err()
}

// setPhase takes how far each of the two phases has come, from 0 to 1.
//
// overlap is the correlation between the words of two neighbours. It is high at first, so that dense networks do
// not freeze into the first alignment that comes. exclusion is how strictly two nodes may not share a partner:
// 0 is Sinkhorn's scaling, which keeps rivals alive, and 1 is belief propagation, which makes them decide.
func (s *growth) setPhase(soft, hard float64) {
	s.overlap = 0.1 - 0.06*soft
	s.exclusion = 0.4 + 0.6*hard
}

// sweep visits the nodes in a random order, and returns how many have a partner among their candidates.
func (s *growth) sweep(ctx context.Context, number int) (known float64) {
	if number%seedSweeps == 0 {
		s.seed()
	}
	visits := 0
	for _, u := range s.visitingOrder() {
		if s.isAnchored(u) || !s.visitIfDue(u) {
			continue
		}
		visits++
		if visits%(len(s.beliefs)/batches+1) != 0 {
			continue
		}
		if work.Stopped(ctx) {
			return 0
		}
		s.updateSites()
	}
	if number >= 3 && number%2 == 1 {
		// The initial guess keeps some weight, since the first sure pairs are those that fit best.
		guessWeight := guessedArcs + 0.02*float64(len(s.g.arcs))
		s.model = s.fit(s.matching(0.5), guessWeight, growthMaxKept)
	}
	return s.updateSites()
}

// visitingOrder is random, but keeps runs of a large graph's nodes together, since they read the same memory.
func (s *growth) visitingOrder() []int32 {
	const runs = 4000
	n := len(s.beliefs)
	length := (n + runs - 1) / runs
	order := make([]int32, 0, n)
	for _, run := range s.rng.Perm((n + length - 1) / length) {
		for u := run * length; u < min(n, (run+1)*length); u++ {
			order = append(order, int32(u))
		}
	}
	return order
}

// visitIfDue lets a node rest the longer, the more often a visit has left its likeliest candidate as it was.
func (s *growth) visitIfDue(u int32) bool {
	b := &s.beliefs[u]
	if b.rest > 0 {
		b.rest--
		return false
	}
	before := s.likeliest(u)
	at := s.update(u)
	after := s.likeliest(u)
	isSteady := after.node == before.node && math.Abs(float64(after.probability-before.probability)) < 0.05
	// A node with many known neighbours has heard all that it will, however unsure it is.
	isInformed := after.probability > 0.5 || (1-at.newness)*float64(s.g.degree(u)) > 8
	if isSteady && isInformed {
		b.steady = min(b.steady+1, maxSteady)
	} else {
		b.steady = 0
	}
	b.rest = int8(s.rng.IntN(2*int(b.steady) + 1))
	if s.isFirm(u) {
		b.rest = int8(firmRest + s.rng.IntN(firmRest+1))
	}
	return true
}

// isFirm reports whether u, just visited, is sure of a partner that conserves most of its many edges.
func (s *growth) isFirm(u int32) bool {
	if s.likeliest(u).probability < 0.999 {
		return false
	}
	degree := float64(s.g.degree(u))
	conserved := degree - floats.Sum(s.free[s.options[0].firstFree:][:s.g.degree(u)])
	return conserved > 3 && conserved > 0.6*degree
}

func (s *growth) likeliest(u int32) candidate {
	if len(s.beliefs[u].candidates) == 0 {
		return candidate{node: none}
	}
	return s.beliefs[u].candidates[0]
}

// matching takes the pairs of more than the least probability, the likeliest first.
func (s *growth) matching(least float32) matching {
	type pair struct {
		u, v        int32
		probability float32
	}
	var pairs []pair
	for u := range s.beliefs {
		for _, c := range s.beliefs[u].candidates {
			if c.probability > least {
				pairs = append(pairs, pair{int32(u), c.node, c.probability})
			}
		}
	}
	slices.SortFunc(pairs, func(a, b pair) int { return cmp.Compare(b.probability, a.probability) })
	m := s.anchors.clone()
	for _, p := range pairs {
		if m.image[p.u] == none && m.owner[p.v] == none {
			m.join(p.u, p.v)
		}
	}
	return m
}
