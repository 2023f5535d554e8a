package main

import (
	"encoding/json"
	"os"
	"slices"
	"strings"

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
	methodFlags
	Seed        uint64       `json:"seed"`
	Runs        int          `json:"runs"`
	Core        bool         `json:"core"`
	Start       string       `json:"start,omitempty"`
	Interrupted bool         `json:"interrupted"`
	Networks    [2]described `json:"networks"`
	Filling     [][2]string  `json:"filling,omitempty"` // matched's pairs without evidence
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

// adopt takes the method from the record beside an alignment, if there is one for it and no
// method was asked for. It returns the record's path if the flags differ from it.
func (m *methodFlags) adopt(path string, aligned *align.Alignment) (differs string) {
	r, path, ok := recordBeside(path)
	if !ok || r.Score != aligned.Score() {
		return ""
	}
	r.flags = m.flags
	if !slices.ContainsFunc([]string{"method", "alpha", "similarity", "sequences", "beta", "objective", "effort"}, m.flags.Changed) &&
		slices.Contains(methodNames, r.Method) {
		*m = r.methodFlags
	}
	if *m != r.methodFlags {
		return path
	}
	return ""
}
