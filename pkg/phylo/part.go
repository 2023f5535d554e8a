package phylo

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"io"
	"maps"
	"math"
	"runtime"
	"slices"

	"github.com/graal-go/graal/internal/files/sealed"
	"github.com/graal-go/graal/internal/run/cache"
	"github.com/graal-go/graal/internal/topology/netkey"
	"github.com/graal-go/graal/pkg/align"
	"github.com/graal-go/graal/pkg/network"
)

var partFile = sealed.Kind{Name: "distances", Version: 1}

// Part is the distances of a share of all pairs, with its inputs and settings.
type Part struct {
	header partHeader
	values []byte // little-endian float64s, run after run
	name   string // of its file
}

type partHeader struct {
	share
	Settings partSettings `json:"settings"`
	Inputs   []partInput  `json:"inputs"`
}

// partSettings are what all parts of one tree have alike.
type partSettings struct {
	List     string   `json:"list"` // a digest of all the networks' names
	Distance Distance `json:"distance"`
	Method   string   `json:"method,omitempty"`
	Runs     int      `json:"runs"`
	Seed     uint64   `json:"seed"`
	Code     string   `json:"code"`
}

type partInput struct {
	Place  int    `json:"place"`
	Name   string `json:"name"`
	Label  string `json:"label"`
	Digest string `json:"digest"`
}

// Loader loads the networks of these names.
type Loader func(ctx context.Context, names ...string) ([]*network.Network, error)

// Part measures one of several even parts of all pairs among the named networks, and loads only those that it
// needs. number counts from 1. The order of the names does not matter.
func (r Recipe) Part(ctx context.Context, names []string, load Loader, number, of int, seed uint64) (*Part, error) {
	if err := cmp.Or(r.check(), checkLabels(names)); err != nil {
		return nil, err
	}
	names = shuffled(names)
	h := partHeader{share: share{len(names), number, of}, Settings: partSettings{
		List: fmt.Sprintf("%x", sha256.Sum256(fmt.Appendf(nil, "%q", names))), Distance: cmp.Or(r.Distance, EC), Runs: max(1, r.Runs), Seed: seed,
		Code: cache.Conserved.Version() + " on " + runtime.GOARCH,
	}}
	if !h.valid() {
		return nil, fmt.Errorf("there is no part %d of %d, among %d networks", number, of, len(names))
	} else if r.aligns() {
		h.Settings.Method = r.Method.Key()
	}
	places, pairs := h.renumbered()
	needed := make([]string, len(places))
	for i, place := range places {
		needed[i] = names[place]
	}
	networks, err := load(ctx, needed...)
	if err == nil && len(networks) > 0 {
		err = checkLabels(labelsOf(networks))
	}
	if err != nil {
		return nil, err
	}
	var aligner align.Method
	if r.aligns() {
		aligner = r.Method
	}
	digests, err := netkey.Digests(ctx, aligner, networks...)
	if err != nil {
		return nil, err
	}
	for i, g := range networks {
		h.Inputs = append(h.Inputs, partInput{places[i], needed[i], g.Label(), digests[i]})
	}
	p := &Part{header: h, name: fmt.Sprintf("part %d/%d", number, of)}
	for run := range h.Settings.Runs {
		distances, err := r.measure(ctx, networks, pairs, seed+uint64(run))
		if err != nil {
			return nil, err
		}
		for _, d := range distances {
			p.values = binary.LittleEndian.AppendUint64(p.values, math.Float64bits(d))
		}
	}
	return p, nil
}

// renumbered returns the places that a share needs, and its pairs as places in that list.
func (s share) renumbered() (places []int, pairs [][2]int32) {
	own := map[int]int32{}
	for i, j := range s.pairs() {
		own[i], own[j] = 0, 0
	}
	places = slices.Sorted(maps.Keys(own))
	for at, place := range places {
		own[place] = int32(at)
	}
	for i, j := range s.pairs() {
		pairs = append(pairs, [2]int32{own[i], own[j]})
	}
	return places, pairs
}

// Write writes the part, in the format that docs/formats.md describes.
func (p *Part) Write(w io.Writer) error { return partFile.Write(w, p.header, p.values) }

// ParsePart opens what Write wrote. name is for errors.
func ParsePart(content []byte, name string) (p *Part, err error) {
	p = &Part{name: name}
	if p.values, err = partFile.Open(content, name, &p.header); err != nil {
		return nil, err
	}
	h := p.header
	outside := func(in partInput) bool { return in.Place < 0 || in.Place >= h.Networks }
	if h.valid() && 1 <= h.Settings.Runs && h.Settings.Runs <= maxParts && !slices.ContainsFunc(h.Inputs, outside) {
		if from, to := h.bounds(); len(p.values) == 8*(to-from)*h.Settings.Runs {
			return p, nil
		}
	}
	return nil, fmt.Errorf("%s: line 2: the header does not fit the distances that follow", name)
}
