package rank

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"regexp"
	"slices"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/ontology"
)

// Basis says what a candidate for a term rests on.
type Basis string

// The bases, in the order of LeadsFirst. The first three have a probability of 0.1 or more.
const (
	// Lead is a little-studied protein, which has no term in the aspect. The networks or the sequences say more
	// than its own annotations do.
	Lead Basis = "lead"
	// Independent is a protein with terms in the aspect, whose other annotations do not even double the odds.
	Independent Basis = "independent"
	// OwnTerms is any other protein: the term follows largely from its annotations in the other aspects.
	OwnTerms Basis = "own annotations"
	Weak     Basis = "weak"
)

// LeadsFirst orders a term's proteins by their basis and then by falling probability. The known ones come last.
func LeadsFirst(a, b Ranked) int {
	order := []Basis{Lead, Independent, OwnTerms, Weak, ""}
	return cmp.Or(slices.Index(order, a.Basis)-slices.Index(order, b.Basis), cmp.Compare(b.Probability, a.Probability))
}

// Term ranks the proteins by their probability of a term, given by id or name, down to floor. Each that is not known
// to have the term gets a Basis, and is left out if its gene codes for no protein.
func (m *Model) Term(ctx context.Context, query string, floor float64) ([]Ranked, error) {
	o := m.annotations.Ontology
	wanted, err := o.Find(query)
	if err != nil {
		return nil, err
	}
	aspect, err := placeOf(o.Terms[wanted].Aspect)
	if err != nil || o.Terms[wanted].Root {
		return nil, fmt.Errorf("%s is a root or no term of GO's three aspects, so it tells no proteins apart", o.Terms[wanted].ID)
	}
	found, err := m.terms.Holders(ctx, aspect, wanted, floor)
	var ranked []Ranked
	isNonCoding, leftOut := m.nonCoding(), 0
	for _, h := range found {
		r := m.entry(h.Protein, m.symbol(h.Protein), h.Scored, map[[2]int32]string{})
		if !r.Known && isNonCoding(h.Protein) {
			leftOut++
			continue
		}
		if !r.Known {
			r.Basis = m.basisOf(r, aspect)
		}
		ranked = append(ranked, r)
	}
	if leftOut > 0 {
		tell.Notice(ctx, "%s: left out %s not known to code for a protein", m.own.Network.Label(), tell.Counted(leftOut, "candidate"))
	}
	slices.SortStableFunc(ranked, func(a, b Ranked) int { return cmp.Compare(b.Probability, a.Probability) })
	return ranked, err
}

func (m *Model) basisOf(r Ranked, aspect int) Basis {
	const leastProbability = 0.1
	own := r.Contribution[OtherAspects]
	if m.terms.Borrowed(aspect) {
		own = 0 // that vote then follows the protein's hits, and not its annotations
	}
	known := Informative(m.annotations, m.annotations.Resolve(r.Protein), ontology.Filter{Aspect: r.Aspect, Experimental: m.experimental})
	switch {
	case r.Probability < leastProbability:
		return Weak
	case own > 0 && own >= slices.Max(r.Contribution[:]):
		return OwnTerms
	case len(known) == 0:
		return Lead
	case own >= math.Ln2:
		return OwnTerms
	}
	return Independent
}

// rnaDescription matches "microRNA 21" and "small nucleolar RNA, C/D box 3", but not "RNA polymerase".
var rnaDescription = regexp.MustCompile(`RNA(,| \d|$)`)

// nonCoding returns a test for the genes without a sequence that the annotations or their descriptions call RNAs. If most
// nodes have a sequence, it also holds for one with neither that nor an annotation, since some files list only proteins.
func (m *Model) nonCoding() func(u int32) bool {
	hasSequence := func(u int32) bool { return m.own.Described[u] != nil && m.own.Described[u].HasSequence }
	sequenced := 0
	for u := range int32(m.own.Network.NumNodes()) {
		if hasSequence(u) {
			sequenced++
		}
	}
	mostHaveOne := 5*sequenced > 4*m.own.Network.NumNodes()
	return func(u int32) bool {
		if hasSequence(u) {
			return false
		}
		record := m.annotations.Resolve(m.own.Names[u])
		if record == nil {
			return mostHaveOne
		}
		return record.IsRNA || rnaDescription.MatchString(geneOf(m.own, u).Description)
	}
}
