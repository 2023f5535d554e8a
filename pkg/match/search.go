package match

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// Search is Run for a few sequences without their proteome, whose orthologs cannot be told from their paralogs.
// Its candidates are the hits up to MaxHitEValue, the strongest first, and have no probability.
func Search(ctx context.Context, queries *sequence.Proteome, target Species, o search.Options) (*Result, error) {
	if queries == nil || target.Network == nil || target.Proteome == nil {
		return nil, errors.New("a search needs queries, and a species with its network and sequences")
	}
	left, err := join(ctx, Species{network.FromEdges(queries.Label()), queries})
	if err != nil {
		return nil, err
	}
	proteome := target.Proteome
	right, err := joinCached(ctx, target)
	if err != nil {
		return nil, err
	}
	hits, err := search.Run(ctx, queries, proteome, o)
	if err != nil {
		return nil, err
	}
	r := &Result{Left: left.Side, Right: right.Side, HitsOnly: true}
	for _, h := range hits {
		if h.EValue > MaxHitEValue {
			continue
		}
		query, queryCoverage := left.ownerOf(queries, h.Query, h.QueryEnd-h.QueryStart+1)
		hit, hitCoverage := right.ownerOf(proteome, h.Target, h.TargetEnd-h.TargetStart+1)
		r.Candidates = append(r.Candidates, Candidate{
			Pair: align.Pair{Left: query, Right: hit}, Score: h.Bits, EValue: h.EValue, Identity: h.Identity,
			Coverage: min(queryCoverage, hitCoverage),
		})
	}
	r.listHits()
	return r, nil
}

// listHits orders the candidates, and keeps the best hit of a protein that has several sequences.
func (r *Result) listHits() {
	slices.SortFunc(r.Candidates, func(a, b Candidate) int { return cmp.Or(cmp.Compare(a.Left, b.Left), strongerFirst(a, b)) })
	seen := map[align.Pair]bool{}
	lists := [2][][]sequence.Link{make([][]sequence.Link, len(r.Left.Proteins)), make([][]sequence.Link, len(r.Right.Proteins))}
	var distinct []Candidate
	for _, c := range r.Candidates {
		if seen[c.Pair] {
			continue
		}
		seen[c.Pair] = true
		distinct = append(distinct, c)
		u, _ := r.Left.place(c.Left)
		v, _ := r.Right.place(c.Right)
		lists[0][u] = append(lists[0][u], sequence.Link{Node: int32(v), Score: float32(c.Score)})
		lists[1][v] = append(lists[1][v], sequence.Link{Node: int32(u), Score: float32(c.Score)})
	}
	r.Candidates = distinct
	r.Hits = [2]Hits{newHits(lists[0]), newHits(lists[1])}
}

func strongerFirst(a, b Candidate) int {
	return cmp.Or(cmp.Compare(b.Score, a.Score), likelierFirst(a, b))
}

// joined is a species' proteins, with the name of the one that each sequence belongs to.
type joined struct {
	Side   Side
	Owners []string
}

// Proteins joins a species' sequences to its nodes, and lists them all as a Result does.
func (s Species) Proteins(ctx context.Context) (Side, error) {
	if s.Network == nil || s.Proteome == nil {
		return Side{}, errors.New("a species needs its network, which may be empty, and its sequences")
	}
	j, err := joinCached(ctx, s)
	return j.Side, err
}

// joinCached is worth its while, since joining a whole proteome to its network takes longer than searching it.
func joinCached(ctx context.Context, s Species) (joined, error) {
	g, p := s.Network, s.Proteome
	key := cache.JoinedSequences.Key(g.Digest(), g.Label(), g.NameTable().Digest(), p.Digest(), p.Label(), p.KeepsIDs())
	return cache.Get(ctx, key, func(ctx context.Context) (joined, error) { return join(ctx, s) })
}

func join(ctx context.Context, s Species) (joined, error) {
	roster, err := counterpart.Join(ctx, s.Network, s.Proteome)
	if err != nil {
		return joined{}, err
	}
	return joined{newSide(roster), roster.Owners()}, nil
}

// ownerOf returns the protein of a sequence, and the share of the sequence that so many residues are.
func (j *joined) ownerOf(proteome *sequence.Proteome, name string, residues int) (protein string, coverage float64) {
	i, _ := proteome.Index(name)
	return j.Owners[i], float64(residues) / float64(len(proteome.Protein(i).Residues))
}
