package counterpart

import (
	"context"
	"fmt"
	"slices"

	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/internal/run/work"
	"github.com/graal-go/graal/pkg/names"
	"github.com/graal-go/graal/pkg/network"
	"github.com/graal-go/graal/pkg/sequence"
)

// Protein is a node, a sequence, or both.
type Protein struct {
	Name     string
	Sequence *sequence.Protein // nil if it has none
}

// Roster lists one species' proteins: the network's nodes in their order, and then the others.
type Roster struct {
	Network  *network.Network
	Proteins []Protein

	place    map[string]int32
	proteome *sequence.Proteome
	owners   []int32 // of each sequence
}

func newRoster(g *network.Network) *Roster {
	r := &Roster{Network: g, place: map[string]int32{}}
	for _, name := range g.Names() {
		r.named(name)
	}
	return r
}

// Join lists a network's nodes with their sequences, and then the other sequences.
func Join(ctx context.Context, g *network.Network, proteome *sequence.Proteome) (*Roster, error) {
	r := newRoster(g)
	return r, r.addProteome(ctx, proteome)
}

// Owners names the protein of each sequence.
func (r *Roster) Owners() (names []string) {
	for _, owner := range r.owners {
		names = append(names, r.Proteins[owner].Name)
	}
	return names
}

// named returns the protein of this name, which it adds if need be.
func (r *Roster) named(name string) int32 {
	at, ok := r.place[name]
	if !ok {
		at = int32(len(r.Proteins))
		r.place[name] = at
		r.Proteins = append(r.Proteins, Protein{Name: name})
	}
	return at
}

// compared counts the proteins that could have had a hit.
func (r *Roster) compared() int {
	if r.proteome != nil {
		return r.proteome.Len()
	}
	return len(r.Proteins)
}

func (r *Roster) ofSequence(name string) (protein int32, length float64) {
	i, _ := r.proteome.Index(name)
	return r.owners[i], float64(len(r.proteome.Protein(i).Residues))
}

// resolve tries a sequence's name, then its isoforms', and then the gene in its header.
func resolve(resolver *names.Resolver, p sequence.Protein) (node int, step names.Step) {
	step = names.Unknown
	for _, name := range slices.Concat([]string{p.Name}, p.Isoforms, []string{p.Name + " " + p.Description}) {
		node, own := resolver.Resolve(name)
		step = min(step, own)
		if own.Joined() {
			return node, own
		}
	}
	return -1, step
}

func namesIn(proteome *sequence.Proteome) (all []string) {
	for i := range proteome.Len() {
		p := proteome.Protein(i)
		all = append(append(all, p.Name), ident.HeaderNames(p.Description)...)
	}
	return all
}

// geneName is what a protein outside the network is called.
func (r *Roster) geneName(p sequence.Protein) string {
	inHeader, _ := ident.HeaderGene(p.Description)
	stem, sure := ident.Stem(p.Name)
	if !sure {
		stem = ""
	}
	choices := []string{r.Network.NameTable().Symbol(p.Name), inHeader, stem, p.Name}
	if r.proteome.KeepsIDs() {
		choices = append(slices.DeleteFunc(choices[:2], func(name string) bool { return !names.IsBareID(name) }), stem, p.Name)
	}
	for _, name := range choices {
		if _, taken := r.place[name]; name != "" && !taken {
			return name
		}
	}
	return p.Name + " (sequence)"
}

// addProteome joins sequences to nodes. A node goes to the sequences that name it most surely.
func (r *Roster) addProteome(ctx context.Context, proteome *sequence.Proteome) error {
	g := r.Network
	resolver := names.NewResolver(g.Names(), g.NameTable()).Among(namesIn(proteome))
	nodes, steps := make([]int, proteome.Len()), make([]names.Step, proteome.Len())
	surest := slices.Repeat([]names.Step{names.Unknown}, g.NumNodes())
	err := work.Chunks(ctx, len(nodes), 256, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			nodes[i], steps[i] = resolve(resolver, proteome.Protein(i))
		}
	})
	if err != nil {
		return err
	}
	for i, node := range nodes {
		if node >= 0 {
			surest[node] = min(surest[node], steps[i])
		}
	}
	r.proteome, r.owners = proteome, make([]int32, len(nodes))
	var tally names.Tally
	joined := 0
	for i, node := range nodes {
		p := proteome.Protein(i)
		if node < 0 || steps[i] > surest[node] {
			node = int(r.named(r.geneName(p)))
		} else if r.Proteins[node].Sequence == nil {
			tally[steps[i]]++
			joined++
		}
		if own := r.Proteins[node].Sequence; own == nil || len(p.Residues) > len(own.Residues) {
			r.Proteins[node].Sequence = &p
		}
		r.owners[i] = int32(node)
	}
	if joined > 0 {
		tell.Detail(ctx, "%s: %d of the %d nodes of %s have a sequence (%v); %d proteins are outside the network",
			proteome.Label(), joined, g.NumNodes(), g.Label(), tally, len(r.Proteins)-g.NumNodes())
	}
	return r.checkJoin(ctx, joined)
}

func (r *Roster) checkJoin(ctx context.Context, joined int) error {
	g, proteome := r.Network, r.proteome
	if 20*joined >= min(g.NumNodes(), proteome.Len()) {
		return nil
	}
	var examples []string
	for i := range min(3, proteome.Len()) {
		examples = append(examples, proteome.Protein(i).Name)
	}
	advice := fmt.Sprintf("the file has names like %.40q, where %s has %.40q; "+
		"check the order of the sequence files, or pass a table of names for each side with Files.Names",
		examples, g.Label(), g.Names()[:min(3, g.NumNodes())])
	if joined == 0 {
		return fmt.Errorf("%s: no sequence joins a node; %s", proteome.Label(), advice)
	}
	tell.Notice(ctx, "%s: very few nodes have a sequence, only %d of %d; %s", proteome.Label(), joined, g.NumNodes(), advice)
	return nil
}
