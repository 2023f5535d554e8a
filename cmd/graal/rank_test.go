package main

import (
	"os"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/sources/synthetic"
	. "github.com/graal-go/graal/internal/testkit"
)

func TestRankingWithOneSidesAnnotations(t *testing.T) {
	sandbox(t, map[string]string{"roots.tsv": "GEN001\tGO:0003674\nGEN002\tGO:0003674\n", "g.el": "GEN001 GEN002\n"})
	const newGenome = pair + "--similarity synth-scores --ontology synth-go --right synth-go-large "
	all, notes := call(t, 0, "rank"+newGenome+"--protein gen001")
	Contains(t, notes, "ranked from synth-large's alone", "--specific")
	specific := output(t, "rank"+newGenome+"--protein gen001 --specific")
	Contains(t, specific, "\nleft\tGEN001\t")
	Equal(t, "fewer specific rows", strings.Count(specific, "\n") < strings.Count(all, "\n"), true)
	Contains(t, output(t, "rank"+newGenome+"--term GO:9000100 --to csv"), "side,protein,", ",made-up activity A1,")

	gaf, notes := call(t, 0, "rank"+newGenome+"--protein gen002 --to gaf")
	Contains(t, gaf, "local\tGEN002\t", "\ttaxon:32644\t")
	Contains(t, notes, "give --taxon")
	Contains(t, output(t, "rank"+newGenome+"--protein gen002 --to gaf --taxon 77 --database MINE"), "MINE\tGEN002\t", "\ttaxon:77\t")

	Contains(t, output(t, "rank synth-a1 --ontology synth-go --left synth-go-middle"), "\nleft\tGEN")
	_, notes = call(t, 0, "rank synth-a1 --ontology synth-go --left synth-go-middle --min-probability 1")
	Contains(t, notes, "nothing is ranked")
	_, notes = call(t, 1, "rank g.el --ontology synth-go --left roots.tsv")
	Contains(t, notes, "no known term to learn from")
	_, notes = call(t, 1, "rank g.el synth-large --ontology synth-go --right synth-go-large")
	Contains(t, notes, "--sequences")
}

func TestRankKeepsItsColumns(t *testing.T) {
	sandbox(t, nil)
	for _, file := range []string{"synth-a1", "synth-a2"} {
		Check(t, os.WriteFile(file+".el", []byte(output(t, "convert "+file)), 0o600))
	}
	for _, flag := range []string{"", " --align"} {
		heading, rows, _ := strings.Cut(output(t, "rank synth-a1.el synth-a2.el --protein GEN001"+goFiles+flag), "\n")
		Prints(t, "columns", strings.Fields(heading), "[side protein aspect term name probability known donor frequency "+
			"neighbors second_neighbors other_aspects paralogs partners neighbor_partners signatures sequence_hits]")
		Contains(t, rows, "left\tGEN001\t")
	}
}

func TestAProteinsPage(t *testing.T) {
	sandbox(t, nil)
	const ask = "protein" + pair + "--similarity synth-scores" + goFiles
	Contains(t, output(t, ask+"--protein gen001 --paper-rule"), "GEN001 of synth-a1", "What else it may do", "The paper's rule")
	Equal(t, "stdout with --out", output(t, ask+"--protein gen001 --out page.html"), "")
	Contains(t, string(Must(os.ReadFile("page.html"))), "<!doctype html>", "<svg ")
	_, notes := call(t, 1, ask+"--protein GEM001")
	Contains(t, notes, "the nearest are GEN001")
	for _, line := range []string{
		ask, ask + "--protein a --out page.txt", "protein a --protein a --ontology o", "rank a --ontology o --right r", "rank a --ontology o --left l --align",
		"rank a b --protein a --term b" + goFiles, "rank a b --min-probability 2" + goFiles, "rank a b --taxon mouse" + goFiles,
	} {
		call(t, 2, line)
	}
}

func TestExperimentalEvidenceLeavesOutInferredTerms(t *testing.T) {
	donor := synthetic.File("synth-go-large")
	var inferred []string
	for line := range strings.Lines(donor) {
		if fields := strings.Split(line, "\t"); len(fields) > 6 && fields[4] == "GO:9000100" {
			fields[6] = "IEA"
			line = strings.Join(fields, "\t")
		}
		inferred = append(inferred, line)
	}
	sandbox(t, map[string]string{"donor.gaf": strings.Join(inferred, "")})
	const ask = "rank" + pair + "--similarity synth-scores --ontology synth-go --right donor.gaf --term GO:9000100"
	Contains(t, output(t, ask), "\nleft\t")
	Equal(t, "rows from experiments", strings.Contains(output(t, ask+" --evidence experimental"), "\nleft\t"), false)

	output(t, "align"+pair+"--method matched --similarity synth-scores --out a")
	const predict = "predict a.aln --ontology synth-go --left synth-go-old --right donor.gaf --term GO:9000100"
	Contains(t, output(t, predict), "\nleft\t")
	Equal(t, "predictions", strings.Contains(output(t, predict+" --evidence experimental"), "\nleft\t"), false)
}
