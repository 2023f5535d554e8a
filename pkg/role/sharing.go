package role

import (
	"context"
	"errors"
	"maps"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
)

// Sharing is how many GO terms two nodes of one role have in common.
type Sharing struct {
	// Pairs says which count: "not interacting", or "all".
	Pairs string
	// Observed is the mean for a pair, and Chance is that with the roles shuffled among the nodes of each degree.
	Observed, Chance float64
	// P is the chance that a shuffle reaches the observed. It is at least 0.001.
	P float64
}

// Tests has one of the pairs that do not interact, and one of all. The first says more, since a complex's subunits
// share both their wiring and their terms.
type Tests struct{ Apart, All Sharing }

const (
	shuffles = 999
	// A term counts only if at most one in rarity of the annotated nodes has it. Else "nucleus" would decide the test.
	rarity = 20
)

// Sharing tests whether roles say more of function than degrees do.
func (r *Result) Sharing(ctx context.Context, a *ontology.Annotations, seed uint64) (Tests, error) {
	if a == nil {
		return Tests{}, errors.New("the test takes the network's annotations")
	}
	a = a.Among(r.Network.Names())
	if _, err := a.Cover(r.Network.Names()); err != nil {
		return Tests{}, err
	}
	t := newTermTable(r, a)
	roles := make([]int, len(r.Nodes))
	for v, node := range r.Nodes {
		roles[v] = node.Role - 1
	}
	observed := t.meanShared(roles)
	null, err := work.Map(ctx, "shuffled roles", shuffles, func(_ context.Context, i int) ([2]float64, error) {
		shuffled, rng := slices.Clone(roles), random.New(seed, "shuffled roles", i)
		for _, nodes := range t.byDegree {
			rng.Shuffle(len(nodes), func(i, j int) { shuffled[nodes[i]], shuffled[nodes[j]] = shuffled[nodes[j]], shuffled[nodes[i]] })
		}
		return t.meanShared(shuffled), nil
	})
	tests := []Sharing{{Pairs: "not interacting"}, {Pairs: "all"}}
	for k := range tests {
		reached := 0
		for _, sample := range null {
			tests[k].Chance += sample[k] / shuffles
			if sample[k] >= observed[k] {
				reached++
			}
		}
		tests[k].Observed = observed[k]
		tests[k].P = float64(1+reached) / (1 + shuffles)
	}
	return Tests{tests[0], tests[1]}, err
}

// termTable has the annotated nodes.
type termTable struct {
	holders  [][]int // of each rare term
	byDegree [][]int
	edges    []sharedEdge
}

type sharedEdge struct{ u, v, terms int }

func newTermTable(r *Result, a *ontology.Annotations) *termTable {
	g := r.Network
	known := make([][]ontology.Term, g.NumNodes())
	holders, byDegree := map[ontology.Term][]int{}, map[int][]int{}
	annotated := 0
	for v := range known {
		known[v] = a.Known(a.Resolve(g.Name(v)), ontology.Filter{})
		for _, term := range known[v] {
			holders[term] = append(holders[term], v)
		}
		if len(known[v]) > 0 {
			byDegree[g.Degree(v)] = append(byDegree[g.Degree(v)], v)
			annotated++
		}
	}
	maps.DeleteFunc(holders, func(_ ontology.Term, nodes []int) bool { return len(nodes) < 2 || rarity*len(nodes) > annotated })
	t := &termTable{holders: slices.Collect(maps.Values(holders))}
	for _, degree := range slices.Sorted(maps.Keys(byDegree)) {
		t.byDegree = append(t.byDegree, byDegree[degree])
	}
	for u, v := range g.Edges() {
		e := sharedEdge{u: u, v: v}
		for _, term := range known[u] {
			if _, isShared := slices.BinarySearch(known[v], term); isShared && holders[term] != nil {
				e.terms++
			}
		}
		if len(known[u]) > 0 && len(known[v]) > 0 {
			t.edges = append(t.edges, e)
		}
	}
	return t
}

// meanShared returns the mean of the pairs of one role that do not interact, and of all of them.
func (t *termTable) meanShared(roles []int) [2]float64 {
	pairs, shared := pairsWithin(slices.Concat(t.byDegree...), roles), 0
	for _, nodes := range t.holders {
		shared += pairsWithin(nodes, roles)
	}
	all := float64(shared) / float64(max(1, pairs))
	for _, e := range t.edges {
		if roles[e.u] == roles[e.v] {
			pairs--
			shared -= e.terms
		}
	}
	return [2]float64{float64(shared) / float64(max(1, pairs)), all}
}

func pairsWithin(nodes, roles []int) (pairs int) {
	var seen [mostRoles]int32
	for _, v := range nodes {
		pairs += int(seen[roles[v]])
		seen[roles[v]]++
	}
	return pairs
}
