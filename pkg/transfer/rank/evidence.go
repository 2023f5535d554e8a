package rank

import (
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/transfer/rank/internal/termmodel"
)

// Evidence is what two species say about each other's proteins. It holds no annotations.
type Evidence struct {
	species [2]*termmodel.Linked
	key     string
}

func newEvidence(species [2]*termmodel.Linked) *Evidence {
	return &Evidence{species, species[0].Digest() + species[1].Digest()}
}

// Reversed returns the evidence for predictions about the second species.
func (e *Evidence) Reversed() *Evidence {
	return &Evidence{[2]*termmodel.Linked{e.species[1], e.species[0]}, e.key + " reversed"}
}

// FromCounterparts takes a protein's partners and hits from its counterparts, which were found in these networks.
// If r is nil, nothing links the two species yet.
func FromCounterparts(r *match.Result, networks [2]*network.Network) (*Evidence, error) {
	if r == nil {
		return newEvidence([2]*termmodel.Linked{termmodel.NewLinked(networks[0]), termmodel.NewLinked(networks[1])}), nil
	}
	species, err := termmodel.FromCounterparts(r, networks)
	if err != nil {
		return nil, err
	}
	return newEvidence(species), nil
}

// WithOrthologs returns the evidence with pairs that are known to be orthologs. Their terms then count the most.
func (e *Evidence) WithOrthologs(pairs []align.Pair) (*Evidence, error) {
	if len(pairs) == 0 {
		return e, nil
	}
	species, err := termmodel.WithOrthologs(e.species, pairs)
	if err != nil {
		return nil, err
	}
	return newEvidence(species), nil
}

// Within is the evidence of one network, without a second species.
func Within(g *network.Network) *Evidence {
	return newEvidence([2]*termmodel.Linked{termmodel.NewLinked(g), termmodel.NewLinked(network.FromEdges("no second species"))})
}
