package module

import (
	"cmp"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
)

// Place is a subunit of each side for which no counterpart was found, and which interact with much the same
// families. They may be orthologs whose sequences have drifted too far to tell.
type Place struct {
	Subunits [2]Member
	// Score is the cosine of the two subunits' closeness to each family, times the pair's share among its rivals.
	// It is no probability.
	Score float64
}

const (
	// leastAlike is the cosine from which two subunits hold the same place.
	leastAlike = 0.7
	// leastShare is that from which a pair is listed beside a stronger rival.
	leastShare = 0.2
)

// unpaired is a subunit without a counterpart, with its closeness to each family of the module.
type unpaired struct {
	Member
	closeness map[int]float64
}

func (b builder) unpaired(m Module, nodes []int32, side int) (all []unpaired) {
	members := m.Sides[side].Members
	for i, member := range members {
		if _, likely := b.likeliest[side][member.Name]; member.Family != 0 || likely {
			continue
		}
		u := unpaired{member, map[int]float64{}}
		for j, other := range members {
			if other.Family != 0 && b.networks[side].HasEdge(int(nodes[i]), int(nodes[j])) {
				u.closeness[other.Family] = max(u.closeness[other.Family], b.around[side].cosine(nodes[i], nodes[j]))
			}
		}
		all = append(all, u)
	}
	return all
}

// alike is the cosine of two subunits' closeness to so many families.
func alike(left, right unpaired, families int) float64 {
	var both, first, second float64
	for family := 1; family <= families; family++ {
		l, r := left.closeness[family], right.closeness[family]
		both += l * r
		first += l * l
		second += r * r
	}
	return both / math.Sqrt(first*second)
}

// offer is two subunits that are alike, with a weight against other offers for either of them.
type offer struct {
	Place
	weight float64
}

func (o offer) isRivalOf(other Place) bool {
	return o.Subunits[0] == other.Subunits[0] || o.Subunits[1] == other.Subunits[1]
}

// offers weighs what little the sequences say too, since the subunits of a dense complex all look alike.
// Below match.Plausible they say nothing.
func (b builder) offers(m Module, nodes [2][]int32, families int) (all []offer) {
	rights := b.unpaired(m, nodes[1], 1)
	for _, left := range b.unpaired(m, nodes[0], 0) {
		for _, right := range rights {
			if cosine := alike(left, right, families); cosine >= leastAlike {
				probability := max(match.Plausible, b.probabilities[align.Pair{Left: left.Name, Right: right.Name}])
				all = append(all, offer{Place{[2]Member{left.Member, right.Member}, cosine}, cosine * probability})
			}
		}
	}
	slices.SortStableFunc(all, func(p, q offer) int { return cmp.Compare(q.weight, p.weight) })
	return all
}

// places pairs the unpaired subunits one-to-one, and adds the rivals that are nearly as good.
func (b builder) places(m Module, nodes [2][]int32, families int) (all []Place) {
	offers := b.offers(m, nodes, families)
	totals := [2]map[string]float64{{}, {}}
	for _, o := range offers {
		for side, subunit := range o.Subunits {
			totals[side][subunit.Name] += o.weight
		}
	}
	var paired []Place
	for _, o := range offers {
		share := o.weight / (totals[0][o.Subunits[0].Name] + totals[1][o.Subunits[1].Name] - o.weight)
		isFree := !slices.ContainsFunc(paired, o.isRivalOf)
		if isFree {
			paired = append(paired, o.Place)
		}
		if isFree || share >= leastShare {
			all = append(all, Place{o.Subunits, o.Score * share})
		}
	}
	slices.SortStableFunc(all, func(p, q Place) int { return cmp.Compare(q.Score, p.Score) })
	return all
}
