package transfer

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/naming/lookup"
	"github.com/graal-go/graal/pkg/ontology"
)

// Answer is what a query found.
type Answer struct {
	// Nodes are what a protein's name was taken to mean.
	Nodes       []Node
	Predictions []Prediction
	// Reasons explain each aspect in which a protein has no prediction.
	Reasons []Reason
}

// Reason says why a protein has no prediction in an aspect.
type Reason struct {
	Side           Side
	Protein, Donor string // the donor is "" if it is not aligned
	Aspect         ontology.Aspect
	Why            string
	// Symbol and DonorSymbol are as in a Prediction.
	Symbol, DonorSymbol string
}

// Node is a protein as its network names it.
type Node struct {
	Side Side
	Name string
}

// Find returns the nodes that a symbol, id or synonym means, in any case. A name can
// mean one on each side. The error for an unknown name lists the nearest.
func Find(query string, leftNames, rightNames []string, left, right *ontology.Annotations) (nodes []Node, err error) {
	found, err := lookup.Find(context.Background(), query,
		searchable(Left, leftNames, left), searchable(Right, rightNames, right))
	for _, m := range found {
		nodes = append(nodes, Node{Sides()[m.Species], m.Name})
	}
	return nodes, err
}

func searchable(side Side, nodes []string, a *ontology.Annotations) *lookup.Index {
	if a == nil {
		return lookup.NewIndex(string(side), lookup.Nodes(nodes, nil), nil)
	}
	return lookup.NewIndex(cmp.Or(a.Label, string(side)), lookup.Nodes(nodes, a.NameTable()), a.Among(nodes))
}

// ForProtein answers what is predicted for a protein, and where nothing is, why not.
func (ps *Predictions) ForProtein(query string) (Answer, error) {
	var answer Answer
	left, right := ps.sides[Left], ps.sides[Right]
	nodes, err := Find(query, left.names, right.names, left.Annotations, right.Annotations)
	answer.Nodes = nodes
	for _, node := range nodes {
		for _, aspect := range ontology.Aspects() {
			before := len(answer.Predictions)
			for _, p := range ps.All {
				if p.Side == node.Side && p.Protein == node.Name && p.Aspect == aspect {
					answer.Predictions = append(answer.Predictions, p)
				}
			}
			if len(answer.Predictions) == before {
				donor := ps.sides[node.Side].partner[node.Name]
				other := ps.sides[node.Side.Other()]
				answer.Reasons = append(answer.Reasons, Reason{
					Side: node.Side, Protein: node.Name, Donor: donor, Aspect: aspect, Why: ps.whyNot(node, donor, aspect),
					Symbol: ps.sides[node.Side].Symbol(node.Name), DonorSymbol: other.Symbol(donor),
				})
			}
		}
	}
	return answer, err
}

func (ps *Predictions) whyNot(node Node, donor string, aspect ontology.Aspect) string {
	own := ps.sides[node.Side]
	p := own.Resolve(node.Name)
	isItsOwn := func(p Prediction) bool { return p.Side == node.Side && p.Protein == node.Name && p.Aspect == aspect }
	switch known := len(own.Known(p, ontology.Filter{Aspect: aspect})); {
	case p == nil:
		return "its name matches no single protein in the annotations"
	case known == 1:
		return "it already has 1 known term"
	case known > 1:
		return fmt.Sprintf("it already has %d known terms", known)
	case !own.IsTarget(p, aspect):
		return "it lacks the root annotation that marks an aspect as unknown"
	case donor == "":
		return "it is not aligned"
	case slices.ContainsFunc(ps.Impossible, isItsOwn):
		return "its species cannot have its partner's terms"
	case ps.options.Experimental:
		return "its partner has no term with experimental evidence"
	}
	return "its partner has no known term"
}

// Proteins lists the proteins that have predictions.
func (ps *Predictions) Proteins() (names []string) {
	for _, p := range ps.All {
		names = append(names, p.Protein)
	}
	return slices.Compact(names)
}

// ForTerm answers which proteins are predicted to have a term, given by id or name, or
// a descendant of it.
func (ps *Predictions) ForTerm(query string) (Answer, error) {
	var answer Answer
	terms := ps.sides[Left].Ontology
	wanted, err := terms.Find(query)
	if err != nil {
		return answer, err
	}
	for _, p := range ps.All {
		if t, _ := terms.Lookup(p.Term); terms.IsA(t, wanted) {
			answer.Predictions = append(answer.Predictions, p)
		}
	}
	return answer, nil
}
