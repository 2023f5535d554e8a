// Package dense multiplies a dense float32 matrix by adjacency matrices. The matrix is
// kept in strips of 32 columns, so that a strip stays in the cache while its rows are
// gathered by the vector kernel.
package dense

import (
	"context"

	"github.com/graal-go/graal/internal/numeric/simd"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/network"
)

// Lanes is the width of a strip.
const Lanes = simd.Lanes

// Vector is one row of a strip.
type Vector = simd.Vector

// Matrix is a dense matrix. The lanes past its last column hold zeros.
type Matrix struct {
	Rows, Columns int
	Cells         []Vector
}

// New returns a matrix of zeros.
func New(rows, columns int) *Matrix {
	m := &Matrix{Rows: rows, Columns: columns}
	m.Cells = make([]Vector, rows*m.Strips())
	return m
}

// Strips returns the number of strips.
func (m *Matrix) Strips() int { return (m.Columns + Lanes - 1) / Lanes }

// Strip returns the rows of strip s.
func (m *Matrix) Strip(s int) []Vector { return m.Cells[s*m.Rows:][:m.Rows] }

// Width returns the number of columns in strip s.
func (m *Matrix) Width(s int) int { return min(Lanes, m.Columns-s*Lanes) }

// At returns a cell.
func (m *Matrix) At(row, column int) *float32 {
	return &m.Cells[int(uint(column)/Lanes)*m.Rows+row][uint(column)%Lanes]
}

// EachStrip calls body for the strips in parallel.
func (m *Matrix) EachStrip(ctx context.Context, body func(s int, strip []Vector)) error {
	return work.Chunks(ctx, m.Strips(), 1, func(_, s, _ int) { body(s, m.Strip(s)) })
}

// Multiply sets out to A·m, where A is g's adjacency matrix, padded with zeros.
func Multiply(ctx context.Context, out *Matrix, g *network.Network, m *Matrix) error {
	return m.EachStrip(ctx, func(s int, strip []Vector) {
		to := out.Strip(s)
		for u := range g.NumNodes() {
			simd.Best.Gather(&to[u], strip[:g.NumNodes()], g.Neighbors(u))
		}
		clear(to[g.NumNodes():])
	})
}

// MultiplyTransposed sets out to the transpose of A·m, where A is g's adjacency matrix
// or, for a nil g, the identity. Two calls make A·X·B.
func MultiplyTransposed(ctx context.Context, out *Matrix, g *network.Network, m *Matrix) error {
	return m.EachStrip(ctx, func(s int, strip []Vector) {
		tile := new([Lanes]Vector)
		for t := range out.Strips() {
			height := out.Width(t)
			if g == nil {
				copy(tile[:], strip[t*Lanes:])
			}
			for i := 0; g != nil && i < height; i++ {
				simd.Best.Gather(&tile[i], strip[:g.NumNodes()], g.Neighbors(t*Lanes+i))
			}
			clear(tile[height:])
			transpose(out.Strip(t)[s*Lanes:][:m.Width(s)], tile)
		}
	})
}

func transpose(to []Vector, tile *[Lanes]Vector) {
	for j := range min(len(to), Lanes) {
		row := &to[j]
		for i := 0; i < Lanes; i += 4 {
			row[i], row[i+1], row[i+2], row[i+3] = tile[i][j], tile[i+1][j], tile[i+2][j], tile[i+3][j]
		}
	}
}
