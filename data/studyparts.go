package data

import (
	"context"
	"slices"

	"github.com/graal-go/graal/pkg/ontology"
)

// Releases are a study's annotations, read against one ontology.
type Releases struct {
	Oldest, Middle, Newest *ontology.Annotations // of the left species
	Right                  *ontology.Annotations
}

// LoadReleases loads all of the study's annotations.
func (s Study) LoadReleases(ctx context.Context) (Releases, error) {
	all, err := GO(ctx, s.Ontology, append(slices.Clone(s.Releases), s.RightGO))
	if err != nil {
		return Releases{}, err
	}
	last := len(all) - 1
	return Releases{all[0], all[last/2], all[max(0, last-1)], all[last]}, nil
}

// Taxonomy is what is known of a study's organisms. Each map is by the label of the organism's network.
type Taxonomy struct {
	Networks             []string // as the loaders name them
	Names, Clades, Kinds map[string]string
}

// Taxonomy arranges the study's organisms for trees and figures.
func (s Study) Taxonomy() Taxonomy {
	t := Taxonomy{Names: map[string]string{}, Clades: map[string]string{}, Kinds: map[string]string{}}
	for _, o := range s.Organisms {
		t.Networks, t.Names[o.Code], t.Clades[o.Code], t.Kinds[o.Code] = append(t.Networks, o.Network), o.Name, o.Clade, o.Kind
	}
	return t
}

// Group returns the group of this name, or the zero Group.
func (s Study) Group(name string) (g Group) {
	if at := slices.IndexFunc(s.Groups, func(g Group) bool { return g.Name == name }); at >= 0 {
		g = s.Groups[at]
	}
	return g
}

// Clean is the first of Noisy.
func (s Study) Clean() string { return s.Noisy[0] }

// Copies are the rest of Noisy.
func (s Study) Copies() []string { return s.Noisy[1:] }
