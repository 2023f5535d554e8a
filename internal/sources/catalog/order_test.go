package catalog

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/graal-go/graal/internal/files/fileorder"
	. "github.com/graal-go/graal/internal/testkit"
)

func TestTheOrderedFileIsReadOnlyWhenAskedFor(t *testing.T) {
	root := t.TempDir()
	t.Setenv("GRAAL_DATA", root)
	t.Setenv("GRAAL_CACHE", t.TempDir())
	Check(t, os.Mkdir(filepath.Join(root, "ppi"), 0o700))
	write := func(name, text string) { Check(t, os.WriteFile(filepath.Join(root, "ppi", name), []byte(text), 0o600)) }
	const nodes = "LEDA.GRAPH\nstring\nshort\n3\n|{c}|\n|{a}|\n|{b}|\n"

	write("yeast2.el", "a b\nb c\n")
	write("yeast2.gw", nodes+"1\n1 2 0 |{}|\n")
	g := Must(Network(t.Context(), "yeast2"))
	_, err := fileorder.Of(t.Context(), g)
	Fails(t, err, "not the same network")

	write("yeast2.gw", nodes+"2\n3 2 0 |{}|\n1 3 0 |{}|\n")
	order := Must(fileorder.Of(t.Context(), g))
	Prints(t, "order", []any{order.Numbers, order.Arcs}, "[[1 2 0] [[1 0] [2 1]]]")
}
