package catalog

import (
	"crypto/sha256"
	"fmt"
	"net/http"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"golang.org/x/sync/errgroup"

	. "github.com/graal-go/graal/internal/testkit"
)

func TestAddressesAreTriedInTurnAndAPinnedCopySaysItsAge(t *testing.T) {
	const name, pinned = "species:yeast:sequences", ">old\nMKV\n"
	ctx, _, publishers := offering(t, map[string]string{"copy.example/f": ">tampered\nMKV\n", "second.example/f": "Down for now\n"})
	_, s := withStore(ctx)
	e := &s.catalog[slices.IndexFunc(s.catalog, func(e Entry) bool { return e.Name == name })]
	e.URL = "https://first.example/f"
	e.others = []address{
		{url: "http://second.example/f"},
		{url: "https://copy.example/f", sha256: fmt.Sprintf("%x", sha256.Sum256([]byte(pinned))), release: "R1 of 2001"},
	}
	_, err := Fetch(ctx, name)
	Fails(t, err, "first.example/f", "404", "second.example/f", "its content", "SHA-256", "demo-a and demo-b")
	Prints(t, "asked", publishers.Asked(), "[first.example/f second.example/f copy.example/f]")

	publishers.Offer("copy.example/f", pinned)
	Must(Fetch(ctx, name))
	Equal(t, "the pinned copy", Release(ctx, name, ""), "SGD, R1 of 2001")
	Equal(t, "version 1 of its note", string(Must(os.ReadFile(Must(Fetch(ctx, name))+".release"))), "1 R1 of 2001\n")

	publishers.Offer("first.example/f", ">new\nMKV\n")
	Check(t, Refresh(ctx, name))
	day := time.Date(2030, 4, 5, 12, 0, 0, 0, time.UTC)
	Check(t, os.Chtimes(Must(Fetch(ctx, name)), day, day))
	Equal(t, "the publisher's", Release(ctx, name, ""), "SGD, downloaded 2030-04-05")
}

func TestEveryEntryTriesHTTPSFirstAndItsPinnedCopyLast(t *testing.T) {
	for _, e := range Catalog() {
		if !strings.HasPrefix(e.URL, "https://") {
			t.Errorf("%s starts with %s", e.Name, e.URL)
		}
		for i, other := range e.others {
			isCopy := strings.HasPrefix(other.url, raw)
			if isCopy != (other.sha256 != "" && other.release != "") || isCopy && i < len(e.others)-1 {
				t.Errorf("%s has %+v in place %d", e.Name, other, i)
			}
		}
	}
}

func TestJobsThatWantOneFileDownloadItOnce(t *testing.T) {
	_, _, publishers := offering(t, map[string]string{"purl.obolibrary.org/obo/go/go-basic.obo": "format-version: 1.2\n[Term]\nid: GO:1\n"})
	var jobs errgroup.Group
	for range 4 {
		jobs.Go(func() error {
			_, err := Fetch(t.Context(), "go-basic")
			return err
		})
	}
	Check(t, jobs.Wait())
	Equal(t, "requests", len(publishers.Asked()), 1)
	Equal(t, "left unfinished", Must(filepath.Glob(filepath.Join(CacheDir(), unfinishedDir, "*.download"))), nil)
}

func TestAFileThatChangedBetweenItsPartsIsFetchedWhole(t *testing.T) {
	ctx, _, _, _ := mirror(t, new(""))
	_, s := withStore(ctx)
	isFirst := true
	s.mirror = Serve(t, func(w http.ResponseWriter, r *http.Request) {
		if isFirst {
			isFirst = false
			w.Header().Set("Content-Length", "4")
			fmt.Fprint(w, "x ")
			return
		}
		http.ServeContent(w, r, "", time.Time{}, strings.NewReader("a b\n"))
	})
	Prints(t, "nodes", Must(Network(ctx, "yeast2")).Names(), "[a b]")
}

func TestADownloadThatKeepsFailingItsCheckStartsOverOnce(t *testing.T) {
	ctx, _, _, _ := mirror(t, new(""))
	_, s := withStore(ctx)
	var requests atomic.Int32
	s.mirror = Serve(t, func(w http.ResponseWriter, r *http.Request) {
		if requests.Add(1) > 20 {
			w.WriteHeader(http.StatusNotFound) // so that a failure of this test ends
		} else if r.Header.Get("Range") == "" {
			w.Header().Set("Content-Length", "4")
			fmt.Fprint(w, "x ")
		} else {
			http.ServeContent(w, r, "", time.Time{}, strings.NewReader("x y\n"))
		}
	})
	_, err := Fetch(ctx, "yeast2")
	Fails(t, err, "SHA-256")
	Equal(t, "requests", requests.Load(), 4)
}

func TestTheOntologyHasASecondAddress(t *testing.T) {
	ctx, _, _ := offering(t, map[string]string{"current.geneontology.org/ontology/go-basic.obo": "format-version: 1.2\n[Term]\nid: GO:1\n"})
	_, err := Fetch(ctx, "go-basic")
	Check(t, err)
}
