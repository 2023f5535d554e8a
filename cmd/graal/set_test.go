package main

import (
	"encoding/xml"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	. "github.com/graal-go/graal/internal/testkit"
)

const (
	ownFiles = " g.el h.el --sequences g.fa,h.fa --ontology go.obo --left g.gaf --right h.gaf "
	hits     = "gene\tprobability\tnote\ng0\t1.50\t=1+1\nG1\t-2\t<b>\ng2\tNA\t\nSEPT2\t0\t\nlone\t1\t\nbare\t1\t\n" +
		"g0\t9\t\n=x\t1\t\n1-Mar\t1\t\nshared\t1\t\n"
)

// listWorld has two species of 40 counterparts on a ring. g0 to g2 are a triangle, of which h lacks one edge, and
// only they and their counterparts are kinases. h0 has five more paralogs. lone has no match, and bare no sequence.
func listWorld(t *testing.T) {
	files := map[string]string{"go.obo": worldOBO + "[Term]\nid: GO:0005488\nname: binding\nnamespace: molecular_function\nis_a: GO:0003674\n"}
	annotate := func(species, name, term, synonym string) {
		files[species+".gaf"] += fmt.Sprintf("DB\tid%s\t%[1]s\t\t%s\tPMID:1\tIDA\t\tF\t\t%s\tprotein\ttaxon:2759\t20200101\tDB\n", name, term, synonym)
	}
	for _, species := range []string{"g", "h"} {
		for i := range 40 {
			name := fmt.Sprint(species, i)
			files[species+".el"] += fmt.Sprintf("%s %s%d\n", name, species, (i+1)%40)
			files[species+".fa"] += fasta(name, i)
			if i < 3 {
				annotate(species, name, kinase, "")
			} else {
				annotate(species, name, "GO:0005488", "shared")
			}
		}
	}
	for i := range 5 {
		files["h.fa"] += fasta(fmt.Sprint("paralog", i), 0)
		annotate("h", fmt.Sprint("paralog", i), kinase, "")
	}
	files["g.el"] += "g0 g2\nlone g20\nbare g30\nSEPT2 g10\n"
	files["g.fa"] += fasta("lone", 99)
	files["hits.tsv"] = hits
	sandbox(t, files)
}

func TestEveryNameOfAListGetsItsRow(t *testing.T) {
	listWorld(t)
	rows, notes := call(t, 0, "set"+ownFiles+"--proteins hits.tsv")
	Equal(t, "rows", columns(rows, 0, 1, 2, 5, 6, 12), []string{
		"input protein counterpart why_none status list_probability",
		"g0 g0 h0  found 1.50", "G1 g1 h1  found -2", "g2 g2 h2  found NA", "SEPT2 SEPT2  no sequence found 0",
		"lone lone  no match found 1", "bare bare  no sequence found 1", "g0 g0 h0  repeat 9",
		"=x    unknown 1", "1-Mar    date 1", "shared    ambiguous 1",
	})
	Contains(t, notes, "6 genes of g, from 10 names", "have 3 interactions", "Conserved in h: 2 of the 3")
	Equal(t, "interactions", columns(output(t, "set"+ownFiles+"--proteins hits.tsv --list interactions"), 0, 1, 2, 4),
		[]string{"protein partner conserved in_h", "g0 g1 true seen", "g0 g2 false not seen", "g1 g2 true seen"})
	Equal(t, "by name", columns(output(t, "set"+ownFiles+"--protein g5,g4 --protein G3"), 1), []string{"protein", "g5", "g4", "g3"})
}

func TestParalogsCountOnceAndTheBackgroundIsTheUsers(t *testing.T) {
	listWorld(t)
	Equal(t, "counts", columns(output(t, "enrich"+ownFiles+"--proteins hits.tsv"), 0, 3, 4, 5, 6, 12)[1:],
		[]string{kinase + " 3 3 3 40 g", kinase + " 3 3 3 40 h"})
	write(t, "tested.txt", "g0 g1 g3 g4 g5 nothing")
	rows, notes := call(t, 0, "enrich"+ownFiles+"--protein g0,g1,g2 --background tested.txt")
	Equal(t, "with a background", columns(rows, 3, 4, 5, 6)[1:], []string{"3 3 3 6", "3 3 3 6"})
	var p, fdr float64
	Must(fmt.Sscan(columns(rows, 7, 8)[1], &p, &fdr))
	Near(t, "one of 20 ways to choose three", p, 0.05, 1e-12)
	Near(t, "among the two terms that it could have had", fdr, 0.1, 1e-12)
	Contains(t, notes, `such as "nothing"`, "the background lacked 1 gene of the list, such as g2", "enriched for no GO term")
}

func TestASpeciesWithoutAnnotationsUsesPredictedTerms(t *testing.T) {
	world(t)
	rows, notes := call(t, 0, "enrich genome.fa"+fromA+"--taxon 2759 --protein q0")
	Contains(t, strings.Join(columns(rows, 0, 12, 13), "\n"), kinase+" genome predicted", kinase+" a annotated")
	Contains(t, notes, "no predicted GO term")
}

func TestWhatAListIsSentAs(t *testing.T) {
	listWorld(t)
	Equal(t, "printed", output(t, "set"+ownFiles+"--proteins hits.tsv --color-by note --out a.html --out a.xlsx --out a.graphml --figure a.pdf"), "")
	page := string(Must(os.ReadFile("a.html")))
	Contains(t, page, "<td>&lt;b&gt;</td>", "note: &lt;b&gt;</text>", "kinase activity", "turned into a date", "What this rests on", "g.gaf")
	Equal(t, "what it loads", strings.Contains(page, "src="), false)
	Equal(t, "scripts", strings.Count(page, "<script"), 1)
	Contains(t, page, "All colours are the values of the genes of g", `href="https://www.ebi.ac.uk/QuickGO/term/`+kinase)
	Contains(t, string(Must(os.ReadFile("a.pdf"))), "%PDF")

	book := Must(excelize.OpenFile("a.xlsx"))
	Prints(t, "sheets", book.GetSheetList(), "[genes terms complexes interactions modules suggestions about]")
	for cell, want := range map[string]string{"A5": "SEPT2", "A9": "=x", "N2": "=1+1"} {
		Equal(t, cell, Must(book.GetCellValue("genes", cell)), want)
		Equal(t, cell, Must(book.GetCellType("genes", cell)), excelize.CellTypeInlineString)
		Equal(t, cell, Must(book.GetCellFormula("genes", cell)), "")
	}
	Equal(t, "a number", Must(book.GetCellValue("genes", "M2")), "1.5")

	var graph struct {
		Nodes []string `xml:"graph>node"`
		Edges []string `xml:"graph>edge>data"`
	}
	Check(t, xml.Unmarshal(Must(os.ReadFile("a.graphml")), &graph))
	Equal(t, "nodes", len(graph.Nodes), 6+3)
	Equal(t, "conserved edges of both species", len(slices.DeleteFunc(graph.Edges, func(kind string) bool { return kind != "conserved" })), 4)
}

func TestListsThatHoldNothing(t *testing.T) {
	listWorld(t)
	_, notes := call(t, 0, "set"+ownFiles+"--protein nothing --out none.html --out none.xlsx --figure none.svg")
	Contains(t, notes, "0 genes", "the list's own species must be named first")
	_, notes = call(t, 0, "set"+ownFiles+"--protein g7 --out one.html")
	Contains(t, notes, "enriched for no GO term", "nothing can be said of their wiring")
	_, notes = call(t, 1, "enrich"+ownFiles+"--protein nothing")
	Contains(t, notes, `left out "nothing"`)
	for flags, want := range map[string]string{
		"":                                      "--proteins FILE is required",
		"--protein g1 --out a.doc":              "--out must name",
		"--protein g1 --color-by degree":        "needs a figure",
		"--protein g1 --color-by x --out a.svg": `no column "x"`,
	} {
		_, notes = call(t, 2, "set"+ownFiles+flags)
		Contains(t, notes, want)
	}
}

func TestProteinMayBeRepeated(t *testing.T) {
	listWorld(t)
	distinct := func(table string, column int) []string {
		return slices.Compact(slices.Sorted(slices.Values(columns(table, column)[1:])))
	}
	const both = " --protein g3 --protein g5 --protein G3"
	Prints(t, "match", columns(output(t, "match g.el h.el --sequences g.fa,h.fa"+both), 0), "[left g3 g5]")
	ranked := output(t, "rank"+ownFiles+both)
	Prints(t, "rank", distinct(ranked, 1), "[g3 g5]")
	Equal(t, "a protein that is named twice", ranked, output(t, "rank"+ownFiles+"--protein g3 --protein g5"))

	output(t, "align"+pair+"--out made")
	targets := distinct(output(t, "predict made.aln"+goFiles), 1)[:2]
	Equal(t, "predict", distinct(output(t, "predict made.aln"+goFiles+"--protein "+strings.Join(targets, " --protein ")), 1), targets)
	members := output(t, "modules demo-a demo-b --samples 3")
	first, last := strings.Fields(columns(members, 0, 2)[1]), strings.Fields(columns(members, 0, 2)[strings.Count(members, "\n")-1])
	modules := distinct(output(t, "modules demo-a demo-b --samples 3 --protein "+first[1]+" --protein "+last[1]), 0)
	Equal(t, "modules", slices.Contains(modules, first[0]) && slices.Contains(modules, last[0]), true)
}

func TestAWholeTableOfResults(t *testing.T) {
	listWorld(t)
	results := "gene,log2FC,padj\ng0,2,0.001\ng1,-3,0.001\ng2,n.d.,0.01\n"
	for i := 3; i < 20; i++ {
		results += fmt.Sprintf("g%d,0.1,0.7\n", i)
	}
	write(t, "results.csv", results)
	const enrich = "enrich" + ownFiles + "--proteins results.csv"
	rows, notes := call(t, 0, enrich)
	Contains(t, notes, "only 3 of its 20 rows have a padj below 0.05", "--where", "enriched for no GO term")
	Equal(t, "held against itself", columns(rows, 4, 6)[1], "20 20")
	rows, notes = call(t, 0, enrich+" --where padj<0.05")
	Contains(t, notes, "3 of its 20 rows meet")
	Equal(t, "kinases among the hits and in the table", columns(rows, 3, 4, 5, 6)[1], "3 3 3 20")

	_, notes = call(t, 0, "set"+ownFiles+"--proteins results.csv --where padj<0.05 --color-by log2FC --figure a.svg")
	Contains(t, notes, `leaves 1 row grey for text that is not a number, such as "n.d."`)
	Contains(t, string(Must(os.ReadFile("a.svg"))), `#2166ac"><title>g1`)
}

func TestAListOnStandardInputIsNotWrittenOver(t *testing.T) {
	listWorld(t)
	write(t, "hits.tsv", hits)
	original := os.Stdin
	os.Stdin = Must(os.Open("hits.tsv"))
	t.Cleanup(func() { os.Stdin = original })
	_, notes := call(t, 2, "enrich"+ownFiles+"--proteins - --unmatched hits.tsv")
	Contains(t, notes, "hits.tsv would be written over", "standard input")
	Equal(t, "the list", string(Must(os.ReadFile("hits.tsv"))), hits)
}

func TestAWideList(t *testing.T) {
	listWorld(t)
	wide := func(n int) string {
		return "gene" + strings.Repeat(",x", n) + "\ng0" + strings.Repeat(",1.5", n) + "\n"
	}
	write(t, "wide.csv", wide(4))
	Contains(t, output(t, "set"+ownFiles+"--proteins wide.csv"), "\tx\tlist_x\tlist_list_x\tx_16\n")
	write(t, "wide.csv", wide(17_000))
	_, notes := call(t, 1, "set g.el --proteins wide.csv --out a.xlsx")
	Contains(t, notes, "17012 columns are more than the 16384 that Excel holds")
}
