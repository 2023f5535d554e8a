package rank

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/internal/naming/lookup"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/ontology"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

// Ranked is a term with its probability and the evidence for it.
type Ranked struct {
	Protein     string
	Aspect      ontology.Aspect
	Term        ontology.Term
	ID, Name    string
	Probability float64
	// Frequency is the term's share among the species' annotated proteins. For a species without any, it is the
	// probability of a protein without evidence, which follows from the term's share in the donors.
	Frequency float64
	// Known is true if the protein has the term already. The probability does not use that.
	Known bool
	// Contribution is what each source adds to the log-odds.
	Contribution [NumSources]float64
	// Donor is the protein that speaks loudest for the term, with its source.
	Donor string
	// Symbol is set where the network's name for the protein is a bare id.
	Symbol string
	// Unchecked says that GO limits the term to some taxa, and that too little is known of the protein's to check it.
	Unchecked bool
	// Basis is set by Model.Term alone, for a protein that is not known to have the term.
	Basis Basis
}

// Information is the expected information in bits, by which terms are ordered: a likely
// but vague term has little.
func (r Ranked) Information() float64 { return -r.Probability * math.Log2(r.Frequency) }

// byInformation returns the terms in order. It sorts their places, since an entry is large and its key a logarithm.
func byInformation(ranked []Ranked) []Ranked {
	bits, places := make([]float64, len(ranked)), make([]int, len(ranked))
	for i := range ranked {
		bits[i], places[i] = ranked[i].Information(), i
	}
	slices.SortFunc(places, func(i, j int) int {
		return cmp.Or(cmp.Compare(bits[j], bits[i]), cmp.Compare(ranked[i].Term, ranked[j].Term))
	})
	sorted := slices.Clone(ranked)
	for at, i := range places {
		sorted[at] = ranked[i]
	}
	return sorted
}

func (m *Model) index(name string) (int32, error) {
	if u, isExact := m.own.Index(name); isExact {
		return u, nil
	}
	g := m.own.Network
	proteins := lookup.Nodes(m.own.Names, cmp.Or(g.NameTable(), m.annotations.NameTable()))
	found, err := lookup.Find(context.Background(), name, lookup.NewIndex(g.Label(), proteins, m.annotations))
	if err != nil {
		return 0, err
	}
	u, _ := m.own.Index(found[0].Name)
	return u, nil
}

// Rank returns a protein's terms of one aspect with a probability of at least floor, the most
// informative first. A parent never scores below its child, and a NOT or a taxon constraint vetoes a term and
// all below it.
func (m *Model) Rank(name string, aspect ontology.Aspect, floor float64) ([]Ranked, error) {
	u, errName := m.index(name)
	at, errAspect := placeOf(aspect)
	if err := cmp.Or(errName, errAspect); err != nil {
		return nil, err
	}
	return m.rank(u, at, floor), nil
}

func (m *Model) rank(u int32, aspect int, floor float64) (ranked []Ranked) {
	symbol, donors := m.symbol(u), map[[2]int32]string{}
	scored := m.terms.Score(u, aspect, floor)
	ranked = slices.Grow(ranked, len(scored))
	for _, s := range scored {
		ranked = append(ranked, m.entry(u, symbol, s, donors))
	}
	return byInformation(ranked)
}

func (m *Model) symbol(u int32) string {
	name := m.own.Names[u]
	return cmp.Or(m.own.Network.NameTable().Symbol(name), m.annotations.Symbol(name))
}

// HasSymbols reports whether any protein's terms come with a Symbol.
func (m *Model) HasSymbols() bool {
	for u := range m.own.Names {
		if m.symbol(int32(u)) != "" {
			return true
		}
	}
	return false
}

// entry keeps the donors' labels, of which a protein's many terms share a few.
func (m *Model) entry(u int32, symbol string, s termmodel.Scored, donors map[[2]int32]string) Ranked {
	info := &m.annotations.Ontology.Terms[s.Term]
	donor := [2]int32{int32(s.Source), s.Donor}
	if s.Donor >= 0 && donors[donor] == "" {
		donors[donor] = fmt.Sprintf("%s (%s)", m.voterLabel(s.Source, s.Donor), s.Source)
	}
	return Ranked{
		Protein: m.own.Names[u], Symbol: symbol, Aspect: info.Aspect, Term: s.Term, ID: info.ID, Name: info.Name,
		Probability: s.Probability, Frequency: s.Frequency, Known: s.Known, Contribution: s.Contribution, Donor: donors[donor],
		Unchecked: m.taxon.Of(m.own.Names[u]).Doubts(s.Term),
	}
}

// speciesOf returns the species of one of a vote's voters, and its place there.
func (m *Model) speciesOf(v termmodel.Source, voter int32) (*termmodel.Linked, int32) {
	if !termmodel.CrossSpecies(v) {
		return m.own, voter
	}
	donor, place := m.terms.DonorOf(voter)
	return m.terms.Donors()[donor], place
}

// voterLabel has the species before the name, where there are several donors.
func (m *Model) voterLabel(v termmodel.Source, voter int32) string {
	if s, _ := m.speciesOf(v, voter); len(m.terms.Donors()) > 1 && termmodel.CrossSpecies(v) {
		return s.Network.Label() + ":" + m.voterName(v, voter)
	}
	return m.voterName(v, voter)
}

func (m *Model) voterName(v termmodel.Source, voter int32) string {
	s, u := m.speciesOf(v, voter)
	name := s.Names[u]
	// A protein outside the network already goes by the table's symbol, if there is one.
	if int(u) < s.Network.NumNodes() {
		if symbol := s.Network.NameTable().Symbol(name); symbol != "" {
			return symbol
		}
	}
	if p := m.terms.Record(v, voter); p != nil && names.IsBareID(name) && !names.IsBareID(p.Symbol) {
		return p.Symbol
	}
	return name
}

// Protein ranks all three aspects of the protein that a symbol, id or synonym means, in any case.
func (m *Model) Protein(query string, floor float64) (all []Ranked, _ error) {
	u, err := m.index(query)
	if err != nil {
		return nil, err
	}
	for aspect := range ontology.Aspects() {
		all = append(all, m.rank(u, aspect, floor)...)
	}
	return byInformation(all), nil
}

// Specific keeps, of one protein's ranked terms, the most informative new ones of which none is an ancestor of another.
func (m *Model) Specific(ranked []Ranked) (kept []Ranked) {
	o := m.annotations.Ontology
	ranked = slices.DeleteFunc(slices.Clone(ranked), func(r Ranked) bool { return r.Known || o.Claim(nil, r.Term).Forbidden })
	// Of a chain of terms that the same proteins have, the last says the most.
	slices.SortStableFunc(ranked, func(a, b Ranked) int {
		return cmp.Or(cmp.Compare(b.Information(), a.Information()), len(o.Ancestors(b.Term))-len(o.Ancestors(a.Term)))
	})
	for _, r := range ranked {
		if !slices.ContainsFunc(kept, func(k Ranked) bool { return o.IsA(k.Term, r.Term) || o.IsA(r.Term, k.Term) }) {
			kept = append(kept, r)
		}
	}
	return kept
}
