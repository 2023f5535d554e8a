package job_test

import (
	"context"
	"fmt"
	"strings"

	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/job"
)

func Example() {
	ctx := job.With(context.Background(), job.Settings{Threads: 1, Note: func(note string) { fmt.Println(note) }})
	g, _ := format.ReadNetwork(ctx, strings.NewReader("a b\nb a\nb b\n"), "tiny.el", format.Options{})
	fmt.Println(g)
	// Output:
	// tiny.el: dropped 1 self-loop and 1 repeated or reversed edge
	// tiny: 2 nodes, 1 edges
}
