package termmodel

import (
	"fmt"
	"slices"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
)

// FromCounterparts links two species by their candidates' probabilities and scores.
func FromCounterparts(r *match.Result, networks [2]*network.Network) (both [2]*Linked, err error) {
	var places [2][]int32 // of each side's proteins in its species
	for i, side := range []*match.Side{&r.Left, &r.Right} {
		if networks[i] == nil || side.Digest != networks[i].Digest() {
			return both, fmt.Errorf("the counterparts were found in another network of %s", side.Label)
		}
		both[i], places[i] = fromSide(side, networks[i])
		both[i].Bare = r.Hits[i].Estimated || r.Hits[i].Starts == nil
	}
	for _, c := range r.Candidates {
		var ends [2]int32
		ends[0], _ = both[0].Index(c.Left)
		ends[1], _ = both[1].Index(c.Right)
		for i, s := range both {
			u, v := ends[i], ends[1-i]
			if c.Probability >= match.Plausible {
				s.Partners[u] = append(s.Partners[u], Link{Node: v, Score: float32(c.Probability)})
			}
			if !c.Suggested && c.Score > 0 {
				s.Hits[u] = append(s.Hits[u], Link{Node: v, Score: float32(c.Score)})
			}
		}
	}
	for i, s := range both {
		for u := range s.Names {
			s.Partners[u] = Strongest(s.Partners[u])
			s.Hits[u] = Strongest(s.Hits[u])
		}
		s.addRelatives(r.Hits[i], places[i], places[1-i])
	}
	return both, nil
}

func fromSide(side *match.Side, g *network.Network) (s *Linked, places []int32) {
	var outsiders []string
	for _, p := range side.Proteins {
		if !p.InNetwork {
			outsiders = append(outsiders, p.Name)
		}
	}
	s = NewLinked(g, outsiders...)
	for i, p := range side.Proteins {
		u, _ := s.Index(p.Name)
		s.Described[u] = &side.Proteins[i]
		places = append(places, u)
	}
	return s, places
}

func (s *Linked) addRelatives(hits match.Hits, own, other []int32) {
	// A result that a program has put together itself has only its candidates.
	if hits.Starts == nil {
		s.Relatives = InBits(s.Hits)
		return
	}
	links := make([]Link, len(hits.Targets))
	for k, target := range hits.Targets {
		links[k] = Link{Node: other[target], Score: hits.Bits[k]}
	}
	for i, u := range own {
		s.Relatives[u] = slices.Clip(links[hits.Starts[i]:hits.Starts[i+1]])
	}
}

// InBits returns hits of an unknown scale as if they were in bits. Each list must have its strongest first.
func InBits(hits [][]Link) [][]Link {
	const strongBits = 400 // about what strongHit is between two eukaryotes
	factor := strongBits / strongHit(hits)
	scaled := make([][]Link, len(hits))
	for u, list := range hits {
		for _, hit := range list {
			scaled[u] = append(scaled[u], Link{Node: hit.Node, Score: factor * hit.Score})
		}
	}
	return scaled
}

// WithOrthologs returns the two species with these pairs as given, and so as certain partners.
func WithOrthologs(both [2]*Linked, pairs []align.Pair) (with [2]*Linked, _ error) {
	for i, s := range both {
		with[i] = new(*s)
		with[i].Partners = slices.Clone(s.Partners)
		with[i].Given = slices.Clone(s.Given)
	}
	for _, pair := range pairs {
		u, isLeft := both[0].Index(pair.Left)
		v, isRight := both[1].Index(pair.Right)
		if !isLeft || !isRight {
			return both, fmt.Errorf("the orthologs %s and %s are not both among the proteins that were compared", pair.Left, pair.Right)
		}
		with[0].give(u, v)
		with[1].give(v, u)
	}
	return with, nil
}

func (s *Linked) give(u, v int32) {
	withCertain := func(links []Link) []Link {
		others := slices.DeleteFunc(slices.Clone(links), func(l Link) bool { return l.Node == v })
		return Strongest(append(others, Link{Node: v, Score: 1}))
	}
	s.Partners[u] = withCertain(s.Partners[u])
	s.Given[u] = withCertain(s.Given[u])
}
