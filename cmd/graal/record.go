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

// adopt takes the method from the record beside an alignment, if there is one for it and no
// method was asked for. It returns the record's path if the flags differ from it.
func (m *methodFlags) adopt(path string, aligned *align.Alignment) (differs string) {
	path = strings.TrimSuffix(path, ".aln") + ".json"
	content, err := os.ReadFile(path)
	var r record
	if err != nil || json.Unmarshal(content, &r) != nil || r.FormatVersion != recordVersion || r.Score != aligned.Score() {
		return ""
	}
	r.flags = m.flags
	if !slices.ContainsFunc([]string{"method", "alpha", "similarity", "beta", "objective", "effort"}, m.flags.Changed) &&
		slices.Contains(methodNames, r.Method) {
		*m = r.methodFlags
	}
	if *m != r.methodFlags {
		return path
	}
	return ""
}
