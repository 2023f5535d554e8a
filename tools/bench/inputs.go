package main

import (
	"context"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/randnet"
	"github.com/graal-go/graal/tools/internal/knownpairs"
)

// writeInput writes the file that its name describes: a network, then a dot and a form. A drawn network's
// noisy copy is rewired, and that copy's true pairs are kept.
func writeInput(file string) error {
	name, form, _ := strings.Cut(file, ".")
	if form == "fa" {
		return writeFASTA(file, name)
	} else if count, err := strconv.Atoi(name); err == nil && form == "organisms" {
		return writeOrganisms(file, count)
	}
	g, err := source(name, form)
	if err != nil {
		return err
	}
	if form == "rewired" || form == "kept" {
		g = knownpairs.Rewired(g, 0.05, 1)
	}
	return atomicfile.Write(file, func(w io.Writer) error {
		renamed, truth := g.Shuffled(1)
		switch form {
		case "numbered":
			fmt.Fprintln(w, g.NumNodes(), g.NumEdges())
			for u, v := range g.Edges() {
				fmt.Fprintln(w, u, v)
			}
		case "truth", "kept":
			for _, name := range g.Names() {
				fmt.Fprintf(w, "%s\t%s\n", name, truth[name])
			}
		case "shuffled.el", "rewired":
			return format.WriteNetwork(w, renamed, "el")
		default:
			return format.WriteNetwork(w, g, "el")
		}
		return nil
	})
}

func source(name, form string) (*network.Network, error) {
	model, nodes, edges := "", 50_001, 50_000
	if form == "drawn" || form == "rewired" || form == "kept" {
		if _, err := fmt.Sscan(strings.ReplaceAll(name, "_", " "), &model, &nodes, &edges); err != nil {
			return nil, err
		}
	} else if name != "star" {
		return data.Network(context.Background(), name)
	}
	// Filling in the edges node by node gives a star, or a template of any size.
	var b network.Builder
	for u, left := 0, edges; u < nodes; u++ {
		b.AddNode(fmt.Sprint("n", u))
		for v := u + 1; v < nodes && left > 0; v, left = v+1, left-1 {
			b.AddEdge(fmt.Sprint("n", u), fmt.Sprint("n", v))
		}
	}
	g, _ := b.Build(name)
	if model == "" {
		return g, nil
	}
	return randnet.Model(model).Like(context.Background(), g, uint64(nodes))
}
