package sieve

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/names"
)

// tableOf takes each column as its heading and then a cell for each of the genes a to e.
func tableOf(columns ...string) names.List {
	list := names.List{Label: "results", Names: strings.Fields("a b c d e")}
	for _, column := range columns {
		words := strings.Fields(column)
		list.Columns = append(list.Columns, names.Column{Heading: words[0], Cells: words[1:]})
	}
	return list
}

func TestConditions(t *testing.T) {
	table := tableOf("padj 0.01 0.05 NA 0.9 1e-9", "log2FC 2 -1 3 n.d. -0.5", "kind up down up up down")
	for text, want := range map[string]string{
		"padj<0.05": "[a e]", "PADJ <= 5e-2": "[a b e]", "padj>0.05": "[d]", "padj!=0.9": "[a b e]", "log2FC==2.0": "[a]",
		"abs(log2FC)>=1": "[a b c]", "|log2FC|<1": "[e]", "kind='UP'": "[a c d]", "kind!=up": "[b e]", "padj<0.05;kind=down": "[e]",
		"padj": "no condition", "padj<small": "not one number", "padj<0.05 & log2FC>1": "by itself",
		"fdr<0.05": `no column "fdr"`, "kind>1": "needs numbers", "padj<0": "none of its 5 rows",
	} {
		kept, err := table, error(nil)
		for part := range strings.SplitSeq(text, ";") {
			var c Condition
			if c, err = Parse(part); err == nil {
				kept, err = Keep(kept, []Condition{c})
			}
		}
		Contains(t, fmt.Sprint(kept.Names, err), want)
		Equal(t, "cells", len(kept.Columns[2].Cells), len(kept.Names))
	}
}

func TestAWholeTableIsToldFromHits(t *testing.T) {
	tests, isWhole := Unfiltered(tableOf("P.Value 0.001 0.3 NA 0.9 0.02", "adj.P.Val 0.004 0.4 NA 0.9 0.06"))
	Prints(t, "limma's", []any{isWhole, tests.Heading, tests.Tested.Names, tests.Significant}, "[true adj.P.Val [a b d e] 1]")
	for _, hits := range []names.List{
		tableOf("pvalue 0.001 0.002 0.003 0.01 0.02", "padj 0.2 0.2 0.3 0.4 0.5"), tableOf("FDR 0.01 0.02 0.09 0.1 0"),
		tableOf("p 3 4 5 0.5 0.7"), tableOf(),
	} {
		_, isWhole = Unfiltered(hits)
		Equal(t, fmt.Sprint(hits.Columns), isWhole, false)
	}
	heading, groups := Groups(tableOf("group 1 1 1 1 1", "cluster 0 0 1 1 0"))
	Prints(t, "clusters", []any{heading, groups}, "[cluster [0 1]]")
}
