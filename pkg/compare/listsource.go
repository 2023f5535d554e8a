package compare

import (
	"context"
	"strings"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/geneset"
	"github.com/graal-go/graal/pkg/names"
)

// listSource is a list that has yet to be read, which takes its species.
type listSource struct {
	file
	content string
	// pasted are names of which some may be lists.
	pasted []string
}

func (c *Comparison) openLists(ctx context.Context, l List) (sources [2]listSource, err error) {
	sources[0] = listSource{file: c.file(l.File), pasted: l.Names}
	sources[1] = listSource{file: c.file(l.BackgroundFile), pasted: l.Background}
	for i, source := range sources {
		if source.name == "" {
			sources[i].name = []string{"the list", "the background"}[i]
		} else if sources[i].content, err = catalog.ListFile(ctx, source.name); err != nil {
			return sources, err
		}
	}
	return sources, nil
}

func (s listSource) read(ctx context.Context, genome *geneset.Genome) (list names.List, err error) {
	parse := func(text string) (names.List, error) {
		return format.ReadGeneList(ctx, strings.NewReader(text), s.name, genome.Find, s.options)
	}
	isSingle := func(text string) bool { return !strings.ContainsAny(strings.TrimSpace(text), " ,;/\t\r\n") }
	switch {
	case s.content != "":
		return parse(s.content)
	case len(s.pasted) == 1 && !isSingle(s.pasted[0]):
		return parse(s.pasted[0]) // which may be a table
	}
	list.Label = s.name
	for _, text := range s.pasted {
		own := names.List{Names: []string{text}}
		if !isSingle(text) {
			if own, err = parse(text); err != nil {
				return list, err
			}
		}
		list.Names = append(list.Names, own.Names...)
	}
	return list, nil
}
