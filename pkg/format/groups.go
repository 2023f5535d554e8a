package format

import (
	"cmp"
	"slices"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/naming/ident"
	"github.com/graal-go/graal/internal/run/tell"
	"github.com/graal-go/graal/pkg/network"
)

// mergeGroups makes one node of a protein that stands both by itself, as a bait does, and in a group with its own
// isoforms, as MaxQuant writes a prey.
func mergeGroups(source *textio.Source, g *network.Network) *network.Network {
	groups := slices.DeleteFunc(g.Names(), func(name string) bool { return !ident.IsGroup(name) })
	if len(groups) == 0 {
		return g
	}
	source.Note("it has %s, such as %.60q; each is joined to other files by its first protein",
		tell.Counted(len(groups), "protein group"), groups[0])
	renamed := map[string]string{}
	for _, group := range groups {
		if protein := onlyProtein(group); protein != "" {
			if _, isNode := g.Index(protein); isNode {
				renamed[group] = protein
			}
		}
	}
	if len(renamed) == 0 {
		return g
	}
	source.Note("%d of those hold only the isoforms of another node, and were merged with it", len(renamed))
	rename := func(name string) string { return cmp.Or(renamed[name], name) }
	var b network.Builder
	for v := range g.NumNodes() {
		b.AddNode(rename(g.Name(v)))
	}
	for e := range g.EdgeList() {
		e.From, e.To = rename(e.From), rename(e.To)
		b.Add(e)
	}
	merged, _ := b.Build(g.Label())
	return merged
}

// onlyProtein returns the one of which all the members are isoforms, or "".
func onlyProtein(group string) (protein string) {
	for member := range strings.SplitSeq(group, ";") {
		stem, sure := ident.Stem(strings.TrimSpace(member))
		if !sure || protein != "" && stem != protein {
			return ""
		}
		protein = stem
	}
	return protein
}
