package role_test

import (
	"context"
	"fmt"
	"log"

	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/role"
)

func ExampleFind() {
	star := network.FromEdges("star", [2]string{"hub", "a"}, [2]string{"hub", "b"}, [2]string{"hub", "c"})
	roles, err := role.Find(context.Background(), star, role.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(roles.Members(1), roles.Members(2))
	// Output: [a b c] [hub]
}
