package main

import (
	"context"
	"os"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/internal/counterpart"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// study is a pair of species with known orthologs.
type study struct {
	speciesPair
	networks  [2]*network.Network
	proteomes [2]*sequence.Proteome
	rosters   [2]*network.Network // all proteins, without edges
	truths    []*truth
	// remote has the left proteins with an ortholog, but without a hit of E 0.001 or less in DIAMOND's table.
	remote map[string]bool

	// The left proteome whole, a few of its proteins, and some with their residues shuffled.
	whole, few, shuffled problems
	fromDIAMOND          problems // nil without such a table
}

// How many proteins stand for a user's few, and how many are shuffled.
const fewProteins, shuffledProteins = 100, 1000

// The shuffles that teach are not those that judge.
const teachingSeed, judgingSeed = 1, 2

func loadStudy(ctx context.Context, pair speciesPair) (s *study, err error) {
	s = &study{speciesPair: pair}
	networks, err := compare.FromFiles(pair.species[:]...).Networks(ctx)
	if err != nil {
		return nil, err
	}
	s.networks = [2]*network.Network(networks)
	for side, species := range pair.species {
		if s.proteomes[side], err = data.Proteome(ctx, species.Sequences, s.networks[side].NameTable()); err != nil {
			return nil, err
		}
	}
	if s.whole, err = s.search(ctx, s.proteomes[0]); err != nil {
		return nil, err
	}
	if s.few, err = s.search(ctx, s.proteomes[0].Sample(fewProteins)); err != nil {
		return nil, err
	}
	if s.shuffled, err = s.search(ctx, s.proteomes[0].Sample(shuffledProteins).Shuffled(teachingSeed)); err != nil {
		return nil, err
	}
	for side, roster := range s.whole[counterpart.Sequences].Sides {
		s.rosters[side] = withoutEdges(roster)
	}
	for _, l := range pair.lists {
		t, err := loadTruth(ctx, l, s.rosters)
		if err != nil {
			return nil, err
		}
		s.truths = append(s.truths, t)
	}
	if pair.diamond == "" {
		return s, nil
	}
	return s, s.loadDIAMOND(ctx)
}

func withoutEdges(roster *counterpart.Roster) *network.Network {
	var b network.Builder
	for _, p := range roster.Proteins {
		b.AddNode(p.Name)
	}
	g, _ := b.Build(roster.Network.Label())
	return g.WithNameTable(roster.Network.NameTable())
}

func (s *study) loadDIAMOND(ctx context.Context) error {
	f, err := os.Open(s.diamond)
	if err != nil {
		return err
	}
	defer f.Close()
	rows, err := format.ReadHitTable(ctx, f, s.diamond, format.Options{})
	if err != nil {
		return err
	}
	scores, err := join.Hits(ctx, s.diamond, rows, join.To(s.rosters[0]), join.To(s.rosters[1]))
	if err != nil {
		return err
	}
	table := hitTable{scores.Hits(), scores.Details()}
	for i := range table.Hits {
		table.Hits[i].Score *= scores.Divisor()
	}
	s.remote = map[string]bool{}
	for pair := range s.truths[0].Truth {
		s.remote[pair.Left] = true
	}
	for i, h := range table.Hits {
		if table.Details[i].EValue <= 0.001 {
			delete(s.remote, h.Left)
		}
	}
	s.fromDIAMOND, err = fromTable(s.networks, table)
	return err
}

func candidates(p *counterpart.Problem) []match.Candidate {
	all := make([]match.Candidate, len(p.Pairs))
	for i, pair := range p.Pairs {
		all[i] = match.Candidate{
			Pair:        align.Pair{Left: p.Sides[0].Proteins[pair.Ends[0]].Name, Right: p.Sides[1].Proteins[pair.Ends[1]].Name},
			Probability: pair.Probability, WithoutNetwork: pair.WithoutNetwork, Score: pair.Score, EValue: p.AlignmentOf(&pair).EValue,
			Reciprocal: pair.Reciprocal, Suggested: pair.Suggested,
		}
	}
	return all
}
