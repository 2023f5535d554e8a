package catalog

import (
	"context"
	"io"
	"maps"
	"strings"

	"github.com/graal-go/graal/internal/files/textio"
	"github.com/graal-go/graal/internal/sources/taxonomy"
)

// ConstraintsRelease is the date of the commit below. Later ones keep the constraints in another form.
const ConstraintsRelease = "GO Consortium, 2026-06-22"

const goSource = raw + "geneontology/go-ontology/fd82538325abff102a1faaf9589f3291073c582b/src/"

const (
	onlyInTaxon  = "go-only-in-taxon"
	neverInTaxon = "go-never-in-taxon"
	taxonUnions  = "go-taxon-unions"
	lineages     = "go-lineages"
)

func constraintEntry(name, folder, file, about, sha256 string) Entry {
	return Entry{Name: name, Path: "go/taxa/" + file, URL: goSource + folder + file, About: about, SHA256: sha256, source: ConstraintsRelease}
}

var constraintEntries = []Entry{
	constraintEntry(onlyInTaxon, "taxon_constraints/", "only_in_taxon.tsv", "the GO terms that occur only in some taxon",
		"9c20e588b0ebbbfe1be12335ddd8314e536ee2a949d14f49963afae493fac429"),
	constraintEntry(neverInTaxon, "taxon_constraints/", "never_in_taxon.tsv", "the GO terms that never occur in some taxon",
		"6f0b16743ae422204c157750ca3aeb4bc908b922c63ef24b3af3fe936a6f5080"),
	constraintEntry(taxonUnions, "ontology/imports/", "go-taxon-groupings.obo", "the unions of taxa in those two lists",
		"648cb63eccfb0ffc89073f0c5659adbba1640f37cc39ea9a6255a36e5be4611f"),
	constraintEntry(lineages, "ontology/imports/", "ncbitaxon_import.obo", "the lineages of the taxa that GO uses",
		"a11628fd7d4fc54d41b5e8976b721a5c55e401b127ca633f896130414f864dec"),
}

// ConstraintFiles names the files of GO's taxon constraints.
func ConstraintFiles() []string { return []string{onlyInTaxon, neverInTaxon, taxonUnions, lineages} }

func constraints(ctx context.Context) (_ *taxonomy.Rules, err error) {
	ctx, s := withStore(ctx)
	// An answer can do without them, and so need not wait for a connection that has just failed.
	for _, name := range ConstraintFiles() {
		if _, err := s.fetch(withFallback(ctx), name); err != nil {
			return nil, withoutAdvice(err)
		}
	}
	var rules taxonomy.Rules
	if rules.Only, err = loadOnce(ctx, s, onlyInTaxon, readConstraints); err != nil {
		return nil, err
	}
	if rules.Never, err = loadOnce(ctx, s, neverInTaxon, readConstraints); err != nil {
		return nil, err
	}
	// The first file repeats some taxa without their parents, so the second has the last word.
	rules.Tree = taxonomy.Tree{}
	for _, name := range []string{taxonUnions, lineages} {
		nodes, err := loadOnce(ctx, s, name, readTree)
		if err != nil {
			return nil, err
		}
		maps.Copy(rules.Tree, nodes)
	}
	return &rules, nil
}

// taxonIDs makes GO's two spellings of a union's id one, and leaves of a taxon's only its number.
var taxonIDs = strings.NewReplacer("NCBITaxon_Union:", "Union_", "NCBITaxon:", "")

func readConstraints(ctx context.Context, r io.Reader, name string) (all []taxonomy.Constraint, err error) {
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return nil, err
	}
	lines := source.Lines()
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		fields := strings.Split(line.Text, "\t")
		if line.Text == "" || fields[0] == "defined_class" {
			continue
		}
		if len(fields) < 3 || !strings.HasPrefix(fields[2], "NCBITaxon") {
			return nil, source.Errorf(line.Number, "expected a term, its name and a taxon, found %.60q", line.Text)
		}
		all = append(all, taxonomy.Constraint{Term: strings.TrimSpace(fields[0]), Taxon: taxonIDs.Replace(strings.TrimSpace(fields[2]))})
	}
	return all, lines.Err()
}

func readTree(ctx context.Context, r io.Reader, name string) (taxonomy.Tree, error) {
	source, err := textio.Open(ctx, r, name, textio.Options{})
	if err != nil {
		return nil, err
	}
	tree := taxonomy.Tree{}
	lines := source.Lines()
	var id string
	for line, ok := lines.Next(); ok; line, ok = lines.Next() {
		tag, value, _ := strings.Cut(line.Text, ": ")
		taxon, _, _ := strings.Cut(value, " ")
		node := tree[id]
		switch tag {
		case "id":
			id = taxonIDs.Replace(taxon)
			continue
		case "name":
			node.Name = value
		case "is_a":
			node.Parent = taxonIDs.Replace(taxon)
		case "union_of":
			node.Members = append(node.Members, taxonIDs.Replace(taxon))
		case "alt_id":
			node.Aliases = append(node.Aliases, taxonIDs.Replace(taxon))
		default:
			continue
		}
		tree[id] = node
	}
	if lines.Err() == nil && len(tree) == 0 {
		return nil, source.Errorf(0, "it lists no taxa")
	}
	return tree, lines.Err()
}
