package main

import (
	"fmt"
	"strings"

	"github.com/graal-go/graal/tools/internal/knownpairs"
)

// pairGroups times the probable aligner: on each public pair beside refined and FAQ, and on large noisy copies.
func pairGroups() (all []group) {
	for _, p := range knownpairs.All() {
		networks := fmt.Sprintf(" %s %s --directed=%t ", p.A, p.B, p.Directed)
		correctness := "node_correctness:graal score" + networks + "a.aln --json --truth " + p.Truth
		align := "align" + networks + "--threads 1 --seed {seed} --out a --method "
		trials := []trial{graal("probable", "refined", align+"probable", correctness), graal("refined", "", align+"refined", correctness)}
		if *python != "" && !p.TooLargeForFAQ {
			command := "faq " + strings.Join(p.FAQ("a.aln"), " ")
			trials = append(trials, trial{name: "FAQ", against: "refined", commands: []string{command}, measures: []string{correctness}})
		}
		all = append(all, group{"pairs: " + p.Name, trials})
	}
	copies := group{name: "copies"}
	for _, model := range []string{"er", "sf-ba"} {
		copyOf := func(name, against string, nodes int) trial {
			networks := fmt.Sprintf(" @%s_%d_%d.drawn @%[1]s_%[2]d_%[3]d.rewired ", model, nodes, 5*nodes)
			truth := fmt.Sprintf("@%s_%d_%d.kept", model, nodes, 5*nodes)
			return graal(name, against, "align"+networks+"--method probable --seed {seed} --out a",
				"node_correctness:graal score"+networks+"a.aln --json --truth "+truth)
		}
		copies.trials = append(copies.trials, copyOf(model, "", 10_000), copyOf(model+", ten times", model, 100_000))
	}
	return append(all, copies)
}
