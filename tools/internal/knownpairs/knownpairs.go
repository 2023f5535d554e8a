// Package knownpairs has the pairs of networks whose true alignment is known, for the benchmarks.
package knownpairs

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/network"
)

// Pair is a folder of $GRAAL_DATA/benchmarks/pairs.
type Pair struct {
	Name        string
	A, B, Truth string // the files
	Directed    bool
	// TooLargeForFAQ is set where a cubic step would take FAQ many minutes.
	TooLargeForFAQ bool
}

// All returns the pairs that are at hand.
func All() (pairs []Pair) {
	truths, _ := filepath.Glob(filepath.Join(os.Getenv("GRAAL_DATA"), "benchmarks", "pairs", "*", "truth.tsv")) // the pattern is sound
	for _, truth := range truths {
		dir := filepath.Dir(truth)
		name := filepath.Base(dir)
		pairs = append(pairs, Pair{
			Name: name, A: filepath.Join(dir, "a.tsv"), B: filepath.Join(dir, "b.tsv"), Truth: truth,
			Directed:       strings.HasPrefix(name, "worm") || strings.HasPrefix(name, "larva"),
			TooLargeForFAQ: name == "acm-dblp" || name == "power-05",
		})
	}
	return pairs
}

// FAQ returns the arguments of tools/pairs/faq.py.
func (p Pair) FAQ(out string) []string {
	if p.Directed {
		return []string{p.A, p.B, out, "--directed"}
	}
	return []string{p.A, p.B, out}
}

// Sparse returns a random network with about so many edges among so many nodes, without the isolated ones.
func Sparse(nodes, edges int, seed uint64) *network.Network {
	rng := random.New(seed, "sparse")
	var b network.Builder
	for range edges {
		b.AddEdge(fmt.Sprint(rng.IntN(nodes)), fmt.Sprint(rng.IntN(nodes)))
	}
	g, _ := b.Build("sparse")
	return g
}

// Rewired returns g under the same names, with each edge moved to two random nodes at the given chance.
func Rewired(g *network.Network, chance float64, seed uint64) *network.Network {
	rng := random.New(seed, "rewired")
	var b network.Builder
	for u, v := range g.Edges() {
		if rng.Float64() < chance {
			u, v = rng.IntN(g.NumNodes()), rng.IntN(g.NumNodes())
		}
		b.AddEdge(g.Name(u), g.Name(v))
	}
	rewired, _ := b.Build(g.Label() + " rewired")
	return rewired
}
