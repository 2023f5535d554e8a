package rank

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

// Options adjust the model.
type Options struct {
	// AllTerms also ranks terms that no protein of the target species has.
	AllTerms bool
	// Without leaves sources out, for an ablation.
	Without []Source
	// Seed picks the proteins that the model is fitted on.
	Seed uint64
	// Experimental takes only rows with experimental evidence, of the species itself and of its donors.
	Experimental bool
	// Blind ranks as for a species without annotations, but fits the weights to its experimental terms.
	// With validate.CrossValidate, it judges that case on a species whose terms are known.
	Blind bool
	// Unseen is "yeast", "human", "fly" or "ecoli", to rank a species without annotations with weights that were
	// fitted without that one, so that they can be judged on it. By default they have seen all four.
	Unseen string
	// Taxon keeps out the terms that the species cannot have. Without one, no term is kept out.
	Taxon *ontology.Taxon
}

func (o Options) forModel() termmodel.Options {
	inner := termmodel.Options{AllTerms: o.AllTerms, Seed: o.Seed, Experimental: o.Experimental, Blind: o.Blind}
	inner.Unseen, inner.Taxon = o.Unseen, o.Taxon
	for _, source := range o.Without {
		inner.Without = append(inner.Without, termmodel.Source(source))
	}
	return inner
}

// Model ranks terms for the proteins of one species.
type Model struct {
	own          *termmodel.Linked
	taxon        *ontology.Taxon
	experimental bool
	annotations  *ontology.Annotations
	terms        *termmodel.Model
}

// Informative returns a protein's known terms with their ancestors, but without the root
// and a bare "protein binding".
func Informative(a *ontology.Annotations, p *ontology.Protein, f ontology.Filter) []ontology.Term {
	o := a.Ontology
	known := slices.DeleteFunc(a.Known(p, f), func(t ontology.Term) bool { return o.Terms[t].ID == termmodel.ProteinBinding })
	return slices.DeleteFunc(o.Closure(known), func(t ontology.Term) bool { return o.Terms[t].Root })
}

// Donor is a species that lends its terms.
type Donor struct {
	// Evidence has the subject as its first species, and the donor as its second.
	Evidence *Evidence
	// Annotations may be nil.
	Annotations *ontology.Annotations
}

// Fit fits a model for the evidence's first species, which own annotates. Either own or other may be nil.
func Fit(ctx context.Context, e *Evidence, own, other *ontology.Annotations, o Options) (*Model, error) {
	return FitDonors(ctx, own, []Donor{{e, other}}, o)
}

// FitDonors is Fit for one donor or more, whose proteins then vote together.
func FitDonors(ctx context.Context, own *ontology.Annotations, donors []Donor, o Options) (*Model, error) {
	sides, err := complete(ctx, own, donors)
	if err != nil {
		return nil, err
	}
	m := &Model{annotations: sides[0], taxon: o.Taxon, experimental: o.Experimental}
	var all []termmodel.Donor
	var key string
	for k, d := range donors {
		all = append(all, termmodel.Donor{Species: d.Evidence.species, Annotations: sides[1+k]})
		key += d.Evidence.key
	}
	if m.terms, err = termmodel.New(ctx, sides[0], all, o.forModel()); err != nil {
		return nil, err
	}
	m.own = m.terms.Subject()
	var borrowed []ontology.Aspect
	for at, aspect := range ontology.Aspects() {
		if m.terms.Borrowed(at) && !o.Blind {
			borrowed = append(borrowed, aspect)
		}
	}
	if borrowed != nil {
		tell.Notice(ctx, "%s has too few known terms in %v to fit on, so these are ranked from %s's alone, "+
			"with weights fitted on model organisms", m.own.Network.Label(), borrowed, m.donorLabels("'s and "))
	}
	if err := m.terms.Fit(ctx, key); err != nil {
		return nil, err
	}
	return m, nil
}

func (m *Model) donorLabels(conjunction string) string {
	var labels []string
	for _, donor := range m.terms.Donors() {
		labels = append(labels, donor.Network.Label())
	}
	return strings.Join(labels, conjunction)
}

// complete checks the annotations that were given, and makes the missing ones empty. The subject's come first.
func complete(ctx context.Context, own *ontology.Annotations, donors []Donor) ([]*ontology.Annotations, error) {
	if len(donors) == 0 {
		return nil, errors.New("ranking needs evidence; that of a species by itself is Within")
	}
	sides := []*ontology.Annotations{own}
	species := []*termmodel.Linked{donors[0].Evidence.species[0]}
	for _, d := range donors {
		if d.Evidence.species[0].Network.Digest() != species[0].Network.Digest() {
			return nil, errors.New("all donors' evidence must be about the same first species")
		}
		sides = append(sides, d.Annotations)
		species = append(species, d.Evidence.species[1])
	}
	given := cmp.Or(sides...)
	if given == nil {
		return nil, errors.New("ranking needs the annotations of at least one species")
	}
	errs := make([]error, len(sides))
	err := work.Chunks(ctx, len(sides), 1, func(_, i, _ int) {
		g := species[i].Network
		switch {
		case sides[i] == nil:
			sides[i] = ontology.NewBuilder(given.Ontology).Build(g.Label(), "").WithNameTable(g.NameTable())
		case sides[i].Ontology != given.Ontology:
			errs[i] = errors.New("both sides' annotations must be read against the same ontology")
		default:
			sides[i] = sides[i].Among(species[i].Names)
			unprepared := sides[i].Prepare(ctx, species[i].Names)
			_, unfit := sides[i].Cover(g.Names())
			errs[i] = cmp.Or(unprepared, unfit)
		}
	})
	return sides, cmp.Or(err, cmp.Or(errs...))
}

// Weights returns each source's coefficient of its log-odds ratio in an aspect, for a protein that has terms there.
func (m *Model) Weights(aspect ontology.Aspect) (weights [NumSources]float64) {
	if at, err := placeOf(aspect); err == nil {
		weights = m.terms.SourceWeights(at)
	}
	return weights
}

func placeOf(aspect ontology.Aspect) (int, error) {
	at := slices.Index(ontology.Aspects(), aspect)
	if at < 0 {
		return 0, fmt.Errorf("unknown aspect %q", aspect)
	}
	return at, nil
}
