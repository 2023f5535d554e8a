// Package authorfiles writes an alignment in the formats of the GRAAL authors' program,
// for scripts that were built on it. docs/formats.md describes them.
package authorfiles

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

// Output is the text of one file.
type Output struct{ Extension, Text string }

// Of returns the .ealn, .nealn and .results of an alignment that was made with this alpha and seed.
func Of(ctx context.Context, a *align.Alignment, alpha float64, seed uint64) ([]Output, error) {
	g, h := a.Networks()
	edges, err := conservedEdges(ctx, a)
	if err != nil {
		return nil, err
	}
	placeInH, err := places(ctx, h)
	if err != nil {
		return nil, err
	}
	var edgeLines, nodeLines strings.Builder
	written := map[int]bool{}
	for _, edge := range edges {
		var own, partners [2]string
		var placed [2]int
		for end, u := range edge {
			v, _ := a.Partner(u)
			placed[end] = placeInH(v)
			own[end], partners[end] = field(ctx, g.Name(u)), field(ctx, h.Name(v))
			if !written[u] {
				written[u] = true
				fmt.Fprintln(&nodeLines, own[end], partners[end])
			}
		}
		if placed[0] < placed[1] { // the second edge, too, has its later node first
			slices.Reverse(partners[:])
		}
		fmt.Fprintln(&edgeLines, own[0], own[1], partners[0], partners[1])
	}
	return []Output{
		{".ealn", edgeLines.String()},
		{".nealn", nodeLines.String()},
		{".results", results(a, edges, alpha, seed)},
	}, nil
}

// places gives each node's place in its network's file.
func places(ctx context.Context, g *network.Network) (func(u int) int, error) {
	order, err := fileorder.Of(ctx, g)
	if order == nil {
		return func(u int) int { return u }, err
	}
	return func(u int) int { return int(order.Numbers[u]) }, err
}

// conservedEdges lists them as the program does: sorted by their places in the first network's file,
// and each with its later node first.
func conservedEdges(ctx context.Context, a *align.Alignment) ([][2]int, error) {
	g, h := a.Networks()
	place, err := places(ctx, g)
	if err != nil {
		return nil, err
	}
	var edges [][2]int
	for u, x := range g.Edges() {
		v, uAligned := a.Partner(u)
		y, xAligned := a.Partner(x)
		if !uAligned || !xAligned || !h.HasEdge(v, y) {
			continue
		}
		if place(u) < place(x) {
			u, x = x, u
		}
		edges = append(edges, [2]int{u, x})
	}
	slices.SortFunc(edges, func(a, b [2]int) int {
		return cmp.Or(place(a[1])-place(b[1]), place(a[0])-place(b[0]))
	})
	return edges, nil
}

// field quotes a name that would otherwise be read as two.
func field(ctx context.Context, name string) string {
	if !strings.ContainsFunc(name, unicode.IsSpace) {
		return name
	}
	tell.Notice(ctx, "the .ealn and .nealn files separate names by spaces, so names that hold one are in double quotes")
	return textio.ForceQuote(name)
}

// results takes nodes of equal name for true partners, as the program does.
func results(a *align.Alignment, edges [][2]int, alpha float64, seed uint64) string {
	g, h := a.Networks()
	isCorrect := func(u int) bool {
		v, aligned := a.Partner(u)
		return aligned && g.Name(u) == h.Name(v)
	}
	var nodes, interactions int
	for u := range g.NumNodes() {
		if isCorrect(u) {
			nodes++
		}
	}
	for _, edge := range edges {
		if isCorrect(edge[0]) && isCorrect(edge[1]) {
			interactions++
		}
	}
	small := g
	if h.NumNodes() < g.NumNodes() {
		small = h
	}

	var text strings.Builder
	correctness := func(kind string, count, total int, unit string) {
		percent := 100 * float64(count) / float64(max(1, total))
		fmt.Fprintf(&text, "%s Correctness is: %d; which is %.6g%% of %s\n", kind, count, percent, unit)
	}
	fmt.Fprintf(&text, "Alpha used: %.6g\nSeed used for random number generator: %d\n", alpha, seed)
	fmt.Fprintf(&text, "Graph1 has: %d nodes.\nGraph2 has: %d nodes.\n\n", g.NumNodes(), h.NumNodes())
	fmt.Fprintf(&text, "Graph1 has: %d edges.\nGraph2 has: %d edges.\n", g.NumEdges(), h.NumEdges())
	correctness("Node", nodes, small.NumNodes(), "nodes")
	correctness("Edge", len(edges), small.NumEdges(), "edges")
	correctness("Interaction", interactions, small.NumEdges(), "edges")
	return text.String()
}
