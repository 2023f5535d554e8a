package synthetic

import (
	"fmt"
	"strings"

	"github.com/graal-go/graal/internal/run/random"
)

// Release is what the made-up ontology states as its version.
const Release = "synthetic"

const (
	families = 4
	leaves   = 4 * families // in each aspect
)

var aspects = [3]struct{ root, namespace, letter, noun string }{
	{"GO:0003674", "molecular_function", "F", "activity"},
	{"GO:0008150", "biological_process", "P", "process"},
	{"GO:0005575", "cellular_component", "C", "complex"},
}

// The made-up ids lie above all real ones.
func leafID(aspect, leaf int) string     { return fmt.Sprintf("GO:9%d001%02d", aspect, leaf) }
func familyID(aspect, family int) string { return fmt.Sprintf("GO:9%d000%02d", aspect, family) }

func obo() string {
	var text strings.Builder
	text.WriteString("format-version: 1.2\ndata-version: " + Release + "\n")
	for a, aspect := range aspects {
		term := func(id, name string) {
			fmt.Fprintf(&text, "\n[Term]\nid: %s\nname: %s\nnamespace: %s\n", id, name, aspect.namespace)
		}
		term(aspect.root, aspect.namespace)
		for family := range families {
			term(familyID(a, family), fmt.Sprintf("made-up %s %c", aspect.noun, 'A'+family))
			fmt.Fprintf(&text, "is_a: %s\n", aspect.root)
		}
		for leaf := range leaves {
			term(leafID(a, leaf), fmt.Sprintf("made-up %s %c%d", aspect.noun, 'A'+leaf%families, 1+leaf/families))
			fmt.Fprintf(&text, "is_a: %s\n", familyID(a, leaf%families))
		}
	}
	return text.String()
}

// gaf gives each gene the term whose centre, an ancestral gene, is nearest. Only the
// studied share has its terms yet, and a larger share includes a smaller one.
func gaf(root, genes genome, side string, studied float64) string {
	var text strings.Builder
	text.WriteString("!gaf-version: 2.2\n")
	for _, g := range genes {
		for a, aspect := range aspects {
			rng := random.New(seed, side, g.name, a)
			row := func(term, evidence string) {
				fmt.Fprintf(&text, "SYNTH\tS:%s\t%s\t\t%s\tNONE\t%s\t\t%s\t\t%s-alias\tprotein\ttaxon:32630\t20100101\tSYNTH\t\t\n",
					g.name, g.name, term, evidence, aspect.letter, g.name)
			}
			if rng.Float64() >= studied {
				row(aspect.root, "ND")
				continue
			}
			row(leafID(a, nearest(g, root[a*leaves:][:leaves])), []string{"IDA", "IMP", "IEA"}[rng.IntN(3)])
			if rng.Float64() < 0.3 {
				row(leafID(a, rng.IntN(leaves)), "IDA")
			}
		}
	}
	return text.String()
}

// complexes gathers the genes around the nearest of some ancestral ones, in Complex Portal's columns.
func complexes(root, genes genome) string {
	members := make([][]string, ancestralGenes/6)
	for _, g := range genes {
		at := nearest(g, root[:len(members)])
		members[at] = append(members[at], g.name+"(1)")
	}
	var text strings.Builder
	text.WriteString("#Complex ac\tRecommended name\tIdentifiers (and stoichiometry) of molecules in complex\n")
	for i, list := range members {
		fmt.Fprintf(&text, "CPX-%d\tmade-up assembly %d\t%s\n", 900001+i, i+1, strings.Join(list, "|"))
	}
	return text.String()
}

func nearest(g gene, centres genome) (best int) {
	for i, c := range centres {
		if g.origin.SquaredDistance(c.at) < g.origin.SquaredDistance(centres[best].at) {
			best = i
		}
	}
	return best
}
