package format

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

func openPairs(ctx context.Context, r io.Reader, name string, o Options) (*table, []int, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, nil, err
	}
	t, err := newTable(source.Lines(), o)
	if err != nil {
		return nil, nil, err
	}
	columns, err := t.nameColumns()
	if err == nil {
		t.noteHeader(columns)
	}
	return t, columns, err
}

func (t *table) readPairs(columns []int) (pairs []align.Pair, lines []int, err error) {
	seen := [2]map[string]int{{}, {}}
	err = t.each(func(r row) error {
		left, right, err := t.names(r, columns)
		if err != nil {
			return err
		}
		if first := seen[0][left]; first != 0 && first == seen[1][right] {
			t.Note("line %d repeats line %d and was dropped", r.line, first)
			return nil
		}
		for side, name := range []string{left, right} {
			if first := seen[side][name]; first != 0 {
				return fmt.Errorf("%q is aligned twice, first on line %d; an alignment is one-to-one", name, first)
			}
			seen[side][name] = r.line
		}
		pairs, lines = append(pairs, align.Pair{Left: left, Right: right}), append(lines, r.line)
		return checkSize(len(pairs), 0)
	})
	return pairs, lines, err
}

// ReadPairs reads an alignment whose networks are not at hand.
func ReadPairs(ctx context.Context, r io.Reader, name string, o Options) ([]align.Pair, error) {
	t, columns, err := openPairs(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	pairs, _, err := t.readPairs(columns)
	return pairs, err
}

// ReadAlignment reads a line for each pair: a name in g, then a name in h.
func ReadAlignment(ctx context.Context, r io.Reader, name string, g, h *network.Network, o Options) (*align.Alignment, error) {
	t, columns, err := openPairs(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	pairs, lines, err := t.readPairs(columns)
	if err != nil {
		return nil, err
	}
	a, err := align.New(g, h, pairs)
	bad := new(align.PairError)
	if !errors.As(err, &bad) {
		return a, err
	}
	if _, err := align.New(h, g, pairs); err == nil {
		bad.Cause += "; the columns fit the networks in the other order, so exchange the networks"
	} else if bad.Index == 0 {
		bad.Cause += "; if this line is a header, use --header=true"
	}
	return nil, t.Errorf(lines[bad.Index], "%s", bad.Cause)
}

// blastColumns is the width of BLAST's standard table, which ends with the bit score.
const blastColumns = 12

// ReadScores reads sequence scores: two names and a score on each line, or BLAST's
// table, of which it takes the bit score.
func ReadScores(ctx context.Context, r io.Reader, name string, o Options) (*sequence.Scores, error) {
	t, columns, err := openPairs(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	if len(columns) < 3 {
		score, err := t.scoreColumn(max(columns[0], columns[1]) + 1)
		if err != nil {
			return nil, err
		}
		columns = append(columns, score)
	}
	var hits []sequence.Hit
	names := map[string]string{} // one copy of each, so that no line stays in memory
	intern := func(name string) string {
		if names[name] == "" {
			name = strings.Clone(name)
			names[name] = name
		}
		return names[name]
	}
	err = t.each(func(r row) error {
		left, right, err := t.names(r, columns)
		if err != nil {
			return err
		}
		if r.filled() > len(t.sample[0].fields) {
			return fmt.Errorf("%d fields where line %d has %d", r.filled(), t.sample[0].line, len(t.sample[0].fields))
		}
		score, err := t.number(r.at(columns[2]))
		hits = append(hits, sequence.Hit{Left: intern(left), Right: intern(right), Score: score})
		return errors.Join(err, checkSize(len(names), len(hits)))
	})
	if err != nil {
		return nil, err
	}
	scores, err := sequence.New(hits)
	if err == nil && scores.Divisor() > 1 {
		t.Note("scores above 1 were found, so all were divided by the largest, %g", scores.Divisor())
	}
	return scores, t.Wrap(0, err)
}

func (t *table) scoreColumn(next int) (int, error) {
	first := t.sample[0]
	switch named := max(t.column("score", "similarity"), t.column("bitscore", "bits")); {
	case named >= 0:
		return named, nil
	case t.column("evalue") == next:
		return 0, t.Errorf(first.line, "E-values fall as similarity rises and cannot serve as scores; use bit scores")
	case first.filled() == blastColumns && !slices.ContainsFunc(first.fields[2:blastColumns], func(f string) bool { return !isNumber(f) }):
		return blastColumns - 1, nil
	case (row{fields: first.fields[min(next, len(first.fields)):]}).filled() > 1:
		return 0, t.Errorf(first.line, "more than one column could be the score; choose the names and the score with --columns, such as --columns 1,2,3")
	}
	return next, nil
}

// number reads a score, with a decimal point or a decimal comma.
func (t *table) number(field string) (float64, error) {
	whole, fraction, hasComma := strings.Cut(field, ",")
	text := field
	if hasComma {
		text = whole + "." + fraction
		if len(fraction) == 3 && whole != "0" && len(whole) <= 3 && !t.showsDecimalComma() {
			return 0, fmt.Errorf("the comma in %q could mark decimals or thousands; save the numbers with a decimal point and no separators", field)
		}
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !(value >= 0) || math.IsInf(value, 1) {
		return 0, fmt.Errorf("expected a score, a number of 0 or more, found %.40q", field)
	}
	return value, nil
}

func (t *table) showsDecimalComma() bool {
	return slices.ContainsFunc(t.sample, func(r row) bool {
		return slices.ContainsFunc(r.fields, func(f string) bool {
			whole, fraction, ok := strings.Cut(f, ",")
			return ok && isNumber(f) && (whole == "0" || len(fraction) != 3)
		})
	})
}
