package main

import (
	"context"
	"errors"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/table"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// subject is a protein to rank or, without a name, a whole side.
type subject struct {
	transfer.Node
	model *rank.Model
	asked string // the name as the user wrote it
}

// subjects has each protein once, though two names may mean it.
func subjects(ctx context.Context, atlas *protein.Atlas, names []string) (all []subject, err error) {
	if names == nil {
		return subjectsOf(ctx, atlas, "")
	}
	for _, name := range names {
		own, err := subjectsOf(ctx, atlas, name)
		if err != nil {
			return nil, err
		}
		for _, s := range own {
			if !slices.ContainsFunc(all, func(earlier subject) bool { return earlier.Node == s.Node }) {
				all = append(all, s)
			}
		}
	}
	return all, nil
}

func subjectsOf(ctx context.Context, atlas *protein.Atlas, name string) (all []subject, err error) {
	if atlas.Sides() == nil {
		return nil, errors.New("there are no annotations to rank from; name a species that has some, or give --left or --right")
	}
	var wanted []transfer.Node
	for _, side := range atlas.Sides() {
		wanted = append(wanted, transfer.Node{Side: side})
	}
	if name != "" {
		if wanted, err = atlas.Identify(ctx, name); err != nil {
			return nil, err
		}
	}
	cannotRank := func(n transfer.Node) bool { return !slices.Contains(atlas.Sides(), n.Side) }
	if usable := slices.DeleteFunc(slices.Clone(wanted), cannotRank); len(usable) > 0 {
		wanted = usable
	}
	for _, node := range wanted {
		model, err := atlas.Model(ctx, node.Side)
		if err != nil {
			return nil, err
		}
		all = append(all, subject{node, model, name})
	}
	return all, nil
}

func (a *app) writeRanked(ctx context.Context, atlas *protein.Atlas, f rankFlags, networks []string) error {
	all, err := subjects(ctx, atlas, f.proteins)
	if err != nil {
		return err
	}
	out := table.NewRankedWriter(a.out, f.to == "csv")
	out.Symbols = slices.ContainsFunc(all, func(s subject) bool { return s.model.HasSymbols() })
	out.Basis = f.term != ""
	var predictions []transfer.Prediction
	var rows, unchecked int
	err = a.eachRanked(ctx, all, f, func(s subject, ranked []rank.Ranked) error {
		if f.to == "gaf" {
			// These go first, so that their ancestors without a constraint can stand in.
			unchecked += len(ranked)
			ranked = slices.DeleteFunc(ranked, func(r rank.Ranked) bool { return r.Unchecked })
			unchecked -= len(ranked)
		}
		if f.specific || f.to == "gaf" {
			ranked = s.model.Specific(ranked)
		}
		rows += len(ranked)
		if f.to != "gaf" {
			return out.Write(s.Side, ranked)
		}
		predictions = append(predictions, s.model.Predictions(s.Side, ranked)...)
		return nil
	})
	if err != nil {
		return err
	}
	if unchecked > 0 {
		a.console.say("the GAF leaves out %s whose taxon constraint could not be checked", tell.Counted(unchecked, "term"))
	}
	a.explainRows(rows, f)
	if f.to == "gaf" {
		return a.writeGAF(predictions, f.gaf, networks)
	}
	return out.Close()
}

func (a *app) explainRows(rows int, f rankFlags) {
	if rows == 0 {
		subject := "such protein"
		if f.proteins == nil && f.term == "" {
			subject = "protein of unknown function"
		}
		a.console.say("nothing is ranked: no %s has a new term with a probability of %g or more", subject, f.floor)
	} else if f.proteins != nil && !f.specific && f.to != "gaf" {
		a.console.say("the rows include known terms and ancestors; --specific leaves those out, and graal protein shows the best ten")
	}
}

type rankedVisitor func(subject, []rank.Ranked) error

// eachRanked hands on one protein's terms at a time.
func (a *app) eachRanked(ctx context.Context, all []subject, f rankFlags, visit rankedVisitor) (err error) {
	if f.term != "" {
		return eachHolder(ctx, all, f, visit)
	}
	for _, s := range all {
		if f.proteins == nil {
			err = s.model.EachTarget(ctx, f.floor, func(ranked []rank.Ranked) error { return visit(s, ranked) })
		} else {
			err = a.rankProtein(s, f, visit)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func (a *app) rankProtein(s subject, f rankFlags, visit rankedVisitor) error {
	for _, aspect := range ontology.Aspects() {
		if why := s.model.Silence(s.Name, aspect); why != "" {
			a.console.say("the %s terms of %s (%s) rest on their frequency alone: %s", aspect, s.asked, s.Side, why)
		}
	}
	ranked, err := s.model.Protein(s.Name, f.floor)
	if err != nil {
		return err
	}
	return visit(s, ranked)
}

// eachHolder starts with the proteins of either side that are not known to have the term, the leads first.
func eachHolder(ctx context.Context, all []subject, f rankFlags, visit rankedVisitor) error {
	type holder struct {
		subject subject
		rank.Ranked
	}
	var holders []holder
	for _, s := range all {
		ranked, err := s.model.Term(ctx, f.term, f.floor)
		if err != nil {
			return err
		}
		for _, r := range ranked {
			holders = append(holders, holder{s, r})
		}
	}
	slices.SortStableFunc(holders, func(a, b holder) int { return rank.LeadsFirst(a.Ranked, b.Ranked) })
	for _, h := range holders {
		if err := visit(h.subject, []rank.Ranked{h.Ranked}); err != nil {
			return err
		}
	}
	return nil
}
