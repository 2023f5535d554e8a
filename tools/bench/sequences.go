package main

import (
	"context"
	"fmt"
	"io"
	"strings"

	"github.com/graal-go/graal/data"
	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/run/random"
)

// writeFASTA writes a species' proteins. As in yeast_10.fa, it may add copies in which a fifth of the residues are replaced.
func writeFASTA(file, name string) error {
	species, copies := "", 1
	if n, err := fmt.Sscan(strings.ReplaceAll(name, "_", " "), &species, &copies); n == 0 {
		return err
	}
	proteome, err := data.Proteome(context.Background(), "species:"+species, nil)
	if err != nil {
		return err
	}
	rng := random.New(1, "copies")
	return atomicfile.Write(file, func(w io.Writer) error {
		for i := range copies * proteome.Len() {
			residues := []byte(proteome.Protein(i % proteome.Len()).Residues)
			for k := 0; i >= proteome.Len() && k < len(residues)/5; k++ {
				residues[rng.IntN(len(residues))] = residues[rng.IntN(len(residues))]
			}
			fmt.Fprintf(w, ">p%d\n%s\n", i, residues)
		}
		return nil
	})
}

func sequenceGroups() (all []group) {
	for _, pair := range [][2]string{{"pombe", "yeast"}, {"yeast", "human"}} {
		a, b := "@"+pair[0]+".fa", "@"+pair[1]+".fa"
		searches := group{name: "search " + pair[0] + " in " + pair[1], trials: []trial{
			graal("default", "DIAMOND", "search --threads 2 "+a+" "+b), graal("fast", "DIAMOND", "search --threads 2 --fast "+a+" "+b),
		}}
		if *diamond != "" {
			searches.trials = append(searches.trials, trial{name: "DIAMOND", commands: []string{
				*diamond + " makedb -p 2 -d db --in " + b, *diamond + " blastp --ultra-sensitive -e 1 -p 2 -d db -o hits -q " + a,
			}})
		}
		if *mmseqs != "" {
			searches.trials = append(searches.trials, trial{name: "MMseqs2", against: "default", commands: []string{
				*mmseqs + " easy-search " + a + " " + b + " hits scratch -s 7.5 -e 10 --threads 2",
			}})
		}
		species := " species:" + pair[0] + " species:" + pair[1]
		all = append(all, searches, group{"match " + pair[0] + " to " + pair[1], []trial{
			graal("search", "", "search"+species), graal("search and match", "search", "match"+species),
			cached("repeated query", "match"+species+" --protein cdc28"),
		}})
	}
	return append(all, group{"modules", []trial{
		cached("counterparts", "match species:yeast species:human --protein cdc28"),
		{name: "with p-values", commands: []string{"graal modules species:yeast species:human --seed {seed}"}},
	}}, napabench(), group{"tenfold search", []trial{
		graal("default", "", "search @pombe.fa @yeast.fa"), graal("ten times the targets", "default", "search @pombe.fa @yeast_10.fa"),
		graal("fast", "", "search --fast @pombe.fa @yeast.fa"), graal("fast, ten times the targets", "fast", "search --fast @pombe.fa @yeast_10.fa"),
	}})
}

func napabench() group {
	g := group{name: "groups"}
	for _, b := range data.PaperStudy().Benchmarks {
		arguments := "groups --similarity " + strings.Join(b.Scores, ",")
		for _, s := range b.Species {
			arguments += " " + s.Network
		}
		g.trials = append(g.trials, graal(b.Name, "", arguments))
	}
	return g
}
