package catalog

import (
	_ "embed"
	"fmt"
	"path"
	"slices"
	"strings"
	"sync"
)

const (
	napabench       = raw + "bjyoontamu/NAPAbench/712fbc32559eb48c965c8f4320c5b38a3e381c11/"
	napabenchPrefix = "napabench/"
)

// napabenchPins has a line for each file, as sha256sum prints it.
//
//go:embed napabench.sha256
var napabenchPins string

var napabenchEntries = sync.OnceValue(func() (entries []Entry) {
	about := map[string]string{".net": "a network", ".sim": "sequence scores", ".fo": "true functions"}
	for pin := range slices.Chunk(strings.Fields(napabenchPins), 2) {
		family, file := path.Split(pin[1])
		size, model, _ := strings.Cut(path.Clean(family), "-")
		folder := map[string]string{"five": "NAPAbenchVer1/benchmarkDataset/5-way/%s_set/Family_1/", "pair": "NAPAbenchVer2/benchmarkDataset/2way/%s/family1/"}[size]
		entries = append(entries, Entry{
			Name: napabenchPrefix + pin[1], Path: "benchmarks/napabench/" + pin[1] + ".gz", About: about[path.Ext(file)] + " (NAPAbench)",
			URL: napabench + fmt.Sprintf(folder, model) + file, SHA256: pin[0], gzipped: true,
		})
	}
	return entries
})

// NAPAbench lists the files of that benchmark, family by family.
func NAPAbench() []Entry { return napabenchEntries() }
