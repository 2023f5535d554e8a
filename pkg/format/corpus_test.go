package format

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/ontology"
)

var update = flag.Bool("update", false, "rewrite testdata/golden.txt")

// corpus is a file of testdata, with the reader for its members and what most of them give.
type corpus struct {
	name  string
	want  content
	clean string
	read  func(ctx context.Context, r io.Reader, name string, o Options) (any, error)
}

var corpora = []corpus{
	{"networks", aNetwork, "[A1 B2 C3 D4 E5] A1-B2 A1-C3 B2-C3 C3-D4 D4-E5", func(ctx context.Context, r io.Reader, name string, o Options) (any, error) {
		g, err := ReadNetwork(ctx, r, name, o)
		if err != nil {
			return nil, err
		}
		text := []string{fmt.Sprint(g.Names())}
		for u, v := range g.Edges() {
			if text = append(text, g.Name(u)+"-"+g.Name(v)); g.Name(u) == "" {
				panic("a node has no name")
			}
		}
		return strings.Join(text, " "), nil
	}},
	{"scores", scores, "[{A1 X1 200} {A1 Y2 50} {B2 Y2 100}]", func(ctx context.Context, r io.Reader, name string, o Options) (any, error) {
		return ReadHits(ctx, r, name, o)
	}},
	{"pairs", anAlignment, "[{A1 X1} {B2 Y2}]", func(ctx context.Context, r io.Reader, name string, o Options) (any, error) {
		return ReadPairs(ctx, r, name, o)
	}},
	{"orthologs", orthologs, "[{A1 X1} {A1 Y2} {B2 Y2}]", func(ctx context.Context, r io.Reader, name string, o Options) (any, error) {
		return ReadOrthologs(ctx, r, name, Net("A1 B2"), Net("X1 Y2"), o)
	}},
	{"annotations", annotations, "[A1 [{0 IEA false} {1 IEA false}] B2 [{1 IEA false}]]", func(ctx context.Context, r io.Reader, name string, o Options) (any, error) {
		terms, _, _ := ontology.New("", []ontology.Definition{{ID: "GO:1"}, {ID: "GO:2"}})
		a, err := ReadAnnotations(ctx, r, name, terms, o)
		var proteins []any
		for i := 0; err == nil && i < len(a.Proteins); i++ {
			proteins = append(proteins, a.Proteins[i].Symbol, a.Proteins[i].Annotations)
		}
		return proteins, err
	}},
	{"names", geneNames, "ALPHA BETA", func(ctx context.Context, r io.Reader, name string, o Options) (any, error) {
		table, err := ReadNames(ctx, r, name, o)
		return table.Symbol("P00001") + " " + table.Symbol("P00002"), err
	}},
}

func (c corpus) members() []txtar.File {
	return Must(txtar.ParseFile("testdata/" + c.name + ".txt")).Files
}

// explain returns the format and the rules that decided a file.
func explain(text, name string, want content, o Options) *layout {
	source := Must(open(context.Background(), strings.NewReader(text), name, o))
	return decide(sample{name, source.Head(), source.Lines().Ahead(sampleLines)}, want, o)
}

// The corpus states each result itself. The golden file adds how it came about, and the notes.
func TestCorpus(t *testing.T) {
	var golden strings.Builder
	used := map[string]bool{}
	for _, c := range corpora {
		for _, file := range c.members() {
			var o Options
			name, options, given := strings.Cut(file.Name, " ")
			if given {
				Check(t, json.Unmarshal([]byte(options), &o))
			}
			ctx, notes := Listening(t)
			result, err := c.read(ctx, strings.NewReader(string(file.Data)), name, o)
			l := explain(string(file.Data), name, c.want, o)
			fmt.Fprintf(&golden, "== %s/%s: %s\n", c.name, name, strings.Join(l.decidedBy, "; "))
			for _, rule := range l.decidedBy {
				used[rule] = true
			}
			switch {
			case strings.HasPrefix(name, "refuse"):
				Fails(t, err, name+": ")
				fmt.Fprintln(&golden, err)
			case err != nil:
				t.Error(err)
			case strings.HasPrefix(name, "other"):
				fmt.Fprintln(&golden, l.format.name, result)
			default:
				Prints(t, name, result, c.clean)
				fmt.Fprintln(&golden, l.format.name)
			}
			if text := notes(); text != "" {
				fmt.Fprintln(&golden, strings.ReplaceAll(text, name+": ", "  "))
			}
		}
	}
	for _, r := range slices.Concat(markRules, annotationRules, delimiterRules, titleRules, headerRules, shapeRules, nameColumnRules, scoreColumnRules) {
		if !used[r.name] || r.reason == "" {
			t.Errorf("the rule %q decides no file of the corpus, or has no reason", r.name)
		}
	}
	if *update {
		Check(t, os.WriteFile("testdata/golden.txt", []byte(golden.String()), 0o644))
	}
	want := strings.Split(string(Must(os.ReadFile("testdata/golden.txt"))), "\n==")
	got := strings.Split(golden.String(), "\n==")
	Equal(t, "entries", len(got), len(want))
	for i := range min(len(got), len(want)) {
		Equal(t, "golden entry (-update rewrites it)", got[i], want[i])
	}
}

// fuzzCorpus tries a text as it is recognised, and then with every reader by name.
func fuzzCorpus(f *testing.F, name string) {
	c := corpora[slices.IndexFunc(corpora, func(c corpus) bool { return c.name == name })]
	formats := append(formatNames(c.want), "")
	for _, file := range c.members() {
		f.Add(string(file.Data), uint8(len(formats)-1))
		if l := explain(string(file.Data), "input", c.want, Options{}); l.format != nil {
			f.Add(string(file.Data), uint8(max(0, slices.Index(formats, l.format.name))))
		}
	}
	f.Fuzz(func(t *testing.T, text string, format uint8) {
		if _, err := c.read(t.Context(), strings.NewReader(text), "input", Options{Format: formats[int(format)%len(formats)]}); err != nil {
			Fails(t, err, "input: ")
		}
	})
}

func FuzzNetworkReaders(f *testing.F)    { fuzzCorpus(f, "networks") }
func FuzzScoreReaders(f *testing.F)      { fuzzCorpus(f, "scores") }
func FuzzOrthologs(f *testing.F)         { fuzzCorpus(f, "orthologs") }
func FuzzAnnotationReaders(f *testing.F) { fuzzCorpus(f, "annotations") }
func FuzzNameReaders(f *testing.F)       { fuzzCorpus(f, "names") }
