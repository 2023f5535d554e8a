// Package testkit holds what the tests of several packages share.
package testkit

import (
	"bytes"
	"compress/gzip"
	"context"
	"fmt"
	"io"
	"math"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/graal-go/graal/internal/run/random"
	"github.com/graal-go/graal/pkg/job"
	"github.com/graal-go/graal/pkg/network"
)

// No test may download, but from a mock that it names itself.
func init() { _ = os.Setenv("GRAAL_MIRROR", "none") }

// Must returns value, for calls that a test expects to succeed.
func Must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// Check fails the test on an error.
func Check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// Equal fails the test unless the values are deeply equal. NaN equals NaN, and an empty slice or map a nil one.
func Equal[T any](t testing.TB, what string, got, want T) {
	t.Helper()
	if reflect.DeepEqual(got, want) {
		return
	}
	if diff := cmp.Diff(want, got, cmpopts.EquateNaNs(), cmpopts.EquateEmpty(), cmp.Exporter(func(reflect.Type) bool { return true })); diff != "" {
		t.Errorf("%s (-want +got):\n%.1500s", what, diff)
	}
}

// Prints fails the test unless got prints as want. It suits a short literal; to compare two values, use Equal.
func Prints(t testing.TB, what string, got any, want string) {
	t.Helper()
	if text := fmt.Sprint(got); text != want {
		t.Errorf("%s: got %.600s, want %.600s", what, text, want)
	}
}

// Near fails the test unless got is within tolerance of want.
func Near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s: got %v, want %v ± %v", what, got, want, tolerance)
	}
}

// Fails fails the test unless err's message holds all the parts.
func Fails(t testing.TB, err error, parts ...string) {
	t.Helper()
	if err == nil {
		t.Errorf("no error; want one with %q", parts)
		return
	}
	Contains(t, err.Error(), parts...)
}

// Contains fails the test unless text holds all the parts.
func Contains(t testing.TB, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("%.600q lacks %q", text, part)
		}
	}
}

// Threads returns a context with that many threads.
func Threads(n int) context.Context {
	return job.With(context.Background(), job.Settings{Threads: n})
}

// Cancelled returns a context that has ended.
func Cancelled() context.Context {
	ctx, cancel := context.WithCancel(context.Background())
	cancel()
	return ctx
}

// Data returns a path under GRAAL_DATA, and skips the test if that is not at hand.
func Data(t testing.TB, path string) string {
	t.Helper()
	if testing.Short() {
		t.Skip("needs the real data, which -short leaves out")
	}
	root := os.Getenv("GRAAL_DATA")
	if root == "" {
		t.Skip("needs the real data: set GRAAL_DATA")
	}
	full := filepath.Join(root, path)
	if _, err := os.Stat(full); err != nil {
		t.Skipf("needs %s, relative to GRAAL_DATA", path)
	}
	return full
}

// Text returns the content of a file under GRAAL_DATA, unpacked if it is gzipped.
func Text(t testing.TB, path string) string {
	t.Helper()
	content := Must(os.ReadFile(Data(t, path)))
	if strings.HasSuffix(path, ".gz") {
		content = Must(io.ReadAll(Must(gzip.NewReader(bytes.NewReader(content)))))
	}
	return string(content)
}

// PPI returns one of the real networks, read without the product's parser.
func PPI(t testing.TB, name string) *network.Network {
	t.Helper()
	return Net(Text(t, "ppi/"+name+".el")).WithLabel(name)
}

// Net returns the network whose edges are the successive pairs of words.
func Net(words string) *network.Network {
	var edges [][2]string
	for names := strings.Fields(words); len(names) > 1; names = names[2:] {
		edges = append(edges, [2]string(names))
	}
	return network.FromEdges("net", edges...)
}

// Random returns a network on n nodes in which each edge has probability p.
func Random(n int, p float64, seed uint64) *network.Network {
	rng := random.New(seed, "test network")
	var b network.Builder
	for u := range n {
		b.AddNode(fmt.Sprint("v", u))
		for v := range u {
			if rng.Float64() < p {
				b.AddEdge(fmt.Sprint("v", u), fmt.Sprint("v", v))
			}
		}
	}
	g, _ := b.Build("random")
	return g
}

// File writes content to a temporary file and returns its path.
func File(t testing.TB, name, content string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	Check(t, os.WriteFile(path, []byte(content), 0o600))
	return path
}

// RandomResidues returns a protein in which every amino acid is as likely.
func RandomResidues(length int, seed uint64) string {
	const letters = "ACDEFGHIKLMNPQRSTVWY"
	rng := random.New(seed, "test protein")
	residues := make([]byte, length)
	for i := range residues {
		residues[i] = letters[rng.IntN(len(letters))]
	}
	return string(residues)
}
