package signature_test

import (
	"context"
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/floats"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/graphlet"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/signature"
)

func TestClosedForm(t *testing.T) {
	weights := signature.Weights()
	Near(t, "sum of weights", floats.Sum(weights[:]), 45.482720569, 1e-9)
	u, v := graphlet.Signature{0: 1}, graphlet.Signature{0: 7}
	Near(t, "S", signature.Similarity(u, v), 1-math.Log(4)/math.Log(9)/45.482720569, 1e-10)
	Near(t, "symmetry", signature.Similarity(v, u), signature.Similarity(u, v), 1e-15)
}

func TestReferenceValues(t *testing.T) {
	g, h := PPI(t, "yeast2"), PPI(t, "human1")
	left, right := Must(signature.Of(t.Context(), g)), Must(signature.Of(t.Context(), h))
	for names, want := range map[[2]string]float64{
		{"PAP1", "A1BG"}: 0.052125026, {"YSH1", "A1BG"}: 0.048748735, {"RPN12", "A1BG"}: 0.033856034,
		{"PAP1", "A2M"}: 0.612985294, {"YSH1", "A2M"}: 0.612692861, {"RPN12", "A2M"}: 0.620369269,
	} {
		u, _ := g.Index(names[0])
		v, _ := h.Index(names[1])
		Near(t, fmt.Sprint(names), signature.Similarity(left[u], right[v]), want, 1e-9)
	}
}

func TestNearestNamesTheNearest(t *testing.T) {
	g := Net("alpha beta")
	_, err := signature.Nearest(t.Context(), g, "alpah", g, 1)
	Fails(t, err, "the nearest are alpha")
}

func Example() {
	path := network.FromEdges("path", [2]string{"a", "b"}, [2]string{"b", "c"}, [2]string{"c", "d"})
	matches, _ := signature.Nearest(context.Background(), path, "a", path, 1)
	fmt.Println(matches)
	// Output: [{d 1 1}]
}
