package format

import (
	"bytes"
	"encoding/json"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestEveryFormatGivesItsWeightsAndDirections(t *testing.T) {
	for _, file := range Must(txtar.ParseFile("testdata/weights.txt")).Files {
		name, rest, _ := strings.Cut(file.Name, " = ")
		want, options, hasOptions := strings.Cut(rest, " | ")
		var o Options
		if hasOptions {
			Check(t, json.Unmarshal([]byte(options), &o))
		}
		g, err := ReadNetwork(t.Context(), bytes.NewReader(file.Data), name, o)
		Check(t, err)
		Equal(t, name, EdgeText(g), want)
	}
}

func TestWrittenWeightsAndDirectionsReadBack(t *testing.T) {
	for _, edges := range []string{"a-b:7e-08 b-c:-3 c-d d-e:0", "a>b:2 b>a:0.1 c>b:1.2345675e+06", "b>a b>c c>b", "a-b b-c"} {
		for _, format := range []string{"tsv", "gw", "graphml"} {
			var text bytes.Buffer
			Check(t, WriteNetwork(&text, Edges(edges), format))
			Equal(t, format, EdgeText(Must(ReadNetwork(t.Context(), &text, "file", Options{}))), edges)
		}
	}
	var text strings.Builder
	Check(t, WriteNetwork(&text, Edges("b>a:2 a>b:3"), "el"))
	Equal(t, "el stays two names on a line", text.String(), "a\tb\n")
}

func TestNotesSayWhatBecameOfWeightsAndDirections(t *testing.T) {
	for text, want := range map[string]string{
		"digraph { a -> b }":                       "the edges are directed",
		"from,to,weight\na,b,2\nb,a,3\n":           "keeps the weight farthest from 0",
		"from,to,weight\na,b,2\nb,c,3\nc,d,high\n": "kept 1 edge without a weight",
		"from,to,x,y\na,b,2,3\n":                   "several columns hold numbers",
	} {
		ctx, notes := Listening(t)
		Must(ReadNetwork(ctx, strings.NewReader(text), "file", Options{}))
		Contains(t, notes(), want)
	}
}
