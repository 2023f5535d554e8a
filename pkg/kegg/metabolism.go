package kegg

import (
	"cmp"
	"maps"
	"slices"

	"github.com/graal-go/graal/pkg/network"
)

// NewMetabolism gathers all of an organism's enzymes, from what Network takes.
// With nil enzymes, reactions stand in for them here too.
func NewMetabolism(label string, all []Map, enzymes Enzymes) (*network.Metabolism, error) {
	b, err := joinByCompounds(label, all, enzymes)
	if err != nil {
		return nil, err
	}
	m := &network.Metabolism{Genes: map[string][]string{}}
	for _, gene := range slices.Sorted(maps.Keys(enzymes)) {
		for _, ec := range distinct(withoutPrefixes(enzymes[gene])) {
			m.Genes[ec] = append(m.Genes[ec], gene)
			b.AddNode(ec)
		}
	}
	index := newCatalysts(enzymes)
	for _, one := range all {
		nodes := index.enzymesOf(one.Enzymes)
		for _, r := range one.Reactions {
			nodes = append(nodes, index.nodesOf(r)...)
		}
		if one.overview() || len(nodes) == 0 {
			continue
		}
		for _, node := range nodes {
			b.AddNode(node)
		}
		m.Pathways = append(m.Pathways, network.Pathway{Number: one.Number, Title: cmp.Or(one.Title, one.Number), Enzymes: distinct(nodes)})
	}
	m.Network, _ = b.Build(label)
	return m, nil
}
