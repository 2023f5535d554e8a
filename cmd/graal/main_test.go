package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

const (
	pair    = " synth-a1 synth-large "
	goFiles = " --ontology synth-go --left synth-go-middle --right synth-go-large "
)

// call runs a command line in the test's own directory and cache.
func call(t *testing.T, wantExit int, line string) (stdout, stderr string) {
	t.Helper()
	var out, errs bytes.Buffer
	if exit := run(t.Context(), strings.Fields(line), &out, &errs); exit != wantExit {
		t.Fatalf("graal %s: exit %d, want %d\n%s", line, exit, wantExit, &errs)
	}
	return out.String(), progressLine.ReplaceAllString(errs.String(), "")
}

// progressLine is printed only where a step is slow, which depends on the machine.
var progressLine = regexp.MustCompile(`(?m)^[a-z][^:\n]*: \d+%(, .* left)?\n`)

func output(t *testing.T, line string) string {
	t.Helper()
	stdout, _ := call(t, 0, line)
	return stdout
}

func decoded(t *testing.T, line string) (keys map[string]any) {
	t.Helper()
	Check(t, json.Unmarshal([]byte(output(t, line)), &keys))
	return keys
}

func sandbox(t *testing.T, files map[string]string) {
	t.Chdir(t.TempDir())
	t.Setenv("GRAAL_CACHE", t.TempDir())
	for name, text := range files {
		Check(t, os.WriteFile(name, []byte(text), 0o600))
	}
}

func TestSmallFiles(t *testing.T) {
	sandbox(t, map[string]string{"g.el": "a b\nb c\nc a\nc d\n", "h.csv": "p,q\nx,y\nx,z\n", "t.aln": "c x\na y\nb z\n"})
	Equal(t, "orbits", strings.Split(output(t, "orbits g.el"), "\n")[3], "d 1 2 0 0 0 0 0 0 0 1"+strings.Repeat(" 0", 63))
	Equal(t, "convert", output(t, "convert h.csv --header"), "x\ty\nx\tz\n")
	Contains(t, output(t, "align g.el h.csv --header=h.csv=true"), "c\tx\n")
	s := decoded(t, "score g.el h.csv t.aln --truth t.aln --json --header=h.csv=true")
	Prints(t, "scores", []any{s["conserved_edges"], s["conserved_nodes"], s["ec"], s["s3"], s["ccs"], s["node_correctness"]},
		"[2 3 1 0.6666666666666666 [map[edges:2 nodes:3]] 1]")
	Contains(t, output(t, "tree g.el h.csv synth-a1 --algorithm nj --runs 2"), "(g:", "h:", "synth-a1:", ");\n")
	Contains(t, output(t, "data list"), "yeast2\t", "kegg:cho\t", "synth-a1\tbuilt in")
}

func TestAnAlignmentThroughAllCommands(t *testing.T) {
	sandbox(t, nil)
	Equal(t, "stdout with --out", output(t, "align"+pair+"--method isorank --alpha 0.5 --out iso --common common.graphml"), "")
	Equal(t, "the same pairs", string(Must(os.ReadFile("iso.aln"))), output(t, "align"+pair+"--method isorank --alpha 0.5 --threads 1 --no-cache"))
	Contains(t, string(Must(os.ReadFile("iso.json"))), `"format_version": 1`, `"method": "isorank"`, `"ec":`, `"seed": 1`)
	Contains(t, output(t, "convert common.graphml"), "GEN")

	null := decoded(t, "significance"+pair+"iso.aln --model er --samples 3 --json")
	Prints(t, "the recorded method", []any{null["method"], null["alpha"], null["empirical_p"]}, "[isorank 0.5 0.25]")
	_, notes := call(t, 0, "significance"+pair+"iso.aln --model er --samples 2 --method graal")
	Contains(t, notes, "iso.json records other settings")

	output(t, "align"+pair+"--method refined --effort 1 --start iso.aln --similarity synth-scores --beta 0.5 --out better")
	sharing := decoded(t, "sharing better.aln --json --networks synth-a1,synth-large --unmatched unmatched.csv"+goFiles)
	Near(t, "p", sharing["p"].([]any)[0].(float64), 0, 1e-6)
	Contains(t, output(t, "sharing better.aln --networks synth-a1,synth-large"+goFiles), "\tp\talike_chance\talike_p\n")
	Contains(t, string(Must(os.ReadFile("unmatched.csv"))), "annotations,status")

	rows := strings.Split(output(t, "predict better.aln --networks synth-a1,synth-large --core-runs 2"+goFiles), "\n")
	Contains(t, rows[0], "side\tprotein\taspect\tterm\tname\tdonor")
	protein := strings.ToLower(strings.Split(rows[1], "\t")[1])
	Contains(t, output(t, "predict better.aln --to gaf --protein "+protein+goFiles), "!gaf-version: 2.2", "\tIEA\t")
	Contains(t, output(t, "rank"+pair+goFiles+"--protein "+protein), "probability", "left\t"+strings.ToUpper(protein))
}

func TestTheNullRepeatsWhatWasDone(t *testing.T) {
	sandbox(t, nil)
	const small, null = " synth-a1 synth-a2 ", " --model er-dd --samples 19 --json"
	significant := 0
	for seed := range 4 {
		output(t, fmt.Sprint("align", small, "--method random --runs 40 --out best --seed ", seed))
		r := decoded(t, "significance"+small+"best.aln"+null)
		Prints(t, "the recorded runs", []any{r["runs"], r["caveats"]}, "[40 []]")
		if r["empirical_p"].(float64) <= 0.05 {
			significant++
		}
	}
	if significant > 1 {
		t.Errorf("the best of 40 random alignments is significant on %d seeds of 4", significant)
	}
	Contains(t, output(t, "significance"+small+"best.aln --runs 1"+null), "best.json records other settings")

	_, notes := call(t, 0, "align"+small+"--runs 3 --core --out best")
	Contains(t, notes, "replacing best.aln", "replacing best.json")
	Contains(t, output(t, "significance"+small+"best.aln --model fitted --samples 2"), "the core of 3 runs\n", "model\tgeo-")
	_, notes = call(t, 0, "align"+small+"--method refined --effort 1 --start best.aln --out better")
	Equal(t, "a new file is announced", strings.Contains(notes, "replacing"), false)
	Contains(t, output(t, "significance"+small+"better.aln --model er --samples 2"), "caveat\tthe alignment improved on --start")
	Check(t, os.Remove("better.json"))
	Contains(t, output(t, "significance"+small+"better.aln --model er --samples 2"), "caveat\tno record")
}

func TestTroublesAreToldOnceAndWithTheWayOut(t *testing.T) {
	sandbox(t, map[string]string{"g.el": "a b\nb c\n", "h.el": "a b\nc\n", "file": ""})
	_, notes := call(t, 1, "align g.el h.el")
	Contains(t, notes, "h.el: line 2", "--option=h.el=VALUE")
	t.Setenv("GRAAL_CACHE", filepath.Join("file", "cache"))
	_, notes = call(t, 0, "align"+pair+"--runs 3")
	Equal(t, "warnings about the cache", strings.Count(notes, "not being cached"), 1)
	Contains(t, output(t, "tree synth-a1 synth-b1 synth-a2 --distance overlap"), "((synth-a1:", ",synth-a2:")
}

func TestNamesJoinAndShowSymbols(t *testing.T) {
	row := func(symbol, term string) string {
		return "DB\t" + symbol + "id\t" + symbol + "\t\t" + term + "\tR\tIDA\t\tF\n"
	}
	sandbox(t, map[string]string{
		"g.el": "11 12\n", "h.el": "21 22\n", "g.names": "11\tAA\n12\tBB\n", "h.names": "21\tXX\n22\tYY\n", "scores": "AA YY 90\nBB XX 80\n",
		"truth": "AA YY\nAA XX\nBB ZZ\n", "go.obo": "[Term]\nid: GO:0003674\nnamespace: molecular_function\n[Term]\nid: GO:1\nnamespace: molecular_function\nis_a: GO:0003674\n",
		"g.gaf": row("AA", "GO:0003674") + row("BB", "GO:1"), "h.gaf": row("XX", "GO:1") + row("YY", "GO:1"),
	})
	const names, align, predict = " --names g.names,h.names", "align g.el h.el --similarity scores --beta 0.1 --out a --common c.graphml", "predict a.aln --ontology go.obo --left g.gaf --right h.gaf"
	_, stderr := call(t, 1, align)
	Contains(t, stderr, `"AA"`, `"YY"`, `"11"`, `"21"`, "--names A,B")
	_, stderr = call(t, 0, align+names+" --verbose")
	Contains(t, stderr, "names joined to g: 2 by the table's symbols")
	Equal(t, "pairs", string(Must(os.ReadFile("a.aln"))), "11\t22\n12\t21\n")
	Contains(t, string(Must(os.ReadFile("c.graphml"))), `"symbol">AA<`, `"partner_symbol">YY<`)
	Equal(t, "orthologs", decoded(t, "score g.el h.el a.aln --truth truth --json"+names)["node_correctness"], 1.0)
	_, stderr = call(t, 1, predict)
	Contains(t, stderr, `"AA"`, `"11"`, "--names A,B")
	Contains(t, output(t, predict+" --protein aa"+names), "\tprotein_symbol\tdonor_symbol\n", "left\t11\tMF\tGO:1", "\tAA\tYY\n")
	call(t, 2, predict+" --names g.names")
}

func TestSeeingAndClearingTheCache(t *testing.T) {
	sandbox(t, nil)
	own := filepath.Join(os.Getenv("GRAAL_CACHE"), "results", "mine.txt")
	output(t, "align"+pair)
	Check(t, os.WriteFile(own, nil, 0o600))
	Equal(t, "empty before", strings.Contains(output(t, "data cache"), "results\t0\t"), false)
	call(t, 2, "data clear everything")
	output(t, "data clear all")
	Contains(t, output(t, "data cache"), "results\t0\t0\t")
	Must(os.Stat(own))
}

func TestExitCodes(t *testing.T) {
	sandbox(t, map[string]string{"bad.el": "a b\nc\n"})
	for _, line := range []string{
		"", "nonsense", "data", "orbits", "orbits a --nonsense", "orbits a --threads -1", "orbits a --header=missing=true", "convert a --to png",
		"align a b --alpha 2", "align a b --similarity s", "align a b --beta 0.5", "align a b --effort 2", "align a b --method x", "align a b --core",
		"align a b --method refined --effort 0", "significance a b c", "sharing a", "predict a --evidence x" + goFiles, "tree a",
	} {
		stdout, stderr := call(t, 2, line)
		Equal(t, "stdout", stdout, "")
		Contains(t, stderr, "--help")
	}
	for line, cause := range map[string]string{
		"orbits bad.el": "bad.el: line 2", "orbits missing.el": "no such file", "tree synth-a1 synth-a1": "both called",
		"align" + pair + "--out missing/x": "no directory", "rank" + pair + goFiles + "--protein GEM001": "the nearest are GEN001",
	} {
		_, stderr := call(t, 1, line)
		Contains(t, stderr, cause)
	}
}

// Files that version 1 of the formats wrote must keep opening.
func TestVersion1Files(t *testing.T) {
	dir := Must(filepath.Abs("testdata/v1"))
	sandbox(t, nil)
	Check(t, os.CopyFS(".", os.DirFS(dir)))
	null := decoded(t, "significance g.el h.el stored.aln --model er --samples 2 --json")
	Prints(t, "method", []any{null["method"], null["alpha"], null["observed"]}, "[isorank 0.6 1]")
}
