package termmodel

import (
	"slices"

	"github.com/graal-go/graal/pkg/ontology"
)

// Donor is a species that lends its terms.
type Donor struct {
	// Species are the subject and the donor, linked to each other.
	Species     [2]*Linked
	Annotations *ontology.Annotations
}

// pool makes one species of all the donors' proteins, each donor's in turn, and links the subject to it.
// starts has each donor's first place.
func pool(donors []Donor) (own, other *Linked, starts []int32) {
	if len(donors) == 1 {
		return donors[0].Species[0], donors[0].Species[1], []int32{0}
	}
	// Tables of scores may each know other proteins outside the network.
	g := donors[0].Species[0].Network
	var outsiders, names []string
	for _, d := range donors {
		outsiders = append(outsiders, d.Species[0].Names[g.NumNodes():]...)
		starts = append(starts, int32(len(names)))
		names = append(names, d.Species[1].Names...)
	}
	slices.Sort(outsiders)
	own = NewLinked(g, slices.Compact(outsiders)...)
	other = unlinked(nil, names)
	other.adjacent = make([][]int32, len(names))
	for k, d := range donors {
		var places [2][]int32
		for _, name := range d.Species[0].Names {
			u, _ := own.Index(name)
			places[0] = append(places[0], u)
		}
		for v := range int32(len(d.Species[1].Names)) {
			places[1] = append(places[1], starts[k]+v)
			for _, x := range d.Species[1].neighbors(v) {
				other.adjacent[starts[k]+v] = append(other.adjacent[starts[k]+v], starts[k]+x)
			}
		}
		own.absorb(d.Species[0], places[0], places[1])
		other.absorb(d.Species[1], places[1], places[0])
	}
	for u := range own.Names {
		own.Partners[u] = Strongest(own.Partners[u])
		own.Hits[u] = Strongest(own.Hits[u])
		own.Similar[u] = Strongest(own.Similar[u])
		own.Relatives[u] = strongest(own.Relatives[u], len(own.Relatives[u]))
	}
	return own, other, starts
}

// absorb adds a part's links. places has the new place of each of its proteins, and targets that of the other species'.
func (s *Linked) absorb(part *Linked, places, targets []int32) {
	s.Bare = s.Bare || part.Bare
	for u, described := range part.Described {
		if described != nil {
			s.Described[places[u]] = described
		}
	}
	for kind, from := range part.links() {
		to := *s.links()[kind]
		for u, links := range *from {
			for _, l := range links {
				to[places[u]] = append(to[places[u]], Link{Node: targets[l.Node], Score: l.Score})
			}
		}
	}
}

// DonorOf returns the donor that a protein of the pool is from, and its place there.
func (m *Model) DonorOf(v int32) (donor int, place int32) {
	donor, _ = slices.BinarySearch(m.starts, v+1)
	return donor - 1, v - m.starts[donor-1]
}
