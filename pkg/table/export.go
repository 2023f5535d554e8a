package table

import (
	"bufio"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/go-gota/gota/dataframe"
	"github.com/go-gota/gota/series"

	"github.com/graal-go/graal/internal/atomicfile"
	"github.com/graal-go/graal/internal/textio"
)

// exact returns a cell in full. gota's own printing would turn 7e-8 into 0.000000.
func exact(e series.Element) string {
	switch {
	case e.Type() == series.String:
		return e.String()
	case e.IsNA() || math.IsNaN(e.Float()):
		return ""
	case e.Type() == series.Float:
		return strconv.FormatFloat(e.Float(), 'g', -1, 64)
	}
	return e.String()
}

func write(w io.Writer, df dataframe.DataFrame, delimiter byte, guard func(string) string) error {
	if df.Err != nil {
		return df.Err
	}
	out, cells := bufio.NewWriter(w), df.Names()
	for row := -1; row < df.Nrow(); row++ {
		for c := range cells {
			if row < 0 {
				cells[c] = guard(cells[c])
			} else if e := df.Elem(row, c); e.Type() == series.String {
				cells[c] = guard(exact(e))
			} else {
				cells[c] = exact(e)
			}
			if delimiter == ',' && strings.ContainsAny(cells[c], `";`) {
				cells[c] = textio.ForceQuote(cells[c])
			} else {
				cells[c] = textio.Quote(cells[c], delimiter)
			}
		}
		fmt.Fprintln(out, strings.Join(cells, string(delimiter)))
	}
	return out.Flush()
}

// WriteTSV writes a frame for programs, with every name as it is.
func WriteTSV(w io.Writer, df dataframe.DataFrame) error {
	return write(w, df, '\t', func(text string) string { return text })
}

// WriteCSV writes a frame for spreadsheets. Text that could start a formula gets an
// apostrophe before it.
func WriteCSV(w io.Writer, df dataframe.DataFrame) error {
	return write(w, df, ',', func(text string) string {
		if start := strings.TrimSpace(text); start != "" && strings.Contains("=+-@", start[:1]) {
			return "'" + text
		}
		return text
	})
}

// Save writes a frame to a .csv or .tsv file.
func Save(path string, df dataframe.DataFrame) error {
	writer, ok := map[string]func(io.Writer, dataframe.DataFrame) error{".csv": WriteCSV, ".tsv": WriteTSV}[strings.ToLower(filepath.Ext(path))]
	if !ok {
		return fmt.Errorf("%s: a table is saved as .csv or .tsv", path)
	}
	return atomicfile.Write(path, func(w io.Writer) error { return writer(w, df) })
}
