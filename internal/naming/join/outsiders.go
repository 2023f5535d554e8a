package join

import (
	"cmp"

	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/sequence"
)

// admit lets a name that joins no node stand for a protein outside the network, under its gene's symbol if it has one.
func (s *Side) admit(name string) {
	if o := s.resolve(name); o.step == names.Unknown {
		o.outsider = cmp.Or(s.g.NameTable().Symbol(name), name)
		if _, isNode := s.g.Index(o.outsider); isNode || s.KeepsIDs {
			o.outsider = name
		}
	}
}

// AdmitOutsiders gives the hits' names that join no node to the species that their rows show them to be of.
// It admits none if no row joins two nodes, or if the file also has hits within a species.
func AdmitOutsiders(t *sequence.Table, left, right *Side) {
	hits := rowsOf(t)
	meetColumns(hits, left, right)
	only := func(s, other *Side, name string) bool { return s.Has(name) && !other.Has(name) }
	var forward, backward, within, fitting int
	for h := range hits {
		l0, r0, l1, r1 := only(left, right, h.Left), only(right, left, h.Left), only(left, right, h.Right), only(right, left, h.Right)
		switch {
		case l0 && r1:
			forward++
		case r0 && l1:
			backward++
		case l0 && l1 || r0 && r1:
			within++
		}
		if left.Has(h.Left) && right.Has(h.Right) || right.Has(h.Left) && left.Has(h.Right) {
			fitting++
		}
	}
	if fitting == 0 || 10*within > fitting {
		return
	}
	if backward > forward {
		left, right, forward, backward = right, left, backward, forward
	}
	if 20*backward <= forward {
		for h := range hits {
			left.admit(h.Left)
			right.admit(h.Right)
		}
		return
	}
	// With both directions in the file, a name is of the other species than its partner.
	for range 2 {
		for h := range hits {
			for _, pair := range [][2]string{{h.Left, h.Right}, {h.Right, h.Left}} {
				if known, other := pair[0], pair[1]; only(left, right, known) && !left.Has(other) {
					right.admit(other)
				} else if only(right, left, known) && !right.Has(other) {
					left.admit(other)
				}
			}
		}
	}
}
