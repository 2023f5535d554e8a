package termmodel

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"sync"
	"sync/atomic"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/ontology"
)

// Options are described in package rank.
type Options struct {
	AllTerms     bool
	Without      []Source
	Seed         uint64
	Experimental bool
	Blind        bool
	Unseen       string
	Taxon        *ontology.Taxon
}

// side is a species with its annotations.
type side struct {
	*Linked
	records      []*ontology.Protein
	corpora      [3]*corpus
	surroundings []atomic.Pointer[surroundings]
}

// recordsOf returns each protein's annotations, or nil.
func recordsOf(names []string, a *ontology.Annotations) []*ontology.Protein {
	records := make([]*ontology.Protein, len(names))
	// A second name of one protein would vote for that protein's own terms.
	taken := map[*ontology.Protein]bool{}
	for u := 0; u < len(names) && len(a.Proteins) > 0; u++ {
		if p := a.Resolve(names[u]); !taken[p] {
			records[u], taken[p] = p, true
		}
	}
	return records
}

func newSide(ctx context.Context, s *Linked, o *ontology.Ontology, records []*ontology.Protein, keep filter) (*side, error) {
	own := &side{Linked: s, records: records, surroundings: make([]atomic.Pointer[surroundings], len(s.Names))}
	return own, work.Chunks(ctx, len(own.corpora), 1, func(_, aspect, _ int) {
		own.corpora[aspect] = newCorpus(o, own.records, ontology.Aspects()[aspect], keep)
	})
}

func (s *side) around(u int32, t *tally) *surroundings {
	if s.surroundings[u].Load() == nil {
		s.surroundings[u].Store(new(s.surround(u, t)))
	}
	return s.surroundings[u].Load()
}

// status is how much is known of a protein. Each has a regression of its own.
type status int

const (
	unlisted    status = iota // nothing: it has no row in the annotations
	annotated                 // it has terms in the aspect
	obscure                   // it has rows, but no term in the aspect
	numStatuses = iota
)

func (s *side) status(u int32, aspect int) status {
	switch {
	case s.records[u] == nil || len(s.records[u].Annotations) == 0:
		return unlisted
	case len(s.corpora[aspect].terms[u]) > 0:
		return annotated
	}
	return obscure
}

// studied is the logarithm of u's number of annotations in the other aspects, or for an unlisted protein of its interactions.
func (s *side) studied(u int32, aspect int, as status) float32 {
	count := int32(len(s.neighbors(u)))
	if as != unlisted {
		count = s.corpora[(aspect+1)%3].rows[u] + s.corpora[(aspect+2)%3].rows[u]
	}
	return float32(math.Log1p(float64(count)) - 1)
}

// obscurity is how much an annotated protein resembles one that is about to get its first experimental term.
func (s *side) obscurity(u int32, aspect int) float32 {
	if c := s.corpora[aspect]; c.tested[u] > 0 {
		return 1 / (float32(c.rows[u]) * float32(c.rows[u]))
	}
	return 0
}

// aspectModel is what the model knows of one aspect.
type aspectModel struct {
	// borrowed says that the species has too few terms of its own, so only the other's vote.
	borrowed bool
	// carried counts the other species' proteins by how surely they have a partner.
	own, obscure, other, carried census
	common                       []ontology.Term
	donors                       donorTerms // only where it is borrowed
}

// Model gives the terms of one species' proteins their probabilities.
type Model struct {
	ontology   *ontology.Ontology
	own, other *side   // other is the pool of all donors
	starts     []int32 // of each donor's proteins in the pool
	donors     []*Linked
	shipped    Set
	likeness   func() *likeness
	options    Options
	aspects    [3]aspectModel
	inSpecies  []uint8
	hasNetwork bool
	strongHit  float32
	ballots    sync.Pool
	key        cache.Key // of the fit
	fitted     fitted
}

// leastAnnotated is the number of proteins with terms from which a species' own annotations are used,
// if they are also a twentieth of the other's.
const leastAnnotated = 30

// New prepares a model, which Fit completes. There must be a donor, but any set of annotations may be empty.
func New(ctx context.Context, annotations *ontology.Annotations, donors []Donor, o Options) (m *Model, err error) {
	shipped, ok := Shipped()[cmp.Or(o.Unseen, AllSpecies)]
	if !ok {
		return nil, fmt.Errorf("no weights were fitted without %q", o.Unseen)
	}
	own, other, starts := pool(donors)
	m = &Model{ontology: annotations.Ontology, options: o, shipped: shipped, starts: starts}
	m.inSpecies = speciesCounts(annotations, m.isLent)
	m.hasNetwork = own.Network.NumEdges() > 0
	m.strongHit = strongHit(own.Hits)
	m.likeness = m.lazyLikeness()
	m.ballots.New = func() any { return m.newBallot() }
	ownRecords := recordsOf(own.Names, annotations)
	if o.Experimental {
		ownRecords = withoutInferred(m.ontology, ownRecords)
	}
	if m.own, err = newSide(ctx, own, m.ontology, ownRecords, everything); err != nil {
		return nil, err
	}
	var records []*ontology.Protein
	for _, d := range donors {
		m.donors = append(m.donors, d.Species[1])
		records = append(records, recordsOf(d.Species[1].Names, d.Annotations)...)
	}
	if m.other, err = newSide(ctx, other, m.ontology, records, m.isLent); err != nil {
		return nil, err
	}
	return m, work.Chunks(ctx, len(m.aspects), 1, func(_, aspect, _ int) { m.aspects[aspect] = m.count(aspect) })
}

// Donors returns the species that lend their terms, each by itself.
func (m *Model) Donors() []*Linked { return m.donors }

// Subject returns the species whose terms are ranked, with its links to all donors.
func (m *Model) Subject() *Linked { return m.own.Linked }

func (m *Model) count(aspect int) (a aspectModel) {
	terms, own, other := len(m.ontology.Terms), m.own.corpora[aspect], m.other.corpora[aspect]
	a.own = newCensus(terms, len(own.terms), func(u int32) ([]ontology.Term, float32) { return own.terms[u], 1 })
	a.other = newCensus(terms, len(other.terms), func(v int32) ([]ontology.Term, float32) { return other.terms[v], 1 })
	ofADonor := other.annotated / len(m.starts)
	enough := max(1, min(ofADonor/2, max(leastAnnotated, ofADonor/20)))
	a.borrowed = m.options.Blind || other.annotated > 0 && own.annotated < enough
	if a.borrowed {
		a.donors = newDonorTerms(other, a.other)
		a.common = a.other.common(commonTerm)
		return a
	}
	a.common = a.own.common(commonTerm / 2)
	a.obscure = newCensus(terms, len(own.terms), func(u int32) ([]ontology.Term, float32) { return own.testedTerms(u), m.own.obscurity(u, aspect) })
	// Each protein here hands on at most its own weight, so that a large family there counts once.
	weights := make([]float32, len(other.terms))
	for _, partners := range m.own.Partners {
		var total float32
		for _, p := range partners {
			total += p.Score
		}
		for _, p := range partners {
			weights[p.Node] += p.Score / max(1, total)
		}
	}
	a.carried = newCensus(terms, len(other.terms), func(v int32) ([]ontology.Term, float32) { return other.terms[v], weights[v] })
	if a.carried.total == 0 {
		a.other = a.carried // unlinked, the other species has no say
	}
	return a
}
