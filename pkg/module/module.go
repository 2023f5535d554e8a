package module

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
)

// DefaultSamples lets a p-value reach 0.01.
const DefaultSamples = 99

// Options are the settings of Find.
type Options struct {
	// Samples is the number of rewirings of each network; 0 is DefaultSamples.
	Samples int
	Seed    uint64
}

// Member is a protein of a module.
type Member struct {
	Name, Symbol string
	// Family numbers, from 1, the module's sets of counterparts. It is 0 for a subunit for which no counterpart was found in the module.
	Family int
}

// Edge is an interaction between two members of one side.
type Edge struct {
	Ends [2]int // places among the members
	Kind EdgeKind
}

// EdgeKind says whether the other species has an edge.
type EdgeKind string

// The kinds.
const (
	Conserved EdgeKind = "conserved" // the two families interact on the other side too
	Lost      EdgeKind = "lost"      // they do not, or have not been shown to
	Own       EdgeKind = "own"       // it lies within a family, or an end has none
)

// Side is a module in one species. Its members are ordered by family, with those that have none last.
type Side struct {
	Members []Member
	Edges   []Edge
}

// Module is a conserved complex.
type Module struct {
	Number int // from 1
	Sides  [2]Side
	// Score is -log10 of the chance that the degrees give its families so many edges, in the network where that is likelier.
	Score float64
	// P is the chance that the search finds any module with this score once either network is rewired.
	P     float64
	Leads []Lead
	// Places are leads of another kind: subunits that may be each other's counterparts.
	Places []Place
	// Terms and Complex are empty until the result is named.
	Terms   []Enrichment
	Complex Overlap
}

// Result is the modules, the highest score first.
type Result struct {
	Labels  [2]string
	Modules []Module

	networks [2]*network.Network
}

// Find returns the modules of two networks, in which the counterparts were found.
func Find(ctx context.Context, counterparts *match.Result, networks [2]*network.Network, o Options) (*Result, error) {
	if o.Samples < 0 {
		return nil, errors.New("the number of samples cannot be negative")
	}
	if err := checkNetworks(counterparts, networks); err != nil {
		return nil, err
	}
	o.Samples = cmp.Or(o.Samples, DefaultSamples)
	modules, err := cache.Get(ctx, cache.Modules.Key(counterparts, o), func(ctx context.Context) ([]Module, error) {
		s := newSearch(counterparts.Candidates, networks)
		found := s.result(counterparts).Modules
		return found, s.addPValues(ctx, found, o.Samples, o.Seed)
	})
	return &Result{[2]string{networks[0].Label(), networks[1].Label()}, modules, networks}, err
}

func checkNetworks(counterparts *match.Result, networks [2]*network.Network) error {
	for i, side := range []*match.Side{&counterparts.Left, &counterparts.Right} {
		if networks[i] == nil || side.Digest != networks[i].Digest() {
			return fmt.Errorf("the counterparts were found in another network of %s", side.Label)
		}
	}
	return nil
}

// Alone is the same search in one network, as if each protein were its own counterpart. It is a baseline, and
// its p-values are all 1.
func Alone(g *network.Network) *Result {
	self := new(match.Result)
	for _, name := range g.Names() {
		c := match.Candidate{Probability: 1}
		c.Left, c.Right = name, name
		self.Candidates = append(self.Candidates, c)
	}
	return newSearch(self.Candidates, [2]*network.Network{g, g}).result(self)
}

// Significant returns the result with only the modules whose p-value is at most level.
func (r *Result) Significant(level float64) *Result {
	kept := *r
	kept.Modules = slices.DeleteFunc(slices.Clone(r.Modules), func(m Module) bool { return m.P > level })
	return &kept
}

// Of returns the result with only the modules that hold one of the proteins, which match.Result.Find looks up.
func (r *Result) Of(proteins []match.Answer) *Result {
	kept := *r
	kept.Modules = slices.DeleteFunc(slices.Clone(r.Modules), func(m Module) bool {
		return !slices.ContainsFunc(proteins, func(a match.Answer) bool {
			return slices.Contains(m.Sides[a.Side().Index()].names(), a.Protein.Name)
		})
	})
	return &kept
}

// Count returns the number of edges of a kind, on both sides.
func (m Module) Count(kind EdgeKind) (n int) {
	for _, e := range slices.Concat(m.Sides[0].Edges, m.Sides[1].Edges) {
		if e.Kind == kind {
			n++
		}
	}
	return n
}

// ConservedInteractions counts the pairs of families that interact in both species. Each counts once, however many
// edges it has on the two sides.
func (m Module) ConservedInteractions() int {
	side := m.Sides[0]
	pairs := map[[2]int]bool{}
	for _, e := range side.Edges {
		first, second := side.Members[e.Ends[0]].Family, side.Members[e.Ends[1]].Family
		if e.Kind == Conserved {
			pairs[[2]int{min(first, second), max(first, second)}] = true
		}
	}
	return len(pairs)
}

// Title is the matching complex, or else the most enriched term, or else the first members.
func (m Module) Title() string {
	if m.Complex.Name != "" {
		return m.Complex.Name
	} else if len(m.Terms) > 0 {
		return m.Terms[0].Name
	}
	return fmt.Sprintf("%s, %s and others", m.Sides[0].Members[0].Symbol, m.Sides[0].Members[1].Symbol)
}
