package synthetic

import (
	"context"
	"fmt"
	"math"
	"strings"

	"gonum.org/v1/gonum/stat/distuv"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/internal/topology/geometry"
)

// The made-up brain has two sides, which follow one plan.
const neuronPairs, plannedConnections = 120, 900

// synapses lists each connection's source, target and number of synapses. The plan joins close neurons, most of
// them weakly, and each side draws its numbers around the plan's.
func synapses() string {
	rng := random.New(seed, "brain")
	var text strings.Builder
	for _, ends := range geometry.Closest(context.Background(), geometry.Grow(neuronPairs, rng), plannedConnections) {
		from := rng.IntN(2)
		planned := distuv.Poisson{Lambda: math.Exp(1.2*rng.NormFloat64() - 0.3), Src: rng}
		for _, side := range "LR" {
			if count := planned.Rand(); count > 0 {
				fmt.Fprintf(&text, "N%03d%c,N%03d%c,%g\n", ends[from]+1, side, ends[1-from]+1, side, count)
			}
		}
	}
	return text.String()
}

// neurons gives each neuron's pair and side.
func neurons() string {
	var text strings.Builder
	text.WriteString("node_id,pair,hemisphere\n")
	for _, side := range "LR" {
		for pair := 1; pair <= neuronPairs; pair++ {
			fmt.Fprintf(&text, "N%03d%c,N%03[1]d,%[2]c\n", pair, side)
		}
	}
	return text.String()
}
