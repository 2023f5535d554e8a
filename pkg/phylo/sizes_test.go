package phylo_test

import (
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/phylo"
)

func TestUnequalSizesMakeECUnsafe(t *testing.T) {
	notesOf := func(r phylo.Recipe, nodesOfLast int) string {
		ctx, notes := Listening(t)
		r.Method = graal.Method{Alpha: 0.8}
		networks := []*network.Network{Random(20, 0.3, 1).WithLabel("a"), Random(20, 0.3, 2).WithLabel("b"), Random(nodesOfLast, 0.3, 3).WithLabel("c")}
		Must(r.Tree(ctx, networks, 1))
		return notes()
	}
	Contains(t, notesOf(phylo.Recipe{}, 50), "EC is unsafe", "and c has", "overlap")
	Equal(t, "of equal sizes", strings.Contains(notesOf(phylo.Recipe{}, 20), "unsafe"), false)
	Equal(t, "by the symmetric distance", strings.Contains(notesOf(phylo.Recipe{Distance: phylo.Symmetric}, 50), "unsafe"), false)
	Contains(t, notesOf(phylo.Recipe{Runs: 2}, 20), "breaks ties")
}
