package main

import (
	"context"
	"os"
	"slices"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
)

// truth is a list's orthologs.
type truth struct {
	list
	accuracy.Truth
	listed [2]map[string]bool
}

func loadTruth(ctx context.Context, l list, rosters [2]*network.Network) (*truth, error) {
	pairs, err := l.read(ctx, rosters)
	if err != nil {
		return nil, err
	}
	t := &truth{list: l, Truth: accuracy.NewTruth(pairs), listed: [2]map[string]bool{{}, {}}}
	for _, p := range pairs {
		t.listed[0][p.Left] = true
		t.listed[1][p.Right] = true
	}
	return t, nil
}

func (l list) read(ctx context.Context, rosters [2]*network.Network) (pairs []align.Pair, err error) {
	if l.votes == 0 {
		return data.Orthologs(ctx, l.file, rosters[0], rosters[1], format.Options{Columns: []string{"1", "2"}})
	}
	f, err := os.Open(l.file)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	rows, err := format.ReadHits(ctx, f, l.file, format.Options{})
	if err != nil {
		return nil, err
	}
	for _, row := range rows {
		if row.Score >= float64(l.votes) {
			pairs = append(pairs, align.Pair{Left: row.Left, Right: row.Right})
		}
	}
	pairs, _, err = join.Pairs(ctx, l.file, pairs, join.To(rosters[0]), join.To(rosters[1]))
	return pairs, err
}

// speaksOf reports whether a pair that the list lacks is wrong.
func (t *truth) speaksOf(p align.Pair) bool {
	return !t.partial || t.listed[0][p.Left] && t.listed[1][p.Right]
}

// judged returns the candidates that the list speaks of.
func (t *truth) judged(all []match.Candidate) []match.Candidate {
	return slices.DeleteFunc(slices.Clone(all), func(c match.Candidate) bool { return !t.speaksOf(c.Pair) })
}
