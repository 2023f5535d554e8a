package names

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
)

// List is genes as somebody has written them down, with any repeats and mistakes.
type List struct {
	Label string
	Names []string
	// Columns are what else a table says of each, such as a fold change.
	Columns []Column
}

// Column has a cell for each name of a List.
type Column struct {
	Heading string
	Cells   []string
}

var (
	missingValues = []string{"", "NA", "N/A", "#N/A", "NAN", "NULL", "NONE", "-"}
	// A number has no leading zero and at most 15 digits before its point, since an id would lose those.
	plainNumber = regexp.MustCompile(`^[-+]?(((0|[1-9]\d{0,14})(\.\d*)?|\.\d+)(E[-+]?\d+)?|INF)$`)
	// An id such as 9E10 is a number only in a column that also has fractions.
	wellOrClone   = regexp.MustCompile(`^\d+E\d+$`)
	fraction      = regexp.MustCompile(`\d[.,]\d|\d[eE][-+]\d`)
	failedFormula = regexp.MustCompile(`^#\p{Lu}{3,}(/0)?[!?]$`)
	// A comma before three digits could also separate thousands.
	decimalComma = regexp.MustCompile(`^[-+−]?(0,\d+|\d+,(\d{1,2}|\d{4,})|\d,\d+[eE][-+]?\d+)$`)
)

// Column returns the one with this heading, in any case.
func (l List) Column(heading string) (Column, error) {
	var headings []string
	for _, c := range l.Columns {
		headings = append(headings, c.Heading)
	}
	at := slices.Index(headings, heading)
	if at < 0 {
		at = slices.IndexFunc(headings, func(own string) bool { return strings.EqualFold(own, heading) })
	}
	if at < 0 {
		return Column{}, fmt.Errorf("%s has no column %q; there are %q", l.Label, heading, headings)
	}
	return l.Columns[at], nil
}

// Numbers returns the cells as numbers, with NaN for a missing one such as NA or #DIV/0!, or false for a column with any text.
func (c Column) Numbers() ([]float64, bool) {
	numbers, strays, ok := c.Measurements()
	if !ok || strays != nil {
		return nil, false
	}
	return numbers, true
}

// Measurements is Numbers for a column of which up to a third may be text, such as "n.d.". Those stray cells count as missing.
func (c Column) Measurements() (numbers []float64, strays []string, ok bool) {
	hasDecimalComma := slices.ContainsFunc(c.Cells, decimalComma.MatchString)
	hasFractions := slices.ContainsFunc(c.Cells, fraction.MatchString)
	numbers = slices.Repeat([]float64{math.NaN()}, len(c.Cells))
	counted := 0
	for i, written := range c.Cells {
		cell := strings.ReplaceAll(strings.ToUpper(strings.TrimSpace(written)), "−", "-")
		if slices.Contains(missingValues, cell) || failedFormula.MatchString(cell) {
			continue
		}
		if hasDecimalComma {
			cell = strings.Replace(cell, ",", ".", 1)
		}
		number, err := strconv.ParseFloat(cell, 64)
		if err != nil || !plainNumber.MatchString(cell) || !hasFractions && wellOrClone.MatchString(cell) {
			strays = append(strays, written)
			continue
		}
		numbers[i] = number
		counted++
	}
	return numbers, strays, counted > 0 && counted >= 2*len(strays)
}
