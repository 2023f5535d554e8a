package data

import (
	"context"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/job"
)

// mirror points the whole catalog at a loopback server that always gives this reply.
func mirror(t *testing.T, reply *string) (server *httptest.Server, calls *atomic.Int32) {
	calls = new(atomic.Int32)
	server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		calls.Add(1)
		fmt.Fprint(w, *reply)
	}))
	original := catalog
	catalog = Catalog()
	for i := range catalog {
		if catalog[i].URL = server.URL; catalog[i].SHA256 != "" {
			catalog[i].SHA256 = fmt.Sprintf("%x", sha256.Sum256([]byte("a b\n")))
		}
	}
	t.Cleanup(func() { catalog = original; server.Close() })
	for variable, value := range map[string]string{"GRAAL_DATA": "", "GRAAL_KEGG": "", "STUDY": "", "GRAAL_CACHE": t.TempDir()} {
		t.Setenv(variable, value)
	}
	return server, calls
}

func TestDownloadsAreCheckedAndKept(t *testing.T) {
	reply := "a c\n"
	_, calls := mirror(t, &reply)
	ctx, notes := Listening(t)
	_, err := Network(ctx, "yeast2")
	Fails(t, err, "SHA-256", "GRAAL_DATA")
	_, err = Fetch(ctx, "human")
	Fails(t, err, "could not be downloaded")
	Equal(t, "kept", Where("yeast2")+Where("human"), "")

	reply = "a b\n"
	for _, name := range []string{"yeast2", "yeast-2005", "yeast2", "yeast-2005"} {
		Equal(t, name, Must(Network(ctx, name)).Names(), "[a b]")
	}
	Equal(t, "calls", calls.Load(), 4)
	Check(t, os.WriteFile(Must(Fetch(ctx, "yeast2")), []byte("x y\n"), 0o600))
	Equal(t, "after damage", Must(Network(ctx, "yeast2")).Names(), "[a b]")
	Contains(t, notes(), "damaged")

	root := t.TempDir()
	Check(t, os.Mkdir(filepath.Join(root, "ppi"), 0o755))
	Check(t, os.WriteFile(filepath.Join(root, "ppi", "yeast2.el"), []byte("p q\n"), 0o600))
	t.Setenv("GRAAL_DATA", root)
	Equal(t, "GRAAL_DATA first", Must(Network(ctx, "yeast2")).Names(), "[p q]")
	_, err = Network(ctx, "yeast3")
	Fails(t, err, "the nearest are", "yeast2")
}

func TestChooseFallsBackOffline(t *testing.T) {
	server, _ := mirror(t, new(""))
	server.Close()
	Contains(t, Must(Choose(t.Context(), NeedPPI)).Why, "cannot be reached")
	Contains(t, Must(Choose(t.Context(), NeedGO)).Why, "a moment ago")
	Equal(t, "synthetic", Must(Choose(t.Context(), NeedKEGG)).Synthetic, true)
	t.Setenv("STUDY", "paper")
	_, err := Choose(t.Context(), NeedKEGG)
	Fails(t, err, "real data is needed", "GRAAL_KEGG=academic")
	t.Setenv("STUDY", "other")
	_, err = Choose(t.Context(), NeedPPI)
	Fails(t, err, "paper or synthetic")
}

func TestCatalogMatchesTheRealData(t *testing.T) {
	for _, e := range Catalog() {
		Check(t, e.check(Must(os.ReadFile(Data(t, e.Path)))))
	}
	listed := Text(t, "kegg/organisms.tsv")
	Equal(t, "organisms", len(Organisms()), 100)
	for _, o := range Organisms() {
		Contains(t, listed, strings.Join([]string{o.Code, o.Name, o.Kind, o.Clade}, "\t"))
	}
}

func TestCachedFilesKeepTheirNotesAndFollowEdits(t *testing.T) {
	ctx, notes := Listening(t)
	settings, inputs := job.From(ctx), 0
	settings.Read = func(job.Input) { inputs++ }
	ctx = job.With(ctx, settings)
	g, h, path := Net("a b"), Net("x y"), File(t, "scores", "x a 4\nz a 8\n")
	for range 2 {
		Equal(t, "hits", Must(Scores(ctx, path, g, h)).Hits(), "[{a x 0.5}]")
		Contains(t, notes(), "exchanged", "dropped 1 of 2", "divided by the largest")
	}
	Check(t, os.WriteFile(path, []byte("b y 1\n"), 0o600))
	Equal(t, "edited", Must(Scores(ctx, path, g, h)).Hits(), "[{b y 1}]")
	Equal(t, "inputs", inputs, 3)
}

func TestAFolderOfMaps(t *testing.T) {
	ctx, notes := Listening(t)
	dir := t.TempDir()
	Check(t, os.CopyFS(dir, os.DirFS(Data(t, "kegg/organism-maps"))))
	Contains(t, fmt.Sprint(Must(Network(ctx, dir)).Names()), "R00710")
	Contains(t, notes(), "reactions")
	Check(t, os.WriteFile(filepath.Join(dir, "hsa.tsv"), []byte(Text(t, "kegg/enzymes/hsa.tsv")), 0o600))
	Contains(t, fmt.Sprint(Must(Network(ctx, dir)).Names()), "1.2.1.3")
}

func Example() {
	g, _ := Network(context.Background(), SyntheticStudy().Left) // or "yeast2", or a file
	fmt.Println(g.Label(), g.NumEdges())
	// Output: synth-a1 1116
}
