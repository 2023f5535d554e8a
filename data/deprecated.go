package data

import (
	"context"
	"errors"

	"github.com/graal-go/graal/internal/sources/catalog"
	"github.com/graal-go/graal/pkg/compare"
	"github.com/graal-go/graal/pkg/format"
	"github.com/graal-go/graal/pkg/group"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/module"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/protein"
	"github.com/graal-go/graal/pkg/search"
)

// Species names one side's files. If Network is a species of the catalog, the others may be empty; if given, they replace its own.
type Species struct{ Network, Sequences, Names string }

// Comparison names the inputs of package match.
//
// Deprecated: Use compare.FromFiles.
type Comparison struct {
	Left, Right Species
	// Scores is a table that takes the place of the sequences.
	Scores string
	// Search and FittedOn are as in match.Options.
	Search   search.Options
	FittedOn string
	// Options are those for reading the inputs that need any, by name.
	Options map[string]format.Options
}

// Compare names two species of the catalog.
//
// Deprecated: Use compare.Species.
func Compare(left, right string) Comparison {
	return Comparison{Left: Species{Network: left}, Right: Species{Network: right}}
}

func (s Species) files(annotations string) compare.Files {
	return compare.Files{Network: s.Network, Sequences: s.Sequences, Names: s.Names, Annotations: annotations}
}

func (c Comparison) comparison(leftGO, rightGO string) *compare.Comparison {
	species := []compare.Files{c.Left.files(leftGO)}
	if c.Right.Network != "" {
		species = append(species, c.Right.files(rightGO))
	}
	next := compare.FromFiles(species...)
	next.Options.Search, next.Options.FittedOn, next.Options.Reading = c.Search, c.FittedOn, c.Options
	next.Options.GivenOnly = true
	if c.Scores != "" {
		next.Options.Scores = []string{c.Scores}
	}
	return next
}

// Networks loads the two networks, each with its table of names. The right one is nil if it has no name.
func (c Comparison) Networks(ctx context.Context) (both [2]*network.Network, err error) {
	loaded, err := c.comparison("", "").Networks(ctx)
	copy(both[:], loaded)
	return both, err
}

// Counterparts loads the inputs and runs package match.
func (c Comparison) Counterparts(ctx context.Context) (*match.Result, error) {
	found, err := c.comparison("", "").Counterparts(ctx)
	if err != nil {
		return nil, err
	}
	return found.Result, nil
}

// Linked is Counterparts and Networks, with each file read once.
func (c Comparison) Linked(ctx context.Context) (found *match.Result, networks [2]*network.Network, err error) {
	answer, err := c.comparison("", "").Counterparts(ctx)
	if err != nil {
		return nil, networks, err
	}
	networks, err = answer.Networks(ctx)
	return answer.Result, networks, err
}

// Atlas loads the comparison with an ontology and each side's annotations, of which one may be "".
func (c Comparison) Atlas(ctx context.Context, obo, leftGO, rightGO string) (*protein.Atlas, error) {
	if leftGO+rightGO == "" || c.Right.Network == "" && rightGO != "" {
		return nil, errors.New("give the annotations of at least one species, and none for a species that is left out")
	}
	next := c.comparison(leftGO, rightGO)
	next.Options.Ontology = obo
	next.Options.PaperRule = true
	return next.Atlas(ctx)
}

// Complexes loads a Complex Portal table of either species, and returns its side, 0 or 1.
//
// Deprecated: Use compare.Comparison.Modules, whose answer has the complexes.
func Complexes(
	ctx context.Context, name string, found *match.Result, options ...format.Options,
) (all []module.Complex, side int, err error) {
	rows, side, err := catalog.Complexes(ctx, name, [2]*network.Network{found.Left.Roster(), found.Right.Roster()}, options...)
	for _, row := range rows {
		all = append(all, module.Complex(row))
	}
	return all, side, err
}

// Collection names the inputs of a Benchmark. For any other use, see package compare.
type Collection struct {
	Species []Species
	// Scores take the place of the sequences: a table for each pair, in the order 12, 13, …, 23, …, or "" for no hits.
	Scores []string
	// Pairs take their place too: the file of each pair, in any order, as Pair gives it.
	Pairs []string
	// Truths are none, or a file for each species with its proteins' true functions.
	Truths []string
	Search search.Options
	// Options are those for reading the inputs that need any, by name.
	Options map[string]format.Options
}

// Collect names species of the catalog.
//
// Deprecated: Use compare.Species.
func Collect(species ...string) (c Collection) {
	for _, name := range species {
		c.Species = append(c.Species, Species{Network: name})
	}
	return c
}

func (c Collection) comparison() *compare.Comparison {
	var species []compare.Files
	for _, s := range c.Species {
		species = append(species, s.files(""))
	}
	next := compare.FromFiles(species...)
	next.Options.Scores, next.Options.Pairs, next.Options.Truths = c.Scores, c.Pairs, c.Truths
	next.Options.Search, next.Options.Reading = c.Search, c.Options
	return next
}

// Groups loads the inputs and runs package group. The truth is nil without Truths.
//
// Deprecated: Use compare.Comparison.Groups.
func (c Collection) Groups(ctx context.Context) (*group.Result, group.Truth, error) {
	groups, err := c.comparison().Groups(ctx)
	if err != nil {
		return nil, nil, err
	}
	return groups.Result, groups.Truth, nil
}

// Pair searches a collection of two species, for a larger one to take as one of its Pairs.
//
// Deprecated: Use compare.Comparison.Pair.
func (c Collection) Pair(ctx context.Context) (*group.Pair, error) { return c.comparison().Pair(ctx) }
