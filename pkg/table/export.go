package table

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"github.com/graal-go/graal/internal/files/atomicfile"
	"github.com/graal-go/graal/internal/files/textio"
)

// lineWriter writes rows of cells: for programs as TSV, or for spreadsheets as CSV.
type lineWriter struct {
	*bufio.Writer
	delimiter byte
	buffer    []byte
}

func newLineWriter(w io.Writer, csv bool) *lineWriter {
	out := &lineWriter{Writer: bufio.NewWriterSize(w, 1<<16), delimiter: '\t'}
	if csv {
		out.delimiter = ','
	}
	return out
}

func (w *lineWriter) quote(text string) string {
	if w.delimiter != ',' {
		return textio.Quote(text, w.delimiter)
	}
	if start := strings.TrimSpace(text); start != "" && strings.Contains("=+-@", start[:1]) {
		text = "'" + text
	}
	if strings.ContainsAny(text, `";`) {
		return textio.ForceQuote(text)
	}
	return textio.Quote(text, w.delimiter)
}

// line writes numbers in full. gota's own printing would turn 7e-8 into 0.000000.
func (w *lineWriter) line(cells []any) error {
	line := w.buffer[:0]
	for i, cell := range cells {
		if i > 0 {
			line = append(line, w.delimiter)
		}
		switch value := cell.(type) {
		case nil:
		case string:
			line = append(line, w.quote(value)...)
		case float64:
			if !math.IsNaN(value) {
				line = strconv.AppendFloat(line, value, 'g', -1, 64)
			}
		default:
			line = fmt.Append(line, value)
		}
	}
	w.buffer = append(line, '\n')
	_, err := w.Write(w.buffer)
	return err
}

func (w *lineWriter) heading(columns []string) error {
	cells := make([]any, len(columns))
	for i, name := range columns {
		cells[i] = name
	}
	return w.line(cells)
}

func (w *lineWriter) frame(df dataframe.DataFrame) error {
	if df.Err != nil {
		return df.Err
	}
	cells, err := make([]any, df.Ncol()), w.heading(df.Names())
	for row := 0; err == nil && row < df.Nrow(); row++ {
		for c := range cells {
			e := df.Elem(row, c)
			cells[c] = e.Val()
			if e.Type() == series.String {
				cells[c] = e.String()
			}
		}
		err = w.line(cells)
	}
	return cmp.Or(err, w.Flush())
}

// WriteTSV writes a frame for programs, with every name as it is.
func WriteTSV(w io.Writer, df dataframe.DataFrame) error { return newLineWriter(w, false).frame(df) }

// WriteCSV writes a frame for spreadsheets. Text that could start a formula gets an
// apostrophe before it.
func WriteCSV(w io.Writer, df dataframe.DataFrame) error { return newLineWriter(w, true).frame(df) }

// Save writes a frame to a .csv, .tsv or .xlsx file.
func Save(path string, df dataframe.DataFrame) error {
	var write func(io.Writer) error
	switch strings.ToLower(filepath.Ext(path)) {
	case ".csv":
		write = func(w io.Writer) error { return WriteCSV(w, df) }
	case ".tsv":
		write = func(w io.Writer) error { return WriteTSV(w, df) }
	case ".xlsx":
		write = func(w io.Writer) error { return WriteXLSX(w, Sheet{"table", df}) }
	default:
		return fmt.Errorf("%s: a table is saved as .csv, .tsv or .xlsx", path)
	}
	return atomicfile.Write(path, write)
}
