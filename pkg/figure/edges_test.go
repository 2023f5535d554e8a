package figure_test

import (
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align/probable"
	"github.com/graal-go/graal/pkg/figure"
)

func textsOf(d drawing) (all string) {
	for _, text := range d.Texts {
		all += text.Text + "\n"
	}
	return all
}

func TestANetworkShowsItsWeightsAndDirections(t *testing.T) {
	strokes := func(edges string) (lines int, texts string) {
		d, _ := drawn(t, figure.Labelled("g", Edges(edges)))
		for _, path := range d.Paths {
			lines += strings.Count(path.D, "M")
		}
		return lines, textsOf(d)
	}
	plain, _ := strokes("a-b b-c")
	directed, _ := strokes("a>b c>b")
	Equal(t, "arrowheads", directed-plain, 2)
	_, legend := strokes("a-b:0.5 b-c:40")
	Contains(t, legend, "weight 0.5", "weight 40")
}

func TestProbabilitiesShowsSureAndUnsurePairs(t *testing.T) {
	g := Edges(EdgeText(Random(20, 0.3, 1)) + " v1-x v1-y")
	d, hovered := drawn(t, figure.Probabilities(Must(probable.Align(t.Context(), g, g))))
	Contains(t, textsOf(d), "sure (0.9 or more)", "no partner", "v1 / v1")
	Contains(t, strings.Join(hovered, "\n"), "v1 / v1: 0.999", ": 0.499") // the twins x and y
}
