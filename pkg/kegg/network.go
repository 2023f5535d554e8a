package kegg

import (
	"fmt"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// Network builds an organism's enzyme network from reference maps or from its own. With
// its own maps and nil enzymes, the nodes are reactions instead.
func Network(label string, maps []Map, enzymes Enzymes) (*network.Network, error) {
	b, err := joinByCompounds(label, maps, enzymes)
	if err != nil {
		return nil, err
	}
	g, _ := b.Build(label)
	if g.NumEdges() == 0 {
		return nil, fmt.Errorf("%s: no two of its enzymes share a compound in the %s; are the maps and the gene list of one organism?",
			label, tell.Counted(len(maps), "map"))
	}
	return g, nil
}

// joinByCompounds joins two nodes where a product of one is a substrate of the other.
func joinByCompounds(label string, maps []Map, enzymes Enzymes) (*network.Builder, error) {
	index := newCatalysts(enzymes)
	makers, users := map[string][]string{}, map[string][]string{}
	for _, m := range maps {
		if m.overview() {
			continue
		}
		if m.Organism == "ec" && enzymes == nil {
			return nil, fmt.Errorf("%s: reference maps need the organism's gene-to-EC list", label)
		}
		for _, r := range m.Reactions {
			nodes := index.nodesOf(r)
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
					b.AddEdge(u, v)
				}
			}
		}
	}
	return &b, nil
}

// catalysts turns the names on a map into an organism's nodes.
type catalysts struct {
	genes Enzymes
	has   map[string]bool
}

func newCatalysts(genes Enzymes) catalysts {
	c := catalysts{genes, map[string]bool{}}
	for _, numbers := range genes {
		for _, ec := range numbers {
			c.has[ec] = true
		}
	}
	return c
}

// enzymesOf takes the EC numbers of a reference map, or the genes of an organism's own.
func (c catalysts) enzymesOf(names []string) (enzymes []string) {
	for _, name := range names {
		enzymes = append(enzymes, c.genes[name]...)
		if c.has[name] {
			enzymes = append(enzymes, name)
		}
	}
	return withoutPrefixes(enzymes)
}

func (c catalysts) nodesOf(r Reaction) []string {
	if c.genes == nil {
		return withoutPrefixes(r.Names)
	}
	return c.enzymesOf(r.Catalysts)
}

// withoutPrefixes turns ec:1.2.1.3 into 1.2.1.3.
func withoutPrefixes(names []string) []string {
	bare := make([]string, len(names))
	for i, name := range names {
		bare[i] = name[strings.IndexByte(name, ':')+1:]
	}
	return bare
}

func distinct(names []string) []string {
	slices.Sort(names)
	return slices.Compact(names)
}
