package format

import (
	"regexp"
	"slices"
	"strings"

	"github.com/graal-go/graal/pkg/network"
)

// edgeColumns says where a table's rows have an edge's weight and direction. A column that it lacks is -1.
type edgeColumns struct {
	weight, direction int
	// inDict is set for NetworkX's rows, which end with {'weight': 2}.
	inDict bool
}

var (
	dictWeight = regexp.MustCompile(`['"]weight['"]: (?:np\.\w+\()?([^,})]+)`)
	// labelHeading matches the normalised headings of numbers that measure nothing.
	labelHeading = regexp.MustCompile(`(?:id|ids|year|key|index|number|taxon|organism|species|timestamp|date)[ab12]?$|^pubmed`)
)

// edgeColumns looks beside the columns of the names, and says what it takes for the weight.
func (in *input) edgeColumns(names []int) edgeColumns {
	c := edgeColumns{weight: -1, direction: in.directionColumn()}
	if hasDict(in.rows[0]) {
		c.inDict = slices.ContainsFunc(in.rows, func(r row) bool { return dictWeight.MatchString(r.text) })
		return c
	}
	if len(in.columns) > 2 {
		c.weight = in.columns[2]
		return c
	}
	numeric := in.numericColumns(names)
	if len(numeric) == 0 {
		return c
	}
	if in.header == nil {
		c.weight = numeric[0]
		in.Note("took the weights from column %d", c.weight+1)
		return c
	}
	heading := row{fields: in.header}.at
	best := slices.MinFunc(numeric, func(a, b int) int { return weightRank(heading(a)) - weightRank(heading(b)) })
	if len(numeric) > 1 && weightRank(heading(best)) == len(weightKeys) {
		in.Note("several columns hold numbers, so none is taken for the weights; name one third in Options.Columns")
		return c
	}
	c.weight = best
	in.Note("took the weights from the column headed %q", heading(best))
	return c
}

// numericColumns returns the columns, other than the names' and those of ids, in which most values are numbers.
func (l *layout) numericColumns(names []int) (columns []int) {
	widest := slices.MaxFunc(l.rows, func(a, b row) int { return len(a.fields) - len(b.fields) })
	for column := range min(len(widest.fields), 64) {
		heading := normalise(row{fields: l.header}.at(column))
		isRowNumber := heading == "" && column < slices.Min(names)
		if slices.Contains(names, column) || isRowNumber || labelHeading.MatchString(heading) {
			continue
		}
		values := slices.DeleteFunc(cells(l.rows, column), isNoValue)
		if 2*count(values, isNumber) > len(values) {
			columns = append(columns, column)
		}
	}
	return columns
}

// directionColumn finds Gephi's column "Type" of "Directed" and "Undirected", or a column "directed" of truth values.
func (l *layout) directionColumn() int {
	if column := l.column("directed", "isdirected"); column >= 0 {
		return column
	}
	column := l.column("type")
	if !slices.ContainsFunc(cells(l.rows, column), func(cell string) bool { return strings.EqualFold(cell, "directed") }) {
		return -1
	}
	return column
}

func (c edgeColumns) weighted() bool { return c.weight >= 0 || c.inDict }

func (c edgeColumns) edge(from, to string, r row) network.Edge {
	weight := r.at(c.weight)
	if c.inDict {
		if found := dictWeight.FindStringSubmatch(r.text); found != nil {
			weight = found[1]
		}
	}
	e := edgeOf(from, to, weight)
	e.Directed = c.direction >= 0 && meansDirected(r.at(c.direction))
	return e
}

// meansDirected reads the value of an attribute such as directed, edgedefault or type.
func meansDirected(value string) bool {
	return value == "1" || strings.EqualFold(value, "true") || strings.EqualFold(value, "directed")
}
