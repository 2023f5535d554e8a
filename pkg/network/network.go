package network

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/graal-go/graal/internal/files/fileorder"
	"github.com/graal-go/graal/pkg/names"
)

// Network is an immutable graph without self-loops or repeated edges. Its edges may have weights and directions,
// which Edge and EdgeList give. All other methods see two nodes as neighbours if an edge runs either way.
type Network struct {
	label     string
	names     []string
	start     []int32
	neighbors []int32
	arcs      arcs `cache:"-"` // only a method that reads them has them in its key; see netkey.Digests
	digest    func() string
	table     *names.Table
	orderSlot `cache:"-"` //nolint:unused // package fileorder uses it
}

// orderSlot keeps the embedded field unexported.
type orderSlot = fileorder.Slot //nolint:unused // as above

func newNetwork(label string, names []string, start, neighbors []int32) *Network {
	g := &Network{label: label, names: names, start: start, neighbors: neighbors}
	g.digest = sync.OnceValue(g.hash)
	return g
}

// Label returns what tables and figures call the network.
func (g *Network) Label() string { return g.label }

// WithLabel returns the same network under another label.
func (g *Network) WithLabel(label string) *Network {
	relabelled := *g
	relabelled.label = label
	return &relabelled
}

// NumNodes returns the number of nodes, which are numbered from 0.
func (g *Network) NumNodes() int { return len(g.names) }

// NumEdges returns the number of edges.
func (g *Network) NumEdges() int { return len(g.neighbors) / 2 }

// Name returns the name of node v.
func (g *Network) Name(v int) string { return g.names[v] }

// Names returns all names, in node order.
func (g *Network) Names() []string { return slices.Clone(g.names) }

// Index returns the node with exactly this name. Find takes any of a protein's names.
func (g *Network) Index(name string) (v int, ok bool) { return slices.BinarySearch(g.names, name) }

// Neighbors returns v's neighbours in ascending order. The slice is the network's
// own and must not be changed.
func (g *Network) Neighbors(v int) []int32 {
	return g.neighbors[g.start[v]:g.start[v+1]:g.start[v+1]]
}

// Degree returns the number of v's neighbours.
func (g *Network) Degree(v int) int { return int(g.start[v+1] - g.start[v]) }

// MaxDegree returns the largest degree.
func (g *Network) MaxDegree() int {
	largest := 0
	for v := range g.names {
		largest = max(largest, g.Degree(v))
	}
	return largest
}

// Hub returns the name of the first node with the largest degree, or "" if there is no node.
func (g *Network) Hub() string {
	most := g.MaxDegree()
	for v, name := range g.names {
		if g.Degree(v) == most {
			return name
		}
	}
	return ""
}

// HasEdge reports whether u and v are neighbours.
func (g *Network) HasEdge(u, v int) bool {
	_, found := slices.BinarySearch(g.Neighbors(u), int32(v))
	return found
}

// Edges yields each edge once as (u, v) with u < v, in ascending order.
func (g *Network) Edges() iter.Seq2[int, int] {
	return func(yield func(u, v int) bool) {
		for u := range g.names {
			for _, v := range g.Neighbors(u) {
				if u < int(v) && !yield(u, int(v)) {
					return
				}
			}
		}
	}
}

// Digest returns a SHA-256 of the names and edges. The label, weights and directions are no part of it.
func (g *Network) Digest() string { return g.digest() }

func (g *Network) hash() string {
	var content []byte
	for v, name := range g.names {
		content = binary.AppendUvarint(content, uint64(len(name)))
		content = append(content, name...)
		content = binary.AppendUvarint(content, uint64(g.Degree(v)))
		for _, w := range g.Neighbors(v) {
			content = binary.LittleEndian.AppendUint32(content, uint32(w))
		}
	}
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:])
}

// String gives the label and the size, and says if there are weights or directions.
func (g *Network) String() string {
	text := fmt.Sprintf("%s: %d nodes, %d edges", g.label, g.NumNodes(), g.NumEdges())
	if g.Weighted() {
		text += ", weighted"
	}
	if g.Directed() {
		text += ", directed"
	}
	return text
}
