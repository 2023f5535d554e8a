package protein

import (
	"cmp"
	"context"
	"slices"

	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
	"github.com/graal-go/graal/pkg/transfer/rank"
)

// Profile is all that an atlas says about one protein.
type Profile struct {
	match.Protein
	Side     transfer.Side
	Networks [2]*network.Network // the atlas's
	// Neighbors are its partners' symbols, the most specific first. Hubs are the last of them, which have ten
	// times the mean number of partners or more.
	Neighbors, Hubs []string
	Known           []Known
	// Unannotated says that its species has no annotations, so that all new terms are the donors'.
	Unannotated bool
	// Accessions has the ids that the annotations give it and its candidates, by species and then by name.
	Accessions map[string]map[string][]string
	// Taxon is the number of the organism whose taxon constraints were applied, and Organism its name. Either may be "".
	Taxon, Organism string

	// Counterparts is nil where no two species were matched. Answer has the protein's candidates in it.
	Counterparts *match.Result
	Answer       match.Answer
	// Further has the same for each further donor.
	Further []Related
	// Given are its orthologs among the user's pairs.
	Given []Ortholog

	// New are its most informative new terms, none an ancestor of another, the likeliest first.
	New []Suggestion
	// Voters has the proteins that speak for each new term, by its id.
	Voters map[string][]rank.Voter
	// Reasons say why there are no new terms, or none of an aspect.
	Reasons []string
	// Rule is the zero Rule if the atlas skips it.
	Rule Rule

	Releases []string // the atlas's
	// Residues are set for a protein that was given as a sequence.
	Residues string
}

// Known is a term that the annotations state, and that no other known term implies.
type Known struct {
	Aspect   ontology.Aspect
	ID, Name string
	// Relation is a weak one, such as contributes_to; or NOT for a term that the protein is known to lack.
	Relation     string
	Evidence     []string
	Experimental bool
}

// Protein returns the profile of the protein that a name means, or of two if both species have the name.
func (a *Atlas) Protein(ctx context.Context, name string) (profiles []Profile, err error) {
	nodes, err := a.Identify(ctx, name)
	if err != nil {
		return nil, err
	}
	for _, node := range nodes {
		p, err := a.Profile(ctx, node)
		if err != nil {
			return nil, err
		}
		profiles = append(profiles, p)
	}
	return profiles, nil
}

// Profile returns the profile of a protein that Identify has found.
func (a *Atlas) Profile(ctx context.Context, node transfer.Node) (p Profile, err error) {
	i := node.Side.Index()
	p = Profile{Protein: a.describe(i, node.Name), Side: node.Side, Networks: a.Networks, Releases: a.Releases}
	p.addPartners(a.Networks[i], func(name string) string { return a.symbol(i, name) })
	if own := a.Annotations[i]; own != nil {
		p.Known = known(own.Ontology, own.Resolve(node.Name))
	}
	p.Unannotated = a.Annotations[i] == nil
	p.addAccessions(a.Networks[i], a.Annotations[i], node.Name)
	a.relate(&p)
	if err := a.suggest(ctx, &p); err != nil {
		return p, err
	}
	if taxon := a.taxonOf(node); taxon != nil {
		p.Taxon, p.Organism = taxon.ID, taxon.Name
	}
	if !a.SkipRule {
		p.Rule, err = a.rule(ctx, node)
	}
	return p, err
}

func (a *Atlas) describe(i int, name string) match.Protein {
	p := described(a.Networks[i], a.Counterparts, transfer.Sides()[i], name)
	if p.Symbol == name && a.Annotations[i] != nil {
		p.Symbol = cmp.Or(a.Annotations[i].Symbol(name), name)
	}
	return p
}

func (a *Atlas) symbol(i int, name string) string { return a.describe(i, name).Symbol }

func known(o *ontology.Ontology, p *ontology.Protein) (all []Known) {
	if p == nil {
		return nil
	}
	for _, n := range p.Annotations {
		info := &o.Terms[n.Term]
		// An experiment's finding stays, though a more specific term was inferred.
		implied := slices.ContainsFunc(p.Annotations, func(other ontology.Annotation) bool {
			return !other.Not && other.Term != n.Term && o.IsA(other.Term, n.Term) && (other.Experimental() || !n.Experimental())
		})
		if info.Root || implied && !n.Not {
			continue
		}
		k := Known{Aspect: info.Aspect, ID: info.ID, Name: info.Name}
		if at := slices.IndexFunc(p.Qualified, func(q ontology.Qualified) bool { return q.Term == n.Term }); n.Not {
			k.Relation = "NOT"
		} else if at >= 0 {
			k.Relation = p.Qualified[at].Relation
		}
		at := slices.IndexFunc(all, func(earlier Known) bool { return earlier.ID == k.ID && earlier.Relation == k.Relation })
		if at < 0 {
			at = len(all)
			all = append(all, k)
		}
		all[at].Evidence = append(all[at].Evidence, n.Evidence)
		all[at].Experimental = all[at].Experimental || n.Experimental()
	}
	slices.SortStableFunc(all, func(a, b Known) int {
		switch {
		case a.Experimental == b.Experimental:
			return cmp.Compare(a.Name, b.Name)
		case a.Experimental:
			return -1
		}
		return 1
	})
	return all
}
