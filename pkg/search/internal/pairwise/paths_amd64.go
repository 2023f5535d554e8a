package pairwise

import "golang.org/x/sys/cpu"

func vectorPaths() []Path {
	if !cpu.X86.HasAVX2 {
		return nil
	}
	paths := []Path{{"avx2", 32, gaplessAVX2, 16, rowsAVX2, screenAVX2}}
	if cpu.X86.HasAVX512BW {
		paths = append(paths, Path{"avx512", 64, gaplessAVX512, 16, rowsAVX2, screenAVX2})
	}
	return paths
}

//go:noescape
func gaplessAVX2(best, tile []int8, columns []byte, turns []int32, in, out []int8)

//go:noescape
func gaplessAVX512(best, tile []int8, columns []byte, turns []int32, in, out []int8)

//go:noescape
func rowsAVX2(maxima, profile []int16, target []byte, h, e []int16, stride int)

//go:noescape
func screenAVX2(best *[screenLanes]int8, matrix *screenMatrix, query, columns []byte, cells, scratch []int8)
