package figure

import (
	"testing"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/phylo"
)

func TestNoSupportLiesOnABranch(t *testing.T) {
	for seed := range uint64(20) {
		rng := random.New(seed)
		var grow func(leaves int) *phylo.Tree
		grow = func(leaves int) *phylo.Tree {
			node := &phylo.Tree{Label: "leaf", Length: new(rng.Float64() * float64(rng.IntN(2)))}
			if leaves > 1 {
				first := 1 + rng.IntN(leaves-1)
				node.Support, node.Children = new(1.0), []*phylo.Tree{grow(first), grow(leaves - first)}
			}
			return node
		}
		f, canvas := Tree("", grow(8), nil), new(recorder.Canvas)
		f.draw(draw.NewCanvas(canvas, f.Width, f.Height))
		var branches, numbers []vg.Rectangle
		for _, action := range canvas.Actions {
			if stroke, ok := action.(*recorder.Stroke); ok {
				for i := 1; i < len(stroke.Path); i++ {
					branches = append(branches, boxOf(stroke.Path[i-1].Pos, stroke.Path[i].Pos))
				}
			} else if text, ok := action.(*recorder.FillString); ok && text.String == "100" {
				numbers = append(numbers, boxOf(text.Point, text.Point.Add(vg.Point{X: 11.5, Y: 5})))
			}
		}
		if len(numbers) != 7 {
			t.Errorf("seed %d: %d of 7 supports are shown", seed, len(numbers))
		}
		for _, number := range numbers {
			for _, branch := range branches {
				if overlap(number, branch) {
					t.Errorf("seed %d: the number at %v lies on the branch %v", seed, number, branch)
				}
			}
		}
	}
}
