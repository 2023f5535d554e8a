package rank

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/advice"
	"github.com/graal-go/graal/internal/cache"
	"github.com/graal-go/graal/internal/greedy"
	"github.com/graal-go/graal/internal/simtable"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

const (
	runsPerMethod = 10
	ensembleBeta  = 0.5
	votersKept    = 20
)

type link = sequence.Link

// crossLinks lead from each node of one network to nodes of the other.
type crossLinks struct{ Partners, Similar, Hits [][]link }

// Evidence is what two networks say about each other. It holds no annotations.
type Evidence struct {
	own, other *network.Network
	out, back  crossLinks
	key        string
}

// Reversed returns the evidence for predictions about the second network.
func (e *Evidence) Reversed() *Evidence {
	return &Evidence{e.other, e.own, e.back, e.out, e.key + " reversed"}
}

// Ensemble returns ten GRAAL and ten quick refined alignments. Scores, which may be nil,
// get half the weight.
func Ensemble(ctx context.Context, g, h *network.Network, scores *sequence.Scores, seed uint64) ([]*align.Alignment, error) {
	var all []*align.Alignment
	blend := scores.Blend(ensembleBeta)
	for _, m := range []align.Method{graal.Method{Alpha: graal.PaperAlpha, Sequence: blend}, refine.Method{Effort: 1, Sequence: blend}} {
		runs, err := align.Runs(advice.Withheld(ctx), m, g, h, runsPerMethod, seed)
		if err != nil {
			return nil, err
		}
		all = append(all, runs...)
	}
	return all, nil
}

// Gather collects the evidence for the first network of the alignments. Scores may be nil.
func Gather(ctx context.Context, alignments []*align.Alignment, scores *sequence.Scores) (*Evidence, error) {
	if _, err := align.Core(alignments); err != nil {
		return nil, errors.New("evidence needs one or more alignments of the same two networks")
	}
	g, h := alignments[0].Networks()
	e := &Evidence{own: g, other: h}
	links, err := cache.Get(ctx, cache.NewKey("evidence", g.Digest(), h.Digest(), scores.Digest()), func() (both [2]crossLinks, err error) {
		hits := [2][][]link{make([][]link, g.NumNodes()), make([][]link, h.NumNodes())}
		if scores != nil {
			if hits[0], hits[1], err = scores.Links(g, h); err != nil {
				return both, err
			}
		}
		for side, pair := range [2][2]*network.Network{{g, h}, {h, g}} {
			for _, row := range hits[side] {
				both[side].Hits = append(both[side].Hits, strongest(row))
			}
			if both[side].Similar, err = mostSimilar(ctx, pair[0], pair[1]); err != nil {
				return both, err
			}
		}
		return both, nil
	})
	if err != nil {
		return nil, err
	}
	e.out, e.back = links[0], links[1]
	e.out.Partners, e.back.Partners = make([][]link, g.NumNodes()), make([][]link, h.NumNodes())
	hash := sha256.New()
	fmt.Fprintln(hash, g.Digest(), h.Digest(), scores.Digest())
	for _, a := range alignments {
		for u := range g.NumNodes() {
			v, ok := a.Partner(u)
			if fmt.Fprintln(hash, v); ok {
				e.out.Partners[u] = recur(e.out.Partners[u], v, 1/float32(len(alignments)))
				e.back.Partners[v] = recur(e.back.Partners[v], u, 1/float32(len(alignments)))
			}
		}
	}
	e.key = fmt.Sprintf("%x", hash.Sum(nil))
	return e, nil
}

func recur(links []link, node int, share float32) []link {
	at := slices.IndexFunc(links, func(l link) bool { return int(l.Node) == node })
	if at < 0 {
		return append(links, link{Node: int32(node), Score: share})
	}
	links[at].Score += share
	return links
}

// strongest reorders links, and returns a copy of the best few.
func strongest(links []link) []link {
	slices.SortFunc(links, func(a, b link) int { return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(a.Node, b.Node)) })
	return slices.Clone(links[:min(votersKept, len(links))])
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
				if best = append(best, link{Node: int32(v), Score: row[column]}); len(best) == 2*votersKept {
					best = strongest(best)
					floor = best[votersKept-1].Score
				}
			}
			similar[u] = strongest(best)
		})
	})
}
