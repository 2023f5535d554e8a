package format_test

import (
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/format"
)

const (
	complexHeader = "#Complex ac\tRecommended name\tTaxonomy identifier\tIdentifiers (and stoichiometry) of molecules in complex\n"
	complexTable  = complexHeader + "CPX-1\tinner 5\" one\t7\tP00002-2(1)|CHEBI:29105(2)|P00001-PRO_0000000001(0)|URS00000ABCDE_7(1)\n" +
		"CPX-2\touter\t7\t[Q00001,Q00002](0)|CPX-1(2)|P00001(1)|CPX-2(1)\n"
)

func TestComplexes(t *testing.T) {
	const want = `[{CPX-1 inner 5" one 7 [P00001 P00002]} {CPX-2 outer 7 [P00001 P00002 Q00001 Q00002]}]`
	for how, text := range map[string]string{
		"as published": complexTable, "without the #": complexTable[1:], "from Windows": "\ufeff" + strings.ReplaceAll(complexTable, "\n", "\r\n"),
		"from a spreadsheet": strings.ReplaceAll(complexTable, "\t", ";"), "twice the header": complexTable + complexHeader[1:],
	} {
		Prints(t, how, Must(format.ReadComplexes(t.Context(), strings.NewReader(text), "input", format.Options{})), want)
	}
	expanded := strings.TrimSpace(complexHeader) + "\tExpanded participant list\nCPX-3\tx\t7\tCPX-9(1)\tP00003(1)\n"
	Prints(t, "an inner complex of another file", Must(format.ReadComplexes(t.Context(), strings.NewReader(expanded), "input", format.Options{}))[0].Members, "[P00003]")
	for text, parts := range map[string][]string{
		"": {"input"}, "a b\n": {"1", "header of a Complex Portal table"}, complexHeader: {"no complexes"},
		complexTable + "CPX-3\tcut\n": {"4", "members in column 4"}, complexTable + "CPX-1\tx\t7\tP1(1)\n": {"4", "twice"},
		complexTable + "CPX-3\tx\t7\tP1(1|P2\n": {"4", "expected members"},
	} {
		_, err := format.ReadComplexes(t.Context(), strings.NewReader(text), "input", format.Options{})
		Fails(t, err, parts...)
	}
}

func TestFunctions(t *testing.T) {
	read := func(text string) (map[string]string, error) {
		return format.ReadFunctions(t.Context(), strings.NewReader(text), "input", Net("a1 a2"), format.Options{})
	}
	for _, text := range []string{"a1\tFO1\na2\tFO1\na3\tFO2\n", "protein,function\na1,FO1\na2,FO1\na3,FO2\na1,FO1\n"} {
		functions := Must(read(text))
		Prints(t, text, []string{functions["a1"], functions["a2"], functions["a3"]}, "[FO1 FO1 FO2]")
	}
	for text, part := range map[string]string{"a1 FO1\na1 FO2\n": "two functions", "b1 FO1\nb2 FO2\n": "order of the networks", "a1 FO1\na2\n": "expected a name"} {
		_, err := read(text)
		Fails(t, err, "input", part)
	}
}

func FuzzComplexes(f *testing.F) {
	fuzz(f, func(t *testing.T, text string) error {
		_, err := format.ReadComplexes(t.Context(), strings.NewReader(text), "input", format.Options{})
		return err
	}, complexTable)
}
