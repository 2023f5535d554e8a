package protein

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Atlas is all that is known of one or two species, the left one first, and of any further donors.
// Its fields must not change after the first question.
type Atlas struct {
	// The second network is nil for a species by itself.
	Networks [2]*network.Network
	// Either side's annotations may be nil.
	Annotations [2]*ontology.Annotations
	// Without Counterparts or Evidence, each species is ranked from its own annotations.
	Counterparts *match.Result
	// Evidence, if set, takes the counterparts' place in the ranking.
	Evidence *rank.Evidence
	Options  rank.Options
	// Releases say whose data this is and from when, a phrase for each part.
	Releases []string
	// Orthologs are pairs of the two species that the user knows.
	Orthologs []align.Pair
	// Further are more donors beside the second species. With any, only the first species is ranked.
	Further []Donor
	// Taxon, if set, gives a side the taxon that takes the place of Options.Taxon.
	Taxon func(context.Context, transfer.Side) (*ontology.Taxon, error)
	// SkipRule leaves the paper's rule out of profiles, which spares counting the networks' orbits.
	SkipRule bool

	mu     sync.Mutex
	models [2]*rank.Model
	taxa   [2]*ontology.Taxon // of the models
}

// Donor is a species that lends its terms to an atlas's first one, which is the left side of its counterparts and orthologs.
type Donor struct {
	Network *network.Network
	// Each of these may be nil.
	Annotations  *ontology.Annotations
	Counterparts *match.Result
	Orthologs    []align.Pair
}

func (d Donor) isLinked() bool { return d.Counterparts != nil || d.Orthologs != nil }

// donors returns the second species and the further ones.
func (a *Atlas) donors() []Donor {
	return slices.Concat([]Donor{{a.Networks[1], a.Annotations[1], a.Counterparts, a.Orthologs}}, a.Further)
}

// hasOneSubject reports whether the second species is only a donor.
func (a *Atlas) hasOneSubject() bool {
	return len(a.Further) > 0 || a.Counterparts != nil && a.Counterparts.HitsOnly
}

// linkedDonors returns the species that are linked to a side.
func (a *Atlas) linkedDonors(side transfer.Side) (linked []Donor) {
	for k, d := range a.donors() {
		if d.isLinked() || k == 0 && a.Evidence != nil {
			linked = append(linked, d)
		}
	}
	if side == transfer.Right && linked != nil {
		linked[0].Annotations = a.Annotations[0]
	}
	return linked
}

// Sides lists the species that can be ranked: those with annotations, or with a link to one that has them.
func (a *Atlas) Sides() (sides []transfer.Side) {
	isAnnotated := func(d Donor) bool { return d.Annotations != nil }
	for i, side := range transfer.Sides() {
		isSubject := a.Networks[i] != nil && (i == 0 || !a.hasOneSubject())
		if isSubject && (a.Annotations[i] != nil || slices.ContainsFunc(a.linkedDonors(side), isAnnotated)) {
			sides = append(sides, side)
		}
	}
	return sides
}

// Model returns one side's model, which it fits on the first call.
func (a *Atlas) Model(ctx context.Context, side transfer.Side) (_ *rank.Model, err error) {
	a.mu.Lock()
	defer a.mu.Unlock()
	i := side.Index()
	switch {
	case a.models[i] != nil:
		return a.models[i], nil
	case a.Networks[i] == nil:
		return nil, fmt.Errorf("there is no %s species", side)
	case i == 1 && a.hasOneSubject():
		return nil, fmt.Errorf("%s is only a donor here; name it first to rank its proteins", a.Networks[i].Label())
	case !slices.Contains(a.Sides(), side):
		return nil, fmt.Errorf("%s has no annotations, and no sequences link it to a species that has; "+
			"give Files.Annotations, or Files.Sequences", a.Networks[i].Label())
	}
	donors, err := a.evidence(ctx, side)
	if err != nil {
		return nil, err
	}
	canTeach := func(d rank.Donor) bool { return hasKnownTerms(d.Annotations) }
	if !hasKnownTerms(a.Annotations[i]) && !slices.ContainsFunc(donors, canTeach) {
		return nil, fmt.Errorf("there is no known term to learn from for %s: the annotations hold only roots; "+
			"add an annotated species with its sequences", a.Networks[i].Label())
	}
	options := a.Options
	if a.Taxon != nil {
		if options.Taxon, err = a.Taxon(ctx, side); err != nil {
			return nil, err
		}
	}
	a.taxa[i] = options.Taxon
	a.models[i], err = rank.FitDonors(ctx, a.Annotations[i], donors, options)
	return a.models[i], err
}

// taxonOf returns a protein's taxon, once its side has a model.
func (a *Atlas) taxonOf(node transfer.Node) *ontology.Taxon {
	a.mu.Lock()
	defer a.mu.Unlock()
	return a.taxa[node.Side.Index()].Of(node.Name)
}

// evidence has a side's links to each species that lends to it.
func (a *Atlas) evidence(ctx context.Context, side transfer.Side) ([]rank.Donor, error) {
	donors := a.linkedDonors(side)
	if donors == nil {
		return []rank.Donor{{Evidence: rank.Within(a.Networks[side.Index()])}}, nil
	}
	return work.Map(work.Quiet(ctx), "", len(donors), func(_ context.Context, k int) (_ rank.Donor, err error) {
		d, evidence := donors[k], a.Evidence
		if k > 0 || evidence == nil {
			if evidence, err = rank.FromCounterparts(d.Counterparts, [2]*network.Network{a.Networks[0], d.Network}); err != nil {
				return rank.Donor{}, err
			}
		}
		if evidence, err = evidence.WithOrthologs(d.Orthologs); err != nil {
			return rank.Donor{}, err
		}
		if side == transfer.Right {
			evidence = evidence.Reversed()
		}
		return rank.Donor{Evidence: evidence, Annotations: d.Annotations}, nil
	})
}

func hasKnownTerms(a *ontology.Annotations) bool {
	hasTerm := func(p ontology.Protein) bool { return len(a.Known(&p, ontology.Filter{})) > 0 }
	return a != nil && slices.ContainsFunc(a.Proteins, hasTerm)
}
