package format

import (
	"context"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"github.com/graal-go/graal/internal/naming/join"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

// style reduces a name to its kinds of character: P10001 and Q9 are both "A9".
func style(name string) string {
	kinds := []rune(strings.Map(func(r rune) rune {
		switch {
		case unicode.IsDigit(r):
			return '9'
		case unicode.IsUpper(r):
			return 'A'
		case unicode.IsLetter(r):
			return 'a'
		}
		return r
	}, name))
	return string(slices.Compact(kinds))
}

// thirdMember returns a cell after the pair that makes the row a cluster, or "". That is
// a further node, or else a name like the pair's in a column that other rows lack.
func (in *input) thirdMember(r row, ragged bool, isNode func(string) bool) string {
	if in.options.Columns != nil || in.header != nil && len(r.fields) <= len(in.header) && !ragged {
		return ""
	}
	pair := []string{r.at(in.columns[0]), r.at(in.columns[1])}
	for _, cell := range r.from(max(in.columns[0], in.columns[1]) + 1) {
		alike := style(cell) == style(pair[0]) || style(cell) == style(pair[1])
		if !slices.Contains(pair, cell) && (ragged && alike || isWord(cell) && in.header == nil && isNode(cell)) {
			return cell
		}
	}
	return ""
}

var memberList = regexp.MustCompile(`^[\w.-]+(?:[,;] ?[\w.-]+)+$`)

const clusterAdvice = "clusters are not pairs; to take two columns anyway, choose them with Options.Columns"

func (in *input) readPairs(isNode func(string) bool) (pairs []align.Pair, lines []int, err error) {
	seen := [2]map[string]int{{}, {}}
	shortest := slices.MinFunc(in.rows, func(a, b row) int { return a.filled() - b.filled() }).filled()
	err = in.each(func(r row) error {
		if member := in.thirdMember(r, r.filled() > shortest, isNode); member != "" {
			return fmt.Errorf("%q is a third member of the row, and %s", member, clusterAdvice)
		}
		left, right, err := in.names(r)
		if err != nil {
			return err
		}
		if first := seen[0][left]; first != 0 && first == seen[1][right] {
			in.Note("line %d repeats line %d and was dropped", r.line, first)
			return nil
		}
		for side, name := range []string{left, right} {
			if first := seen[side][name]; first != 0 {
				return fmt.Errorf("%q is aligned twice, first on line %d; an alignment is one-to-one", name, first)
			}
			if in.options.Columns == nil && memberList.MatchString(name) && !isNode(name) && !strings.Contains(r.text, `"`+name+`"`) && isList(name) {
				return fmt.Errorf("%q lists several members, and %s", name, clusterAdvice)
			}
			seen[side][name] = r.line
		}
		pairs, lines = append(pairs, align.Pair{Left: left, Right: right}), append(lines, r.line)
		return checkSize(len(pairs), 0)
	})
	return pairs, lines, err
}

// isList tells "A1,B2" from a gene such as ARG5,6.
func isList(name string) bool {
	members := strings.FieldsFunc(name, isListSeparator)
	return all(members, func(member string) bool { return style(member) == style(members[0]) })
}

// ReadPairs reads an alignment whose networks are not at hand.
func ReadPairs(ctx context.Context, r io.Reader, name string, o Options) ([]align.Pair, error) {
	in, err := openInput(ctx, r, name, anAlignment, o)
	if err != nil {
		return nil, err
	}
	pairs, _, err := in.readPairs(func(string) bool { return false })
	return pairs, err
}

// ReadAlignment reads a line for each pair: a name in g, then a name in h. Names are
// joined to nodes by package names, with the networks' own tables.
func ReadAlignment(ctx context.Context, r io.Reader, name string, g, h *network.Network, o Options) (*align.Alignment, error) {
	in, err := openInput(ctx, r, name, anAlignment, o)
	if err != nil {
		return nil, err
	}
	left, right := join.To(g), join.To(h)
	pairs, lines, err := in.readPairs(func(name string) bool { return left.Has(name) || right.Has(name) })
	if err != nil {
		return nil, err
	}
	join.Meet(pairs, left, right)
	joined := func(left, right *join.Side) []align.Pair {
		nodes := make([]align.Pair, len(pairs))
		for i, p := range pairs {
			nodes[i] = align.Pair{Left: left.Take(p.Left), Right: right.Take(p.Right)}
		}
		return nodes
	}
	a, err := align.New(g, h, joined(left, right))
	bad := new(align.PairError)
	if !errors.As(err, &bad) {
		join.Report(ctx, name, left, right)
		return a, err
	}
	first := pairs[bad.Index]
	if _, err := align.New(h, g, joined(right, left)); err == nil {
		bad.Cause += "; the columns fit the networks in the other order, so exchange the networks"
	} else if bad.Index == 0 && len(pairs) > 1 && left.Has(pairs[1].Left) && right.Has(pairs[1].Right) {
		bad.Cause += "; if this line is a header, use Options.Header=true"
	} else if !left.Has(first.Left) || !right.Has(first.Right) {
		bad.Cause += "; " + join.Mismatch(pairs[bad.Index:], left, right)
	}
	return nil, in.Errorf(lines[bad.Index], "%s", bad.Cause)
}
