package refine

import (
	"cmp"
	"slices"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// problem is what all searches and their chains share. Only its relaxed alignment changes.
type problem struct {
	small, large *network.Network
	objective    Objective
	beta         float64
	links, back  [][]sequence.Link // from the small network's nodes, and from the large one's
	typicalHit   float64           // the mean of each node's best sequence score

	relaxed sharedRelaxation
}

func newProblem(m Method, p align.Problem) (*problem, error) {
	links, err := p.Links(m.Sequence)
	if err != nil {
		return nil, err
	}
	if m.Sequence.Beta() == 1 {
		links = nil // even with no weight, they would suggest moves and lengthen the search
	}
	pr := &problem{small: p.Small, large: p.Large, objective: m.Objective, beta: m.Sequence.Beta(), links: links}
	if links == nil {
		pr.links = make([][]sequence.Link, p.Small.NumNodes())
	}
	pr.back = make([][]sequence.Link, p.Large.NumNodes())
	for u, row := range links {
		var best float32
		for _, l := range row {
			pr.back[l.Node] = append(pr.back[l.Node], sequence.Link{Node: int32(u), Score: l.Score})
			best = max(best, l.Score)
		}
		pr.typicalHit += float64(best) / float64(len(links))
	}
	return pr, nil
}

func (p *problem) hit(u, v int32) float32 {
	i, found := slices.BinarySearchFunc(p.links[u], v, func(l sequence.Link, v int32) int { return cmp.Compare(l.Node, v) })
	if !found {
		return 0
	}
	return p.links[u][i].Score
}

// site is a node of the large network.
type site struct {
	owner  int32 // the node aligned to it, or nobody
	inside int32 // its aligned neighbours
}

// state is an alignment with the running counts that its score needs.
type state struct {
	problem            *problem
	nobody             int32 // one past the last node, so that it can index a spare cell
	image              []int32
	sites              []site
	kept               []int32   // each node's conserved edges
	hits               []float32 // each node's sequence score
	conserved, induced int
	adjacent           []bool // scratch, over the small network and nobody
}

func (p *problem) newState(images []int32) *state {
	n := int32(len(images))
	s := &state{
		problem: p, nobody: n, image: make([]int32, n), sites: slices.Repeat([]site{{owner: n}}, p.large.NumNodes()),
		kept: make([]int32, n+1), hits: make([]float32, n+1), adjacent: make([]bool, n+1),
	}
	for u, v := range images {
		s.put(int32(u), v)
	}
	return s
}

// put aligns the unaligned node u to the free site v.
func (s *state) put(u, v int32) {
	s.image[u], s.sites[v].owner, s.hits[u] = v, u, s.problem.hit(u, v)
	s.count(u, v, 1)
}

// lift leaves u unaligned.
func (s *state) lift(u int32) {
	v := s.image[u]
	s.sites[v].owner = s.nobody
	s.count(u, v, -1)
}

func (s *state) count(u, v, sign int32) {
	neighbors := s.problem.small.Neighbors(int(u))
	for _, x := range neighbors {
		s.adjacent[x] = true
	}
	var change int32
	for _, y := range s.problem.large.Neighbors(int(v)) {
		at := &s.sites[y]
		at.inside += sign
		if s.adjacent[at.owner] {
			s.kept[at.owner] += sign
			change += sign
		}
	}
	for _, x := range neighbors {
		s.adjacent[x] = false
	}
	s.kept[u] += change
	s.conserved += int(change)
	s.induced += int(sign * s.sites[v].inside)
}

// move aligns u to v. If v has an owner, that takes u's old place.
func (s *state) move(u, v int32) {
	old, other := s.image[u], s.sites[v].owner
	s.lift(u)
	if other != s.nobody {
		s.lift(other)
		s.put(other, old)
	}
	s.put(u, v)
}

// nearlyWhole reports whether three quarters of the edges are conserved.
func (s *state) nearlyWhole() bool { return 4*s.conserved >= 3*s.problem.small.NumEdges() }

// denominator is what the conserved edges are divided by.
func (s *state) denominator() float64 {
	if s.problem.objective == EC {
		return float64(max(1, s.problem.small.NumEdges()))
	}
	return float64(max(1, s.problem.small.NumEdges()+s.induced-s.conserved))
}

// score is beta times the topological score plus 1 - beta times the mean sequence score.
func (s *state) score() float64 {
	score := float64(s.problem.beta * float64(s.conserved) / s.denominator())
	if s.problem.beta < 1 {
		total := 0.0
		for _, q := range s.hits {
			total += float64(q)
		}
		score += (1 - s.problem.beta) * total / float64(len(s.image))
	}
	return score
}
