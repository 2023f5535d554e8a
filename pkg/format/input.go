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

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/sequence"
)

const (
	sampleLines = 400
	maxPreamble = 20_000
	maxCellRows = 200 // the lines that one quoted cell may span
)

// input is an open file with its layout. A table is at its first data row.
type input struct {
	*textio.Lines
	*layout
	comments    int // among the data
	missing     int // rows dropped for a missing name
	notProteins int // rows of annotations
	buffer      []string
	detail      *sequence.Detail // of the current hit, in a search tool's table
}

func open(ctx context.Context, r io.Reader, name string, o Options) (*textio.Source, error) {
	return textio.Open(ctx, r, name, textio.Options{Encoding: o.Encoding, Part: o.Part})
}

func openInput(ctx context.Context, r io.Reader, name string, want content, o Options) (*input, error) {
	source, err := open(ctx, r, name, o)
	if err != nil {
		return nil, err
	}
	in, s := &input{Lines: source.Lines()}, sample{name: name, head: source.Head()}
	if f := markedFormat(s.head, want, o); f == nil || !f.document {
		// Look further only if comments fill the start.
		if s.lines = in.Ahead(sampleLines); len(dataLines(s.lines)) < sampleLines/2 {
			s.lines = in.Ahead(maxPreamble)
		}
	}
	in.layout = decide(s, want, o)
	if in.refusal != nil && in.Err() != nil {
		return nil, in.Err() // the sample was cut short
	} else if in.refusal != nil {
		return nil, in.Errorf(in.refusal.line, "%s", in.refusal.text)
	}
	for _, note := range in.notes {
		in.Note("%s", note)
	}
	if in.format != nil {
		noteUnused(source, o, in.usedOptions(), in.format.about)
	}
	for len(in.rows) > 0 && in.Seen()[0].Number < in.rows[0].line {
		in.Next()
	}
	return in, nil
}

// next returns the next data row, whose fields last until the next call.
func (in *input) next() (row, bool) {
	for {
		line, ok := in.Next()
		if !ok {
			return row{}, false
		}
		if isComment(line.Text) {
			if in.want != scores { // search tools comment on every query
				in.comments++
			}
			continue
		}
		if in.hasTuples {
			line.Text = quoteTuples(line.Text)
		}
		fields, closed := textio.Split(in.buffer[:0], line.Text, in.delimiter)
		if !closed {
			var taken int
			fields, taken = joinQuotedLines(row{line.Number, line.Text, fields}, in.Ahead(maxCellRows), in.delimiter)
			for range taken {
				in.Next()
			}
		}
		in.buffer = fields
		if slices.ContainsFunc(fields, func(f string) bool { return f != "" }) {
			return row{line.Number, line.Text, fields}, true
		}
	}
}

// joinQuotedLines reads on to the end of a quoted cell, and says how many of the following lines that took. If the
// quote does not end as a cell's would, it is part of the text, and the row stays as it is.
func joinQuotedLines(r row, following []textio.Line, delimiter byte) (fields []string, taken int) {
	text := r.text
	for i, line := range following {
		text += "\n" + line.Text
		if !strings.Contains(line.Text, `"`) {
			continue
		}
		fields, closed := textio.Split(nil, text, delimiter)
		if !closed {
			continue
		}
		if !slices.ContainsFunc(fields, func(f string) bool { return strings.Contains(f, "\n") && !strings.HasPrefix(f, `"`) }) {
			break
		}
		return fields, i + 1
	}
	return r.fields, 0
}

// each calls visit for every data row, and puts the line before its error. A visit may
// return errMissingName to drop its row, or io.EOF to end the table.
func (in *input) each(visit func(row) error) error {
	for r, ok := in.next(); ok; r, ok = in.next() {
		if len(in.header) > 0 && slices.Equal(r.fields, in.header) {
			in.Note("line %d repeats the header and was skipped", r.line)
		} else if err := visit(r); errors.Is(err, errMissingName) {
			in.missing++
		} else if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return in.Wrap(r.line, err)
		}
	}
	if in.comments > 0 {
		in.Note("skipped %s among the rows; a name that starts with # needs quotes", tell.Counted(in.comments, "comment line"))
	}
	if in.missing > 0 {
		in.Note("dropped %s with a missing value, such as NA or #N/A, in place of a name", tell.Counted(in.missing, "row"))
	}
	return in.Err()
}

// names returns the row's two names.
func (in *input) names(r row) (a, b string, err error) {
	a, b = r.at(in.columns[0]), r.at(in.columns[1])
	switch first := &in.rows[0]; {
	case a == "" || b == "":
		return "", "", fmt.Errorf("expected a name in each of columns %d and %d, found %.80q; see Options.Delimiter and Options.Columns",
			in.columns[0]+1, in.columns[1]+1, r.fields)
	case strings.Contains(a, "\n") || strings.Contains(b, "\n"):
		return "", "", fmt.Errorf("a quoted name runs over a line break: %.80q", r.fields)
	case in.delimiter == textio.Blanks && len(r.fields) != len(first.fields) && in.options.Columns == nil && !hasDict(r):
		if longer := max(len(r.fields), len(first.fields)); longer > 3 || !isNumber(r.at(2)) && !isNumber(first.at(2)) {
			return "", "", fmt.Errorf("%d fields where line %d has %d; names with spaces need quotes or tabs, or choose the columns with Options.Columns",
				len(r.fields), first.line, len(first.fields))
		}
	}
	if in.spelling.isMissing(a, 0, r.text) || in.spelling.isMissing(b, 1, r.text) {
		return "", "", errMissingName
	} else if in.spelling.numbered == [2]bool{} {
		return a, b, nil
	}
	return in.spelling.plain(a, 0), in.spelling.plain(b, 1), nil
}

// number reads a score, with a decimal point or a decimal comma.
func (in *input) number(field string) (float64, error) {
	whole, fraction, hasComma := strings.Cut(field, ",")
	text := field
	if hasComma {
		text = whole + "." + fraction
		if len(fraction) == 3 && whole != "0" && len(whole) <= 3 && !in.spelling.decimalComma {
			return 0, fmt.Errorf("the comma in %q could mark decimals or thousands; save the numbers with a decimal point and no separators", field)
		}
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || !(value >= 0) || math.IsInf(value, 1) {
		return 0, fmt.Errorf("expected a score, a number of 0 or more, found %.40q", field)
	}
	return value, nil
}
