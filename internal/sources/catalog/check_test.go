package catalog

import (
	"context"
	"fmt"
	"io"
	"os"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
)

func TestAStampServesOnlyTheBytesThatPassed(t *testing.T) {
	e, path := Entry{kind: oboEntry}, File(t, "go.obo", "format-version: 1.2\n[Term]\nid: GO:1\n")
	Check(t, checkOnce(t.Context(), e, path))
	Check(t, checkOnce(t.Context(), Entry{kind: gafEntry}, path)) // it is no GAF, so it was not read again
	Check(t, os.WriteFile(path, []byte("<html>try later</html>"), 0o600))
	for range 2 {
		Equal(t, "a stale stamp is refused", checkOnce(t.Context(), e, path) != nil, true)
	}
}

func TestAFileThatChangesWhileItIsParsedIsNotKept(t *testing.T) {
	ctx, _ := Listening(t)
	path := File(t, "file", "old")
	read := func(saved string) (string, error) {
		text, _, err := loadCached(ctx, path, nil, func(_ context.Context, in *input) (string, error) {
			Check(t, os.WriteFile(path, []byte(saved), 0o600))
			content, err := io.ReadAll(in)
			return string(content), err
		})
		return text, err
	}
	_, err := read("new")
	Fails(t, err, "was changed while it was being read")
	Check(t, os.WriteFile(path, []byte("old"), 0o600))
	Equal(t, "under the old checksum", Must(read("old")), "old")
}

func TestAParsedFileFollowsTheFilesThatItWasReadWith(t *testing.T) {
	ctx, _ := Listening(t)
	terms := File(t, "terms.tsv", "a\tGO:2\n")
	for _, ids := range [][2]string{{"GO:1", "GO:2"}, {"GO:2", "GO:3"}} {
		const term = "[Term]\nid: %s\nnamespace: molecular_function\n"
		a := Must(GO(ctx, File(t, "go.obo", fmt.Sprintf(term+term, ids[0], ids[1])), []string{terms}))[0]
		Equal(t, "its term", a.Ontology.Terms[a.Proteins[0].Annotations[0].Term].ID, "GO:2")
	}
	fasta := File(t, "a.fa", ">p1\nMKLVWHE\n>p2\nMKLVWHEF\n")
	oneGene := names.NewTable([]names.Gene{{Symbol: "ONE", IDs: []string{"p1", "p2"}}})
	Equal(t, "proteins", Must(Proteome(ctx, fasta, nil)).Len(), 2)
	Equal(t, "with a table that makes them isoforms", Must(Proteome(ctx, fasta, oneGene)).Len(), 1)
}
