package geneset_test

import (
	"context"
	"fmt"
	"log"

	"github.com/graal-go/graal/pkg/compare"
)

func Example() {
	result, err := compare.Species("demo-a").Set(context.Background(), "gen001, gen002, gen001, nonsense")
	if err != nil {
		log.Fatal(err)
	}
	for i, input := range result.Inputs {
		fmt.Println(result.List.Names[i], input.Status)
	}
	// Output:
	// gen001 found
	// gen002 found
	// gen001 repeat
	// nonsense unknown
}
