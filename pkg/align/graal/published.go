package graal

import (
	"context"
	"fmt"
	"strings"

	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/internal/topology/greedy"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Departure is a way in which the authors' program differs from their paper's text. Several combine with |.
// Below, u is a node of the smaller network G, v is one of H, and u_i is u's count of orbit i.
type Departure uint8

// The departures.
const (
	// Denominator divides orbit i's difference by log(u_i+2) if u_i ≥ v_2, and else by log(v_i+2).
	Denominator Departure = 1 << iota
	// Direction lets spheres follow an edge only the way that the file lists it.
	Direction
	// NoPowers grows every seed in G and H themselves.
	NoPowers
	// SkippedNodes takes out of G's sphere the node that has v's number, once v is aligned in a sphere.
	SkippedNodes
	// AllRadii goes on past a radius that has no free nodes.
	AllRadii

	allDepartures = Denominator | Direction | NoPowers | SkippedNodes | AllRadii
)

func (d Departure) has(some Departure) bool { return d&some != 0 }

func (d Departure) String() string {
	var names []string
	for bit, name := range []string{"denominator", "direction", "no powers", "skipped nodes", "all radii"} {
		if d.has(1 << bit) {
			names = append(names, name)
		}
	}
	return strings.Join(names, ", ")
}

// Published is GRAAL as the authors' program behaves, which is what gives the paper's numbers.
//
// Unlike every other method, it depends on the order in which the networks' files list their nodes.
// A LEDA file also gives each edge's direction; in any other, an edge runs from the earlier node to the later.
// A network that was not read from a file gets a random order from each run's seed.
// Of two networks with equally many nodes, G is the first.
type Published struct {
	// Alpha and Sequence are as in Method.
	Alpha    float64
	Sequence sequence.Blend
	// Without switches departures off, so that the text is followed there.
	Without Departure
	// RandomOrder gives each run a random order of the nodes, even where a file has one.
	RandomOrder bool

	tables *sharedTable
}

func (m Published) departures() Departure { return allDepartures &^ m.Without }

func (m Published) method() Method {
	return Method{Alpha: m.Alpha, Sequence: m.Sequence, tables: m.tables}
}

func (m Published) String() string {
	name := "published " + m.method().String()
	if m.Without.has(allDepartures) {
		name += fmt.Sprintf(" without [%s]", m.Without)
	}
	if m.RandomOrder {
		name += " in random order"
	}
	return name
}

// Key implements align.Method. The cache adds the networks' order.
func (m Published) Key() string { return m.String() + m.Sequence.Scores().Digest() }

// ReadsFileOrder reports whether the results depend on the order of the networks' files.
func (m Published) ReadsFileOrder() bool {
	return m.departures().has(Direction|SkippedNodes) && !m.RandomOrder
}

// Prepare implements align.Method.
func (m Published) Prepare(ctx context.Context, p align.Problem) (align.Solver, error) {
	// A Problem breaks a tie in nodes by the edges, and the program does not.
	turned := p.Swapped && p.Small.NumNodes() == p.Large.NumNodes()
	if turned {
		p = align.Problem{Small: p.Large, Large: p.Small}
	}
	small, err := m.orderOf(ctx, p.Small)
	if err != nil {
		return nil, err
	}
	large, err := m.orderOf(ctx, p.Large)
	if err != nil {
		return nil, err
	}
	c, err := newCosts(ctx, m.method(), m.departures(), p)
	if err != nil {
		return nil, err
	}
	return func(ctx context.Context, seed uint64) ([]int32, error) {
		r := rules{m.departures(), list(p.Small, small, seed, "small"), list(p.Large, large, seed, "large")}
		partners, err := solve(ctx, p, c, r, seed)
		if err == nil && turned {
			partners = greedy.Invert(partners)
		}
		return partners, err
	}, nil
}

func (m Published) orderOf(ctx context.Context, g *network.Network) (*fileorder.Order, error) {
	if !m.ReadsFileOrder() {
		return nil, nil
	}
	return fileorder.Of(ctx, g)
}

// Sweep is as Method's.
func (m Published) Sweep(
	ctx context.Context, g, h *network.Network, alphas []float64, runs int, seed uint64,
) ([][]*align.Alignment, error) {
	m.tables = new(sharedTable)
	return sweep(ctx, g, h, alphas, runs, seed, func(alpha float64) align.Method {
		at := m
		at.Alpha = alpha
		return at
	})
}
