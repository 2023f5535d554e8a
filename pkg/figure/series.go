package figure

import (
	"math"
	"slices"
)

// Series is a named line or group of values. One whose name starts with a method's has that method's colour.
type Series struct {
	Name string
	X, Y []float64
	// Reference draws a dashed grey line, such as what chance gives.
	Reference bool
}

// Add appends a point.
func (s *Series) Add(x, y float64) { s.X, s.Y = append(s.X, x), append(s.Y, y) }

// At returns the Y of the point at x, or NaN if there is none.
func (s Series) At(x float64) float64 {
	if at := slices.Index(s.X, x); 0 <= at && at < len(s.Y) {
		return s.Y[at]
	}
	return math.NaN()
}

// Peak returns the first of the highest points, or NaNs if there is none.
func (s Series) Peak() (x, y float64) {
	if len(s.Y) == 0 || len(s.X) != len(s.Y) {
		return math.NaN(), math.NaN()
	}
	at := max(0, slices.Index(s.Y, slices.Max(s.Y)))
	return s.X[at], s.Y[at]
}
