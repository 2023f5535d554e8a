package align

import (
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// Score measures an alignment. With k conserved edges, m edges in the smaller network,
// and i edges of the larger among the aligned nodes, EC = k/m, ICS = k/i and
// S3 = k/(m+i-k). A ratio over 0 is 0.
type Score struct {
	Pairs          int     `json:"pairs"`
	ConservedEdges int     `json:"conserved_edges"`
	ConservedNodes int     `json:"conserved_nodes"` // those on a conserved edge
	InducedEdges   int     `json:"induced_edges"`
	EC             float64 `json:"ec"`
	ICS            float64 `json:"ics"`
	S3             float64 `json:"s3"`
}

// Score returns the alignment's scores.
func (a *Alignment) Score() Score {
	if NewProblem(a.g, a.h).Swapped {
		a = a.Reversed()
	}
	var s Score
	for u, v := range a.toH {
		if v < 0 {
			continue
		}
		s.Pairs++
		conserved := 0
		for _, y := range a.h.Neighbors(int(v)) {
			if x := a.toG[y]; x >= 0 {
				s.InducedEdges++
				if a.g.HasEdge(u, int(x)) {
					conserved++
				}
			}
		}
		s.ConservedEdges += conserved
		s.ConservedNodes += min(conserved, 1)
	}
	s.ConservedEdges /= 2
	s.InducedEdges /= 2
	k, m := s.ConservedEdges, a.g.NumEdges()
	s.EC, s.ICS, s.S3 = ratio(k, m), ratio(k, s.InducedEdges), ratio(k, m+s.InducedEdges-k)
	return s
}

func ratio(part, whole int) float64 {
	if whole == 0 {
		return 0
	}
	return float64(part) / float64(whole)
}

// NodeCorrectness returns the share of the true pairs that the alignment has. The
// truth maps left names to right names.
func (a *Alignment) NodeCorrectness(truth map[string]string) float64 {
	correct := 0
	for _, p := range a.Pairs() {
		if right, ok := truth[p.Left]; ok && right == p.Right {
			correct++
		}
	}
	return ratio(correct, len(truth))
}

// OrthologCorrectness is NodeCorrectness for true pairs that may be many-to-many. It is the
// number that the alignment has, over the number of proteins in them on the side with fewer.
func (a *Alignment) OrthologCorrectness(truth []Pair) float64 {
	isTrue, left, right := map[Pair]bool{}, map[string]bool{}, map[string]bool{}
	for _, p := range truth {
		isTrue[p], left[p.Left], right[p.Right] = true, true, true
	}
	correct := 0
	for _, p := range a.Pairs() {
		if isTrue[p] {
			correct++
		}
	}
	return ratio(correct, min(len(left), len(right)))
}

// Common returns the conserved edges as a network, under the first network's names and with its weights and directions.
func (a *Alignment) Common() *network.Network {
	var b network.Builder
	for u, x := range a.g.Edges() {
		if v, y := a.toH[u], a.toH[x]; v >= 0 && y >= 0 && a.h.HasEdge(int(v), int(y)) {
			if e, ok := a.g.Edge(u, x); ok {
				b.Add(e)
			}
			if e, ok := a.g.Edge(x, u); ok {
				b.Add(e)
			}
		}
	}
	common, _ := b.Build("common subgraph")
	return common.WithNameTable(a.g.NameTable())
}

// CCS is a common connected subgraph: a component of the conserved edges.
type CCS struct {
	Nodes     int        `json:"nodes"`
	Edges     int        `json:"edges"`
	Alignment *Alignment `json:"-"` // its pairs
}

// CCSs returns the common connected subgraphs, ranked by edges and then by nodes.
func (a *Alignment) CCSs() []CCS {
	common := a.Common()
	ccss := []CCS{}
	for _, members := range common.Components() {
		ends := 0
		for i, v := range members {
			ends += common.Degree(v)
			members[i], _ = a.g.Index(common.Name(v))
		}
		ccss = append(ccss, CCS{len(members), ends / 2, a.Restrict(members)})
	}
	slices.SortStableFunc(ccss, func(a, b CCS) int {
		if a.Edges != b.Edges {
			return b.Edges - a.Edges
		}
		return b.Nodes - a.Nodes
	})
	return ccss
}

// CCS returns the common connected subgraph of a rank, from 1 for the largest. Past the last, it is empty.
func (a *Alignment) CCS(rank int) CCS {
	if all := a.CCSs(); 1 <= rank && rank <= len(all) {
		return all[rank-1]
	}
	return CCS{Alignment: a.Restrict(nil)}
}
