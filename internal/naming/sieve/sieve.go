// Package sieve picks the hits among the rows of a table of genes, by conditions such as padj<0.05.
package sieve

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/graal-go/graal/pkg/names"
)

var (
	conditionForm = regexp.MustCompile(`^\s*(.+?)\s*(<=|>=|==|!=|<|>|=)\s*(.+?)\s*$`)
	absoluteForm  = regexp.MustCompile(`^(?:abs\((.+)\)|\|(.+)\|)$`)
)

// Condition compares a column with a value.
type Condition struct {
	text                     string
	heading, operator, value string
	bound                    float64 // the value as a number, or NaN
	isAbsolute               bool
}

// Parse reads a condition such as padj<0.05, abs(log2FC)>=1 or cluster=4.
func Parse(text string) (Condition, error) {
	found := conditionForm.FindStringSubmatch(text)
	if found == nil {
		return Condition{}, fmt.Errorf("%q is no condition; write one such as padj<0.05, abs(log2FC)>1 or cluster=4", text)
	}
	c := Condition{text: text, heading: found[1], operator: found[2], value: strings.Trim(found[3], `"'`)}
	if inner := absoluteForm.FindStringSubmatch(c.heading); inner != nil {
		c.heading, c.isAbsolute = inner[1]+inner[2], true
	}
	c.bound = numberOrNaN(c.value)
	if strings.ContainsAny(c.value, "<>=&") || c.needsNumbers() && math.IsNaN(c.bound) {
		return c, fmt.Errorf("in the condition %q, %q is not one number or word; give each condition by itself", text, c.value)
	}
	return c, nil
}

func (c Condition) needsNumbers() bool { return c.isAbsolute || strings.ContainsAny(c.operator, "<>") }

func numberOrNaN(text string) float64 {
	number, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return math.NaN()
	}
	return number
}

// metBy says for each cell whether it meets the condition. A missing number meets none.
func (c Condition) metBy(column names.Column) ([]bool, error) {
	numbers, _, isNumeric := column.Measurements()
	if c.needsNumbers() && !isNumeric {
		return nil, fmt.Errorf("the condition %q needs numbers, and the column %q has text", c.text, column.Heading)
	}
	met := make([]bool, len(column.Cells))
	for i, cell := range column.Cells {
		if isNumeric && !math.IsNaN(c.bound) {
			met[i] = c.holdsFor(numbers[i])
		} else {
			met[i] = strings.EqualFold(cell, c.value) == (c.operator != "!=")
		}
	}
	return met, nil
}

func (c Condition) holdsFor(number float64) bool {
	if c.isAbsolute {
		number = math.Abs(number)
	}
	switch c.operator {
	case "<":
		return number < c.bound
	case "<=":
		return number <= c.bound
	case ">":
		return number > c.bound
	case ">=":
		return number >= c.bound
	case "!=":
		return number != c.bound && !math.IsNaN(number)
	}
	return number == c.bound
}

// Keep returns the rows that meet all the conditions.
func Keep(list names.List, conditions []Condition) (names.List, error) {
	kept := slices.Repeat([]bool{true}, len(list.Names))
	for _, c := range conditions {
		column, err := list.Column(c.heading)
		if err != nil {
			return list, err
		}
		met, err := c.metBy(column)
		if err != nil {
			return list, fmt.Errorf("%s: %w", list.Label, err)
		}
		for i := range kept {
			kept[i] = kept[i] && met[i]
		}
		if !slices.Contains(kept, true) {
			return list, fmt.Errorf("%s: none of its %d rows is left after the condition %q", list.Label, len(kept), c.text)
		}
	}
	return rowsOf(list, kept), nil
}

func rowsOf(list names.List, kept []bool) names.List {
	pick := func(cells []string) (picked []string) {
		for i, cell := range cells {
			if kept[i] {
				picked = append(picked, cell)
			}
		}
		return picked
	}
	rows := names.List{Label: list.Label, Names: pick(list.Names)}
	for _, c := range list.Columns {
		rows.Columns = append(rows.Columns, names.Column{Heading: c.Heading, Cells: pick(c.Cells)})
	}
	return rows
}
