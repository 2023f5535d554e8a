// Package simd has the vector kernels and their pure Go twins. Every lane holds a
// different node and no multiply is fused with an add, so all paths give the same bits.
package simd

import "math"

// Lanes is the number of nodes that a kernel handles at once.
const Lanes = 32

// Orbits is the length of a signature.
const Orbits = 73

// Vector holds one value for each lane.
type Vector = [Lanes]float32

// Point is a signature made ready: for each orbit log(count+1), and the orbit's share
// of the weight over log(count+2).
type Point [Orbits]struct{ Log, Scale float32 }

// Block holds a Point in each lane.
type Block [Orbits]struct{ Log, Scale Vector }

// Path is one implementation of the kernels.
type Path struct {
	Name string
	// Similarities writes the signature similarity of p to each lane of b.
	Similarities func(out *Vector, p *Point, b *Block)
	// Published is Similarities with the denominator of the GRAAL authors' program: p's, if its
	// count reaches the lane's count of orbit 2, and else the lane's.
	Published func(out *Vector, p *Point, b *Block)
	// Gather writes the sum of the picked rows, whose indices it need not check.
	Gather func(out *Vector, rows []Vector, picks []int32)
}

// Paths lists what this CPU can run, from pure Go to the fastest.
var Paths = append([]Path{{"go", similarities, published, gather}}, vectorPaths()...)

// Best is the fastest path.
var Best = Paths[len(Paths)-1]

func similarities(out *Vector, p *Point, b *Block) {
	var sum Vector
	for i := range p {
		log, scale, lanes := p[i].Log, math.Float32bits(p[i].Scale), &b[i]
		for l := range sum {
			gap := math.Float32frombits(math.Float32bits(log-lanes.Log[l]) &^ (1 << 31))
			// Positive floats order as their bits do, and this minimum needs no branch.
			smaller := math.Float32frombits(min(scale, math.Float32bits(lanes.Scale[l])))
			sum[l] += float32(gap * smaller)
		}
	}
	for l := range sum {
		out[l] = 1 - sum[l]
	}
}

func published(out *Vector, p *Point, b *Block) {
	var sum Vector
	pivot := &b[2].Log
	for i := range p {
		log, own, lanes := p[i].Log, math.Float32bits(p[i].Scale), &b[i]
		for l := range sum {
			gap := math.Float32frombits(math.Float32bits(log-lanes.Log[l]) &^ (1 << 31))
			// Choosing between integers needs no branch.
			scale := math.Float32bits(lanes.Scale[l])
			if log >= pivot[l] {
				scale = own
			}
			sum[l] += float32(gap * math.Float32frombits(scale))
		}
	}
	for l := range sum {
		out[l] = 1 - sum[l]
	}
}

func gather(out *Vector, rows []Vector, picks []int32) {
	var sum Vector
	for _, r := range picks {
		row := &rows[r]
		for l := range sum {
			sum[l] += row[l]
		}
	}
	*out = sum
}
