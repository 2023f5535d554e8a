package page_test

import (
	"fmt"
	"strings"
	"testing"

	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/figure"
	"github.com/graal-go/graal/pkg/page"
)

func TestAListsPageLinksItsGenesAndSaysWhatItLeavesOut(t *testing.T) {
	c := compare.Species("demo-a", "demo-b")
	genes := Must(Must(c.Network(t.Context(), 0)).Around("GEN002", 1)).Names()
	for i := range 35 {
		genes = append(genes, fmt.Sprint("unknown", i))
	}
	r := Must(c.Set(t.Context(), genes...))
	r.Genes[0].IDs = []string{"UniProtKB:P12345"}
	r.Modules[0].Complex.ID, r.Modules[0].Complex.Name = "CPX-1", "a complex"
	var html strings.Builder
	Check(t, page.WriteList(&html, r, figure.Style{}))

	Contains(t, html.String(), "These are the first 30 of 35.", "<th>genes of demo-a whose counterparts have it</th>",
		`href="https://www.uniprot.org/uniprotkb/P12345"`, `href="https://www.ebi.ac.uk/complexportal/complex/CPX-1"`)
	_, modules, _ := strings.Cut(html.String(), "a complex</a>")
	row, _, _ := strings.Cut(modules, "</tr>")
	Contains(t, row, fmt.Sprintf(`<td class="short">%d</td>`, r.Modules[0].ConservedInteractions()))
	Equal(t, "tables without the head that sorting needs", strings.Count(html.String(), "<table>")-strings.Count(html.String(), "<thead>"), 0)
}
