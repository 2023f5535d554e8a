package figure_test

import (
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/plot"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/match/accuracy"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/phylo"
	"github.com/graal-go/graal/pkg/sequence"
	"github.com/graal-go/graal/pkg/transfer"
)

func TestNamesStayTextInEveryFormat(t *testing.T) {
	const odd = "<b>&é$x$"
	g := Net(odd + " a a b b c")
	a := Must(align.New(g, g, []align.Pair{{Left: odd, Right: odd}, {Left: "a", Right: "a"}}))
	d := phylo.Distances{Labels: []string{odd, "a"}, Values: [][]float64{{0, 0.5}, {0.5, 0}}}
	series := figure.Series{Name: odd, X: []float64{1}, Y: []float64{2}}
	found := Must(match.Run(t.Context(), match.Species{Network: g}, match.Species{Network: g},
		match.Options{Scores: Must(sequence.New([]sequence.Hit{{Left: odd, Right: odd, Score: 1}, {Left: "a", Right: "a", Score: 1}}))}))
	own := plot.New()
	own.Title.Text = odd
	for i, f := range []*figure.Figure{
		figure.Network(odd, g), figure.Network(odd, Net("")), figure.Labelled("", g), figure.Pairs("", a),
		figure.Neighborhood(a, transfer.Node{Side: transfer.Right, Name: "a"}), figure.Tree("", Must(phylo.UPGMA(d)), nil), figure.Heatmap("", d),
		figure.Lines(figure.Axes{LogX: true}, series), figure.Bars(figure.Axes{}, []string{"a"}, series),
		figure.Row(figure.Samples(figure.Axes{}, series), figure.Graphlets()), figure.FromPlot(own),
		figure.Counterparts(found, Must(found.For("a"))[0], [2]*network.Network{g, g}), figure.OrthologReliability(odd, nil),
		figure.OrthologCurves("", []string{odd}, [][]accuracy.Score{{{Pairs: 1, Precision: 1, Recall: 1}}}),
	} {
		for extension, start := range map[string]string{"svg": "<?xml", "pdf": "%PDF", "png": "\x89PNG"} {
			path := filepath.Join(t.TempDir(), "figure."+extension)
			Check(t, f.Save(path))
			content := Must(os.ReadFile(path))
			Equal(t, "format", string(content[:len(start)]), start)
			if extension == "svg" {
				Contains(t, fmt.Sprint(i, ": ", svgText(t, content)), odd)
			}
		}
	}
}

func svgText(t *testing.T, content []byte) (text string) {
	for decoder := xml.NewDecoder(bytes.NewReader(content)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text
		}
		Check(t, err)
		if data, ok := token.(xml.CharData); ok {
			text += string(bytes.TrimSpace(data))
		}
	}
}

func TestBadInputIsAnError(t *testing.T) {
	Fails(t, figure.Lines(figure.Axes{}, figure.Series{X: []float64{1}}).Write(io.Discard, "png"), "1 X values and 0 Y")
	Fails(t, figure.Lines(figure.Axes{}, figure.Series{X: []float64{1}, Y: []float64{math.NaN()}}).Write(io.Discard, "png"), "NaN")
	Fails(t, figure.Lines(figure.Axes{LogX: true}, figure.Series{X: []float64{0}, Y: []float64{0}}).Write(io.Discard, "png"), "above 0")
	Fails(t, figure.Graphlets().Save(filepath.Join(t.TempDir(), "a.gif")), "svg, pdf or png")
}

func svgOf(t *testing.T, f *figure.Figure) string {
	var svg bytes.Buffer
	Check(t, f.Write(&svg, "svg"))
	return svg.String()
}

func TestAMethodKeepsItsColour(t *testing.T) {
	const blue, green = "#0072B2", "#009E73"
	series := func(name string) figure.Series { return figure.Series{Name: name, X: []float64{1}, Y: []float64{1}} }
	line := series("IsoRank (alpha 0.8)")
	line.Reference = true
	for _, f := range []*figure.Figure{
		figure.Lines(figure.Axes{}, series("IsoRank")), figure.Lines(figure.Axes{}, series("other"), series("more"), series("IsoRank, again")),
		figure.Bars(figure.Axes{}, []string{"a"}, series("other"), series("IsoRank")), figure.Samples(figure.Axes{}, series("er"), line),
	} {
		svg := svgOf(t, f)
		Equal(t, "IsoRank's colour, and GRAAL's", []bool{strings.Contains(svg, green), strings.Contains(svg, blue)}, []bool{true, false})
	}
}

func TestAMissingScriptIsReported(t *testing.T) {
	Equal(t, "Latin, Greek and Cyrillic", figure.Labelled("α", Net("é Ж")).Warning(), "")
	Contains(t, figure.Labelled("title", Net("a 蛋白")).Warning(), "1 label", "蛋白")
}

func TestPointsOfASeries(t *testing.T) {
	s := figure.Series{X: []float64{0, 0.5, 1}, Y: []float64{2, 7, 7}}
	Equal(t, "at", []float64{s.At(0), s.At(0.25)}, []float64{2, math.NaN()})
	Equal(t, "peak", fmt.Sprint(s.Peak()), "0.5 7")
}

func Example() {
	f := figure.Lines(figure.Axes{Title: "EC against alpha", X: "alpha", Y: "EC"}, figure.Series{X: []float64{0, 1}, Y: []float64{0.05, 0.1}})
	var svg bytes.Buffer
	_ = f.Write(&svg, "svg") // or f.Save("ec.pdf")
	fmt.Println(bytes.Contains(svg.Bytes(), []byte("EC against alpha")))
	// Output: true
}
