package data

import (
	"context"
	"iter"
	"os"

	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/phylo"
)

// List loads a file with a name on each line.
func List(ctx context.Context, name string) ([]string, error) {
	return load(ctx, name, func(in *input) ([]string, error) { return format.ReadList(ctx, in.Reader, name, format.Options{}) })
}

// Tree loads a tree in Newick's form.
func Tree(ctx context.Context, name string) (*phylo.Tree, error) {
	return load(ctx, name, func(in *input) (*phylo.Tree, error) { return format.ReadNewick(ctx, in.Reader, name, format.Options{}) })
}

// parseEach reads the files one at a time, as they are asked for.
func parseEach[T any](ctx context.Context, files []string, parse func(content []byte, name string) (T, error)) iter.Seq2[T, error] {
	return func(yield func(T, error) bool) {
		for _, name := range files {
			var value T
			content, err := os.ReadFile(name)
			if err == nil {
				value, err = parse(content, name)
			}
			if err == nil {
				err = ctx.Err()
			}
			if !yield(value, err) {
				return
			}
		}
	}
}

// Distances merges the files of all parts of a tree, and returns each run's matrix.
func Distances(ctx context.Context, parts ...string) ([]phylo.Distances, error) {
	var m phylo.Merger
	for part, err := range parseEach(ctx, parts, phylo.ParsePart) {
		if err == nil {
			err = m.Add(part)
		}
		if err != nil {
			return nil, err
		}
	}
	return m.Distances()
}

// Pair searches a collection of two species, for a larger one to take as one of its Pairs.
func (c Collection) Pair(ctx context.Context) (*group.Pair, error) {
	species, o, _, err := c.load(ctx)
	if err != nil {
		return nil, err
	}
	return group.Link(ctx, species, o)
}
