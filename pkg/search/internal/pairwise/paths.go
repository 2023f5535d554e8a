package pairwise

import "unsafe"

// Path is one implementation of the kernels.
type Path struct {
	Name string

	byteLanes int
	gapless   gaplessKernel
	wordLanes int
	rows      rowKernel[int16] // nil if only the 32-bit kernel is used
	screen    screenKernel     // may be nil
}

// Paths lists what this CPU can run, from pure Go to the fastest.
var Paths = append([]Path{{Name: "go", byteLanes: 8, gapless: gaplessGo}}, vectorPaths()...)

// Best is the fastest path.
var Best = Paths[len(Paths)-1]

// aligned returns n values that start a cache line, in old's memory if that is large enough.
// A vector that straddles two lines takes two loads.
func aligned[T int8 | int16 | int32](old []T, n int) []T {
	if cap(old) >= n {
		return old[:n]
	}
	const line = 64
	values := make([]T, n+line)
	skip := -uintptr(unsafe.Pointer(&values[0])) % line / unsafe.Sizeof(values[0])
	return values[skip:][:n]
}
