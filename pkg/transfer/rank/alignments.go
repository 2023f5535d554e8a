package rank

import (
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/internal/topology/simtable"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

const (
	runsPerMethod = 10
	ensembleBeta  = 0.5
)

type link = sequence.Link

// Ensemble returns ten GRAAL and ten quick refined alignments. Scores, which may be nil,
// get half the weight.
func Ensemble(ctx context.Context, g, h *network.Network, scores *sequence.Scores, seed uint64) ([]*align.Alignment, error) {
	ctx = tell.Filter(ctx, func(n tell.Note) bool { return n != tell.BlendedScores }) // the user did not choose the aligners
	var all []*align.Alignment
	blend := scores.Blend(ensembleBeta)
	for _, m := range []align.Method{graal.Method{Alpha: graal.PaperAlpha, Sequence: blend}, refine.Method{Effort: 1, Sequence: blend}} {
		runs, err := align.Runs(ctx, m, g, h, runsPerMethod, seed)
		if err != nil {
			return nil, err
		}
		all = append(all, runs...)
	}
	return all, nil
}

// Gather collects the evidence for the first network of the alignments: partners by how often they recur,
// the most similar signatures, and hits. Scores may be nil. FromCounterparts is much quicker.
func Gather(ctx context.Context, alignments []*align.Alignment, scores *sequence.Scores) (*Evidence, error) {
	_, err := align.Core(alignments)
	if err != nil {
		return nil, errors.New("evidence needs one or more alignments of the same two networks")
	}
	g, h := alignments[0].Networks()
	both := [2]*termmodel.Linked{termmodel.NewLinked(g), termmodel.NewLinked(h)}
	if scores != nil {
		if both[0].Hits, both[1].Hits, err = scores.Links(g, h); err != nil {
			return nil, err
		}
	}
	for _, a := range alignments {
		for u := range g.NumNodes() {
			if v, ok := a.Partner(u); ok {
				both[0].Partners[u] = recur(both[0].Partners[u], v, 1/float32(len(alignments)))
				both[1].Partners[v] = recur(both[1].Partners[v], u, 1/float32(len(alignments)))
			}
		}
	}
	for side, s := range both {
		other := both[1-side].Network
		key := cache.SimilarSignatures.Key(s.Network.Digest(), other.Digest())
		s.Similar, err = cache.Get(ctx, key, func(ctx context.Context) ([][]link, error) {
			return mostSimilar(ctx, s.Network, other)
		})
		if err != nil {
			return nil, err
		}
		for u := range s.Names {
			s.Partners[u], s.Hits[u] = termmodel.Strongest(s.Partners[u]), slices.Clone(termmodel.Strongest(s.Hits[u]))
		}
		s.Relatives = termmodel.InBits(s.Hits)
		s.Bare = true
	}
	return newEvidence(both), nil
}

func recur(links []link, node int, share float32) []link {
	at := slices.IndexFunc(links, func(l link) bool { return int(l.Node) == node })
	if at < 0 {
		return append(links, link{Node: int32(node), Score: share})
	}
	links[at].Score += share
	return links
}

func mostSimilar(ctx context.Context, g, h *network.Network) ([][]link, error) {
	table, err := simtable.New(ctx, g, h, 0)
	if err != nil {
		return nil, err
	}
	rows, similar := greedy.All(g.NumNodes()), make([][]link, g.NumNodes())
	return similar, work.Chunks(ctx, len(rows), simtable.Batch, func(_, lo, hi int) {
		table.Rows(rows[lo:hi], func(u int32, row []float32) {
			var best []link
			var floor float32
			for v, column := range table.Column {
				if row[column] <= floor {
					continue
				}
				best = append(best, link{Node: int32(v), Score: row[column]})
				if len(best) == 2*termmodel.VotersKept {
					best = termmodel.Strongest(best)
					floor = best[termmodel.VotersKept-1].Score
				}
			}
			similar[u] = termmodel.Strongest(best)
		})
	})
}
