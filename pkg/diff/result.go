package diff

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/numeric/enrich"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
)

// Level is the false discovery rate up to which a node counts as rewired.
const Level = enrich.Level

// Result is what changed from a first network to a second. Arrays of two have the first network's value first.
type Result struct {
	// Labels are the networks', or "first" and "second" if those are the same.
	Labels [2]string
	// Nodes are those of either network, by rising p.
	Nodes []Node
	// Edges are those of either network. They have directions if both networks do.
	Edges []Edge
	Counts
	// Aligned says that an alignment paired the nodes, so that a node's two names may differ.
	Aligned bool
	// Pathways are two organisms', the most different first. Only Metabolisms gives any.
	Pathways []Pathway

	networks [2]*network.Network
	// keptByChance is how many pairs of nodes both networks would join if only their degrees were given.
	keptByChance float64
}

// Change is what became of an edge.
type Change string

// The changes.
const (
	Kept   Change = "kept"
	Lost   Change = "lost"   // only the first network has it
	Gained Change = "gained" // only the second network has it
)

// Counts are numbers of edges.
type Counts struct{ Kept, Lost, Gained int }

func (c *Counts) add(change Change) {
	switch change {
	case Kept:
		c.Kept++
	case Lost:
		c.Lost++
	case Gained:
		c.Gained++
	}
}

func (c Counts) total() int { return c.Kept + c.Lost + c.Gained }

// Node is a node of one network or both.
type Node struct {
	// Name and Symbol are the first network's, if that has the node.
	Name, Symbol string
	// Names has "" for a network that lacks the node.
	Names [2]string
	// OnlyIn is the label of the one network that has the node, or "" if both do.
	OnlyIn string
	Counts
	// P is the chance that noise alone changes so many of its partners, and FDR is Benjamini and Hochberg's.
	// Either may be rounded to 0, which Log10P is not.
	P, FDR, Log10P float64
	// Genes and Pathways are an enzyme's: its genes in both organisms, and the titles of its pathways.
	Genes, Pathways []string

	// partners counts each neighbour once, whatever the directions.
	partners Counts
}

// Edge is an edge of one network or both.
type Edge struct {
	From, To int // places in Result.Nodes
	Change   Change
	// Weights has NaN where a network lacks the edge or gives it no weight.
	Weights [2]float64
}

// Rewired returns the nodes whose false discovery rate is at most Level.
func (r *Result) Rewired() []Node {
	end := slices.IndexFunc(r.Nodes, func(n Node) bool { return n.FDR > Level })
	if end < 0 {
		end = len(r.Nodes)
	}
	return r.Nodes[:end:end]
}

// Find returns the place in Nodes of the node that a name means, in the first network or else in the second.
func (r *Result) Find(name string) (int, error) {
	side := 0
	_, isInFirst := r.networks[0].Index(name)
	_, isInSecond := r.networks[1].Index(name)
	if isInSecond && !isInFirst {
		side = 1
	}
	u, err := r.networks[side].Find(name)
	if err != nil {
		v, errOfSecond := r.networks[1].Find(name)
		if errOfSecond != nil {
			return 0, err
		}
		side, u = 1, v
	}
	found := r.networks[side].Name(u)
	return slices.IndexFunc(r.Nodes, func(n Node) bool { return n.Names[side] == found }), nil
}

// SignatureDistances returns how far each node's signature moved, as 1 − the similarity of its two signatures.
// A network that lacks the node gives it the signature of a node without edges. It counts both networks' orbits,
// which takes far longer than the rest.
func (r *Result) SignatureDistances(ctx context.Context) ([]float64, error) {
	var signatures [2][]graphlet.Signature
	for side, g := range r.networks {
		var err error
		if signatures[side], err = signature.Of(ctx, g); err != nil {
			return nil, fmt.Errorf("%s: %w", g.Label(), err)
		}
	}
	distances := make([]float64, len(r.Nodes))
	for i, n := range r.Nodes {
		var own [2]graphlet.Signature
		for side, g := range r.networks {
			if u, ok := g.Index(n.Names[side]); ok {
				own[side] = signatures[side][u]
			}
		}
		distances[i] = 1 - signature.Similarity(own[0], own[1])
	}
	return distances, nil
}
