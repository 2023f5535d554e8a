//go:build !amd64 && !arm64

package pairwise

func vectorPaths() []Path { return nil }
