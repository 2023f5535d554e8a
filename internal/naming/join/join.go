// Package join fits the names in a file to the nodes of two networks, and says how it went.
package join

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
)

// Side joins names to one network, and remembers which were used.
type Side struct {
	g        *network.Network
	resolver *names.Resolver
	known    map[string]*outcome
	// KeepsIDs says that a protein outside the network goes by its own name, and not by its symbol.
	KeepsIDs bool
}

type outcome struct {
	node     int
	step     names.Step
	taken    bool
	outsider string // its name if it was admitted without a node
}

// To starts joining names to g, with g's own table of names.
func To(g *network.Network) *Side {
	return &Side{g: g, resolver: names.NewResolver(g.Names(), g.NameTable()), known: map[string]*outcome{}}
}

// Meet shows the sides a file's rows. Two names of a column that differ only in case are then two proteins.
func Meet(pairs []align.Pair, sides ...*Side) { meetColumns(slices.Values(pairs), sides...) }

func meetColumns(all rows, sides ...*Side) {
	columns := [2]map[string]bool{{}, {}}
	for r := range all {
		columns[0][r.Left] = true
		columns[1][r.Right] = true
	}
	for _, column := range columns {
		twins := ident.CaseTwins(maps.Keys(column))
		spellings := slices.DeleteFunc(slices.Collect(maps.Keys(column)), func(name string) bool { return !twins[strings.ToUpper(name)] })
		for _, s := range sides {
			s.meet(spellings)
		}
	}
}

// meet forgets how the spellings were joined before.
func (s *Side) meet(spellings []string) {
	s.resolver = s.resolver.Among(spellings)
	for _, name := range spellings {
		if o := s.known[name]; o != nil && o.outsider == "" {
			delete(s.known, name)
		}
	}
}

func (s *Side) resolve(name string) *outcome {
	o := s.known[name]
	if o == nil {
		o = new(outcome)
		o.node, o.step = s.resolver.Resolve(name)
		s.known[strings.Clone(name)] = o
	}
	return o
}

// Has reports whether the name joins a node, or was admitted without one.
func (s *Side) Has(name string) bool {
	o := s.resolve(name)
	return o.step.Joined() || o.outsider != ""
}

// Take returns the node's own name, or the given one if it joins none, and counts it for Report.
func (s *Side) Take(name string) string {
	o := s.resolve(name)
	if o.taken = true; o.node < 0 {
		return cmp.Or(o.outsider, name)
	}
	return s.g.Name(o.node)
}

// Report notes how the taken names were joined, unless all were as written.
func Report(ctx context.Context, file string, sides ...*Side) {
	for _, s := range sides {
		var tally names.Tally
		outside := 0
		for _, o := range s.known {
			if o.taken && o.outsider != "" {
				outside++
			} else if o.taken || o.step == names.Ambiguous {
				tally[o.step]++
			}
		}
		if tally != (names.Tally{names.AsWritten: tally[names.AsWritten]}) {
			tell.Detail(ctx, "%s: names joined to %s: %v", file, s.g.Label(), tally)
		}
		if outside > 0 {
			tell.Detail(ctx, "%s: found %s without a node in %s; such a name counts as a protein outside the network",
				file, tell.Counted(outside, "name"), s.g.Label())
		}
	}
}

// Mismatch ends an error with examples from both sides, and says what to pass.
func Mismatch(pairs []align.Pair, left, right *Side) string {
	var own [2][]string
	for i := 0; i < len(pairs) && min(len(own[0]), len(own[1])) < 3; i++ {
		for side, name := range []string{pairs[i].Left, pairs[i].Right} {
			if len(own[side]) < 3 && !slices.Contains(own[side], name) {
				own[side] = append(own[side], name)
			}
		}
	}
	nodes := func(s *Side) []string { return s.g.Names()[:min(3, s.g.NumNodes())] }
	return fmt.Sprintf("the file has names like %.40q and %.40q, where %s has %.40q and %s has %.40q; "+
		"if these are two kinds of name for the same genes, pass a table of names for each side with Files.Names",
		own[0], own[1], left.g.Label(), nodes(left), right.g.Label(), nodes(right))
}
