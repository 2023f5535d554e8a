package compare

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Protein returns the page of a protein, or of two if both of two species have the name. Of more species, the first
// that has the name answers, and all the others are its donors.
func (c *Comparison) Protein(ctx context.Context, name string) ([]protein.Profile, error) {
	ctx = c.begin(ctx)
	var profiles []protein.Profile
	kept, wasKept, err := repeatable(ctx, c, question{proteinQuestion, []string{name}}, func(ctx context.Context) (kept []keptProfile, _ error) {
		atlas, err := c.atlasFor(ctx, name)
		if err != nil {
			return nil, err
		}
		profiles, err = atlas.Protein(ctx, name)
		for _, p := range profiles {
			kept = append(kept, keep(p))
		}
		return kept, err
	})
	if !wasKept {
		return profiles, err
	}
	networks, found, err := c.reload(ctx)
	if err != nil {
		return nil, err
	}
	for _, k := range kept {
		profiles = append(profiles, k.profile(networks, found))
	}
	return profiles, nil
}

// atlasFor returns an atlas that can answer for a protein, which for a mere donor's has that species first.
func (c *Comparison) atlasFor(ctx context.Context, name string) (*protein.Atlas, error) {
	atlas, err := c.Atlas(ctx)
	if err != nil || len(atlas.Further) == 0 || atlas.Counterparts != nil && atlas.Counterparts.HitsOnly {
		return atlas, err
	}
	owner, err := atlas.Owner(ctx, name)
	if err != nil || owner == 0 {
		return atlas, err
	}
	if c.Options.Scores != nil || c.Options.Orthologs != nil {
		return nil, fmt.Errorf("%q is a protein of species %d, but the tables of scores or orthologs are about the first; "+
			"name that species first", name, owner+1)
	}
	others := slices.Delete(slices.Clone(c.sources), owner, owner+1)
	return c.withFirst(c.sources[owner].given, others).Atlas(ctx)
}

// keptProfile is a profile of one of two species without its networks and counterparts, which are kept apart.
type keptProfile struct {
	Protein         match.Protein
	Side            transfer.Side
	Neighbors, Hubs []string
	Known           []protein.Known
	Unannotated     bool
	Accessions      map[string]map[string][]string
	Taxon, Organism string
	Answer          match.Answer
	Given           []protein.Ortholog
	New             []protein.Suggestion
	Voters          map[string][]rank.Voter
	Reasons         []string
	Rule            protein.Rule
	Releases        []string
}

func keep(p protein.Profile) keptProfile {
	return keptProfile{
		p.Protein, p.Side, p.Neighbors, p.Hubs, p.Known, p.Unannotated, p.Accessions, p.Taxon, p.Organism,
		p.Answer, p.Given, p.New, p.Voters, p.Reasons, p.Rule, p.Releases,
	}
}

func (k keptProfile) profile(networks [2]*network.Network, found *match.Result) protein.Profile {
	return protein.Profile{
		Protein: k.Protein, Side: k.Side, Networks: networks, Neighbors: k.Neighbors, Hubs: k.Hubs, Known: k.Known,
		Unannotated: k.Unannotated, Accessions: k.Accessions, Taxon: k.Taxon, Organism: k.Organism, Counterparts: found, Answer: k.Answer,
		Given: k.Given, New: k.New, Voters: k.Voters, Reasons: k.Reasons, Rule: k.Rule, Releases: k.Releases,
	}
}

// Term returns the proteins that may have a GO term and are not known to, the leads first. They are of both
// of two species, and of the first of more. The term is given by its id or its name.
func (c *Comparison) Term(ctx context.Context, term string) ([]protein.Holder, error) {
	ctx = c.begin(ctx)
	holders, _, err := repeatable(ctx, c, question{termQuestion, []string{term}}, func(ctx context.Context) ([]protein.Holder, error) {
		atlas, err := c.Atlas(ctx)
		if err != nil {
			return nil, err
		}
		return atlas.Candidates(ctx, term)
	})
	return holders, err
}

// Terms predicts for all of the first species' proteins of unknown function. It returns their new terms
// with a probability of 0.1 or more, the likeliest first. None is an ancestor of another of its protein's.
func (c *Comparison) Terms(ctx context.Context) (all []rank.Ranked, err error) {
	const least = 0.1
	atlas, err := c.Atlas(ctx)
	if err != nil {
		return nil, err
	}
	model, err := atlas.Model(ctx, transfer.Left)
	if err != nil {
		return nil, err
	}
	err = model.EachTarget(ctx, least, func(ranked []rank.Ranked) error {
		all = append(all, model.Specific(ranked)...)
		return nil
	})
	slices.SortStableFunc(all, func(a, b rank.Ranked) int { return cmp.Compare(b.Probability, a.Probability) })
	return all, err
}
