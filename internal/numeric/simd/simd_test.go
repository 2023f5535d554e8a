package simd

import (
	"testing"

	"github.com/graal-go/graal/internal/run/random"
)

func TestPathsGiveTheSameBits(t *testing.T) {
	rng := random.New(1)
	for trial := range 200 {
		var p Point
		var b Block
		rows := make([]Vector, Orbits)
		for i := range p {
			p[i].Log, p[i].Scale = 40*rng.Float32(), rng.Float32()/50
			for l := range Lanes {
				b[i].Log[l], b[i].Scale[l] = 40*rng.Float32(), rng.Float32()/50
			}
			rows[i] = b[i].Log
		}
		picks := random.Order(Orbits, uint64(trial))[:trial%Orbits]
		b[2].Log[trial%Lanes] = p[trial%Orbits].Log // the edge of published's choice
		var similar, asPublished, summed, got Vector
		published(&asPublished, &p, &b)
		similarities(&similar, &p, &b)
		gather(&summed, rows, picks)
		for _, path := range Paths {
			if path.Similarities(&got, &p, &b); got != similar {
				t.Fatalf("%s similarities: got %v, want %v", path.Name, got, similar)
			}
			path.Published(&got, &p, &b)
			if got != asPublished {
				t.Fatalf("%s published: got %v, want %v", path.Name, got, asPublished)
			}
			if path.Gather(&got, rows, picks); got != summed {
				t.Fatalf("%s gather: got %v, want %v", path.Name, got, summed)
			}
		}
	}
}
