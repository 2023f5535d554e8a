package names_test

import (
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
)

func TestWhichColumnsAreNumbers(t *testing.T) {
	for cells, want := range map[string]string{
		"1.50 -2 NA 1e-300 -Inf": "[1.5 -2 NaN 1e-300 -Inf]",
		"1,5 −2,125 3":           "[1.5 -2.125 3]",
		"1,500 2,000":            "[]",
		"007 12":                 "[]",
		"12345678901234567 1":    "[]",
		"1 up":                   "[]",
		"1.5 #DIV/0! #NUM!":      "[1.5 NaN NaN]",
		"9E10 4E2":               "[]",
		"0.5 4E2":                "[0.5 400]",
		"1 2 n.d.":               "[]",
		"0x10":                   "[]",
	} {
		numbers, ok := names.Column{Cells: strings.Fields(cells)}.Numbers()
		Prints(t, cells, numbers, want)
		Equal(t, cells, ok, want != "[]")
	}
}

func TestMeasurementsMayHaveSomeText(t *testing.T) {
	numbers, strays, ok := names.Column{Cells: strings.Fields("1.5 n.d. -2 NA")}.Measurements()
	Prints(t, "mostly numbers", []any{numbers, strays, ok}, "[[1.5 NaN -2 NaN] [n.d.] true]")
	_, _, ok = names.Column{Cells: strings.Fields("1 up down")}.Measurements()
	Equal(t, "mostly text", ok, false)
}
