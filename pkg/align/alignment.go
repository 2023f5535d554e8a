package align

import (
	"errors"
	"fmt"
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// Pair names a node of the first network and its partner in the second.
type Pair struct{ Left, Right string }

// Alignment is an immutable one-to-one map between nodes of two networks. It may leave
// nodes out, as a core does.
type Alignment struct {
	g, h     *network.Network
	toH, toG []int32
	// The probability of each node's pair, on either side. They are nil unless the method has any.
	ofG, ofH []float64
	// The runner-up of each node, on either side. They are nil unless the method is an Estimator.
	nextOfG, nextOfH []runnerUp `cache:"-"` // no cached result reads them
}

func empty(g, h *network.Network) *Alignment {
	none := []int32{-1}
	return &Alignment{g: g, h: h, toH: slices.Repeat(none, g.NumNodes()), toG: slices.Repeat(none, h.NumNodes())}
}

func (a *Alignment) join(u, v int32) { a.toH[u], a.toG[v] = v, u }

// PairError says which of the given pairs cannot be part of an alignment.
type PairError struct {
	Index int
	Cause string
}

func (e *PairError) Error() string { return fmt.Sprintf("pair %d: %s", e.Index+1, e.Cause) }

// New returns the alignment of the given pairs. Its error is a *PairError.
func New(g, h *network.Network, pairs []Pair) (*Alignment, error) {
	a := empty(g, h)
	for i, p := range pairs {
		u, inG := g.Index(p.Left)
		v, inH := h.Index(p.Right)
		var cause string
		switch {
		case !inG:
			cause = fmt.Sprintf("%q is not a node of %s", p.Left, g.Label())
		case !inH:
			cause = fmt.Sprintf("%q is not a node of %s", p.Right, h.Label())
		case a.toH[u] >= 0:
			cause = fmt.Sprintf("%q of %s is aligned twice", p.Left, g.Label())
		case a.toG[v] >= 0:
			cause = fmt.Sprintf("%q of %s is aligned twice", p.Right, h.Label())
		default:
			a.join(int32(u), int32(v))
			continue
		}
		return nil, &PairError{i, cause}
	}
	return a, nil
}

// Networks returns the two networks, in the order in which they were given.
func (a *Alignment) Networks() (g, h *network.Network) { return a.g, a.h }

// Partner returns the node of the second network that u of the first is aligned to.
func (a *Alignment) Partner(u int) (v int, ok bool) { return int(a.toH[u]), a.toH[u] >= 0 }

// Probability says how sure the pair of u of the first network is, if the method that made the alignment knows that.
// From probable it is the chance that the two are the same node. From matched it is the chance that they are
// orthologs, and 0 for a pair that is mere filling.
func (a *Alignment) Probability(u int) (p float64, known bool) {
	if a.ofG == nil || a.toH[u] < 0 {
		return 0, false
	}
	return a.ofG[u], true
}

func (a *Alignment) setProbabilities(all map[Pair]float64) {
	a.ofG, a.ofH = make([]float64, len(a.toH)), make([]float64, len(a.toG))
	for u, v := range a.toH {
		if v >= 0 {
			a.ofG[u] = all[Pair{a.g.Name(u), a.h.Name(int(v))}]
			a.ofH[v] = a.ofG[u]
		}
	}
}

// Reversed returns the same alignment with the networks exchanged.
func (a *Alignment) Reversed() *Alignment {
	return &Alignment{a.h, a.g, a.toG, a.toH, a.ofH, a.ofG, a.nextOfH, a.nextOfG}
}

// Len returns the number of pairs.
func (a *Alignment) Len() (n int) {
	for _, v := range a.toH {
		if v >= 0 {
			n++
		}
	}
	return n
}

// Pairs returns the pairs in the order of their left names.
func (a *Alignment) Pairs() []Pair {
	var pairs []Pair
	for u, v := range a.toH {
		if v >= 0 {
			pairs = append(pairs, Pair{a.g.Name(u), a.h.Name(int(v))})
		}
	}
	return pairs
}

// Restrict returns the pairs whose left node is one of nodes.
func (a *Alignment) Restrict(nodes []int) *Alignment {
	part := empty(a.g, a.h)
	part.ofG, part.ofH = a.ofG, a.ofH
	part.nextOfG, part.nextOfH = a.nextOfG, a.nextOfH
	for _, u := range nodes {
		if v := a.toH[u]; v >= 0 {
			part.join(int32(u), v)
		}
	}
	return part
}

// Core returns the pairs that all the alignments have.
func Core(alignments []*Alignment) (*Alignment, error) {
	if len(alignments) == 0 {
		return nil, errors.New("a core needs at least one alignment")
	}
	first := alignments[0]
	for _, a := range alignments {
		if a.g.Digest() != first.g.Digest() || a.h.Digest() != first.h.Digest() {
			return nil, errors.New("a core needs alignments of the same two networks, in the same order")
		}
	}
	var stable []int
	for u, v := range first.toH {
		if !slices.ContainsFunc(alignments, func(a *Alignment) bool { return a.toH[u] != v }) {
			stable = append(stable, u)
		}
	}
	return first.Restrict(stable), nil
}

// Best returns the first alignment with the most conserved edges, or nil for none.
func Best(alignments []*Alignment) *Alignment {
	if len(alignments) == 0 {
		return nil
	}
	return slices.MaxFunc(alignments, func(a, b *Alignment) int {
		return a.Score().ConservedEdges - b.Score().ConservedEdges
	})
}
