package pairwise

// Every arm64 CPU has NEON.
func vectorPaths() []Path { return []Path{{"neon", 16, gaplessNEON, 8, rowsNEON, nil}} }

//go:noescape
func gaplessNEON(best, tile []int8, columns []byte, turns []int32, in, out []int8)

//go:noescape
func rowsNEON(maxima, profile []int16, target []byte, h, e []int16, stride int)
