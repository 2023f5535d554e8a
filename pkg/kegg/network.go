package kegg

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/network"
)

// Network builds an organism's enzyme network from reference maps or from its own. With
// its own maps and nil enzymes, the nodes are reactions instead.
func Network(label string, maps []Map, enzymes Enzymes) (*network.Network, error) {
	has := map[string]bool{}
	for _, numbers := range enzymes {
		for _, ec := range numbers {
			has[ec] = true
		}
	}
	makers, users := map[string][]string{}, map[string][]string{}
	for _, m := range maps {
		if m.overview() {
			continue
		}
		if m.Organism == "ec" && enzymes == nil {
			return nil, fmt.Errorf("%s: reference maps need the organism's gene-to-EC list", label)
		}
		for _, r := range m.Reactions {
			nodes := r.Names
			if enzymes != nil {
				nodes = nil
				for _, catalyst := range r.Catalysts {
					if nodes = append(nodes, enzymes[catalyst]...); has[catalyst] {
						nodes = append(nodes, catalyst)
					}
				}
			}
			if len(nodes) == 0 {
				continue
			}
			in, out := r.Substrates, r.Products
			if r.Reversible {
				in = slices.Concat(in, out)
				out = in
			}
			for _, compound := range in {
				users[compound] = append(users[compound], nodes...)
			}
			for _, compound := range out {
				makers[compound] = append(makers[compound], nodes...)
			}
		}
	}
	var b network.Builder
	for compound, from := range makers {
		to := distinct(users[compound])
		for _, u := range distinct(from) {
			for _, v := range to {
				if u != v {
					b.AddEdge(u[strings.IndexByte(u, ':')+1:], v[strings.IndexByte(v, ':')+1:])
				}
			}
		}
	}
	g, _ := b.Build(label)
	if g.NumEdges() == 0 {
		return nil, fmt.Errorf("%s: no two of its enzymes share a compound in the %d map(s); are the maps and the gene list of one organism?", label, len(maps))
	}
	return g, nil
}

func distinct(names []string) []string {
	slices.Sort(names)
	return slices.Compact(names)
}
