// Package random derives independent, named random streams from one seed.
package random

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/rand/v2"
)

// Derive returns the seed of the stream that the labels name.
func Derive(seed uint64, labels ...any) uint64 {
	sum := sha256.Sum256(fmt.Appendln(fmt.Append(nil, seed, " "), labels...))
	return binary.LittleEndian.Uint64(sum[:])
}

// New returns the stream that the labels name.
func New(seed uint64, labels ...any) *rand.Rand {
	return rand.New(rand.NewPCG(seed, Derive(seed, labels...)))
}

// Order returns a random permutation of [0, n).
func Order(n int, seed uint64, labels ...any) []int32 {
	order := make([]int32, n)
	for i, v := range New(seed, labels...).Perm(n) {
		order[i] = int32(v)
	}
	return order
}
