//go:build !amd64

package simd

func vectorPaths() []Path { return nil }
