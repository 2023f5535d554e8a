package module

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
)

// Recovery is a method's predicted interactions, the likeliest first, each true if it is a hidden one.
type Recovery struct {
	Method string
	Hits   []bool
}

// Precision is the share of hidden interactions among the first n predictions, or among all if there are fewer.
func (r Recovery) Precision(n int) float64 {
	first := r.Hits[:max(0, min(n, len(r.Hits)))]
	return float64(len(slices.DeleteFunc(slices.Clone(first), func(hit bool) bool { return !hit }))) / float64(max(1, len(first)))
}

// Holdout has methods that each make as many predictions as the modules do, if they can.
type Holdout struct {
	Hidden  int
	Modules Recovery
	// These use the one network alone. The second multiplies the count by the cosine of the neighbourhoods.
	CommonNeighbors, Discounted Recovery
}

type prediction struct {
	ends  [2]int32
	score float64
}

func likelier(a, b prediction) int {
	return cmp.Or(cmp.Compare(b.score, a.score), slices.Compare(a.ends[:], b.ends[:]))
}

// Hide removes a tenth of the interactions of a side, 0 or 1, and predicts them back. The counterparts count
// with their probabilities without the networks, which the hidden edges have not touched.
func Hide(ctx context.Context, counterparts *match.Result, networks [2]*network.Network, side int, seed uint64) (h Holdout, err error) {
	if err := checkNetworks(counterparts, networks); err != nil {
		return h, err
	} else if side != 0 && side != 1 {
		return h, fmt.Errorf("a side is 0 or 1, not %d", side)
	}
	whole := networks[side]
	networks[side] = withoutATenth(whole, seed)
	blind := &match.Result{Candidates: slices.DeleteFunc(slices.Clone(counterparts.Candidates), func(c match.Candidate) bool { return c.Suggested })}
	for i, c := range blind.Candidates {
		blind.Candidates[i].Probability = c.WithoutNetwork
	}
	var ours []prediction
	for _, m := range newSearch(blind.Candidates, networks).result(blind).Modules {
		for _, lead := range m.Leads {
			if lead.Side == side && len(lead.Proteins) == 2 {
				u, _ := whole.Index(lead.Proteins[0].Name)
				v, _ := whole.Index(lead.Proteins[1].Name)
				ours = append(ours, prediction{[2]int32{int32(u), int32(v)}, lead.Score})
			}
		}
	}
	judge := func(method string, all []prediction) Recovery {
		r := Recovery{Method: method}
		for _, p := range best(all, len(ours)) {
			r.Hits = append(r.Hits, whole.HasEdge(int(p.ends[0]), int(p.ends[1])))
		}
		return r
	}
	byCount, discounted := withinOne(ctx, adjacencyOf(networks[side]), len(ours))
	return Holdout{
		whole.NumEdges() - networks[side].NumEdges(),
		judge("modules", ours), judge("common neighbours", byCount), judge("common neighbours, hubs discounted", discounted),
	}, ctx.Err()
}

// withoutATenth keeps every node, so that both networks number them alike.
func withoutATenth(g *network.Network, seed uint64) *network.Network {
	var b network.Builder
	for _, name := range g.Names() {
		b.AddNode(name)
	}
	rng := random.New(seed, "hidden edges")
	for u, v := range g.Edges() {
		if rng.IntN(10) > 0 {
			b.AddEdge(g.Name(u), g.Name(v))
		}
	}
	rest, _ := b.Build(g.Label())
	return rest
}

func best(all []prediction, n int) []prediction {
	slices.SortFunc(all, likelier)
	return all[:min(n, len(all))]
}

// shortlist keeps at least the n best of the predictions that it is offered.
type shortlist struct {
	all   []prediction
	floor float64
}

func (s *shortlist) offer(p prediction, n int) {
	if p.score <= s.floor {
		return
	}
	if s.all = append(s.all, p); len(s.all) > 2*n+1 {
		s.all = best(s.all, n+1)
		s.floor = s.all[n].score
	}
}

// withinOne returns the pairs without an edge that have the most common neighbours, and the most once hubs are discounted.
func withinOne(ctx context.Context, a adjacency, n int) (byCount, discounted []prediction) {
	var plain, weighted shortlist
	shared := make([]float64, len(a))
	var reached []int32
	for u := int32(0); int(u) < len(a) && ctx.Err() == nil; u++ {
		for _, x := range a[u] {
			for _, v := range a[x] {
				if shared[v]++; shared[v] == 1 {
					reached = append(reached, v)
				}
			}
		}
		for _, x := range a[u] {
			shared[x] = 0
		}
		for _, v := range reached {
			if v > u {
				cosine := shared[v] / math.Sqrt(float64(len(a[u])+1)*float64(len(a[v])+1))
				plain.offer(prediction{[2]int32{u, v}, shared[v]}, n)
				weighted.offer(prediction{[2]int32{u, v}, shared[v] * cosine}, n)
			}
			shared[v] = 0
		}
		reached = reached[:0]
	}
	return plain.all, weighted.all
}
