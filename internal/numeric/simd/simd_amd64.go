package simd

import "golang.org/x/sys/cpu"

func vectorPaths() (paths []Path) {
	if cpu.X86.HasAVX2 {
		paths = append(paths, Path{"avx2", similaritiesAVX2, publishedAVX2, gatherAVX2})
	}
	if cpu.X86.HasAVX2 && cpu.X86.HasAVX512F {
		paths = append(paths, Path{"avx512", similaritiesAVX512, publishedAVX512, gatherAVX2})
	}
	return paths
}

//go:noescape
func similaritiesAVX2(out *Vector, p *Point, b *Block)

//go:noescape
func similaritiesAVX512(out *Vector, p *Point, b *Block)

//go:noescape
func publishedAVX2(out *Vector, p *Point, b *Block)

//go:noescape
func publishedAVX512(out *Vector, p *Point, b *Block)

//go:noescape
func gatherAVX2(out *Vector, rows []Vector, picks []int32)
