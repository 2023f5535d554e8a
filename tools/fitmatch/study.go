package main

import (
	"context"
	"os"
	"path/filepath"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/counterpart"
	"github.com/graal-go/graal/internal/join"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/search"
	"github.com/graal-go/graal/pkg/sequence"
)

// study is a pair of species with known orthologs.
type study struct {
	name      string
	networks  [2]*network.Network
	proteomes [2]*sequence.Proteome
	rosters   [2]*network.Network // all proteins, without edges
	truth     accuracy.Truth
	// remote has the left proteins with an ortholog, but without a hit of E 0.001 or less in DIAMOND's table.
	remote map[string]bool

	sequences *counterpart.Problem
	// tables are DIAMOND's scores and then ours, so that the model for tables suits shallow and deep ones.
	tables [2]*counterpart.Problem
}

func loadStudy(ctx context.Context, pair [2]string) (s *study, err error) {
	s = &study{name: pair[0] + "-" + pair[1], remote: map[string]bool{}}
	for side, name := range pair {
		if s.networks[side], err = data.Network(ctx, "species:"+name); err != nil {
			return nil, err
		}
		if s.proteomes[side], err = data.Proteome(ctx, "species:"+name, s.networks[side].NameTable()); err != nil {
			return nil, err
		}
	}
	if s.sequences, err = counterpart.FromSequences(ctx, s.networks, s.proteomes, search.Options{}); err != nil {
		return nil, err
	}
	for side, roster := range s.sequences.Sides {
		var b network.Builder
		for _, p := range roster.Proteins {
			b.AddNode(p.Name)
		}
		g, _ := b.Build(pair[side])
		s.rosters[side] = g.WithNameTable(roster.Network.NameTable())
	}
	orthologs, err := data.Orthologs(ctx, filepath.Join(*reference, s.name+".orthologs.tsv"), s.rosters[0], s.rosters[1])
	if err != nil {
		return nil, err
	}
	s.truth = accuracy.NewTruth(orthologs)
	for _, p := range orthologs {
		s.remote[p.Left] = true
	}
	return s, s.loadTables(ctx)
}

// diamond returns a column of DIAMOND's table, under the proteins' names here.
func (s *study) diamond(ctx context.Context, o format.Options) ([]sequence.Hit, error) {
	f, err := os.Open(filepath.Join(*reference, s.name+".m8.gz"))
	if err != nil {
		return nil, err
	}
	defer f.Close()
	hits, err := format.ReadHits(ctx, f, f.Name(), o)
	if err != nil {
		return nil, err
	}
	return join.Hits(ctx, f.Name(), hits, join.To(s.rosters[0]), join.To(s.rosters[1]))
}

func (s *study) loadTables(ctx context.Context) error {
	logs, err := s.diamond(ctx, format.Options{Format: "evalues", Columns: []string{"1", "2", "11"}})
	if err != nil {
		return err
	}
	for _, h := range logs {
		if h.Score >= 3-1e-9 {
			delete(s.remote, h.Left)
		}
	}
	var tables [2][]sequence.Hit
	if tables[0], err = s.diamond(ctx, format.Options{}); err != nil {
		return err
	}
	for _, c := range candidates(s.sequences) {
		tables[1] = append(tables[1], sequence.Hit{Left: c.Left, Right: c.Right, Score: c.Score})
	}
	for i, hits := range tables {
		scores, err := sequence.New(hits)
		if err != nil {
			return err
		}
		s.tables[i] = counterpart.FromScores(s.networks, scores)
	}
	return nil
}

func candidates(p *counterpart.Problem) []match.Candidate {
	all := make([]match.Candidate, len(p.Pairs))
	for i, pair := range p.Pairs {
		all[i] = match.Candidate{
			Pair:        align.Pair{Left: p.Sides[0].Proteins[pair.Ends[0]].Name, Right: p.Sides[1].Proteins[pair.Ends[1]].Name},
			Probability: pair.Probability, WithoutNetwork: pair.WithoutNetwork, Score: pair.Score, EValue: pair.EValue,
			Reciprocal: pair.Reciprocal, Suggested: pair.Suggested,
		}
	}
	return all
}
