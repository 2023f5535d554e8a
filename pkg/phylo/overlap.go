package phylo

import (
	"maps"
	"math/bits"
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// NameDistances knows only the nodes' names: it is the Jaccard distance of the sets of enzymes.
// Where networks share their names, it recovers more clades than any distance by topology.
func NameDistances(networks []*network.Network) Distances {
	return newDistances(labelsOf(networks), byNames(networks))
}

// word is 64 names of a set, which lists only its words that are not empty.
type word struct {
	place int
	names uint64
}

func byNames(networks []*network.Network) func(i, j int) float64 {
	numbers, sets := map[string]int{}, make([][]word, len(networks))
	for i, g := range networks {
		own := map[int]uint64{}
		for _, name := range g.Names() {
			if _, seen := numbers[name]; !seen {
				numbers[name] = len(numbers)
			}
			own[numbers[name]/64] |= 1 << (numbers[name] % 64)
		}
		for _, place := range slices.Sorted(maps.Keys(own)) {
			sets[i] = append(sets[i], word{place, own[place]})
		}
	}
	return func(i, j int) float64 {
		common := 0
		for a, b := sets[i], sets[j]; len(a) > 0 && len(b) > 0; {
			switch {
			case a[0].place < b[0].place:
				a = a[1:]
			case a[0].place > b[0].place:
				b = b[1:]
			default:
				common, a, b = common+bits.OnesCount64(a[0].names&b[0].names), a[1:], b[1:]
			}
		}
		return jaccard(common, networks[i].NumNodes(), networks[j].NumNodes())
	}
}
