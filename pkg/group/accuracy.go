package group

import "github.com/graal-go/graal/pkg/align"

// Truth gives proteins their true function, by their network's label and their name.
type Truth map[string]map[string]string

// Accuracy judges groups as NAPAbench does (Sahraeian and Yoon 2012). Proteins without a function are dropped,
// and then groups of one. A group is correct if its proteins have one function.
type Accuracy struct {
	Groups int `json:"scored_groups"`
	// CN counts the proteins in correct groups, and SPE is the share of groups that are correct.
	CN  int     `json:"cn"`
	SPE float64 `json:"spe"`
	// Recall is the share of the pairs with one function that lie in one group. Unlike the others, it falls when a family is split.
	Recall float64 `json:"recall"`
}

func pairsWithin(counts map[string]int) (pairs, proteins int) {
	for _, n := range counts {
		pairs, proteins = pairs+n*(n-1)/2, proteins+n
	}
	return pairs, proteins
}

// Score compares the groups with a truth. A share of nothing is 0.
func (r *Result) Score(truth Truth) (a Accuracy) {
	all, correct, together := map[string]int{}, 0, 0
	for _, g := range r.Networks {
		for _, function := range truth[g.Label()] {
			all[function]++
		}
	}
	for _, g := range r.Groups {
		counts := map[string]int{}
		for _, m := range g.Members {
			if function, known := truth[m.Network][m.Name]; known {
				counts[function]++
			}
		}
		pairs, proteins := pairsWithin(counts)
		if together += pairs; proteins < 2 {
			continue
		}
		if a.Groups++; len(counts) == 1 {
			correct, a.CN = correct+1, a.CN+proteins
		}
	}
	pairs, _ := pairsWithin(all)
	a.SPE, a.Recall = float64(correct)/float64(max(1, a.Groups)), float64(together)/float64(max(1, pairs))
	return a
}

// Pairs lists the proteins of two networks, given by label, that share a group.
func (r *Result) Pairs(left, right string) (pairs []align.Pair) {
	for _, g := range r.Groups {
		for _, a := range g.Members {
			for _, b := range g.Members {
				if a.Network == left && b.Network == right {
					pairs = append(pairs, align.Pair{Left: a.Name, Right: b.Name})
				}
			}
		}
	}
	return pairs
}
