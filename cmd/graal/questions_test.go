package main

import (
	"os"
	"slices"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestDiff(t *testing.T) {
	sandbox(t, map[string]string{
		"before.tsv": "from\tto\tweight\na\tb\t2\nb\tc\t3\nc\t<d>\t4\n",
		"after.tsv":  "from\tto\tweight\na\tb\t5\nb\tc\t3\na\tc\t1\n",
		"other.el":   "x y\ny z\n",
		"pairs.aln":  "a\tx\nb\ty\nc\tz\n",
	})
	rows, notes := call(t, 0, "diff before.tsv after.tsv --figure c.svg --protein c")
	Contains(t, rows, "node\tkept\tlost\tgained\tp\tfdr\t", "\nc\t1\t1\t1\t")
	Contains(t, notes, "2 edges are kept, 1 lost and 1 gained", "ignores weights")
	Contains(t, string(Must(os.ReadFile("c.svg"))), "What changed around c", "&lt;d&gt;", "1 lost (only in before)")
	Contains(t, output(t, "diff before.tsv after.tsv --list edges"), "a\tb\tkept\t2\t5\n", "a\tc\tgained\t\t1\n")
	Contains(t, output(t, "diff before.tsv after.tsv --signatures"), "signature_distance\n")
	Contains(t, output(t, "diff before.tsv other.el --alignment pairs.aln --list edges"), "a\tb\tkept\t2\t\tx\ty\n")

	_, notes = call(t, 1, "diff before.tsv other.el")
	Contains(t, notes, "graal align", "graal diff --alignment")
	_, notes = call(t, 1, "diff before.tsv after.tsv --figure c.svg --node nobody")
	Contains(t, notes, "nobody")
	call(t, 2, "diff before.tsv after.tsv --list pathways")
	call(t, 2, "diff before.tsv after.tsv --node c")
}

func TestAlignPointsToDiff(t *testing.T) {
	sandbox(t, map[string]string{"g.el": "a b\nb c\n", "h.el": "a b\nb z\n", "other.el": "a y\ny z\n"})
	_, notes := call(t, 0, "align g.el h.el")
	Contains(t, notes, "graal diff")
	_, notes = call(t, 0, "align g.el other.el")
	Equal(t, "a hint, with one name in three", strings.Contains(notes, "graal diff"), false)
}

func TestTwoParasitesMetabolisms(t *testing.T) {
	Data(t, "kegg")
	owners := columns(output(t, "diff kegg:pfa kegg:cpv"), 6)[1:]
	Equal(t, "pfa's enzymes", len(slices.DeleteFunc(owners, func(owner string) bool { return owner == "cpv" })), 368)
	Contains(t, output(t, "diff kegg:pfa kegg:cpv --list pathways"), "Citrate cycle (TCA cycle)\t0\t14\t0\tpfa\t")
}

func TestSimilar(t *testing.T) {
	sandbox(t, map[string]string{"path.el": "a b\nb c\nc d\n", "copy.el": "x y\ny z\nz w\n"})
	Equal(t, "its mirror image", output(t, "similar path.el --node b --top 1"), "node\tsimilarity\tdegree\tsymbol\nc\t1\t2\tc\n")
	Equal(t, "named twice", output(t, "similar path.el path.el --node b"), output(t, "similar path.el --node b"))
	Prints(t, "in another", columns(output(t, "similar path.el copy.el --node b --figure b.svg"), 0), "[node y z w x]")
	Contains(t, string(Must(os.ReadFile("b.svg"))), "y (degree 2)")
	call(t, 1, "similar path.el --node x")
	call(t, 2, "similar path.el")
}

func TestTreeDrawsItsFigure(t *testing.T) {
	sandbox(t, nil)
	output(t, "tree synth-a1 synth-a2 synth-b1 --distance overlap --figure tree.svg")
	Contains(t, string(Must(os.ReadFile("tree.svg"))), "synth-b1")
}

func TestSuggestions(t *testing.T) {
	sandbox(t, nil)
	const set = "set demo-a demo-b --protein gen026,gen027,gen030"
	rows, notes := call(t, 0, set+" --list suggestions --figure best.svg --out page.html")
	Contains(t, rows, "protein\tscore\t", "in demo-a, interacts with", "in demo-b, interacts with")
	Contains(t, notes, "are hidden a few at a time")
	best := columns(rows, 0)[1]
	Contains(t, string(Must(os.ReadFile("best.svg"))), best, "from demo-b")
	Contains(t, string(Must(os.ReadFile("page.html"))), "may belong with the list", best, "are hidden a few at a time")
}
