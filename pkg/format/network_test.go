package format_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"os"
	"strings"
	"testing"

	"github.com/ulikunitz/xz"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"

	"github.com/graal-go/graal/internal/files/fileorder"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/network"
)

func read(ctx context.Context, text string, o format.Options) (*network.Network, error) {
	return format.ReadNetwork(ctx, strings.NewReader(text), "input", o)
}

func packed[W io.WriteCloser](text string, writer func(io.Writer) W) string {
	var out bytes.Buffer
	w := writer(&out)
	Must(io.WriteString(w, text))
	Must(0, w.Close())
	return out.String()
}

func zipped(namesAndTexts ...string) string {
	var out bytes.Buffer
	w := zip.NewWriter(&out)
	for ; len(namesAndTexts) > 0; namesAndTexts = namesAndTexts[2:] {
		Must(io.WriteString(Must(w.Create(namesAndTexts[0])), namesAndTexts[1]))
	}
	Must(0, w.Close())
	return out.String()
}

func workbook(rows string) string {
	return zipped("xl/workbook.xml", `<workbook><sheets><sheet name="empty" id="r2"/><sheet name="edges" id="r1"/></sheets></workbook>`,
		"xl/_rels/workbook.xml.rels", `<R><Relationship Id="r2" Target="/none.xml"/><Relationship Id="r1" Target="worksheets/one.xml"/></R>`,
		"xl/sharedStrings.xml", `<sst><si><t>NA</t></si><si><r><t>G</t></r><r><t>è</t></r><rPh><t>x</t></rPh></si></sst>`,
		"xl/styles.xml", `<s><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></s>`,
		"xl/worksheets/one.xml", "<w>"+rows+"</w>")
}

const clean = "NA\t007\n007\tGè\nGè\t1e5\n"

var spellings = map[string]string{
	"spaces":      "NA  007 \n\n 007 Gè\nGè\t1e5",
	"CRLF, BOM":   "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n"),
	"CR":          strings.ReplaceAll(clean, "\n", "\r"),
	"UTF-16":      Must(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(clean)),
	"bare UTF-16": Must(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String(clean)),
	"code page":   Must(charmap.Windows1252.NewEncoder().String(clean)),
	"gzip":        packed(clean, gzip.NewWriter),
	"xz":          packed(clean, func(w io.Writer) *xz.Writer { return Must(xz.NewWriter(w)) }),
	"zip":         zipped("__MACOSX/._a", "x", "a.tsv", clean),
	"comments":    "# made today\n% by us\n" + clean + "# end\n",
	"title":       "My export;;\n;;\nProtein A;Protein B;score\nNA;007;0,5\n;;\n007;Gè;0,25\nGè;1e5;1\n",
	"odd header":  "this,that,weight\nNA,007,1\n007,Gè,2\nGè,1e5,3\n",
	"quotes":      "\"from\",\"to\",\"note\"\n\"NA\",\"007\",\"a, \"\"b\"\"\nc\"\n007,Gè,\nGè,1e5,x\n",
	"pandas":      ",source,target\n0,NA,007\n1,007,Gè\n2,Gè,1e5\n",
	"R":           "\"from\" \"to\"\n\"1\" \"NA\" \"007\"\n\"2\" \"007\" \"Gè\"\n\"3\" \"Gè\" \"1e5\"\n",
	"later names": "id\tweight\tgene1\tgene2\ne1\t1\tNA\t007\ne2\t1\t007\tGè\ne3\t1\tGè\t1e5\n",
	"SIF":         "007 pp NA Gè\nGè pd 1e5\n",
	"LEDA":        "LEDA.GRAPH\nstring\nint\n4\n|{NA}|\n|{007}|\n|{Gè}|\n|{1e5}|\n3\n1 2 0 |{}|\n2 3 0 |{}|\n3 4 0 |{}|\n",
	"GML": `graph [ node [ id 1 label "NA" graphics [ x 1 ] ] node [ id 2 label "007" ] node [ id 3 label "G&#232;" ] node [ id 4 label "1e5" ]
		edge [ source 1 target 2 ] edge [ source 2 target 3 ] edge [ source 3 target 4 ] ]`,
	"GraphML": `<graphml><graph><edge source="NA" target="007"/><node id="NA"/><node id="007"/><node id="Gè"/><node id="1e5"/>
		<edge source="Gè" target="007"/><edge source="Gè" target="1e5"/></graph></graphml>`,
	"xlsx": workbook(`<row r="2"><c r="B2" t="s"><v>0</v></c><c r="C2" t="inlineStr"><is><t>007</t></is></c></row>
		<row><c r="B3" t="str"><f>X</f><v>007</v></c><c t="s"><v>1</v></c></row><row><c r="B4" t="s"><v>1</v></c><c t="str"><v>1e5</v></c></row>`),
}

func TestEverySpellingGivesTheSameNetwork(t *testing.T) {
	for name, text := range spellings {
		g, err := read(t.Context(), text, format.Options{})
		if err != nil || g.Digest() != Net(clean).Digest() {
			t.Errorf("%s: got %v, %v", name, g, err)
		}
	}
}

func TestALargeFileOnAnyThreads(t *testing.T) {
	var text strings.Builder
	g := Random(300, 0.5, 1)
	Check(t, format.WriteNetwork(&text, g, "el"))
	for threads, ending := range []string{"\n", "\r\n", "\r"} {
		lines := strings.ReplaceAll(text.String(), "\n", ending)
		Equal(t, "digest", Must(read(Threads(threads+1), lines, format.Options{})).Digest(), g.Digest())
		_, err := read(Threads(threads+1), lines+"broken", format.Options{})
		Fails(t, err, fmt.Sprintf("line %d:", g.NumEdges()+1))
	}
}

func TestDataIsNotTakenForAHeader(t *testing.T) {
	for _, text := range []string{"a b", "1 2\n2 3", "node1 node2\nnode3 node4", "source target\ntarget sink", "RPL1A RPL1B\nX Y", "v1 v2\nv3 v4"} {
		Equal(t, text, Must(read(t.Context(), text, format.Options{})).Digest(), Net(text).Digest())
	}
}

func TestErrorsNameTheLineAndTheCause(t *testing.T) {
	zippedUp := packed(strings.Repeat(clean, 50), gzip.NewWriter)
	for text, want := range map[string]string{
		"":                                  "empty",
		"# nothing\n":                       "only comments",
		"a b\n\xe1\xe5\xeb\xee\xea c\n":     "line 2: neither UTF-8",
		"a a\n":                             "no edges",
		"a b\nc\nd e\n":                     "line 2: expected a name",
		"c\na b\nd e\n":                     "line 1: expected a name",
		"a\tb\nc\t\n":                       "line 2",
		"a b\nheat shock x\n":               "line 2: 3 fields",
		"a b\n\x00\x01\n":                   "line 2: holds a zero byte",
		"RDX3\nX\n":                         "R's saved data",
		zipped("CytoscapeSession-1/a", "x"): "Cytoscape session",
		"<html><body>Not found":             "HTML",
		"format-version: 1.2\n":             "not read as a network",
		"Hefe\tMensch\nA\tB\nB\tC\nC\tD\n":  "Options.Header",
		"1,A,B\n2,B,C\n3,C,D\n":             "Options.Columns",
		"A eats B\nC eats D\nE eats F\n":    "Options.Format",
		zipped("a", clean, "b", clean):      "Options.Part",
		zippedUp[:len(zippedUp)-9]:          "cannot be unpacked",
		"LEDA.GRAPH\ns\ns\n-2\n1\n|{a}|\n1\n1 2 0 |{}|\n":                                "line 8",
		"LEDA.GRAPH\ns\ns\n2\n|{a}|\n":                                                   "ends before node 2",
		"LEDA.GRAPH\ns\ns\n99999999999\n":                                                "limit",
		"graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ] ]":                           "line 3",
		"graph [" + strings.Repeat(" a [", 2000):                                         "limit of 1000",
		"<graphml>" + strings.Repeat("<a>", 2000):                                        "limit of 1000",
		"<graphml>\n<graph>":                                                             "line 2: not well-formed",
		strings.Repeat("a", 17<<20):                                                      "limit of 16 MiB",
		packed(strings.Repeat(strings.Repeat("a", 4000)+" b\n", 10<<10), gzip.NewWriter): "times its size",
	} {
		_, err := read(t.Context(), text, format.Options{})
		Fails(t, err, "input: ", want)
	}
}

func TestOptionsAndNotes(t *testing.T) {
	ctx, notes := Listening(t)
	Prints(t, "columns", Must(read(ctx, "1,A,B\n2,B,C\n3,C,D\n", format.Options{Columns: []string{"2", "3"}})).Names(), "[A B C D]")
	Prints(t, "header", Must(read(ctx, "x y\nA B\n", format.Options{Header: new(true)})).Names(), "[A B]")
	Prints(t, "encoding", Must(read(ctx, "\xe0 b\n", format.Options{Encoding: "windows-1251"})).Names(), "[b а]")
	Prints(t, "date", Must(read(ctx, workbook(`<row><c s="1"><v>45537</v></c><c><v>7</v></c></row>`), format.Options{})).Names(), "[2024-09-02 7]")
	Contains(t, notes(), "written like a date", `the sheet "edges"`)
	Must(read(ctx, "2-Sep A\nMARCH1 A\n", format.Options{}))
	Contains(t, notes(), "1 name written like a date")
}

func TestWorkbookErrorsAndEscapes(t *testing.T) {
	text := workbook(`<row><c t="str"><v>a_x000D_</v></c><c t="str"><v>b_x005F_x0031_</v></c></row><row><c t="e"><v>#NV</v></c><c t="str"><v>a</v></c></row>`)
	Prints(t, "names", Must(read(t.Context(), text, format.Options{})).Names(), "[a b_x0031_]")
}

func TestEncodingsByTheirUsualNames(t *testing.T) {
	for name, want := range map[string]string{"cp932": "あ", "Shift-JIS": "あ", "cp936": "偁", "cp1251": "‚\u00a0", "latin-1": "‚\u00a0", "cp437": "éá", "mac_roman": "Ç†"} {
		Equal(t, name, Must(read(t.Context(), "a\x82\xa0a\tb\n", format.Options{Encoding: name})).Name(0), "a"+want+"a")
	}
}

// The sample of a large matrix or adjacency list shows only its start.
func TestLargeMatricesAndLists(t *testing.T) {
	g := Random(450, 0.02, 3)
	var labelled, unlabelled, melted, list strings.Builder
	fmt.Fprintln(&labelled, ","+strings.Join(g.Names(), ","))
	fmt.Fprintln(&unlabelled, strings.Join(g.Names(), ","))
	for u, name := range g.Names() {
		var values []string
		fmt.Fprint(&list, name)
		for v, other := range g.Names() {
			if values = append(values, "0"); g.HasEdge(u, v) {
				values[v] = "1"
				fmt.Fprint(&list, "\t", other)
			}
			fmt.Fprintln(&melted, name, other, values[v])
		}
		fmt.Fprintln(&labelled, name+","+strings.Join(values, ","))
		fmt.Fprintln(&unlabelled, strings.Join(values, ","))
		fmt.Fprintln(&list)
	}
	for i, text := range []string{labelled.String(), unlabelled.String(), melted.String(), list.String()} {
		Equal(t, fmt.Sprint("form ", i), Must(read(t.Context(), text, format.Options{})).Digest(), g.Digest())
	}
}

func TestNamesSurviveEveryFormat(t *testing.T) {
	names := []string{"NA", "NaN", "007", "heat shock", "é", "<b>", "#1", `"q"`, "a,b", "=1+1", "x|y", "&amp;"}
	var b network.Builder
	for i := range names {
		b.AddEdge(names[i], names[(i+1)%len(names)])
	}
	g, _ := b.Build("odd")
	for _, to := range []string{"el", "gw", "graphml", "sif"} {
		var out strings.Builder
		Check(t, format.WriteNetwork(&out, g, to))
		Equal(t, to, Must(read(t.Context(), out.String(), format.Options{})).Digest(), g.Digest())
	}
}

func TestDatabaseDefaults(t *testing.T) {
	mitab := func(a, b, taxa, kind, negative string) string {
		return fmt.Sprintf("db:id%s\tdb:id%s\t-\t-\tdb:%[1]s(gene name)\t-\t-\t-\t-\ttaxid:%[3]c(x)\ttaxid:%[4]c\tpsi-mi:\"MI:%[5]s\"(x)%[6]s%[7]s\n",
			a, b, taxa[0], taxa[1], kind, strings.Repeat("\t-", 23)+"\t", negative)
	}
	text := mitab("A", "B", "11", "0915", "false") + mitab("C", "D", "11", "0915", "-") + mitab("E", "F", "11", "0799", "-") +
		mitab("G", "H", "11", "0915", "true") + mitab("I", "J", "12", "0915", "-") + mitab("K", "L", "22", "0915", "-")
	ctx, notes := Listening(t)
	names := func(text string, o format.Options) []string { return Must(read(ctx, text, o)).Names() }
	Prints(t, "defaults", names(text, format.Options{}), "[A C idB idD]")
	Contains(t, notes(), "genetic", "negative", "two species", "taxon 1")
	Prints(t, "species", names(text, format.Options{Species: "2", IDs: true}), "[idK idL]")
	Equal(t, "all", len(names(text, format.Options{Species: "all", Genetic: true, Negative: true})), 12)
	for _, scores := range [][]any{{1, 399, 400}, {0.001, 0.399, 0.4}} {
		text := fmt.Sprintf("protein1 protein2 combined_score\na b %v\nc d %v\ne f %v\n", scores...)
		Prints(t, "STRING", names(text, format.Options{}), "[e f]")
		Prints(t, "threshold", names(text, format.Options{MinScore: new(300.0)}), "[c d e f]")
	}
}

func TestRealSamples(t *testing.T) {
	all := format.Options{Species: "all", IDs: true, MinScore: new(0.0)}
	for _, c := range []struct {
		file    string
		options format.Options
		want    string
	}{
		{"biogrid_cavia.tab2.txt", all, "7 4"},
		{"biogrid_mixed.tab3.txt", all, "44 22"}, // two rows are of RNA capture
		{"biogrid_mixed.tab3.txt", format.Options{Species: "all", RNA: true}, "48 24"},
		{"biogrid_mixed.tab3.txt", format.Options{Species: "all", Genetic: true, RNA: true}, "99 50"},
		{"biogrid_bos_taurus.mitab25.txt", all, "109 79"},
		{"intact_22094256.mitab27.txt", all, "20 24"},
		{"string_human.protein.links.txt", all, "50 49"},
		{"string_human.protein.links.txt", format.Options{}, "7 6"},
		{"string_human.protein.links.detailed.txt", format.Options{MinScore: new(700.0)}, "6 5"},
		{"string_web_export.tsv", format.Options{}, "79 244"},
		{"galFiltered.sif", format.Options{}, "330 358"},
		{"multi_target.sif", format.Options{}, "31 26"},
		{"lesmis.graphml", format.Options{}, "77 254"},
		{"lesmis.gml", format.Options{}, "77 254"},
	} {
		g := Must(read(t.Context(), Text(t, "formats/"+c.file), c.options))
		Equal(t, c.file, fmt.Sprint(g.NumNodes(), g.NumEdges()), c.want)
	}
	for file, name := range map[string]string{"lesmis.graphml": "Myriel", "lesmis.gml": "Myriel", "intact_22094256.mitab27.txt": "CDK4", "biogrid_cavia.tab2.txt": "Skp1"} {
		Contains(t, fmt.Sprint(Must(read(t.Context(), Text(t, "formats/"+file), format.Options{})).Names()), name)
	}
}

func Example() {
	g, _ := format.ReadNetwork(context.Background(), strings.NewReader("bait;prey;score\nCDC28;CLN2;0,9\n"), "screen.csv", format.Options{})
	_ = format.WriteNetwork(os.Stdout, g, "sif")
	// Output: CDC28	pp	CLN2
}

func BenchmarkReadAMillionEdges(b *testing.B) {
	var text strings.Builder
	for i := range 1_000_000 {
		fmt.Fprintf(&text, "P%d\tP%d\n", i/5, (i*7919+1)%200_000)
	}
	for b.Loop() {
		Must(read(b.Context(), text.String(), format.Options{}))
	}
}

func BenchmarkReadNetwork(b *testing.B) {
	text := Text(b, "ppi/human1.el")
	for b.Loop() {
		Must(read(b.Context(), text, format.Options{}))
	}
}

func TestAnEdgeListIsNumberedByFirstAppearance(t *testing.T) {
	for _, threads := range []int{1, 2} {
		g := Must(format.ReadNetwork(Threads(threads), strings.NewReader("D4 B2\nA1 B2\nC3 D4\n"), "g.el", format.Options{}))
		order := Must(fileorder.Of(t.Context(), g))
		Prints(t, "the numbers of A1 to D4, and no directions", []any{order.Numbers, order.Arcs}, "[[2 1 3 0] []]")
	}
}
