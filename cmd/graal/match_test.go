package main

import (
	"encoding/json"
	"fmt"
	"os"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

const (
	firstProtein  = "MKTAYIAKQRQISFVKSHFSRQLEERLGLIEVQ"
	secondProtein = "MWDHCNPGGEYTTLLPHAWCNMDEFWYGHKPCC"
)

func columns(table string, picked ...int) (rows []string) {
	for line := range strings.Lines(table) {
		var cells []string
		for _, c := range picked {
			cells = append(cells, strings.Split(strings.TrimSuffix(line, "\n"), "\t")[c])
		}
		rows = append(rows, strings.Join(cells, " "))
	}
	return rows
}

func TestSearchAndMatchOwnFiles(t *testing.T) {
	sandbox(t, map[string]string{
		"g.el": "a c\n", "h.el": "x z\n", "b.fa": ">x =cmd<b>\n" + firstProtein + "\n>y\n" + secondProtein,
		"a.fa": ">b\n" + secondProtein + "\n>a\n" + firstProtein, "reordered.fa": ">a\n" + firstProtein + "\n>b\n" + secondProtein,
		"turned.tsv": "x\ta\t50\ny\tb\t70\n", "both.tsv": "a\tx\t50\nx\ta\t50\nb\tz\t70\nz\tb\t70\n",
	})
	hits := output(t, "search a.fa b.fa")
	Contains(t, hits, "a\tx\t100.0\t33\t0\t0\t1\t33\t1\t33\t")
	Equal(t, "in another order", output(t, "search reordered.fa b.fa --no-cache"), hits)
	Check(t, os.WriteFile("hits.m8", []byte(hits), 0o600))

	const own = "match g.el h.el --min-probability 0.5 "
	for _, evidence := range []string{"--sequences a.fa,b.fa", "--similarity hits.m8", "--similarity turned.tsv"} {
		Prints(t, evidence, columns(output(t, own+evidence), 0, 1, 7), "[left right reciprocal_best a x true b y true]")
	}
	Prints(t, "both directions", columns(output(t, own+"--similarity both.tsv"), 0, 1), "[left right a x b z]")
	Prints(t, "a right protein", columns(output(t, own+"--sequences a.fa,b.fa --protein Y"), 0, 1), "[left right b y]")
	Contains(t, output(t, own+"--sequences a.fa,b.fa --to csv"), ",'=cmd<b>\n")
	Contains(t, output(t, own+"--sequences a.fa,b.fa --to graphml"), `<data key="description">=cmd&lt;b&gt;<`, `<edge source="l0" target="r0">`)

	Check(t, os.WriteFile("b.fa", []byte(">z\n"+firstProtein), 0o600))
	Prints(t, "after a file has changed", columns(output(t, own+"--sequences a.fa,b.fa"), 0, 1), "[left right a z]")
	for _, line := range []string{
		"match g.el h.el", own + "--sequences a.fa", own + "--sequences a.fa,", own + "--sequences a.fa,b.fa --similarity hits.m8",
		"match" + pair + "--min-probability 2", "align" + pair + "--method matched --beta 0.5", "align" + pair + "--sequences a.fa,b.fa",
	} {
		call(t, 2, line)
	}
}

func TestANetworkFromAPipeIsReadOnce(t *testing.T) {
	sandbox(t, map[string]string{"h.el": "x z\n", "hits.tsv": "a\tx\t50\nc\tz\t70\n"})
	for command, want := range map[string]string{"align --method matched": "a\tx\nc\tz\n", "match --to graphml": `<edge source="l0" target="l1">`} {
		pipe, feed, err := os.Pipe()
		Check(t, err)
		Must(feed.WriteString("a c\n"))
		Check(t, feed.Close())
		Contains(t, output(t, fmt.Sprintf("%s /dev/fd/%d h.el --similarity hits.tsv", command, pipe.Fd())), want)
		Check(t, pipe.Close())
	}
}

func TestMatchedThroughAllCommands(t *testing.T) {
	sandbox(t, nil)
	const matched = "align" + pair + "--method matched --similarity synth-scores"
	_, notes := call(t, 0, matched+" --out m --common m.graphml")
	Contains(t, notes, "mere filling")
	var r record
	Check(t, json.Unmarshal(Must(os.ReadFile("m.json")), &r))
	if r.Pairs != r.Networks[0].Nodes || len(r.Filling) == 0 || len(r.Filling) > r.Pairs/2 {
		t.Errorf("%d pairs, of which %d are filling", r.Pairs, len(r.Filling))
	}
	Equal(t, "filling in the table", strings.Count(string(Must(os.ReadFile("m.tsv"))), "\t0\ttrue\n"), len(r.Filling))
	Contains(t, string(Must(os.ReadFile("m.graphml"))), `"filling">true<`, `"filling">false<`)
	Equal(t, "pairs", decoded(t, "score"+pair+"m.aln --json")["conserved_edges"], any(float64(r.ConservedEdges)))
	Contains(t, output(t, "sharing m.aln"+goFiles), "at_least")
	Contains(t, output(t, "predict m.aln"+goFiles), "\tfilling\n", "\ttrue\n", "\tfalse\n")

	_, notes = call(t, 1, "significance"+pair+"m.aln --model er")
	Contains(t, notes, "a model network has none")
	_, notes = call(t, 2, "tree synth-a1 synth-a2 --method matched")
	Contains(t, notes, "topology alone")
	for range 2 { // computed, and then cached
		_, notes = call(t, 0, "align"+pair+"--similarity synth-scores --beta 0.5")
		Equal(t, "notes that point to matched", strings.Count(notes, "--method matched"), 1)
	}
}
