package group

import (
	"cmp"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"runtime"
	"slices"

	"github.com/graal-go/graal/internal/files/sealed"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/pkg/match"
	"github.com/graal-go/graal/pkg/sequence"
)

var pairFile = sealed.Kind{Name: "pair", Version: 1}

// Pair is the candidates between two species. It is the slow step of Find, which a cluster can take for each pair apart.
type Pair struct {
	header pairHeader
	body   pairBody
	name   string // of its file
}

type pairHeader struct {
	Species  [2]pairSpecies `json:"species"` // in the order of the rosters
	Settings string         `json:"settings"`
}

type pairSpecies struct {
	Label     string `json:"label"`
	Network   string `json:"network"` // these three are digests
	Names     string `json:"names,omitempty"`
	Sequences string `json:"sequences,omitempty"`
}

type pairBody struct {
	Candidates []candidate          `json:"candidates"`
	Symbols    [2]map[string]string `json:"symbols"`
}

type candidate struct {
	Names       [2]string `json:"n"`
	Score       float64   `json:"s"`
	Probability float64   `json:"p"`
}

func describe(s match.Species) pairSpecies {
	return pairSpecies{Label: s.Network.Label(), Network: s.Network.Digest(), Names: s.Network.NameTable().Digest()}
}

// Link searches the sequences of two species.
func Link(ctx context.Context, species []match.Species, o Options) (*Pair, error) {
	if err := check(species, o); err != nil {
		return nil, err
	} else if len(species) != 2 || o.Scores != nil || o.Pairs != nil {
		return nil, errors.New("a pair is two species with their sequences")
	}
	both := newRosters(species)
	return fromSequences(ctx, both[0].Species, both[1].Species, o)
}

func fromSequences(ctx context.Context, left, right match.Species, o Options) (*Pair, error) {
	found, err := match.Run(ctx, left, right, match.Options{Search: o.Search})
	if err != nil {
		return nil, err
	}
	settings := fmt.Sprintf("%+v, code %s on %s", o.Search, cache.Counterparts.Version(), runtime.GOARCH)
	p := &Pair{header: pairHeader{Settings: settings}}
	for side, s := range []match.Species{left, right} {
		p.header.Species[side], p.body.Symbols[side] = describe(s), map[string]string{}
		p.header.Species[side].Sequences = s.Proteome.Digest()
	}
	for _, c := range found.Candidates {
		p.body.Candidates = append(p.body.Candidates, candidate{[2]string{c.Left, c.Right}, c.Score, c.Probability})
		p.body.Symbols[0][c.Left], p.body.Symbols[1][c.Right] = found.Left.Protein(c.Left).Symbol, found.Right.Protein(c.Right).Symbol
	}
	return p, nil
}

// fromScores keeps the hits that match.Run would drop as unlikely, since the wiring may yet speak for them.
func fromScores(ctx context.Context, left, right *roster, given *sequence.Scores) (*Pair, error) {
	p := &Pair{header: pairHeader{Species: [2]pairSpecies{describe(left.Species), describe(right.Species)}}}
	if given == nil {
		return p, nil
	}
	hits, details := given.Hits(), given.Details()
	for i := range hits {
		hits[i].Score *= given.Divisor() // a few bare scores are judged on their own scale
	}
	if left.given > right.given {
		turn(hits, details)
	}
	scores, err := sequence.NewDetailed(hits, details)
	if err != nil {
		return nil, err
	}
	rated, err := match.Rate(ctx, left.Network, right.Network, scores)
	for _, c := range rated {
		names := [2]string{c.Left, c.Right}
		p.body.Candidates = append(p.body.Candidates, candidate{names, c.Score / given.Divisor(), c.Probability})
	}
	return p, err
}

func turn(hits []sequence.Hit, details []sequence.Detail) {
	for i, h := range hits {
		hits[i].Left, hits[i].Right = h.Right, h.Left
	}
	for i, d := range details {
		details[i] = d.Turned()
	}
}

// Write writes the pair, in the format that docs/formats.md describes.
func (p *Pair) Write(w io.Writer) error {
	body, err := json.Marshal(p.body)
	if err != nil {
		return err
	}
	return pairFile.Write(w, p.header, body)
}

// ParsePair opens what Write wrote. name is for errors.
func ParsePair(content []byte, name string) (*Pair, error) {
	p := &Pair{name: name}
	body, err := pairFile.Open(content, name, &p.header)
	if err != nil {
		return nil, err
	}
	err = json.Unmarshal(body, &p.body)
	if slices.ContainsFunc(p.body.Candidates, func(c candidate) bool { return c.Probability < 0 || c.Probability > 1 }) {
		err = cmp.Or(err, errors.New("a probability is not between 0 and 1"))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: line 3: %w", name, err)
	}
	return p, nil
}
