package rank

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/cache"
	"github.com/graal-go/graal/internal/suggest"
	"github.com/graal-go/graal/internal/work"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer"
)

// Options adjust the model.
type Options struct {
	// AllTerms also ranks terms that no protein of the target species has.
	AllTerms bool
	// Without leaves sources out, for an ablation.
	Without []Source
	// Seed picks the proteins that the model is fitted on.
	Seed uint64
}

// Model ranks terms for the proteins of one network.
type Model struct {
	evidence    *Evidence
	annotations *ontology.Annotations
	options     Options
	own, other  [3]*corpus
	common      [3][]ontology.Term
	inSpecies   []uint8
	strongHit   float32
	fitted
}

// Fit fits a model for the evidence's first network, which own annotates.
func Fit(ctx context.Context, e *Evidence, own, other *ontology.Annotations, o Options) (*Model, error) {
	if own.Ontology != other.Ontology {
		return nil, errors.New("both sides' annotations must be read against the same ontology")
	}
	_, errOwn := own.Cover(e.own.Names())
	_, errOther := other.Cover(e.other.Names())
	if err := cmp.Or(errOwn, errOther); err != nil {
		return nil, err
	}
	m := &Model{evidence: e, annotations: own, options: o, inSpecies: speciesCounts(own), strongHit: strongHit(e.out.Hits)}
	err := work.Chunks(ctx, 2*len(m.own), 1, func(_, i, _ int) {
		if aspect := i / 2; i%2 == 0 {
			m.own[aspect] = newCorpus(e.own, own, ontology.Aspects()[aspect])
		} else {
			m.other[aspect] = newCorpus(e.other, other, ontology.Aspects()[aspect])
		}
	})
	if err != nil {
		return nil, err
	}
	for aspect, c := range m.own {
		for t, holders := range c.holders {
			if len(holders) > 0 && c.frequency(ontology.Term(t), -1) >= commonTerm/2 {
				m.common[aspect] = append(m.common[aspect], ontology.Term(t))
			}
		}
	}
	m.fitted, err = cache.Get(ctx, cache.NewKey("ranking", e.key, o, m.digest()), func() (fitted, error) { return m.fit(ctx) })
	if err != nil {
		return nil, err
	}
	return m, nil
}

// strongHit is the score that the best quarter of the proteins' best hits reach, which
// makes the model indifferent to the scale of the scores.
func strongHit(hits [][]link) float32 {
	var best []float32
	for _, row := range hits {
		if len(row) > 0 && row[0].Score > 0 {
			best = append(best, row[0].Score)
		}
	}
	if slices.Sort(best); len(best) == 0 {
		return 1
	}
	return best[3*len(best)/4]
}

// digest covers all that the fit reads of the annotations and the ontology.
func (m *Model) digest() string {
	content := slices.Clone(m.inSpecies)
	add := func(terms []ontology.Term) {
		content = binary.AppendUvarint(content, uint64(len(terms)))
		for _, t := range terms {
			content = binary.AppendUvarint(content, uint64(t))
		}
	}
	for _, c := range slices.Concat(m.own[:], m.other[:]) {
		for _, terms := range c.terms {
			add(terms)
		}
	}
	for _, info := range m.annotations.Ontology.Terms {
		add(info.Parents)
	}
	return fmt.Sprintf("%x", sha256.Sum256(content))
}

// propagate returns the candidates' raw scores, each raised to its descendants' highest.
func (m *Model) propagate(r *regression, candidates []candidate) []float64 {
	scores := make([]float64, len(candidates))
	var raise func(i int, score float64)
	raise = func(i int, score float64) {
		if score <= scores[i] {
			return
		}
		scores[i] = score
		for _, parent := range m.annotations.Ontology.Terms[candidates[i].term].Parents {
			if j, ok := slices.BinarySearchFunc(candidates, parent, func(c candidate, t ontology.Term) int { return int(c.term - t) }); ok {
				raise(j, score)
			}
		}
	}
	for i := range candidates {
		raise(i, r.raw(&candidates[i].features))
	}
	return scores
}

// Ranked is a term with its probability and the evidence for it.
type Ranked struct {
	Protein     string
	Aspect      ontology.Aspect
	Term        ontology.Term
	ID, Name    string
	Probability float64
	// Frequency is the term's share among the network's annotated proteins.
	Frequency float64
	// Known is true if the protein has the term already. The probability does not use that.
	Known bool
	// Contribution is what each source adds to the log-odds.
	Contribution [NumSources]float64
	// Donor is the protein that speaks loudest for the term, with its source.
	Donor string
	// Symbol is set where the network's name for the protein is a bare id.
	Symbol string
}

// Information is the expected information in bits, by which terms are ordered: a likely
// but vague term has little.
func (r Ranked) Information() float64 { return -r.Probability * math.Log2(r.Frequency) }

// Rank returns a node's terms of one aspect with a probability of at least floor, the most
// informative first. A parent never scores below its child, and a NOT vetoes a term and
// all below it.
func (m *Model) Rank(name string, aspect ontology.Aspect, floor float64) ([]Ranked, error) {
	g, at := m.evidence.own, slices.Index(ontology.Aspects(), aspect)
	u, ok := g.Index(name)
	if !ok {
		return nil, fmt.Errorf("%s has no node %q%s", g.Label(), name, suggest.Hint(name, g.Names()))
	} else if at < 0 {
		return nil, fmt.Errorf("unknown aspect %q", aspect)
	}
	candidates, described := m.candidates(int32(u), at)
	protein, symbol := m.annotations.Resolve(name), cmp.Or(g.NameTable().Symbol(name), m.annotations.Symbol(name))
	candidates = slices.DeleteFunc(candidates, func(c candidate) bool { return m.annotations.Contradicts(protein, c.term) })
	r := &m.fitted[at][0]
	if described {
		r = &m.fitted[at][1]
	}
	var voters [NumSources][]link
	var ranked []Ranked
	for i, raw := range m.propagate(r, candidates) {
		c, p := &candidates[i], r.calibrated(raw)
		if p < floor {
			continue
		}
		info := &m.annotations.Ontology.Terms[c.term]
		entry := Ranked{
			Protein: name, Symbol: symbol, Aspect: aspect, Term: c.term, ID: info.ID, Name: info.Name,
			Probability: p, Frequency: c.frequency, Known: m.own[at].has(int32(u), c.term),
		}
		loudest, most := Source(0), 0.0
		for s := range Source(NumSources) {
			entry.Contribution[s] = r.Weights[2+s] * float64(c.features[2+s])
			if entry.Contribution[s] > most && c.features[2+s] > 0 {
				loudest, most = s, entry.Contribution[s]
			}
		}
		if most > 0 {
			if voters[loudest] == nil {
				voters[loudest] = m.voters(loudest, int32(u), at)
			}
			entry.Donor = m.donor(loudest, voters[loudest], at, c.term)
		}
		ranked = append(ranked, entry)
	}
	slices.SortStableFunc(ranked, func(a, b Ranked) int { return cmp.Compare(b.Information(), a.Information()) })
	return ranked, nil
}

func (m *Model) donor(s Source, voters []link, aspect int, t ontology.Term) string {
	var best link
	for _, voter := range voters {
		if voter.Score > best.Score && m.corpusOf(s, aspect).has(voter.Node, t) {
			best = voter
		}
	}
	g := m.evidence.own
	if s.crossSpecies() {
		g = m.evidence.other
	}
	return fmt.Sprintf("%s (%s)", g.Symbol(int(best.Node)), s)
}

// Protein ranks all three aspects of the node that a symbol, id or synonym means, in any case.
func (m *Model) Protein(query string, floor float64) ([]Ranked, error) {
	nodes, err := transfer.Find(query, m.evidence.own.Names(), nil, m.annotations, new(ontology.Annotations))
	if err != nil {
		return nil, err
	}
	var all []Ranked
	for _, aspect := range ontology.Aspects() {
		ranked, err := m.Rank(nodes[0].Name, aspect, floor)
		if err != nil {
			return nil, err
		}
		all = append(all, ranked...)
	}
	slices.SortStableFunc(all, func(a, b Ranked) int { return cmp.Compare(b.Information(), a.Information()) })
	return all, nil
}

// Targets ranks every aspect in which a protein has only the root term.
func (m *Model) Targets(ctx context.Context, floor float64) ([]Ranked, error) {
	g := m.evidence.own
	lists, err := work.Map(ctx, "ranking "+g.Label(), g.NumNodes(), func(_ context.Context, u int) (all []Ranked, _ error) {
		for _, aspect := range ontology.Aspects() {
			if m.annotations.IsTarget(m.annotations.Resolve(g.Name(u)), aspect) {
				ranked, err := m.Rank(g.Name(u), aspect, floor)
				if err != nil {
					return nil, err
				}
				all = append(all, ranked...)
			}
		}
		return all, nil
	})
	return slices.Concat(lists...), err
}

// Weights returns each source's coefficient in an aspect, for a protein that has terms in
// other aspects.
func (m *Model) Weights(aspect ontology.Aspect) (weights [NumSources]float64) {
	if at := slices.Index(ontology.Aspects(), aspect); at >= 0 {
		copy(weights[:], m.fitted[at][1].Weights[2:])
	}
	return weights
}
