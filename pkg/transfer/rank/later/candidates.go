package main

import (
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

const (
	mostTerms         = 100
	smallest, largest = 30, 300
	first             = 40
)

// processes draws some that 30 to 300 proteins had by experiment in the old release.
func (t interval) processes() (terms []ontology.Term) {
	holders := map[ontology.Term]int{}
	for _, protein := range t.proteins {
		for _, term := range tested(t.old, protein, ontology.BP) {
			holders[term]++
		}
	}
	all := slices.Sorted(maps.Keys(holders))
	for _, at := range random.Order(len(all), 1, "processes") {
		if n := holders[all[at]]; smallest <= n && n <= largest && len(terms) < mostTerms {
			terms = append(terms, all[at])
		}
	}
	return terms
}

// printCandidates gives the share of the first candidates that experiments then gave the term.
func (t interval) printCandidates(ctx context.Context, m *rank.Model) error {
	var byProbability, asListed, anyProtein share
	byBasis := map[rank.Basis]*share{rank.Lead: {}, rank.Independent: {}, rank.OwnTerms: {}, rank.Weak: {}}
	gained := map[string][]ontology.Term{}
	for _, protein := range t.proteins {
		gained[protein] = t.gained(protein, ontology.BP)
	}
	for _, term := range t.processes() {
		candidates, err := m.Term(ctx, t.old.Ontology.Terms[term].ID, 0.01)
		if err != nil {
			return err
		}
		candidates = slices.DeleteFunc(candidates, func(r rank.Ranked) bool { return r.Known })
		for _, r := range candidates[:min(first, len(candidates))] {
			byProbability.add(slices.Contains(gained[r.Protein], term))
		}
		slices.SortStableFunc(candidates, rank.LeadsFirst)
		for _, r := range candidates[:min(first, len(candidates))] {
			asListed.add(slices.Contains(gained[r.Protein], term))
			byBasis[r.Basis].add(slices.Contains(gained[r.Protein], term))
		}
		for _, protein := range t.proteins {
			anyProtein.add(slices.Contains(gained[protein], term))
		}
	}
	fmt.Printf("  candidates that experiments then confirmed, of the first %d for each process:\n", first)
	fmt.Printf("    any protein: %s\n    by probability alone: %s\n    as listed: %s\n", anyProtein, byProbability, asListed)
	for _, basis := range slices.Sorted(maps.Keys(byBasis)) {
		fmt.Printf("      of those, %s: %s\n", basis, byBasis[basis])
	}
	return nil
}
