package main

import (
	"os"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

// chains are one directed path under two sets of names, with twins at its end.
var chains = map[string]string{
	"g.csv": "source,target,weight\na,b,2\nb,c,2\nc,d,2\nd,e,2\ne,f,2\nf,g,2\ng,h,2\nh,x,2\nh,y,2\n",
	"h.tsv": "n1\tn2\t7\nn2\tn3\t7\nn3\tn4\t7\nn4\tn5\t7\nn5\tn6\t7\nn6\tn7\t7\nn7\tn8\t7\nn8\tn9\t7\nn8\tn10\t7\n",
}

func TestProbableWritesItsProbabilities(t *testing.T) {
	sandbox(t, chains)
	Check(t, os.WriteFile("known.tsv", []byte("left\tright\nx\tn10\n"), 0o600))
	_, notes := call(t, 0, "align g.csv h.tsv --method probable --directed --out free")
	Contains(t, notes, "Of 10 pairs, 8 are sure")
	Contains(t, string(Must(os.ReadFile("free.tsv"))), "left\tright\tprobability\trunner_up\trunner_up_probability\t", "\nc\tn3\t0.99")

	_, notes = call(t, 0, "align g.csv h.tsv --method probable --directed --anchors known.tsv --out held")
	Equal(t, "a note about --directed", strings.Contains(notes, "does not apply"), false)
	Contains(t, string(Must(os.ReadFile("held.tsv"))), "\nx\tn10\t1\t", "\ny\tn9\t0.9")
	Contains(t, string(Must(os.ReadFile("held.json"))), `"method": "probable"`, `"anchors": "known.tsv"`)
	Equal(t, "the table is an alignment too", decoded(t, "score g.csv h.tsv held.tsv --json --truth held.aln")["node_correctness"], any(1.0))
	Contains(t, output(t, "significance g.csv h.tsv held.aln --model er --samples 2"), "method\tprobable", "--anchors", "weights")
}

func TestAnchorsAreRefusedOrTheirLineIsNamed(t *testing.T) {
	sandbox(t, chains)
	for text, want := range map[string]string{
		"a\tn1\nb\tn2\nnobody\tn3\n": `known.tsv: line 3: "nobody" is not a node of g`,
		"a\tn1\nb\tn2\nc\tn1\n":      `known.tsv: line 3: "n1" is aligned twice`,
	} {
		Check(t, os.WriteFile("known.tsv", []byte(text), 0o600))
		_, message := call(t, 1, "align g.csv h.tsv --method probable --anchors known.tsv")
		Contains(t, message, want)
	}
	for flags, want := range map[string]string{
		"--anchors known.tsv":                                 "graal cannot hold --anchors",
		"--method refined --anchors known.tsv":                "refined cannot hold --anchors",
		"--method probable --similarity known.tsv --beta 0.5": "takes no --beta",
		"--method probable --anchors known.tsv --out known":   "would be written over",
	} {
		_, message := call(t, 2, "align g.csv h.tsv "+flags)
		Contains(t, message, want)
	}
}

func TestOtherMethodsSayWhenProbableWouldServe(t *testing.T) {
	sandbox(t, chains)
	weighted, notes := call(t, 0, "align g.csv h.tsv --directed")
	Contains(t, notes, "does not use the edges' weights and directions; --method probable does")
	Check(t, os.WriteFile("g.el", []byte(output(t, "convert g.csv")), 0o600))
	Check(t, os.WriteFile("h.el", []byte(output(t, "convert h.tsv")), 0o600))
	plain, notes := call(t, 0, "align g.el h.el --no-cache")
	Equal(t, "the same pairs", weighted, plain)
	Equal(t, "hints", strings.Count(notes, "--method probable"), 1)
	for _, line := range []string{"align g.el h.el --method graal", "align g.el synth-a1"} {
		_, notes = call(t, 0, line)
		Equal(t, line, strings.Contains(notes, "probable"), false)
	}
	_, notes = call(t, 0, "align g.el h.el --alpha 0")
	Contains(t, notes, "alpha is 0")
}
