package catalog

import (
	"context"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"sync"

	"github.com/graal-go/graal/internal/files/textio"
)

// Taxon is an organism in STRING.
type Taxon struct {
	Species string // its catalog name, such as string:9606
	Name    string

	compact, official, domain string
}

func (t Taxon) number() string { return strings.TrimPrefix(t.Species, stringPrefix) }

// species gives a model the same data by whichever name it was found.
func (t Taxon) species() Resolved {
	if m, ok := modelNamed(t.number()); ok {
		return m.Resolved
	}
	return Resolved{t.Species, t.compact}
}

// taxa reads STRING's list of its organisms.
func (s *store) taxa(ctx context.Context) ([]Taxon, error) {
	return loadOnce(ctx, s, stringTaxa, readTaxa)
}

// loadOnce reads an index, or fails to, only once in a store's time. An index is no input of a result.
func loadOnce[T any](ctx context.Context, s *store, name string, read func(context.Context, io.Reader, string) (T, error)) (T, error) {
	get, _ := s.indexes.LoadOrStore(name, sync.OnceValues(func() (value T, err error) {
		path, err := s.fetch(ctx, name)
		if err != nil {
			return value, err
		}
		f, err := os.Open(path)
		if err != nil {
			return value, err
		}
		defer f.Close()
		return read(ctx, f, name)
	}))
	return get.(func() (T, error))()
}

func readTaxa(ctx context.Context, r io.Reader, name string) (taxa []Taxon, err error) {
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return nil, err
	}
	lines := source.Lines()
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		if line.Text == "" || line.Text[0] == '#' || strings.HasPrefix(line.Text, "taxon_id") {
			continue
		}
		fields := strings.Split(line.Text, "\t")
		if len(fields) < 4 || !taxonNumber.MatchString(fields[0]) {
			return nil, source.Errorf(line.Number, "expected a taxon's number, its type and two names, found %.60q", line.Text)
		}
		t := Taxon{Species: stringPrefix + fields[0], Name: fields[3], compact: fields[2], official: fields[3]}
		if len(fields) > 4 {
			t.domain = strings.TrimSpace(fields[4])
		}
		if !strings.HasPrefix(t.official, t.compact) {
			t.Name += " (" + t.compact + ")"
		}
		taxa = append(taxa, t)
	}
	if lines.Err() == nil && taxa == nil {
		return nil, source.Errorf(0, "it lists no species")
	}
	return taxa, lines.Err()
}

// FindTaxa returns STRING's organisms in whose name each of the words starts one, so that "e. coli" finds
// Escherichia coli; or else those of which it is a common name. The shortest names come first.
func FindTaxa(ctx context.Context, name string) ([]Taxon, error) {
	ctx, s := withStore(ctx)
	all, err := s.taxa(ctx)
	if err != nil {
		return nil, err
	}
	m, isModel := modelNamed(name)
	wanted := wordsOf(name)
	taxa := slices.DeleteFunc(slices.Clone(all), func(t Taxon) bool {
		own := wordsOf(t.Name + " " + t.number())
		isMissing := func(word string) bool {
			return !slices.ContainsFunc(own, func(o string) bool { return strings.HasPrefix(o, word) })
		}
		return slices.ContainsFunc(wanted, isMissing) && (!isModel || t.number() != m.taxa.inSTRING)
	})
	if len(taxa) == 0 {
		taxa, _ = s.organismsCalled(ctx, name) // the list has been read
	}
	if len(taxa) == 0 {
		return nil, fmt.Errorf("STRING has no species called %q; use the scientific name, such as Mus musculus", name)
	}
	slices.SortStableFunc(taxa, func(a, b Taxon) int { return len(a.Name) - len(b.Name) })
	return taxa, nil
}

// spelledAlike lets K-12 be K12, and baker's be bakers.
var spelledAlike = strings.NewReplacer("-", "", "'", "", "’", "")

func wordsOf(name string) []string {
	isGap := func(r rune) bool { return strings.ContainsRune(" ._:()[]", r) }
	return strings.FieldsFunc(strings.ToLower(spelledAlike.Replace(name)), isGap)
}

func isSameName(a, b string) bool { return slices.Equal(wordsOf(a), wordsOf(b)) }

// holdsWords reports whether a name has each of the words whole. The first may be the initial of its genus.
func holdsWords(name, words string) bool {
	own, wanted := wordsOf(name), wordsOf(words)
	if len(wanted) > 1 && len(wanted[0]) == 1 && len(own) > 0 && strings.HasPrefix(own[0], wanted[0]) {
		wanted = wanted[1:]
	}
	return len(wanted) > 0 && !slices.ContainsFunc(wanted, func(word string) bool { return !slices.Contains(own, word) })
}

// binomial returns the genus and species of a name, or "" if it has none, as in Bacillus sp. 123.
func binomial(name string) string {
	words := wordsOf(name)
	if len(words) < 2 || words[1] == "sp" {
		return ""
	}
	return words[0] + " " + words[1]
}
