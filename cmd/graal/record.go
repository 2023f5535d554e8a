package main

import (
	"encoding/json"
	"os"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/topology/aligners"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

// recordVersion is the version of the format of PREFIX.json.
const recordVersion = 1

// record is PREFIX.json: an alignment's scores, and how it was made.
type record struct {
	FormatVersion int    `json:"format_version"`
	GraalVersion  string `json:"graal_version"`
	scores
	settings
	Seed        uint64       `json:"seed"`
	Interrupted bool         `json:"interrupted"`
	Networks    [2]described `json:"networks"`
	Filling     [][2]string  `json:"filling,omitempty"` // matched's pairs without evidence
}

// settings are the keys of a record that say how to repeat it. They are a stored format, and do not follow the flags.
type settings struct {
	Method     string  `json:"method"`
	Alpha      float64 `json:"alpha"`
	Similarity string  `json:"similarity,omitempty"`
	Sequences  string  `json:"sequences,omitempty"`
	Fast       bool    `json:"fast,omitempty"`
	Beta       float64 `json:"beta"`
	Objective  string  `json:"objective"`
	Effort     int     `json:"effort"`
	Runs       int     `json:"runs"`
	Core       bool    `json:"core"`
	Start      string  `json:"start,omitempty"`
	Anchors    string  `json:"anchors,omitempty"`
}

func (m *methodFlags) settings() settings {
	return settings{
		Method: m.Method, Alpha: m.Alpha, Similarity: m.Similarity, Sequences: m.Sequences, Fast: m.Fast, Beta: m.Beta,
		Objective: m.Objective, Effort: m.Effort, Runs: m.Runs, Core: m.Core, Start: m.Start, Anchors: m.Anchors,
	}
}

type described struct {
	Name   string `json:"name"`
	Nodes  int    `json:"nodes"`
	Edges  int    `json:"edges"`
	Digest string `json:"digest"`
}

func describe(g *network.Network) described {
	return described{g.Label(), g.NumNodes(), g.NumEdges(), g.Digest()}
}

func recordBeside(alignment string) (r record, path string, ok bool) {
	path = strings.TrimSuffix(alignment, ".aln") + ".json"
	content, err := os.ReadFile(path)
	ok = err == nil && json.Unmarshal(content, &r) == nil && r.FormatVersion == recordVersion
	return r, path, ok
}

// recordedFilling returns the filling of an alignment that matched made, if its record lies beside it.
func recordedFilling(path string, pairs []align.Pair) (filling map[align.Pair]bool, ok bool) {
	r, _, ok := recordBeside(path)
	if !ok || r.Method != "matched" || r.Pairs != len(pairs) {
		return nil, false
	}
	filling = map[align.Pair]bool{}
	for _, p := range pairs {
		filling[p] = false
	}
	for _, names := range r.Filling {
		p := align.Pair{Left: names[0], Right: names[1]}
		if _, aligned := filling[p]; !aligned {
			return nil, false
		}
		filling[p] = true
	}
	return filling, true
}

// orRecorded returns the flags' settings, with the record's method and its runs unless the flags choose those.
func (m *methodFlags) orRecorded(recorded settings) settings {
	s := m.settings()
	if !slices.ContainsFunc([]string{"method", "alpha", "similarity", "sequences", "beta", "objective", "effort"}, m.flags.Changed) &&
		slices.Contains(aligners.Names(), recorded.Method) {
		s = recorded
	}
	s.Runs, s.Core = m.Runs, m.Core
	s.Start, s.Anchors = recorded.Start, recorded.Anchors
	if !m.flags.Changed("runs") && !m.flags.Changed("core") {
		s.Runs, s.Core = max(1, recorded.Runs), recorded.Core
	}
	return s
}
