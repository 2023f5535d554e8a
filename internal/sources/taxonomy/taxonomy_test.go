package taxonomy_test

import (
	"strings"
	"testing"

	"github.com/graal-go/graal/internal/sources/taxonomy"
	. "github.com/graal-go/graal/internal/testkit"
	"github.com/graal-go/graal/pkg/ontology"
)

var tree = taxonomy.Tree{
	"1":    {Name: "root"},
	"bac":  {Name: "Bacteria", Parent: "1"},
	"rod":  {Name: "Bacillus <firmicutes>", Parent: "bac"},
	"euk":  {Name: "Eukaryota", Parent: "1"},
	"fun":  {Name: "Fungi", Parent: "euk"},
	"bud":  {Name: "Saccharomyces cerevisiae", Parent: "fun", Aliases: []string{"old"}},
	"ani":  {Name: "Metazoa", Parent: "euk"},
	"bug":  {Name: "Bacillus <stick insects>", Parent: "ani"},
	"wall": {Name: "Fungi or Bacteria", Members: []string{"fun", "bac"}},
}

func TestConstraintsHoldForAllBelow(t *testing.T) {
	o, _, err := ontology.New("", []ontology.Definition{
		{ID: "any"},
		{ID: "cell wall", Parents: []string{"any"}},
		{ID: "cilium", Parents: []string{"any"}, AltIDs: []string{"merged"}},
		{ID: "nucleolus", Parents: []string{"nucleus"}, PartOf: []string{"nucleus"}},
		{ID: "nucleus", Parents: []string{"any"}},
	})
	Check(t, err)
	rules := taxonomy.Rules{
		Tree:  tree,
		Only:  []taxonomy.Constraint{{"nucleus", "euk"}, {"cell wall", "wall"}, {"merged", "bac"}, {"missing", "bac"}},
		Never: []taxonomy.Constraint{{"cilium", "fun"}},
	}
	for clade, want := range map[string][2]string{
		"rod": {"nucleolus nucleus", ""},
		"bud": {"cilium", ""},
		"bug": {"cell wall", ""},
		"euk": {"", "cell wall cilium"},
		"":    {"", "cell wall cilium nucleolus nucleus"},
	} {
		taxon := rules.Apply(o, "", "", clade)
		var forbidden, doubtful []string
		for term, info := range o.Terms {
			if taxon.Forbids(ontology.Term(term)) {
				forbidden = append(forbidden, info.ID)
			}
			if taxon.Doubts(ontology.Term(term)) {
				doubtful = append(doubtful, info.ID)
			}
		}
		Equal(t, clade, [2]string{strings.Join(forbidden, " "), strings.Join(doubtful, " ")}, want)
	}
}

func TestAnUnlistedOrganismIsPlacedByItsName(t *testing.T) {
	for _, c := range [][3]string{
		{"Saccharomyces cerevisiae YJM789", "", "bud"},
		{"Bacillus novus", "Bacteria", "rod"},
		{"Bacillus rossius", "Eukaryota", "bug"},
		{"Bacillus novus", "", ""},
		{"Nova species", "Eukaryota", "euk"},
		{"", "", ""},
	} {
		Equal(t, c[0]+" in "+c[1], tree.Nearest(c[0], c[1]), c[2])
	}
	Equal(t, "a former number", tree.Current("old"), "bud")
}
