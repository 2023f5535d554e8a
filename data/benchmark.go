package data

import (
	"context"
	"path"
	"slices"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/group"
)

// Benchmark is a family of networks with scores and a known truth.
type Benchmark struct {
	Name string
	Collection
}

// napabenchFamilies relies on the files' being listed in order.
func napabenchFamilies() (all []Benchmark) {
	for _, e := range catalog.NAPAbench() {
		if family := path.Base(path.Dir(e.Name)); all == nil || all[len(all)-1].Name != family {
			all = append(all, Benchmark{Name: family})
		}
		switch b := &all[len(all)-1]; path.Ext(e.Name) {
		case ".net":
			b.Species = append(b.Species, Species{Network: e.Name})
		case ".sim":
			b.Scores = append(b.Scores, e.Name)
		case ".fo":
			b.Truths = append(b.Truths, e.Name)
		}
	}
	return all
}

func (b Benchmark) files() (names []string) {
	for _, s := range b.Species {
		names = append(names, s.Network)
	}
	return slices.Concat(names, b.Scores, b.Truths)
}

// Run is Groups with every protein renamed at random, since a benchmark's names give its answer away.
func (b Benchmark) Run(ctx context.Context, seed uint64) (*group.Result, group.Accuracy, error) {
	groups, err := b.comparison().Benchmark(ctx, seed)
	if err != nil {
		return nil, group.Accuracy{}, err
	}
	return groups.Result, groups.Score(groups.Truth), nil
}
