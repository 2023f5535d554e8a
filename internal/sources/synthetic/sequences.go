package synthetic

import (
	"fmt"
	"math"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/run/random"
)

// residuePool has each amino acid about as often as proteins do.
const residuePool = "AAAAAAAARRRRRNNNNDDDDDCCQQQQEEEEEEGGGGGGGHHIIIIILLLLLLLLLKKKKKKMMFFFFPPPPPSSSSSSSTTTTTTWYYYVVVVVV"

// lineage is a protein's history. It draws on random streams of its own, and only when asked.
type lineage struct {
	residues func() string
	rate     float64 // of substitutions, for a residue along one branch
}

// newLineage draws rates so far apart that some orthologs end up barely recognisable.
func newLineage(name string) lineage {
	rng := random.New(seed, "protein", name)
	return lineage{rate: 0.01 * math.Pow(12, rng.Float64()), residues: sync.OnceValue(func() string {
		residues := make([]byte, 80+rng.IntN(320))
		for i := range residues {
			residues[i] = residuePool[rng.IntN(len(residuePool))]
		}
		return string(residues)
	})}
}

func (l lineage) evolve(length int, labels ...any) lineage {
	return lineage{rate: l.rate, residues: sync.OnceValue(func() string {
		rng, changed := random.New(seed, labels...), 1-math.Exp(-l.rate*float64(length))
		var child []byte
		for _, residue := range []byte(l.residues()) {
			switch roll, other := rng.Float64()/changed, residuePool[rng.IntN(len(residuePool))]; {
			case roll < 0.01: // a deletion
			case roll < 0.02:
				child = append(child, residue, other)
			case roll < 1:
				child = append(child, other)
			default:
				child = append(child, residue)
			}
		}
		return string(child)
	})}
}

func (g genome) fasta() string {
	var text strings.Builder
	for _, gene := range g {
		fmt.Fprintf(&text, ">%s made-up protein\n%s\n", gene.name, gene.protein.residues())
	}
	return text.String()
}

// families gives each gene its ancestor, as its true function.
func (g genome) families() string {
	var text strings.Builder
	for _, gene := range g {
		fmt.Fprintf(&text, "%s\tfamily-%s\n", gene.name, gene.ancestor)
	}
	return text.String()
}

// orthologs pairs the genes that were one when the two species parted.
func orthologs(left, right genome) string {
	var text strings.Builder
	for _, l := range left {
		for _, r := range right {
			if l.ancestor == r.ancestor {
				fmt.Fprintf(&text, "%s\t%s\n", l.name, r.name)
			}
		}
	}
	return text.String()
}
