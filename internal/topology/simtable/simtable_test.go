package simtable

import (
	"testing"

	"github.com/graal-go/graal/internal/numeric/simd"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/signature"
)

func TestRowsMatchTheFormula(t *testing.T) {
	g, h := Random(50, 0.3, 1), Random(120, 0.02, 2)
	left, right := Must(signature.Of(t.Context(), g)), Must(signature.Of(t.Context(), h))
	for _, maxStored := range []int{0, MaxStored} {
		table := Must(New(t.Context(), g, h, maxStored))
		Equal(t, "stored", table.Stored(), maxStored > 0)
		table.Rows([]int32{49, 0, 7}, func(u int32, row []float32) {
			for v := range right {
				Near(t, "S", float64(row[table.Column[v]]), signature.Similarity(left[u], right[v]), 1e-6)
			}
		})
	}
}

func BenchmarkSimilarities(b *testing.B) {
	g, h := PPI(b, "yeast2"), PPI(b, "human1")
	Must(New(b.Context(), g, h, 0))
	defer func(best simd.Path) { simd.Best = best }(simd.Best)
	for _, simd.Best = range simd.Paths {
		b.Run(simd.Best.Name, func(b *testing.B) {
			for b.Loop() {
				Must(New(Threads(1), g, h, MaxStored))
			}
		})
	}
}
