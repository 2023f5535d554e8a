package refine

import (
	"math"
	"sync"

	"github.com/graal-go/graal/internal/run/random"
)

// quantiles is the number of values that the noise can take.
const quantiles = 1 << 8

// gumbel holds, in a fixed random order, quantiles of the noise that turns "take the
// largest gain" into a draw with probability proportional to exp(gain/T).
var gumbel = sync.OnceValue(func() (table [quantiles]float32) {
	for i, rank := range random.Order(quantiles, 0, "noise") {
		table[i] = float32(-math.Log(-math.Log((float64(rank) + 0.5) / quantiles)))
	}
	return table
})

// farthest bounds a tally, and leaves as much room again in 32 bits.
const farthest = 1 << 30

// tally is a site's standing in a ballot.
type tally struct {
	sum  int32 // the gains that it has been given, counted from the ballot's zero
	base int32 // minus the cost of taking it; the lowest bit says whether it is free
}

// ballot draws one site by its gain, while the gains are still being added up. They only
// rise, so the running maximum is the final one and no second pass is needed. Nor is any
// clearing: each draw counts from above the sums of the last.
type ballot struct {
	tallies       []tally
	noise         [2 * quantiles]int32
	shifted       *[quantiles]int32 // this draw's window on noise
	zero, ceiling int32
	vacancy       int32 // what free sites get on top
	best, winner  int32
}

func (b *ballot) setHeat(heat float32) {
	for i, quantile := range gumbel() {
		b.noise[i] = int32(heat * quantile)
	}
	copy(b.noise[quantiles:], b.noise[:quantiles])
}

func (b *ballot) setTaken(v, cost int32) { b.tallies[v].base = -cost &^ 1 }

func (b *ballot) setFree(v, cost int32) { b.tallies[v].base = -cost | 1 }

// open starts a draw in which no site will gain more than span. The incumbent stands at
// its worth, and its cost must be set again afterwards.
func (b *ballot) open(incumbent, worth, vacancy, span int32, shift uint8) {
	if b.ceiling > farthest {
		b.ceiling = 0
		for v := range b.tallies {
			b.tallies[v].sum = 0
		}
	}
	b.zero, b.ceiling = b.ceiling, b.ceiling+span
	b.shifted, b.vacancy = (*[quantiles]int32)(b.noise[shift:]), vacancy
	b.best, b.winner = b.zero+worth+1+b.shifted[uint8(incumbent)], incumbent // 1 offsets the free bit
	b.setTaken(incumbent, farthest)
}

// favor gives v a head start, which counts only if v is then raised.
func (b *ballot) favor(v, amount int32) { b.tallies[v].sum = b.zero + amount }

// raise adds to the sites' gains.
//
//go:noinline
func (b *ballot) raise(sites []int32, amount int32) {
	tallies, zero, noise, vacancy := b.tallies, b.zero, b.shifted, b.vacancy
	_ = noise[0] // checked once, outside the loop
	for _, v := range sites {
		t := &tallies[v]
		sum := max(t.sum, zero) + amount
		t.sum = sum
		if value := sum + t.base + t.base&1*vacancy + noise[uint8(v)]; value > b.best {
			b.best, b.winner = value, v
		}
	}
}

// raiseImages is raise for the nodes' sites. Inlined, either loop would run out of registers.
//
//go:noinline
func (b *ballot) raiseImages(nodes, image []int32, amount int32) {
	tallies, zero, noise := b.tallies, b.zero, b.shifted
	_ = noise[0]
	for _, x := range nodes {
		v := image[x]
		t := &tallies[v]
		sum := max(t.sum, zero) + amount
		t.sum = sum
		if value := sum + t.base + noise[uint8(v)]; value > b.best {
			b.best, b.winner = value, v
		}
	}
}
