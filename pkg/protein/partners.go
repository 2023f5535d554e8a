package protein

import (
	"cmp"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// addPartners lists a protein's partners, the most specific first, and names the hubs among them.
func (p *Profile) addPartners(g *network.Network, symbol func(name string) string) {
	u, ok := g.Index(p.Name)
	if !ok {
		return
	}
	type partner struct {
		symbol    string
		isHub     bool
		closeness float64
	}
	var specific, hubs []partner
	least := leastHubDegree(g)
	for _, v := range g.Neighbors(u) {
		x := partner{symbol(g.Name(int(v))), g.Degree(int(v)) >= least, closeness(g, u, int(v))}
		if x.isHub {
			hubs = append(hubs, x)
		} else {
			specific = append(specific, x)
		}
	}
	for _, partners := range [][]partner{specific, hubs} {
		slices.SortFunc(partners, func(a, b partner) int {
			return cmp.Or(cmp.Compare(b.closeness, a.closeness), cmp.Compare(a.symbol, b.symbol))
		})
		for _, x := range partners {
			p.Neighbors = append(p.Neighbors, x.symbol)
			if x.isHub {
				p.Hubs = append(p.Hubs, x.symbol)
			}
		}
	}
}

// leastHubDegree is ten times the mean degree, which about one protein in a hundred reaches.
func leastHubDegree(g *network.Network) int {
	const timesMean = 10
	return timesMean * 2 * g.NumEdges() / g.NumNodes()
}

// closeness is the cosine of two partners' neighbourhoods, each with the protein itself.
func closeness(g *network.Network, u, v int) float64 {
	if g.Degree(u) > g.Degree(v) {
		u, v = v, u
	}
	shared := 2
	for _, x := range g.Neighbors(u) {
		if g.HasEdge(v, int(x)) {
			shared++
		}
	}
	return float64(shared) / math.Sqrt(float64(g.Degree(u)+1)*float64(g.Degree(v)+1))
}
