// Package termmodel is the model behind package rank: who votes for a protein's GO terms, and how the
// votes become a probability. docs/methods/function.md describes it.
package termmodel

import (
	"cmp"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"slices"

	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Link leads to a protein, with a weight.
type Link = sequence.Link

// VotersKept bounds each list of voters that is chosen by a score.
const VotersKept = 20

// Linked is a network's nodes in their order, then the proteins outside it by name, and their links to
// the other species.
type Linked struct {
	Network *network.Network
	Names   []string
	// Described has what the counterparts say of each protein, or nil.
	Described []*match.Protein
	// Hits are those among the counterparts' candidates, on any scale. Even those at the level of chance serve a
	// species with annotations, since two paralogs tend to share them.
	Partners, Hits, Similar [][]Link
	// Relatives are hits in bits, the strongest first. They are the same whatever else was searched.
	Relatives [][]Link
	// Given are the orthologs that the user knows.
	Given [][]Link
	// Bare says that the hits' scores came on an unknown scale.
	Bare bool

	adjacent [][]int32 // takes the network's place in a pool of donors
}

// NewLinked has no links yet. The outsiders must be in order.
func NewLinked(g *network.Network, outsiders ...string) *Linked {
	return unlinked(g, append(g.Names(), outsiders...))
}

func unlinked(g *network.Network, names []string) *Linked {
	s := &Linked{Network: g, Names: names, Described: make([]*match.Protein, len(names))}
	for _, lists := range s.links() {
		*lists = make([][]Link, len(names))
	}
	return s
}

// links returns every kind.
func (s *Linked) links() []*[][]Link {
	return []*[][]Link{&s.Partners, &s.Hits, &s.Similar, &s.Relatives, &s.Given}
}

// Index finds the protein of exactly this name.
func (s *Linked) Index(name string) (int32, bool) {
	if u, ok := s.Network.Index(name); ok {
		return int32(u), true
	}
	at, ok := slices.BinarySearch(s.Names[s.Network.NumNodes():], name)
	return int32(s.Network.NumNodes() + at), ok
}

func (s *Linked) neighbors(u int32) []int32 {
	switch {
	case s.adjacent != nil:
		return s.adjacent[u]
	case int(u) >= s.Network.NumNodes():
		return nil
	}
	return s.Network.Neighbors(int(u))
}

// Digest covers the proteins and all their links.
func (s *Linked) Digest() string {
	content := fmt.Appendf(nil, "%s %q", s.Network.Digest(), s.Names[s.Network.NumNodes():])
	for _, lists := range s.links() {
		for _, links := range *lists {
			content = binary.AppendUvarint(content, uint64(len(links)))
			for _, l := range links {
				content = binary.LittleEndian.AppendUint64(content, uint64(l.Node)<<32|uint64(math.Float32bits(l.Score)))
			}
		}
	}
	return fmt.Sprintf("%x", sha256.Sum256(content))
}

// Strongest reorders links, and returns the best few.
func Strongest(links []Link) []Link { return strongest(links, VotersKept) }

func strongest(links []Link, most int) []Link {
	slices.SortFunc(links, func(a, b Link) int { return cmp.Or(cmp.Compare(b.Score, a.Score), cmp.Compare(a.Node, b.Node)) })
	return links[:min(most, len(links))]
}

// ScoreOf returns the score of the link to v, or 0.
func ScoreOf(links []Link, v int32) float32 {
	if at := slices.IndexFunc(links, func(l Link) bool { return l.Node == v }); at >= 0 {
		return links[at].Score
	}
	return 0
}
