package format_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
)

// findGene knows each gene by a symbol and by a number, as Entrez has them.
func findGene(name string) (int, bool) {
	at := slices.Index([]string{"RAD51", "RAD52", "MRE11", "ARG5,6", "1", "2", "3", "4"}, strings.ToUpper(name))
	return at % 4, at >= 0
}

func TestGeneListsAsPeopleSaveThem(t *testing.T) {
	for text, want := range map[string]string{
		"RAD51\nrad52\n\nnone\n":                                    "[RAD51 rad52 none] []",
		"none\r\nRAD51\r\nRAD51":                                    "[none RAD51 RAD51] []",
		"RAD51, RAD52,MRE11;none":                                   "[RAD51 RAD52 MRE11 none] []",
		"RAD51,RAD52\nMRE11,ARG5,6\n":                               "[RAD51 RAD52 MRE11 ARG5,6] []",
		"RAD51 RAD52\nMRE11":                                        "[RAD51 RAD52 MRE11] []",
		"['RAD51', 'RAD52']":                                        "[RAD51 RAD52] []",
		`c("RAD51", "RAD52")`:                                       "[RAD51 RAD52] []",
		"\ufeffGene symbol\nRAD51\nRAD52\n":                         "[RAD51 RAD52] []",
		"# my hits\nRAD51\n":                                        "[RAD51] []",
		"```\nRAD51\n```\n":                                         "[RAD51] []",
		"Screen,Values\ngene,fold\nRAD51,1\nRAD52,2\n":              "[RAD51 RAD52] [{fold [1 2]}]",
		"1.0\n2.0\n":                                                "[1 2] []",
		"RAD51\t1.5\nRAD52\t-2\n":                                   "[RAD51 RAD52] [{column 2 [1.5 -2]}]",
		"fold,hit\n1.50,RAD51\nNA,2-Sep\n3,MRE11\n":                 "[RAD51 2-Sep MRE11] [{fold [1.50 NA 3]}]",
		"gene;fold\nRAD51;1,5\nRAD52;-2,25\n":                       "[RAD51 RAD52] [{fold [1,5 -2,25]}]",
		"RAD51;1,5\nRAD52;-2,25\n":                                  "[RAD51 RAD52] [{column 2 [1,5 -2,25]}]",
		"\"\",\"x\"\n\"1\",\"MRE11\"\n\"2\",\"RAD51\"\n":            "[MRE11 RAD51] [{column 1 [1 2]}]",
		"fold\tp\nRAD51\t1.5\t0.1\nRAD52\t2\t0.2\n":                 "[RAD51 RAD52] [{fold [1.5 2]} {p [0.1 0.2]}]",
		"Table S1. Hits\nGene\tcount\nRAD51\t3\n\t4\nRAD52\t1\n":    "[RAD51  RAD52] [{count [3 4 1]}]",
		"gene,note\nRAD51,\"two\nlines, and a comma\"\nRAD52,one\n": "[RAD51 RAD52] [{note [two lines, and a comma one]}]",
	} {
		list, err := format.ReadGeneList(t.Context(), strings.NewReader(text), "hits", findGene, format.Options{})
		Check(t, err)
		Equal(t, text, strings.ReplaceAll(fmt.Sprint(list.Names, list.Columns), "\n", " "), want)
	}
}

func TestTheColumnOfAListCanBeChosen(t *testing.T) {
	read := func(text, column string) ([]string, error) {
		o := format.Options{Columns: strings.Fields(column)}
		list, err := format.ReadGeneList(t.Context(), strings.NewReader(text), "hits", findGene, o)
		return list.Names, err
	}
	const pulldown = "bait\tprey\nRAD51\tRAD52\nRAD51\tMRE11\n"
	Prints(t, "by heading", Must(read(pulldown, "Bait")), "[RAD51 RAD51]")
	Prints(t, "by number", Must(read(pulldown, "2")), "[RAD52 MRE11]")
	_, err := read(pulldown, "gene")
	Fails(t, err, "hits", `no column "gene"`)
	_, err = read("# nothing\n", "")
	Fails(t, err, "hits", "lists no gene")
	_, err = read(">RAD51\nMSQV\n", "")
	Fails(t, err, "hits", "FASTA")
}

// findNumbered knows the genes G1 to G99, also by their Entrez ids 1 to 99.
func findNumbered(name string) (int, bool) {
	gene, err := strconv.Atoi(strings.TrimPrefix(name, "G"))
	return gene, err == nil && gene > 0 && gene < 100
}

func TestTheShapeAndTheColumnOfAList(t *testing.T) {
	const sets, modules = "up\tna\tG1\tG2\tG3\ndown\thttp://x\tG4\tG5\n", "teal,tan\nG1,G4\nG2,G5\nG3,\n"
	for _, c := range []struct{ text, column, want string }{
		{",id,p\n1,M001,0.5\n2,M002,0.1\n3,M003,0.1\n", "", "[M001 M002 M003]"},
		{",x,p\n4,M001,0.5\n17,M002,0.1\n30,M003,0.1\n", "", "[M001 M002 M003]"},
		{"length,feature\n40,M001\n17,M002\n30,M003\n", "", "[M001 M002 M003]"},
		{"length,entrez\n40,7001\n17,7002\n30,7003\n", "", "[7001 7002 7003]"},
		{",mean,p\n40,1.5,0.5\n17,2.5,0.1\n30,1,0.1\n", "", "[40 17 30]"},
		{"40\tup\n17\tup\n30\tdown\n31\tdown\n", "", "[40 17 30 31]"},
		{"M001\t40\nM002\t17\nM003\t30\n", "", "may or may not be Entrez ids"},
		{",mean\n1,1.5\n2,2.5\n3,0.5\n", "", "only numbers the rows"},
		{",p,gene\nG1,0.1,G1\nG2,0.1,G2\nG11,0.1,G1\nG2.1,0.1,G2\n", "", "[G1 G2 G1 G2]"},

		{"> hits\n[1] \"G1\" \"G2\"\n[3] \"G3\"\n", "", "[G1 G2 G3]"},
		{" [1] G1 G2\n [3] G3 G4\nLevels: G1 G2 G3 G4\n", "", "[G1 G2 G3 G4]"},
		{"$up\n[1] \"G1\"\n\n$down\n[1] \"G2\"\n", "", "several lists"},
		{sets, "", "2 lists as its rows, like a GMT file (up, down)"},
		{sets, "down", "[G4 G5]"},
		{"up\t\tG1\tG2\n", "", "[G1 G2]"},
		{"a\tna\tG1\tG2\nb\tna\tG3\tG4\n", "3", "[G1 G3]"},
		{modules, "", "2 lists side by side (teal, tan)"},
		{modules, "tan", "[G4 G5]"},
		{modules, "1", "[G1 G2 G3]"},
		{"G1\tG5\nG2\tG6\nG3\t\nG4\t\n", "", "2 lists side by side (1, 2)"},
		{"up,fc,down,fc\nG1,1.5,G5,-1.5\nG2,1.5,G6,-2.5\nG3,2.5,,\nG4,1.5,,\n", "", "2 lists side by side (up, down)"},
		{"G1\tG2\nG3\tG4\nG5\n", "", "[G1 G2 G3 G4 G5]"},
		{"gene,partner,p\nG1,G5,0.5\nG2,G6,0.5\n", "", "[G1 G2]"},

		{"G1/G2/none/G3", "", "[G1 G2 none G3]"},
		{"G1 /// G2\nG3/4\n1/2/20\n", "", "[G1 G2 G3/4 1/2/20]"},
		{"G1 (one)\nG2 (two)\n", "", "[G1 (one) G2 (two)]"},
	} {
		o := format.Options{}
		if c.column != "" {
			o.Columns = []string{c.column}
		}
		list, err := format.ReadGeneList(t.Context(), strings.NewReader(c.text), "hits", findNumbered, o)
		if c.want[0] == '[' {
			Prints(t, c.text, []any{list.Names, err}, "["+c.want+" <nil>]")
		} else {
			Contains(t, fmt.Sprint(c.text, list.Names, err), "hits", c.want)
		}
	}
}

func FuzzGeneList(f *testing.F) {
	for _, text := range []string{"RAD51, RAD52", "sep=;\n", "gene\tfold\nRAD51\t1\n\"RAD52", "\t\n,\n;", "x\n\"\"\n"} {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		list, _ := format.ReadGeneList(t.Context(), strings.NewReader(text), "hits", findGene, format.Options{})
		for _, column := range list.Columns {
			Equal(t, "cells of "+column.Heading, len(column.Cells), len(list.Names))
		}
	})
}
