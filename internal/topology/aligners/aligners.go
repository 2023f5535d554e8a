// Package aligners is the one table of the aligners that can be asked for by name.
package aligners

import (
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/align/graal"
	"github.com/graal-go/graal/pkg/align/isorank"
	"github.com/graal-go/graal/pkg/align/matched"
	"github.com/graal-go/graal/pkg/align/probable"
	"github.com/graal-go/graal/pkg/align/refine"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/sequence"
)

// Settings are all that any aligner takes. Each uses only its own.
type Settings struct {
	Alpha          float64
	Objective      refine.Objective
	Effort         int
	Sequence       sequence.Blend
	Start, Anchors *align.Alignment
	Counterparts   *match.Result
}

// Defaults are the same on the command line and in package compare.
var Defaults = Settings{Alpha: graal.PaperAlpha, Objective: refine.S3, Effort: refine.DefaultEffort}

type aligner struct {
	name   string
	method align.Method
}

func (s Settings) all() []aligner {
	return []aligner{
		{"graal", graal.Method{Alpha: s.Alpha, Sequence: s.Sequence}},
		{"published", graal.Published{Alpha: s.Alpha, Sequence: s.Sequence}},
		{"isorank", isorank.Method{Alpha: s.Alpha, Sequence: s.Sequence}},
		{"refined", refine.Method{Objective: s.Objective, Effort: s.Effort, Sequence: s.Sequence, Start: s.Start}},
		{"matched", matched.Method{Counterparts: s.Counterparts}},
		{"probable", probable.Method{Scores: s.Sequence.Scores(), Anchors: s.Anchors}},
		{"random", align.Random{}},
	}
}

// Names lists the aligners.
func Names() (names []string) {
	for _, a := range Defaults.all() {
		names = append(names, a.name)
	}
	return names
}

// Method returns the aligner of that name, or nil.
func (s Settings) Method(name string) align.Method {
	for _, a := range s.all() {
		if a.name == name {
			return a.method
		}
	}
	return nil
}
