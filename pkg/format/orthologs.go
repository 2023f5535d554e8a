package format

import (
	"cmp"
	"context"
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

// ReadOrthologs reads true pairs of g and h, in order. Unlike an alignment they may be
// many-to-many, a cell may list several names, and proteins outside the networks are dropped.
// Of a table with more than two columns, it takes the two whose names join the most pairs.
func ReadOrthologs(ctx context.Context, r io.Reader, name string, g, h *network.Network, o Options) ([]align.Pair, error) {
	in, err := openInput(ctx, r, name, orthologs, o)
	if err != nil {
		return nil, err
	}
	t := &orthologTable{input: in, left: join.To(g), right: join.To(h)}
	read := t.readTwoColumns
	if in.hasChoiceOfColumns() {
		read = t.readBestColumns
	}
	pairs, err := read()
	if err != nil {
		return nil, err
	}
	if pairs, _, err = join.Pairs(ctx, name, pairs, t.left, t.right); err != nil {
		return nil, err
	}
	return distinctPairs(pairs), nil
}

func distinctPairs(pairs []align.Pair) []align.Pair {
	slices.SortFunc(pairs, func(a, b align.Pair) int { return cmp.Or(cmp.Compare(a.Left, b.Left), cmp.Compare(a.Right, b.Right)) })
	return slices.Compact(pairs)
}

type orthologTable struct {
	*input
	left, right *join.Side
}

// partMark is how PomBase says that an ortholog covers part of a protein: (N) or (FUSION-C).
var partMark = regexp.MustCompile(`\s*\([A-Z-]+\)$`)

// numberAfterComma matches a gene such as ARG5,6.
var numberAfterComma = regexp.MustCompile(`^[^,;]*[^\d,;]\d+,\d$`)

// members splits a cell at commas first, since a name such as sp|P04217|A1BG_HUMAN holds other separators.
func (t *orthologTable) members(cell string) (list []string) {
	isKnown := func(name string) bool { return t.left.Has(name) || t.right.Has(name) }
	if (!strings.ContainsAny(cell, ",;") || numberAfterComma.MatchString(cell)) && isKnown(cell) {
		return []string{cell}
	}
	for item := range strings.FieldsFuncSeq(cell, func(r rune) bool { return r == ',' || r == ';' }) {
		if item = strings.TrimSpace(item); isKnown(item) {
			list = append(list, item)
			continue
		}
		for member := range strings.FieldsFuncSeq(item, func(r rune) bool { return isListSeparator(r) || r == '+' }) {
			if member = partMark.ReplaceAllString(member, ""); member != "NONE" && member != "*" && !isPlaceholder(member) {
				list = append(list, member)
			}
		}
	}
	return list
}

func appendCrossed(pairs []align.Pair, from, to []string) ([]align.Pair, error) {
	if err := checkSize(0, len(pairs)+len(from)*len(to)); err != nil {
		return nil, err
	}
	for _, left := range from {
		for _, right := range to {
			pairs = append(pairs, align.Pair{Left: left, Right: right})
		}
	}
	return pairs, nil
}

func (t *orthologTable) readTwoColumns() (pairs []align.Pair, err error) {
	err = t.each(func(r row) error {
		if r.at(t.columns[0]) == "" || r.at(t.columns[1]) == "" {
			return nil // a protein without an ortholog
		}
		a, b, err := t.names(r)
		if err == nil {
			pairs, err = appendCrossed(pairs, t.members(a), t.members(b))
		}
		return err
	})
	if err == nil && pairs == nil {
		err = t.Wrap(0, errors.New("no line has two names; see Options.Delimiter and Options.Columns"))
	}
	return pairs, err
}
