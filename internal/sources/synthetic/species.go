// Package synthetic makes the built-in study, as files in the usual formats. Species
// evolve along a known tree by the geometric gene duplication model. A gene keeps its
// name down the tree, and its function follows from where its ancestor lay.
package synthetic

import (
	"context"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/topology/geometry"
)

// Trees are the true trees of the two kinds of species.
var Trees = [2]string{
	"(((synth-a1,synth-a2),synth-a3),((synth-b1,synth-b2),synth-b3));",
	"((synth-c1,synth-c2),((synth-d1,synth-d2),synth-d3));",
}

const (
	seed           = 2010
	ancestralGenes = 240
	edgesPerGene   = 4
	innerBranch    = 4   // times as long as a leaf's, so that the clades are clear
	copyBranch     = 3   // how far a new copy's sequence runs ahead
	drift          = 0.1 // of each gene, along one branch
	duplications   = 3   // along one branch
)

type gene struct {
	name   string
	at     geometry.Point
	origin geometry.Point // where it, or the gene it was copied from, lay in the first species

	protein  lineage
	ancestor string // its name where the main pair of species parted
}

type genome []gene

// evolve returns a descendant whose new genes are named after its branch.
func (g genome) evolve(branch string, length, copies int, rng *rand.Rand) genome {
	child := slices.Clone(g)
	for i := range child {
		for range length {
			child[i].at = child[i].at.Near(drift, rng)
		}
		child[i].protein = child[i].protein.evolve(length, branch, child[i].name)
	}
	for i := range copies {
		parent := child[rng.IntN(len(child))]
		at := geometry.Duplicate(parent.at, rng)
		name := fmt.Sprintf("%s%03d", strings.ToUpper(branch), i+1)
		child = append(child, gene{name, at, at, parent.protein.evolve(copyBranch, branch, name), parent.ancestor})
	}
	return child
}

// network lists the closest pairs, and then a share of false edges.
func (g genome) network(noise float64, rng *rand.Rand) string {
	points := make([]geometry.Point, len(g))
	for i := range g {
		points[i] = g[i].at
	}
	edges := geometry.Closest(context.Background(), points, edgesPerGene*len(g))
	for sound, wanted := len(edges), int(float64(len(edges))*(1+noise)); len(edges) < wanted; {
		u, v := edges[rng.IntN(sound)][0], edges[rng.IntN(sound)][1]
		if e := [2]int32{min(u, v), max(u, v)}; u != v && !slices.Contains(edges, e) {
			edges = append(edges, e)
		}
	}
	var text strings.Builder
	for _, e := range edges {
		fmt.Fprintf(&text, "%s\t%s\n", g[e[0]].name, g[e[1]].name)
	}
	return text.String()
}

var files = sync.OnceValue(func() map[string]func() string {
	rng := random.New(seed, "species")
	var root genome
	for i, at := range geometry.Grow(ancestralGenes, rng) {
		name := fmt.Sprintf("GEN%03d", i+1)
		root = append(root, gene{name, at, at, newLineage(name), name})
	}
	// Each branch follows its parent. Names with a digit are the living species.
	genomes := map[string]genome{"": root}
	for _, step := range strings.Fields(":p :q p:a p:b a:aa aa:a1 aa:a2 a:a3 b:bb bb:b1 bb:b2 b:b3 q:c c:c1 c:c2 q:d d:dd dd:d1 dd:d2 d:d3") {
		parent, branch, _ := strings.Cut(step, ":")
		length := 1
		if !strings.ContainsAny(branch, "123") {
			length = innerBranch
		}
		genomes[branch] = genomes[parent].evolve(branch+"x", length, length*duplications, rng)
		for i := 0; branch == "p" && i < len(genomes[branch]); i++ {
			genomes[branch][i].ancestor = genomes[branch][i].name
		}
	}
	left, large := genomes["a1"], genomes["b1"].evolve("l", 1, ancestralGenes, rng)
	all := map[string]func() string{
		"synth-large":           func() string { return large.network(0, nil) },
		"synth-large:sequences": large.fasta,
		"synth-orthologs":       func() string { return orthologs(left, large) },
		"synth-scores":          func() string { return scores(left, large) },
		"synth-families":        left.families,
		"synth-families-large":  large.families,
		"synth-complexes":       func() string { return complexes(root, left) },
		"synth-complexes-large": func() string { return complexes(root, large) },
		"synth-synapses":        synapses,
		"synth-neurons":         neurons,
		"synth-go":              obo,
		"synth-go-old":          func() string { return gaf(root, left, "left", 0.6) },
		"synth-go-middle":       func() string { return gaf(root, left, "left", 0.8) },
		"synth-go-new":          func() string { return gaf(root, left, "left", 0.97) },
		"synth-go-large":        func() string { return gaf(root, large, "right", 0.9) },
	}
	for name, g := range genomes {
		if strings.ContainsAny(name, "123") {
			all["synth-"+name] = func() string { return g.network(0, nil) }
			all["synth-"+name+":sequences"] = g.fasta
		}
	}
	for _, percent := range []int{5, 15, 25} {
		all[fmt.Sprintf("synth-noise%02d", percent)] = func() string { return left.network(float64(percent)/100, random.New(seed, "noise")) }
	}
	return all
})

// Has reports whether the study has a file of this name.
func Has(name string) bool { return strings.HasPrefix(name, "synth-") && files()[name] != nil }

// File returns the content of a file that the study has.
func File(name string) string { return files()[name]() }

// Names lists the files.
func Names() []string { return slices.Sorted(maps.Keys(files())) }

// scores gives most orthologs a high score, and every gene a few chance hits.
func scores(left, right genome) string {
	rng := random.New(seed, "scores")
	var text strings.Builder
	for _, g := range left {
		if slices.ContainsFunc(right, func(r gene) bool { return r.name == g.name }) && rng.Float64() < 0.6 {
			fmt.Fprintf(&text, "%s\t%s\t%.3f\n", g.name, g.name, 0.3+0.6*rng.Float64())
		}
		for range 4 {
			fmt.Fprintf(&text, "%s\t%s\t%.3f\n", g.name, right[rng.IntN(len(right))].name, 0.4*rng.Float64())
		}
	}
	return text.String()
}
