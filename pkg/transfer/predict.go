package transfer

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/signature"
)

// Prediction is one term that a protein receives from its partner.
type Prediction struct {
	Side           Side
	Protein, Donor string // as the networks name them
	Aspect         ontology.Aspect
	Term, Name     string
	Evidence       []string // the donor's evidence codes for the term
	Similarity     float64  // of the two signatures; NaN without networks
	InCore         *bool    // nil without a core
	Filling        *bool    // whether matched paired the two without evidence; nil for other methods
	Contradicted   bool     // by a NOT on the term or above it

	Record, DonorRecord *ontology.Protein
	// Symbol and DonorSymbol are set where the networks' names are bare ids.
	Symbol, DonorSymbol string
	// Claim is how a GAF may state it. Without one, it gets the aspect's usual relation.
	Claim ontology.Claim
	// Method is the reference that a GAF cites. It is "" for the paper's rule.
	Method string
}

// Options choose the evidence, and add topological support to each prediction.
type Options struct {
	// Experimental lets a donor give only terms with experimental evidence.
	Experimental bool
	// Alignment, if set, supplies the networks for signature similarities, and the
	// names of unaligned proteins for queries.
	Alignment *align.Alignment
	// Core, if set, marks the predictions whose pair is in it.
	Core *align.Alignment
	// Taxa keep out the terms that each side's species cannot have. A term whose constraint cannot be checked stays,
	// with a Claim that keeps it out of a GAF.
	Taxa [2]*ontology.Taxon
}

// Predictions are all that an alignment predicts.
type Predictions struct {
	All []Prediction
	// Impossible are those that a taxon constraint kept out.
	Impossible []Prediction

	sides   map[Side]*side
	options Options
}

type side struct {
	*ontology.Annotations
	names   []string
	partner map[string]string
}

// Predict applies the paper's rule in both directions: a protein that has only the root
// of an aspect receives its partner's known terms of that aspect.
func Predict(ctx context.Context, pairs []align.Pair, left, right *ontology.Annotations, o Options) (*Predictions, error) {
	left, right, err := applied(pairs, nil, left, right)
	if err != nil {
		return nil, err
	}
	l, r := &side{Annotations: left, partner: map[string]string{}}, &side{Annotations: right, partner: map[string]string{}}
	ps := &Predictions{sides: map[Side]*side{Left: l, Right: r}, options: o}
	core := map[align.Pair]bool{}
	if o.Core != nil {
		for _, pair := range o.Core.Pairs() {
			core[pair] = true
		}
	}
	for _, pair := range pairs {
		l.partner[pair.Left], r.partner[pair.Right] = pair.Right, pair.Left
		l.names, r.names = append(l.names, pair.Left), append(r.names, pair.Right)
		shared := Prediction{Similarity: math.NaN()}
		if o.Core != nil {
			shared.InCore = new(core[pair])
		}
		shared.Filling = isFilling(o.Alignment, pair)
		before := len(ps.All)
		shared.Side, shared.Protein, shared.Donor = Left, pair.Left, pair.Right
		ps.transfer(shared, left, right)
		shared.Side, shared.Protein, shared.Donor = Right, pair.Right, pair.Left
		ps.transfer(shared, right, left)
		if err := ps.addSimilarity(ctx, pair, ps.All[before:]); err != nil {
			return nil, err
		}
	}
	if o.Alignment != nil {
		g, h := o.Alignment.Networks()
		l.names, r.names = g.Names(), h.Names()
	}
	slices.SortStableFunc(ps.All, func(a, b Prediction) int {
		return cmp.Or(cmp.Compare(a.Side, b.Side), cmp.Compare(a.Protein, b.Protein))
	})
	return ps, nil
}

func isFilling(a *align.Alignment, pair align.Pair) *bool {
	if a == nil || a.Estimated() {
		return nil
	}
	g, _ := a.Networks()
	if u, ok := g.Index(pair.Left); ok {
		if p, known := a.Probability(u); known {
			return new(p == 0)
		}
	}
	return nil
}

func (ps *Predictions) transfer(p Prediction, to, from *ontology.Annotations) {
	p.Record, p.DonorRecord = to.Resolve(p.Protein), from.Resolve(p.Donor)
	p.Symbol, p.DonorSymbol = to.Symbol(p.Protein), from.Symbol(p.Donor)
	taxon := ps.options.Taxa[p.Side.Index()].Of(p.Protein)
	for _, p.Aspect = range ontology.Aspects() {
		if !to.IsTarget(p.Record, p.Aspect) {
			continue
		}
		for _, t := range from.Known(p.DonorRecord, ontology.Filter{Aspect: p.Aspect, Experimental: ps.options.Experimental}) {
			p.Term, p.Name = to.Ontology.Terms[t].ID, to.Ontology.Terms[t].Name
			p.Contradicted, p.Evidence = to.Contradicts(p.Record, t), nil
			p.Claim = to.Ontology.Claim(p.DonorRecord, t)
			p.Claim.Forbidden = p.Claim.Forbidden || taxon.Doubts(t)
			for _, n := range p.DonorRecord.Annotations {
				if n.Term == t && !n.Not && (n.Experimental() || !ps.options.Experimental) {
					p.Evidence = append(p.Evidence, n.Evidence)
				}
			}
			if taxon.Forbids(t) {
				ps.Impossible = append(ps.Impossible, p)
			} else {
				ps.All = append(ps.All, p)
			}
		}
	}
}

func (ps *Predictions) addSimilarity(ctx context.Context, pair align.Pair, made []Prediction) error {
	if ps.options.Alignment == nil || len(made) == 0 {
		return nil
	}
	g, h := ps.options.Alignment.Networks()
	left, err := signature.Of(ctx, g)
	if err != nil {
		return err
	}
	right, err := signature.Of(ctx, h)
	if err != nil {
		return err
	}
	u, inG := g.Index(pair.Left)
	v, inH := h.Index(pair.Right)
	for i := 0; i < len(made) && inG && inH; i++ {
		made[i].Similarity = signature.Similarity(left[u], right[v])
	}
	return nil
}

// Count returns how many proteins of a side are given terms of an aspect, and for how
// many of them a NOT contradicts one.
func (ps *Predictions) Count(s Side, aspect ontology.Aspect) (proteins, contradicted int) {
	given, denied := map[string]bool{}, map[string]bool{}
	for _, p := range ps.All {
		if p.Side == s && p.Aspect == aspect {
			if given[p.Protein] = true; p.Contradicted {
				denied[p.Protein] = true
			}
		}
	}
	return len(given), len(denied)
}
