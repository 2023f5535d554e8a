package phylo_test

import (
	"bytes"
	"context"
	"encoding/base64"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/run/random"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/export"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/phylo"
)

func numbered(n int) (names []string) {
	for i := range n {
		names = append(names, fmt.Sprint(i))
	}
	return names
}

// generate makes a network from its name. Many have one size, so that the order of a pair matters.
func generate(_ context.Context, names ...string) (networks []*network.Network, _ error) {
	for _, name := range names {
		seed := random.Derive(1, name)
		networks = append(networks, Random(6+int(seed%3), 0.4, seed).WithLabel(name))
	}
	return networks, nil
}

func stored(t *testing.T, r phylo.Recipe, names []string, load phylo.Loader, number, of int, seed uint64) []byte {
	var file bytes.Buffer
	Check(t, Must(r.Part(t.Context(), names, load, number, of, seed)).Write(&file))
	return file.Bytes()
}

func merge(files ...[]byte) ([]phylo.Distances, error) {
	var m phylo.Merger
	for i, content := range files {
		p, err := phylo.ParsePart(content, fmt.Sprint("file", i+1))
		if err == nil {
			err = m.Add(p)
		}
		if err != nil {
			return nil, err
		}
	}
	return m.Distances()
}

func TestAnySplitGivesTheSameTree(t *testing.T) {
	for i, r := range []phylo.Recipe{
		paper, {Method: align.Random{}, Distance: phylo.Symmetric, Runs: 3}, {Distance: phylo.Signature}, {Distance: phylo.Overlap, Runs: 2},
		{Distance: phylo.Size, NeighborJoining: true},
	} {
		for _, n := range []int{2, 7 + i} {
			names := numbered(n)
			want := Must(r.Tree(t.Context(), Must(generate(t.Context(), names...)), 5)).Newick()
			for _, of := range []int{1, 2, 7, 60} {
				var files [][]byte
				for _, number := range random.Order(of, 1) {
					slices.Reverse(names)
					files = append(files, stored(t, r, names, generate, int(number)+1, of, 5))
				}
				Equal(t, fmt.Sprint(r, n, of), Must(r.TreeOf(t.Context(), Must(merge(files...)))).Newick(), want)
			}
		}
	}
}

func TestPartsAreEvenAndLoadFewNetworks(t *testing.T) {
	const n, of = 400, 64
	for number := 1; number <= of; number += 7 {
		loaded := 0
		file := stored(t, phylo.Recipe{Distance: phylo.Size}, numbered(n), func(ctx context.Context, names ...string) ([]*network.Network, error) {
			loaded += len(names)
			return generate(ctx, names...)
		}, number, of, 1)
		const seal = 66
		Near(t, "pairs", float64(len(bytes.SplitN(file, []byte("\n"), 3)[2])-seal)/8, n*(n-1)/2.0/of, 1)
		if loaded > n/3 {
			t.Errorf("part %d loads %d of %d networks", number, loaded, n)
		}
	}
}

func TestManyPairsAreCachedInBatches(t *testing.T) {
	cached, _ := Listening(t)
	networks := Must(generate(cached, numbered(150)...))
	_, err := phylo.Compare(CancelAt(cached, "all pairs", 3000), align.Random{}, networks, 1)
	Fails(t, err, "canceled")
	for _, seed := range []uint64{1, 2} {
		all := Must(phylo.Compare(cached, align.Random{}, networks, seed)).EC()
		last := Must(phylo.Compare(t.Context(), align.Random{}, slices.Concat(networks[:5], networks[145:]), seed)).EC()
		for _, a := range last.Labels {
			for _, b := range last.Labels {
				Equal(t, a+" to "+b, all.Between(a, b), last.Between(a, b))
			}
		}
	}
}

func TestMergingNamesThePartAtFault(t *testing.T) {
	names := numbered(6)
	one, two := stored(t, paper, names, generate, 1, 2, 1), stored(t, paper, names, generate, 2, 2, 1)
	changed := func(_ context.Context, names ...string) (networks []*network.Network, _ error) {
		for _, name := range names {
			networks = append(networks, Net("a b").WithLabel(name))
		}
		return networks, nil
	}
	flipped := slices.Clone(two)
	flipped[len(two)-70] ^= 1
	for want, second := range map[string][]byte{
		"file2 repeats part 1/2":  one,
		"file2 is cut short":      two[:len(two)-1],
		"file2 is cut short or d": flipped,
		"file2 is cut":            nil,
		"file2: line 1: expected": []byte("a b\n"),
		"reads only version 1":    bytes.Replace(two, []byte("distances 1"), []byte("distances 2"), 1),
		"its seed is 2 and not 1": stored(t, paper, names, generate, 2, 2, 2),
		"its number of parts":     stored(t, paper, names, generate, 2, 3, 1),
		"its method":              stored(t, phylo.Recipe{Method: align.Random{}}, names, generate, 2, 2, 1),
		"its distance":            stored(t, phylo.Recipe{Distance: phylo.Overlap}, names, generate, 2, 2, 1),
		"its list of networks":    stored(t, paper, append(numbered(5), "x"), generate, 2, 2, 1),
		"has changed between":     stored(t, paper, names, changed, 2, 2, 1),
	} {
		_, err := merge(one, second)
		Fails(t, err, "file2", want)
	}
	_, err := merge(two)
	Fails(t, err, "missing parts: 1/2")
}

// The files were written by version 1, with the overlap of networks a = {1, 2}, b = {1, 2, 3}, c = {3, 4} and d = {1, 4}.
func TestStoredPartsStillOpen(t *testing.T) {
	read := func(name string) []byte {
		return Must(base64.StdEncoding.DecodeString(string(Must(os.ReadFile("testdata/v1/" + name + ".part.base64")))))
	}
	d := Must(merge(read("2"), read("1")))[0]
	var text strings.Builder
	Check(t, export.PHYLIP(&text, d))
	Equal(t, "matrix", text.String(), `    4
a          0.00000000 0.33333333 1.00000000 0.66666667
b          0.33333333 0.00000000 0.75000000 0.75000000
c          1.00000000 0.75000000 0.00000000 0.66666667
d          0.66666667 0.75000000 0.66666667 0.00000000
`)
	Fails(t, export.PHYLIP(&text, d.Renamed(map[string]string{"a": "x y", "b": "x:y"})), "both x_y")
}
