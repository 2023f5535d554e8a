package module

import (
	"cmp"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/numeric/linkage"
	"github.com/graal-go/graal/internal/numeric/tail"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
)

const (
	// Two proteins that have no family yet start one from the first probability, and one joins a family from the second.
	leastStarting, leastJoining = 0.05, 0.3
	leastLinkage                = 0.1
	leastTotal                  = 3 * leastLinkage // so that two families must be as close as the loosest three
	none                        = -1
)

type familyPair [2]int32

func pairOf(a, b int32) familyPair { return familyPair{min(a, b), max(a, b)} }

// species is one side of a search.
type species struct {
	adjacency
	ends        float64   // twice the edges
	family      []int32   // of each node, or none
	probability []float64 // with which each node joined its family
	members     [][]int32 // of each family
	weights     map[familyPair]float64
}

// search works on families: disjoint sets of counterparts, with proteins of both sides.
type search struct {
	networks [2]*network.Network
	sides    [2]species
}

func newSearch(candidates []match.Candidate, networks [2]*network.Network) *search {
	s := &search{networks: networks}
	for i, g := range networks {
		s.sides[i] = species{
			adjacency: adjacencyOf(g), ends: 2 * float64(g.NumEdges()),
			family: slices.Repeat([]int32{none}, g.NumNodes()), probability: make([]float64, g.NumNodes()),
		}
	}
	candidates = slices.DeleteFunc(slices.Clone(candidates), func(c match.Candidate) bool { return c.Probability < leastStarting })
	slices.SortStableFunc(candidates, func(a, b match.Candidate) int { return cmp.Compare(b.Probability, a.Probability) })
	for _, c := range candidates {
		u, inLeft := networks[0].Index(c.Left)
		if v, inRight := networks[1].Index(c.Right); inLeft && inRight {
			s.addPair([2]int32{int32(u), int32(v)}, c.Probability)
		}
	}
	for i := range s.sides {
		s.sides[i].weights = s.sides[i].weigh(nil)
	}
	return s
}

func (s *search) addPair(nodes [2]int32, probability float64) {
	family := max(s.sides[0].family[nodes[0]], s.sides[1].family[nodes[1]])
	if family == none {
		family = int32(len(s.sides[0].members))
		s.sides[0].members, s.sides[1].members = append(s.sides[0].members, nil), append(s.sides[1].members, nil)
	} else if probability < leastJoining {
		return
	}
	for i, u := range nodes {
		if side := &s.sides[i]; side.family[u] == none {
			side.family[u], side.probability[u], side.members[family] = family, probability, append(side.members[family], u)
		}
	}
}

// weigh gives two families the weight of their closest edge. Unless among is nil, it leaves out the pairs that that lacks.
func (s *species) weigh(among map[familyPair]float64) map[familyPair]float64 {
	weights, around := map[familyPair]float64{}, s.neighborhood()
	for u, a := range s.family {
		for i := 0; a != none && i < len(s.adjacency[u]); i++ {
			x := s.adjacency[u][i]
			// An edge is weighed from its higher degree, so that only the fewer neighbours are walked.
			if lower, _ := s.byDegree(int32(u), x); lower != x || s.family[x] == none || s.family[x] == a {
				continue
			}
			if pair := pairOf(a, s.family[x]); among == nil || among[pair] > 0 {
				sure := math.Sqrt(math.Sqrt(s.probability[u] * s.probability[x]))
				weights[pair] = max(weights[pair], sure*around.cosine(int32(u), x))
			}
		}
	}
	return weights
}

// core is a module's families, and those of their proteins that interact with another of them.
type core struct {
	families []int32
	nodes    [2][]int32
	score    float64
}

// cores clusters the families by the geometric mean of their weights on the two sides.
func (s *search) cores() (all []core) {
	n := len(s.sides[0].members)
	graph, conserved := linkage.New(n), map[familyPair]float64{}
	for pair, left := range s.sides[0].weights {
		if right := s.sides[1].weights[pair]; right > 0 {
			conserved[pair] = math.Sqrt(left * right)
			graph.Set(pair[0], pair[1], conserved[pair])
		}
	}
	clusters, cluster := make([][]int32, n), graph.Merge(leastLinkage)
	for family, c := range cluster {
		clusters[c] = append(clusters[c], int32(family))
	}
	for _, families := range clusters {
		total := 0.0
		for i, a := range families {
			for _, b := range families[:i] {
				total += conserved[pairOf(a, b)]
			}
		}
		if total >= leastTotal {
			c, scores := core{families: families}, [2]float64{}
			for i := range s.sides {
				c.nodes[i], scores[i] = s.sides[i].density(families, cluster)
			}
			c.score = min(scores[0], scores[1])
			all = append(all, c)
		}
	}
	return all
}

// density returns the families' proteins that interact with another's, and -log10 of the chance of so many edges.
func (s *species) density(families, cluster []int32) (nodes []int32, score float64) {
	var edges, expected float64
	for _, family := range families {
		earlier := nodes
		for _, u := range s.members[family] {
			before := edges
			for _, x := range s.adjacency[u] {
				if other := s.family[x]; other != none && other != family && cluster[other] == cluster[family] {
					edges += 0.5
				}
			}
			if edges == before {
				continue
			}
			for _, x := range earlier {
				expected += min(1, float64(len(s.adjacency[u]))*float64(len(s.adjacency[x]))/s.ends)
			}
			nodes = append(nodes, u)
		}
	}
	return nodes, math.Abs(tail.Poisson(edges, expected)) / math.Ln10
}
