package table

import (
	"context"
	"os"
	"slices"
	"strconv"

	"github.com/go-gota/gota/dataframe"

	"github.com/graal-go/graal/internal/textio"
)

// numberColumns are those of graal's own tables that hold numbers. A name such as 007 stays text.
var numberColumns = []string{"group", "other_group", "kept_by", "module", "confidence", "member_confidence", "probability", "score", "p_value"}

// Load reads a TSV that graal wrote, such as that of groups. Names stay as they are, where gota's own reader changes some.
func Load(ctx context.Context, path string) (df dataframe.DataFrame, err error) {
	file, err := os.Open(path)
	if err != nil {
		return df, err
	}
	defer file.Close()
	source, err := textio.Open(ctx, file, path, textio.Options{})
	if err != nil {
		return df, err
	}
	lines := source.Lines()
	first, _ := lines.Next()
	header, _ := textio.Split(nil, first.Text, '\t')
	b := New(header...)
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		fields, _ := textio.Split(nil, line.Text, '\t')
		if len(fields) != len(header) {
			return df, source.Errorf(line.Number, "%d fields where the header has %d", len(fields), len(header))
		}
		row := make([]any, len(fields))
		for i, field := range fields {
			if row[i] = field; !slices.Contains(numberColumns, header[i]) {
				continue
			} else if row[i], err = strconv.ParseFloat(field, 64); err != nil {
				return df, source.Errorf(line.Number, "expected a number under %s, found %.40q", header[i], field)
			}
		}
		b.Add(row...)
	}
	if lines.Err() == nil && len(header) < 2 {
		return df, source.Errorf(1, "expected a header with tabs between its columns")
	}
	return b.Frame(), lines.Err()
}
