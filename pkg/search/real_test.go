package search_test

import (
	"strconv"
	"strings"
	"testing"

	"github.com/graal-go/graal/data"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/search"
)

// A sample of fission yeast's proteins keeps this quick.
func TestAgainstDIAMONDAndShuffledQueries(t *testing.T) {
	pombe := Must(data.Proteome(t.Context(), Data(t, "species/pombe.fa.gz"), nil))
	yeast := Must(data.Proteome(t.Context(), Data(t, "species/yeast.fa.gz"), nil))
	queries, shuffled := pombe.Sample(500), pombe.Sample(120).Shuffled(1)
	ours := map[search.Pair]search.Hit{}
	for _, h := range Must(search.Run(t.Context(), queries, yeast, search.Options{})) {
		ours[search.Pair{Query: h.Query, Target: h.Target}] = h
	}
	strong, found, alike, last := 0, 0, 0, ""
	for line := range strings.Lines(Text(t, "../reference/pombe-yeast.m8.gz")) {
		row := strings.Fields(line)
		row[0] += ".1:pep"
		bits := Must(strconv.ParseFloat(row[11], 64))
		if _, asked := queries.Index(row[0]); asked && row[0] != last && bits >= 60 {
			h, ok := ours[search.Pair{Query: row[0], Target: row[1]}]
			if strong++; ok {
				found++
			}
			if 0.85*bits < h.Bits && h.Bits < 1.15*bits {
				alike++
			}
		}
		last = row[0]
	}
	if strong < 300 || 100*found < 99*strong || 100*alike < 90*strong {
		t.Errorf("of DIAMOND's %d strong first hits, %d are found, and %d with about its score", strong, found, alike)
	}
	fooled := map[string]bool{}
	for _, h := range Must(search.Run(t.Context(), shuffled, yeast, search.Options{})) {
		if h.EValue <= 0.01 {
			fooled[h.Query] = true
		}
	}
	if 100*len(fooled) > 3*shuffled.Len() {
		t.Errorf("%d of %d shuffled queries have a hit", len(fooled), shuffled.Len())
	}
}
