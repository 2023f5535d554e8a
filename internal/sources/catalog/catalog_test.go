package catalog

import (
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"fmt"
	"net/http"
	"net/http/httptest"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/graal-go/graal/internal/sources/web"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/job"
)

// mirror gives a context whose store has the whole catalog on a loopback server that always gives this reply.
func mirror(t *testing.T, reply *string) (ctx context.Context, notes func() string, server *httptest.Server, calls *atomic.Int32) {
	calls = new(atomic.Int32)
	server = httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, _ *http.Request) {
		calls.Add(1)
		fmt.Fprint(w, *reply)
	}))
	t.Cleanup(server.Close)
	for variable, value := range map[string]string{"GRAAL_DATA": "", "GRAAL_KEGG": "", "STUDY": "", "GRAAL_MIRROR": server.URL, "GRAAL_CACHE": t.TempDir()} {
		t.Setenv(variable, value)
	}
	ctx, notes = Listening(t)
	ctx, s := withStore(ctx)
	s.web, s.kegg.address = web.NewClient(time.Millisecond), server.URL
	for i := range s.catalog {
		s.catalog[i].others = nil
		if s.catalog[i].SHA256 != "" {
			s.catalog[i].SHA256 = fmt.Sprintf("%x", sha256.Sum256([]byte("a b\n")))
		}
	}
	return ctx, notes, server, calls
}

func TestDownloadsAreCheckedAndKept(t *testing.T) {
	reply := "a c\n"
	ctx, notes, _, calls := mirror(t, &reply)
	_, err := Network(ctx, "yeast2")
	Fails(t, err, "SHA-256", "GRAAL_DATA")
	_, err = Fetch(ctx, "human")
	Fails(t, err, "could not be downloaded")
	Equal(t, "kept", Where("yeast2")+Where("human"), "")

	reply = "a b\n"
	for _, name := range []string{"yeast2", "yeast-2005", "yeast2", "yeast-2005"} {
		Prints(t, name, Must(Network(ctx, name)).Names(), "[a b]")
	}
	Equal(t, "calls", calls.Load(), 4)
	Check(t, os.WriteFile(Must(Fetch(ctx, "yeast2")), []byte("x y\n"), 0o600))
	Prints(t, "after damage", Must(Network(ctx, "yeast2")).Names(), "[a b]")
	Contains(t, notes(), "damaged")

	root := t.TempDir()
	Check(t, os.Mkdir(filepath.Join(root, "ppi"), 0o755))
	Check(t, os.WriteFile(filepath.Join(root, "ppi", "yeast2.el"), []byte("p q\n"), 0o600))
	_, s := withStore(ctx)
	s.provided = root
	Prints(t, "GRAAL_DATA first", Must(Network(ctx, "yeast2")).Names(), "[p q]")
	_, err = Network(ctx, "yeast3")
	Fails(t, err, "the nearest are", "yeast2")
}

func TestAnErrorBodyIsNotKeptAndASpoiltCacheHeals(t *testing.T) {
	const failure, obo = `{"error": "try later"}`, "format-version: 1.2\n[Term]\nid: GO:1\n"
	reply := failure
	ctx, notes, _, calls := mirror(t, &reply)
	for _, name := range []string{"go-basic", "human"} {
		_, err := Fetch(ctx, name)
		Fails(t, err, "could not be downloaded", "its content")
		Equal(t, "kept", Where(name), "")
	}
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	Must(w.Write([]byte(failure)))
	Check(t, w.Close())
	path := filepath.Join(CacheDir(), "go", "go-basic.obo.gz")
	Check(t, os.WriteFile(path, packed.Bytes(), 0o600))
	reply = obo
	for range 2 {
		Must(GO(ctx, "go-basic", nil))
	}
	Contains(t, notes(), "go-basic is damaged")
	Equal(t, "calls", calls.Load(), 3)

	kept := Must(os.ReadFile(path))
	reply = failure
	Fails(t, Refresh(ctx, "go-basic"), "could not be refreshed")
	Equal(t, "after a failed refresh", Must(os.ReadFile(path)), kept)
	reply = obo + "name: newer\n"
	Check(t, Refresh(ctx, "go-basic", "synth-a1"))
	Equal(t, "changed by a refresh", bytes.Equal(Must(os.ReadFile(path)), kept), false)
}

func TestRefreshingKEGG(t *testing.T) {
	ctx, _, _, _ := mirror(t, new(""))
	version := "1"
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		fmt.Fprint(w, map[string]string{"/link": "org:g\tec:" + version, "/list": "map00010\ta\n", "/get/": `<pathway number="` + version + `"/>`}[r.URL.Path[:5]])
	}))
	defer server.Close()
	_, s := withStore(ctx)
	s.kegg.address, s.kegg.academic = server.URL, true
	enzymes := Must(Fetch(ctx, "kegg:org"))
	version = "2"
	Check(t, Refresh(ctx, "kegg:org"))
	Equal(t, "enzymes", string(Must(os.ReadFile(enzymes))), "org:g\tec:2")
	Contains(t, string(Must(os.ReadFile(filepath.Join(CacheDir(), "kegg", "maps", "ec00010.xml")))), `"2"`)
	Equal(t, "files", CacheParts()[2].Files, 4)
}

func TestFallingBackOffline(t *testing.T) {
	ctx, _, server, _ := mirror(t, new(""))
	server.Close()
	for _, c := range [][2]string{{"yeast2", "cannot be reached"}, {"human", "a moment ago"}, {"kegg:cho", "a moment ago"}} {
		useSynthetic, why, err := Unavailable(ctx, []string{c[0]})
		Prints(t, c[0], []any{useSynthetic, err}, "[true <nil>]")
		Contains(t, why, c[1])
	}
	t.Setenv("STUDY", "paper")
	_, _, err := Unavailable(ctx, []string{"kegg:cho"})
	Fails(t, err, "real data is needed", "GRAAL_KEGG=academic")
	t.Setenv("STUDY", "other")
	_, _, err = Unavailable(ctx, nil)
	Fails(t, err, "paper or synthetic")
}

func TestAHostThatIsDownSparesTheOthers(t *testing.T) {
	ctx, _, up, _ := mirror(t, new("a b\n"))
	down := httptest.NewServer(nil)
	down.Close()
	_, s := withStore(ctx)
	s.mirror = ""
	for i, address := range []string{down.URL, up.URL, down.URL} {
		s.catalog[i].URL = fmt.Sprint(address, "/", i)
	}
	for i, want := range []string{"cannot be reached", "", "a moment ago"} {
		useSynthetic, why, err := Unavailable(ctx, []string{s.catalog[i].Name})
		Prints(t, want, []any{useSynthetic, err}, fmt.Sprintf("[%v <nil>]", want != ""))
		Contains(t, why, want)
	}
}

func TestCatalogMatchesTheRealData(t *testing.T) {
	for _, e := range Catalog() {
		if !slices.Contains(Required(), e.Name) {
			continue
		}
		Check(t, e.check(t.Context(), Data(t, e.Path)))
		for _, other := range e.others {
			if other.sha256 != "" {
				Check(t, checkPin(Data(t, e.Path), other.sha256, true))
			}
		}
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
		Prints(t, "hits", Must(Scores(ctx, path, g, h)).Hits(), "[{a x 1}]")
		Contains(t, notes(), "exchanged", "dropped 1 of 2", "divided by the largest")
	}
	Check(t, os.WriteFile(path, []byte("b y 1\n"), 0o600))
	Prints(t, "edited", Must(Scores(ctx, path, g, h)).Hits(), "[{b y 1}]")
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
