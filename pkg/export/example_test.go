package export_test

import (
	"log"
	"os"

	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/phylo"
)

func ExamplePHYLIP() {
	distances := phylo.Distances{Labels: []string{"fly", "worm"}, Values: [][]float64{{0, 0.25}, {0.25, 0}}}
	if err := export.PHYLIP(os.Stdout, distances); err != nil {
		log.Fatal(err)
	}
	// Output:
	// 2
	// fly        0.00000000 0.25000000
	// worm       0.25000000 0.00000000
}
