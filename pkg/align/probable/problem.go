package probable

import (
	"cmp"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/sequence"
)

// problem is all that the searches share. Throughout, u is a node of the smaller graph g, and v one of the larger h.
type problem struct {
	g, h      *graph
	triangles [2][]float32
	anchors   matching
	// scores has, for each u, its share of each listed v by rising v. It is nil without a table of scores.
	scores [][]scored
}

// matching is a partial one-to-one map, kept in both directions.
type matching struct{ image, owner []int32 }

func (p *problem) newMatching() matching {
	return matching{slices.Repeat([]int32{none}, int(p.g.size())), slices.Repeat([]int32{none}, int(p.h.size()))}
}

func (m matching) clone() matching { return matching{slices.Clone(m.image), slices.Clone(m.owner)} }

// join and part do nothing if either node is none.
func (m matching) join(u, v int32) {
	if u != none && v != none {
		m.image[u], m.owner[v] = v, u
	}
}

func (m matching) part(u, v int32) {
	if u != none && v != none {
		m.image[u], m.owner[v] = none, none
	}
}

// newProblem takes anchors from the smaller network to the larger, or nil.
func newProblem(networks align.Problem, anchors *align.Alignment, links [][]sequence.Link, seed uint64) *problem {
	p := &problem{g: newGraph(networks.Small, seed, "small"), h: newGraph(networks.Large, seed, "large")}
	p.triangles = [2][]float32{p.g.setRarities(), p.h.setRarities()}
	describe(p.g, p.h, p.triangles)
	p.anchors = p.newMatching()
	for u := 0; anchors != nil && u < networks.Small.NumNodes(); u++ {
		if v, ok := anchors.Partner(u); ok {
			p.anchors.join(p.g.place[u], p.h.place[v])
		}
	}
	isListed := p.setScores(links)
	p.g.findTwins(func(u int32) bool { return p.isAnchored(u) || p.scores != nil && p.scores[u] != nil })
	p.h.findTwins(func(v int32) bool { return p.isTaken(v) || isListed[v] })
	return p
}

func (p *problem) isAnchored(u int32) bool { return p.anchors.image[u] != none }

// isTaken reports whether v is the partner of an anchor.
func (p *problem) isTaken(v int32) bool { return p.anchors.owner[v] != none }

// voteBudget is the most arcs of h that one node follows to find candidates. In a large network it is small, which
// costs little, since a few edges tell the more, the more nodes there are.
func (p *problem) voteBudget() int { return max(200, min(8000, 20_000_000/len(p.g.node))) }

// maxWindow is the most of those arcs that may start at one hub.
func (p *problem) maxWindow() int { return min(256, p.voteBudget()/4) }

func (p *problem) hasKinds() bool { return p.g.kinds.count() > 1 && p.h.kinds.count() > 1 }

// unweighted returns the problem without its weights and directions.
func (p *problem) unweighted() *problem {
	plain := *p
	plain.g, plain.h = p.g.unweighted(), p.h.unweighted()
	describe(plain.g, plain.h, p.triangles)
	return &plain
}

// scoreSharpness is the power of the scores by which a node's listed partners share its prior.
const scoreSharpness = 4

// setScores reports which nodes of h are listed at all.
func (p *problem) setScores(links [][]sequence.Link) (isListed []bool) {
	isListed = make([]bool, p.h.size())
	if links == nil {
		return isListed
	}
	p.scores = make([][]scored, p.g.size())
	for node, own := range links {
		total := 0.0
		for _, link := range own {
			total += math.Pow(float64(link.Score), scoreSharpness)
		}
		u := p.g.place[node]
		for _, link := range own {
			if link.Score > 0 {
				share := math.Pow(float64(link.Score), scoreSharpness) / total
				v := p.h.place[link.Node]
				p.scores[u], isListed[v] = append(p.scores[u], scored{v, float32(share)}), true
			}
		}
		slices.SortFunc(p.scores[u], func(a, b scored) int { return cmp.Compare(a.node, b.node) })
	}
	return isListed
}

// scoreOdds returns how many times likelier the scores make a pair than a random one, if they are to be trusted.
func (p *problem) scoreOdds(u, v int32) float64 {
	at, isListed := slices.BinarySearchFunc(p.scores[u], v, func(s scored, v int32) int { return cmp.Compare(s.node, v) })
	if !isListed {
		return 0
	}
	return float64(p.scores[u][at].score) * float64(p.h.size())
}

// logPrior is what the scores add to a pair's log-odds. trust is the share of the partners that follow them.
func (p *problem) logPrior(u, v int32, trust float64) float64 {
	if p.scores == nil || p.scores[u] == nil {
		return 0
	}
	return math.Log(1 - trust + trust*p.scoreOdds(u, v))
}
